namespace Ntc2018.Actions.Docs.Tests;

/// <summary>
/// Runs the manual. Each block marked "text output" must appear in what the page's program prints, and each SVG that the page shows
/// must be the one that it saves. With NTC_RENEW_PICTURES=1 the saved pictures replace those in docs/images.
/// </summary>
public sealed class ExampleTests
{
    public static TheoryData<string> PagesWithCode => [.. Manual.Pages.Where(page => Manual.Blocks(page, "csharp").Any())];

    public static TheoryData<string> Guides => [.. Manual.Pages.Where(page => page.StartsWith("docs/guides/", StringComparison.Ordinal))];

    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public void A_page_prints_and_draws_what_it_shows(string page)
    {
        var example = Example.Of(page);

        foreach (string shown in Manual.Blocks(page, "text output"))
            Assert.True(example.Printed.Contains(shown.TrimEnd(), StringComparison.Ordinal), $"{page} shows\n{shown}\nbut prints\n{example.Printed}");

        foreach (string name in Manual.Pictures(page))
        {
            Assert.True(example.Pictures.TryGetValue(name, out string? drawn), $"{page} shows {name}, but does not save it.");
            string picture = $"docs/images/{name}";
            if (Environment.GetEnvironmentVariable("NTC_RENEW_PICTURES") == "1")
                File.WriteAllText(Path.Combine(Manual.Root, picture), drawn);
            Assert.True(Manual.Read(picture) == drawn, $"{picture} is not what {page} saves. Run these tests with NTC_RENEW_PICTURES=1, and look at it.");
        }
    }

    [Theory]
    [MemberData(nameof(Guides))]
    public void A_guide_is_a_whole_short_program_with_its_output_and_one_picture(string page)
    {
        string program = string.Concat(Manual.Blocks(page, "csharp"));
        Assert.InRange(program.Count(c => c == '\n'), 1, 39);
        Assert.Contains("using Ntc2018.Actions;", program, StringComparison.Ordinal);
        Assert.Contains("using UnitsNet;", program, StringComparison.Ordinal);
        Assert.NotEmpty(Manual.Blocks(page, "text output"));
        Assert.Single(Manual.Pictures(page));
    }
}
