using System.Text.RegularExpressions;
using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class StructureItemsTests
{
    private static readonly BuildingLoads Loads = Samples.Block();
    private static readonly Report Whole = English.Add(Loads);
    private static readonly XElement Body = Whole.Body();

    [Fact]
    public void The_summary_comes_first_and_each_action_is_a_chapter_that_opens_with_a_sentence()
    {
        Assert.Equal(
            [
                "Summary", "Contents", "Documents referred to", "1. Geometry", "2. Permanent and imposed loads", "3. Snow", "4. Wind", "5. Temperature",
                "6. Earthquake", "7. Load cases and combinations",
            ],
            Body.Texts("h2"));
        Assert.All(Body.Elements("h2").Skip(3), chapter => Assert.EndsWith(".", chapter.ElementsAfterSelf().First().Value));
        Assert.StartsWith("The site is in wind zone 1 and exposure category II.", Body.Elements("h2").ElementAt(6).ElementsAfterSelf().First().Value);
        Assert.Equal(Loads.Notes.ToHashSet(), Whole.Notes.ToHashSet());
    }

    // h = 14 + 6 · tan 20° = 16.18 m; ce = 0.19² · ln(323.7) · (7 + ln(323.7)) = 2.667; qp = 0.3906 · 2.667.
    // Sd(0.4 s) = 0.2 · 2.4 / 3 · 0.3 / 0.4. The roof has 0.2 m · 25 kN/m³.
    [Fact]
    public void The_summary_has_the_parameters_of_every_action()
    {
        Dictionary<string, string> facts = Body.Table("Summary").ToDictionary(row => row[0], row => row[1]);

        Assert.Equal("Zone II; qsk = 1.00 kN/m²; CE = 1.00; Ct = 1.00; greatest on the roof qs = 0.80 kN/m²", facts["Snow"]);
        Assert.Equal("Zone 1; vb = 25.00 m/s; exposure category II; qp(16.18 m) = 1.04 kN/m²; cd = 1.00", facts["Wind"]);
        Assert.Contains("ag = 0.200 g; Fo = 2.400; TC* = 0.300 s; ground A, T1; S = 1.000", facts["Earthquake"]);
        Assert.Contains("Along X: T1 = 0.400 s; Sd = 0.120 g", facts["Earthquake"]);
        Assert.Equal(["Tetto", "5.00"], Body.Table("Permanent loads")[1].Take(2));
    }

    [Fact]
    public void It_loses_no_step_of_the_actions_but_those_of_the_mirrored_winds()
    {
        string[] printed = [.. Body.Texts("h3").Select(heading => heading.Split(' ', 2)[1])];
        IEnumerable<string> actions = Loads.Explain().Sections.Select(section => section.Title.English).TakeWhile(title => title != "Load cases");

        Assert.Equal(["Wind towards -X", "Wind towards -Y"], actions.Except(printed));
        Assert.Single(Body.Texts("p"), text => text.StartsWith("The wind towards -Y is the mirror image of that towards +Y: W-Y1", StringComparison.Ordinal));
    }

    [Fact]
    public void Only_a_true_mirror_is_stated()
    {
        Report slope = English.Add(Samples.Exposure().On(Samples.Shed(Roof.MonoPitch(Deg(15), BuildingSide.MinusY))));
        Report door = English.Add(Samples.Exposure().On(Samples.Shed().WithOpenings(BuildingSide.MinusX, M2(30))));

        Assert.Equal(["+X", "+Y", "-Y"], Directions(slope));
        Assert.Equal(["+X", "-X", "+Y"], Directions(door));

        static IEnumerable<string> Directions(Report report) =>
            report.Headings().Where(heading => heading.Contains("towards")).Select(heading => heading[^2..]);
    }

    [Fact]
    public void The_name_of_a_wind_case_cannot_break_at_its_hyphen()
    {
        string html = Whole.ToHtml();

        Assert.Contains("<span class=\"name\">W-X1</span>", html);
        Assert.DoesNotContain(Body.DescendantNodes().OfType<XText>(), text => Regex.IsMatch(text.Value, @"\sW-[XY]"));
    }

    // Tab. 2.6.I and Tab. 2.5.I.
    [Fact]
    public void One_table_has_every_factor()
    {
        string[][] rows = Body.Table("Partial factors");

        Assert.Single(Body.Texts("th"), "ψ0");
        Assert.Equal(["G2", "1.50 / 0.80", "1.50 / 0.80", "1.30 / 0.80", "", "", ""], rows[2].Where((_, i) => i != 1));
        Assert.Equal(["Wind", "1.50 / 0.00", "1.50 / 0.00", "1.30 / 0.00", "0.60", "0.20", "0.00"], rows.Single(row => row[1] == "Wind").Skip(1));
        Assert.Equal(5, Body.Table("Kinds of combination").Length - 1);
    }

    // With every load present, each variable action leads in turn.
    [Fact]
    public void A_load_set_lists_its_factors_and_its_usual_combinations()
    {
        XElement body = English.Add(LoadSet.Of(LoadCase.Structural("G"), LoadCase.Imposed("Q", UseCategory.A), LoadCase.Wind("W"))).Body();

        Assert.Equal(["Q", "0.70", "0.50", "0.30"], body.Table("Partial factors")[2].Where((_, i) => i is 0 or > 4));
        Assert.Equal(["1.3·G + 1.05·Q + 1.5·W", "1.3·G + 1.5·Q + 0.9·W"], body.Table("ULS A1: those").Skip(1).Select(row => row[2]).Order());
        Expect.Refused("loadSet", () => English.Add((LoadSet)null!));
    }

    [Fact]
    public void Two_editions_share_their_geometry_and_notes_and_end_with_their_comparison()
    {
        Report report = Whole.Add(Samples.Block(Edition.Ntc2008));
        XElement body = report.Body();

        Assert.Single(body.Texts("h2"), heading => heading.EndsWith("Geometry", StringComparison.Ordinal));
        Assert.Equal(
            ["8. Permanent and imposed loads (NTC 2008)", "14. Comparison of the editions"],
            new[] { report.Body().Numbered("h2")[7], body.Texts("h2")[^1] });
        Assert.Distinct(body.Texts("li").Skip(1).Select(note => note[..note.LastIndexOf(" (", StringComparison.Ordinal)]));
        Assert.Contains(body.Texts("li"), note => note.EndsWith("(NTC 2018 §3.1.2; NTC 2008 §3.1.2)", StringComparison.Ordinal));
        Assert.Contains(["Snow on the ground, qsk", "kN/m²", "1.00", "1.00", "1.00"], body.Table("Actions under both editions"));
    }

    [Fact]
    public void A_chapter_that_only_repeats_says_where_to_look() => Assert.Equal(
        ["Snow at the site: as in section 1.1."], English.AddChapter("A").Add(Samples.SnowSite()).AddChapter("B").Add(Samples.SnowSite()).Asides());
}
