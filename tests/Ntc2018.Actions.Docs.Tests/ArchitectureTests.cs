using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ntc2018.Actions.Docs.Tests;

/// <summary>The core has one namespace, so only its source can show that the folders depend on each other as docs/architecture.md says.</summary>
public sealed class ArchitectureTests
{
    private static readonly string[] ActionFolders = ["Wind", "Snow", "Thermal", "Gravity", "Seismic", "Accidental"];

    [Fact]
    public void Folders_depend_on_each_other_in_one_direction()
    {
        const string Core = "src/Ntc2018.Actions";
        SyntaxTree[] trees = [.. Manual.Sources(Core).Select(file =>
            CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: Path.GetRelativePath(Path.Combine(Manual.Root, Core), file)))];
        var compilation = CSharpCompilation.Create(
            "Core",
            [.. trees, CSharpSyntaxTree.ParseText(
                "global using System; global using System.Collections.Generic; global using System.Linq; global using UnitsNet;")],
            Manual.References.Where(r => !Path.GetFileName(r.Display!).StartsWith("Ntc2018", StringComparison.Ordinal)));
        ILookup<string, string> folders = compilation.Assembly.GlobalNamespace.GetNamespaceMembers().SelectMany(Types).SelectMany(WaysIn)
            .ToLookup(symbol => symbol.Name, symbol => Folder(Home(symbol)!));

        // Binding a name is slow, so only those are bound that a forbidden folder declares.
        IEnumerable<string> Breaches(Func<string, string, bool> mayUse) =>
            from tree in trees
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where folders[name.Identifier.ValueText].Any(folder => !mayUse(Folder(tree), folder))
            let declared = model.GetSymbolInfo(name).Symbol is { } symbol and not INamespaceSymbol ? Home(symbol) : null
            where declared is not null && !mayUse(Folder(tree), Folder(declared))
            select $"{tree.FilePath}: {name}";

        Assert.True(Breaches((user, used) => (user, used) != ("Buildings", "Wind")).Any(), "The search must see that Buildings uses Wind.");
        Assert.Empty(Breaches(MayUse));
    }

    private static IEnumerable<INamedTypeSymbol> Types(INamespaceSymbol space) => space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(Types));

    // Code reaches a folder only by naming one of its types, one of its extensions, or a member that it adds to another folder's class.
    private static IEnumerable<ISymbol> WaysIn(INamedTypeSymbol type) => type.GetMembers()
        .Concat(type.GetTypeMembers().SelectMany(nested => nested.GetMembers()))
        .Where(member => Home(member) is { } home && (type.MightContainExtensionMethods || Folder(home) != Folder(Home(type)!)))
        .Prepend(type);

    private static string Folder(SyntaxTree tree) => tree.FilePath.Split(Path.DirectorySeparatorChar)[0];

    // A higher folder may add members to a partial class, whose home is the file with its bare name.
    private static SyntaxTree? Home(ISymbol symbol) =>
        symbol.Locations.Select(location => location.SourceTree).MinBy(tree => Path.GetFileName(tree?.FilePath)?.Length);

    private static bool MayUse(string user, string used) => user == used || used == "Common" || user switch
    {
        "Buildings" or "Structures" => true,
        "Frames" => used is "Loads" or "Geometry" or "Combinations",
        "Loads" => used is "Geometry" or "Combinations",
        _ => ActionFolders.Contains(user) && used is "Geography" or "Geometry",
    };
}
