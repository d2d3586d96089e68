using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Ntc2018.Actions.Docs.Tests;

/// <summary>The README and the pages under docs/, and the source that they describe.</summary>
internal static partial class Manual
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static IEnumerable<string> Pages => Directory.GetFiles(Path.Combine(Root, "docs"), "*.md", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/')).Order(StringComparer.Ordinal).Prepend("README.md");

    public static IReadOnlyList<MetadataReference> References { get; } = [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
        .Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    public static IEnumerable<string> Sources(string folder) => Directory.GetFiles(Path.Combine(Root, folder), "*.cs", SearchOption.AllDirectories)
        .Where(path => !Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar).Contains("obj"));

    public static string Read(string page) => File.ReadAllText(Path.Combine(Root, page)).ReplaceLineEndings("\n");

    public static IEnumerable<string> Blocks(string page, string language) =>
        Fence().Matches(Read(page)).Where(m => m.Groups[1].Value == language).Select(m => m.Groups[2].Value);

    /// <summary>The names of the SVG files of docs/images that a page shows.</summary>
    public static IEnumerable<string> Pictures(string page) => Picture().Matches(Read(page)).Select(m => m.Groups[1].Value);

    private static string FindRoot(DirectoryInfo? folder) =>
        folder is null ? throw new DirectoryNotFoundException("The tests must run inside the checkout.")
        : File.Exists(Path.Combine(folder.FullName, "Ntc2018.Actions.sln")) ? folder.FullName
        : FindRoot(folder.Parent);

    [GeneratedRegex(@"^```([^\n]*)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\([^)]*images/([^)/]+\.svg)\)")]
    private static partial Regex Picture();
}
