using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Docs.Tests;

/// <summary>The manual points only at things that exist, and leaves no note unexplained.</summary>
public sealed partial class ReferenceTests
{
    [Fact]
    public void Every_link_leads_to_a_file() => Assert.Empty(
        from page in Manual.Pages
        from link in Link().Matches(Manual.Read(page))
        where !Path.Exists(Path.Combine(Manual.Root, Path.GetDirectoryName(page)!, link.Groups[1].Value))
        select $"{page}: {link.Value}");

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
        string api = string.Concat(Directory.GetDirectories(Path.Combine(Manual.Root, "src")).SelectMany(d => Directory.GetFiles(d, "PublicAPI.*.txt")).Select(File.ReadAllText));
        Assert.DoesNotContain(Name().Matches(Manual.Read(page)).Select(m => m.Groups[1].Value), name => !api.Contains(name, StringComparison.Ordinal));
    }

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"""((?:wind|snow|thermal|gravity|seismic|hazard|fire|explosion|impact|combination|building|site|frame|results|model)\.[a-z0-9-]+)""")]
    private static partial Regex QuotedCode();

    [GeneratedRegex(@"`((?:wind|snow|thermal|gravity|seismic|hazard|fire|explosion|impact|combination|building|site|frame|results|model)\.[a-z0-9-]+)(?<!\.cs)`")]
    private static partial Regex ListedCode();

    [GeneratedRegex(@"`([A-Z]\w*(?:\.\w+)?)[^`]*`")]
    private static partial Regex Name();
}
