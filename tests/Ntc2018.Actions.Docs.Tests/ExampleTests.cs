using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

// The examples share the console and the current directory.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Ntc2018.Actions.Docs.Tests;

/// <summary>
/// Compiles and runs the manual. The C# blocks of a page form one program, in order;
/// each block marked "text output" must appear in what that program prints.
/// </summary>
public sealed partial class ExampleTests
{
    private static readonly string[] Usings =
        ["using System;", "using System.Collections.Generic;", "using System.IO;", "using System.Linq;", "using Ntc2018.Actions;", "using UnitsNet;"];

    public static TheoryData<string> PagesWithCode => [.. Manual.Pages.Where(page => Blocks(page, "csharp").Any())];

    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public void A_page_compiles_runs_and_prints_what_it_shows(string page)
    {
        ILookup<bool, string> lines = Blocks(page, "csharp").SelectMany(block => block.Split('\n')).ToLookup(UsingDirective().IsMatch);
        string printed = Run(Compile(string.Join('\n', Usings.Union(lines[true]).Concat(lines[false]))));

        foreach (string shown in Blocks(page, "text output"))
            Assert.True(printed.Contains(shown.TrimEnd(), StringComparison.Ordinal), $"{page} shows\n{shown}\nbut prints\n{printed}");
    }

    private static IEnumerable<string> Blocks(string page, string language) =>
        Fence().Matches(Manual.Read(page)).Where(m => m.Groups[1].Value == language).Select(m => m.Groups[2].Value);

    private static Assembly Compile(string source)
    {
        var compilation = CSharpCompilation.Create(
            "Example", [CSharpSyntaxTree.ParseText(source)], Manual.References,
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        using var image = new MemoryStream();
        string[] errors = [.. compilation.Emit(image).Diagnostics.Where(d => d.Severity == DiagnosticSeverity.Error)
            .Select(d => $"{d.GetMessage(null)}: {source.Split('\n')[d.Location.GetLineSpan().StartLinePosition.Line]}")];
        Assert.True(errors.Length == 0, string.Join('\n', errors));
        return Assembly.Load(image.ToArray());
    }

    private static string Run(Assembly example)
    {
        (TextWriter console, string folder) = (Console.Out, Environment.CurrentDirectory);
        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        using var printed = new StringWriter { NewLine = "\n" };
        try
        {
            Console.SetOut(printed);
            Environment.CurrentDirectory = scratch.FullName;
            Cultures.In("", () => example.EntryPoint!.Invoke(null, [Array.Empty<string>()]));
            return printed.ToString();
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = folder;
            scratch.Delete(recursive: true);
        }
    }

    [GeneratedRegex(@"^```([^\n]*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"^using (static )?[\w.]+;")]
    private static partial Regex UsingDirective();
}
