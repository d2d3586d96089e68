using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Docs.Tests;

/// <summary>The manual points only at things that exist, and leaves no note unexplained.</summary>
public sealed partial class ReferenceTests
{
    private static IEnumerable<(string Page, string Target, string Heading)> Links =>
        from page in Manual.Pages
        from link in Link().Matches(Manual.Read(page))
        let file = link.Groups[1].Value
        select (page, Path.GetFullPath(file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file), Manual.Root), link.Groups[2].Value);

    [Fact]
    public void Every_link_leads_to_a_file_and_its_heading() => Assert.Empty(
        from link in Links
        where !Path.Exists(link.Target) || (link.Heading != "" && !Anchors(link.Target).Contains(link.Heading))
        select link.ToString());

    [Fact]
    public void The_readme_leads_to_every_page() => Assert.Empty(
        Manual.Pages.Skip(1).Select(page => Path.GetFullPath(page, Manual.Root)).Except(Links.Where(l => l.Page == "README.md").Select(l => l.Target)));

    [Fact]
    public void Every_picture_is_on_a_page() =>
        Assert.Empty(Directory.GetFiles(Path.Combine(Manual.Root, "docs", "images")).Except(Links.Select(link => link.Target)));

    [Fact]
    public void The_manual_lists_exactly_the_note_codes_of_the_source()
    {
        HashSet<string> inSource = [.. Manual.Sources("src").SelectMany(file => QuotedCode().Matches(File.ReadAllText(file))).Select(m => m.Groups[1].Value)];
        HashSet<string> inManual = [.. Manual.Pages.SelectMany(page => ListedCode().Matches(Manual.Read(page))).Select(m => m.Groups[1].Value)];
        Assert.NotEmpty(inSource);
        Assert.Empty(inSource.Except(inManual));
        Assert.Empty(inManual.Except(inSource));
    }

    [Theory]
    [InlineData("docs/coverage.md")]
    [InlineData("docs/glossary.md")]
    public void Every_name_is_in_the_public_api(string page)
    {
        string api = string.Concat(Directory.GetDirectories(Path.Combine(Manual.Root, "src")).SelectMany(d => Directory.GetFiles(d, "PublicAPI.*.txt"))
            .Select(File.ReadAllText));
        Assert.DoesNotContain(Name().Matches(Manual.Read(page)).Select(m => m.Groups[1].Value), name => !api.Contains(name, StringComparison.Ordinal));
    }

    // As GitHub makes them: lower case, without punctuation, and with hyphens for spaces.
    private static IEnumerable<string> Anchors(string page) =>
        from line in Manual.Read(page).Split('\n')
        where line.StartsWith('#')
        select string.Concat(line.TrimStart('#', ' ').Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-').Select(char.ToLowerInvariant));

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)#?([^)]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"""((?:wind|snow|thermal|gravity|seismic|hazard|fire|explosion|impact|combination|building|site|frame|results|model)\.[a-z0-9-]+)""")]
    private static partial Regex QuotedCode();

    [GeneratedRegex(@"`((?:wind|snow|thermal|gravity|seismic|hazard|fire|explosion|impact|combination|building|site|frame|results|model)\.[a-z0-9-]+)(?<!\.cs)`")]
    private static partial Regex ListedCode();

    [GeneratedRegex(@"`([A-Z]\w*(?:\.\w+)?)[^`]*`")]
    private static partial Regex Name();
}
