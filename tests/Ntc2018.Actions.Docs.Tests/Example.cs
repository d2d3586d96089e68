using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

// The examples share the console and the current directory.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Ntc2018.Actions.Docs.Tests;

/// <summary>What the C# blocks of a page, taken in order as one program, print and draw.</summary>
internal sealed partial record Example(string Printed, IReadOnlyDictionary<string, string> Pictures)
{
    private static readonly string[] Usings =
        ["using System;", "using System.Collections.Generic;", "using System.IO;", "using System.Linq;", "using Ntc2018.Actions;", "using UnitsNet;"];

    // Each page is derived from this compilation, so the references are read once.
    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Example", [], Manual.References, new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));

    public static Example Of(string page)
    {
        ILookup<bool, string> lines = Manual.Blocks(page, "csharp").SelectMany(block => block.Split('\n')).ToLookup(UsingDirective().IsMatch);
        return Run(Compile(string.Join('\n', Usings.Union(lines[true]).Concat(lines[false]))));
    }

    private static Assembly Compile(string source)
    {
        using var image = new MemoryStream();
        string[] errors = [.. Empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source)).Emit(image).Diagnostics
            .Where(d => d.Severity == DiagnosticSeverity.Error)
            .Select(d => $"{d.GetMessage(null)}: {source.Split('\n')[d.Location.GetLineSpan().StartLinePosition.Line]}")];
        Assert.True(errors.Length == 0, string.Join('\n', errors));
        return Assembly.Load(image.ToArray());
    }

    private static Example Run(Assembly program)
    {
        (TextWriter console, string folder) = (Console.Out, Environment.CurrentDirectory);
        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        using var printed = new StringWriter { NewLine = "\n" };
        try
        {
            Console.SetOut(printed);
            Environment.CurrentDirectory = scratch.FullName;
            Cultures.In("", () => program.EntryPoint!.Invoke(null, [Array.Empty<string>()]));
            return new(printed.ToString(), scratch.GetFiles("*.svg").ToDictionary(file => file.Name, file => File.ReadAllText(file.FullName)));
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = folder;
            scratch.Delete(recursive: true);
        }
    }

    [GeneratedRegex(@"^using (static )?[\w.]+;")]
    private static partial Regex UsingDirective();
}
