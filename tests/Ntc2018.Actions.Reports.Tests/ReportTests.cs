using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class ReportTests
{
    private static readonly WindPoint Top = Samples.Exposure().At(M(10));
    private static readonly SnowSite High = Snow.Site(SnowZone.II, M(1600));

    // ce = 0.19² · ln(200) · (7 + ln(200)) = 2.352
    [Fact]
    public void A_step_shows_its_formula_numbers_result_and_clause()
    {
        string html = new Report("Capannone", ReportLanguage.Italian).Add(Top.Explain()).ToHtml();

        Assert.Contains(
            "<tr><td>Coefficiente di esposizione</td><td>c<sub>e</sub> = k<sub>r</sub><sup>2</sup> · c<sub>t</sub> · ln(z / z<sub>0</sub>) · "
            + "(7 + c<sub>t</sub> · ln(z / z<sub>0</sub>))<br/>= 0,19<sup>2</sup> · 1,00 · ln(10,00 / 0,05) · (7 + 1,00 · ln(10,00 / 0,05))</td>"
            + "<td class=\"result\">2,35</td><td class=\"clause inset\">NTC 2018 §3.3.7 [3.3.7]</td></tr>", html);
        Assert.Contains("<td>Categoria di esposizione</td><td class=\"choice\" colspan=\"2\">II</td>", html);
        Assert.Contains("<html lang=\"it\">", html);
    }

    [Fact]
    public void Markdown_has_the_same_steps_in_a_table()
    {
        string markdown = English.Add(Top.Explain()).ToMarkdown();

        Assert.StartsWith("# Shed\n\nCode: NTC 2018 (Ministerial Decree of 17 January 2018)", markdown);
        Assert.Contains(
            "## 3. Wind at z = 10 m\n\n| Quantity | Symbol and formula | Value | Reference |\n| --- | --- | ---: | --- |\n", markdown);
        Assert.Contains("| Roughness length | z<sub>0</sub> | 0.05 m | NTC 2018 §3.3.7 Tab. 3.3.II |\n", markdown);
        Assert.Contains("| Exposure category | II ||  |\n", markdown);
    }

    [Fact]
    public void The_page_needs_no_other_file() => Assert.DoesNotMatch(@"src=|href=|url\(|@import|<script", English.Add(Top).ToHtml());

    [Fact]
    public void Adding_leaves_the_report_as_it_was()
    {
        Report empty = English;
        Report longer = empty.Add(High).AddText("More");

        Assert.Equal(English.ToHtml(), empty.ToHtml());
        Assert.Equal("Report 'Shed' in English, notes: 1", longer.ToString());
    }

    [Fact]
    public void What_results_share_is_printed_once()
    {
        Report once = English.Add(Top).Add(Samples.Exposure().At(M(20)).Explain());

        Assert.Equal(["1.", "2.", "3.", "4."], once.Headings().Select(heading => heading[..2]));
        Assert.Equal(["Continues from sections 1, 2."], once.Asides());
        Assert.Equal(once.ToHtml(), once.Add(Top).Add(Top.Exposure.Explain()).ToHtml());
    }

    [Fact]
    public void A_section_that_follows_its_inputs_needs_no_reference() => Assert.Empty(English.Add(Top.Exposure).Add(Top.Explain()).Asides());

    [Fact]
    public void A_section_that_other_inputs_gave_too_is_referred_to()
    {
        Report report = English.Add(Top.Exposure).Add(Wind.Site(WindZone.Zone4, M(100)).Exposure(ExposureCategory.II));

        Assert.Equal(["Exposure to the wind: as in section 2."], report.Asides());
    }

    [Fact]
    public void Chapters_number_their_sections()
    {
        XElement body = Italian.Add(High).AddChapter("Vento").AddText("Uno\r\n\r\nDue").Add(Top.Exposure).AddChapter("Altro")
            .Add(Top.Explain()).Body();

        Assert.Equal(["1. Neve nel sito", "2. Vento", "3. Altro"], body.Texts("h2"));
        Assert.Equal(["2.1. Vento nel sito", "2.2. Esposizione al vento", "3.1. Vento alla quota z = 10 m"], body.Texts("h3"));
        Assert.Equal(["Uno", "Due"], body.Texts("p").TakeLast(2));
    }

    [Fact]
    public void Notes_come_first_and_once_and_results_point_to_them()
    {
        Report report = Italian.Add(High).Add(Samples.Exposure().At(M(90)).Explain()).Add(High.MonoPitch(Deg(10)).Explain());
        XElement box = report.Body().Element("div")!;

        Assert.Equal(["snow.above-1500m", "wind.dynamic-above-80m"], report.Notes.Select(note => note.Code));
        Assert.Equal(report.Notes.Select(note => $"{note.Text.Italian} ({note.Clause})"), box.Texts("li"));
        Assert.Equal(["d", "d"], box.Texts("sub"));
        Assert.Empty(box.ElementsBeforeSelf("h2"));
        Assert.Equal(["Si veda l'avvertenza 1.", "Si veda l'avvertenza 2.", "Si veda l'avvertenza 1."],
            report.Asides().Where(aside => aside.StartsWith("Si ved", StringComparison.Ordinal)));
        Assert.Contains("> **Avvertenze**\n>\n> 1. ", report.ToMarkdown());
    }

    [Fact]
    public void A_figure_alone_brings_its_edition_and_notes()
    {
        XElement body = English.Add(Figure.Of(High.MonoPitch(Deg(10)))).Body();

        Assert.Contains("NTC 2018", body.Element("p")!.Value);
        Assert.Single(body.Texts("li"));
    }

    [Fact]
    public void One_edition_is_stated_and_not_flagged()
    {
        XElement body = Italian.Add(Samples.SnowSite(Edition.Ntc2008)).Body();

        Assert.Equal(
            "Normativa di riferimento: NTC 2008 (D.M. 14 gennaio 2008) e Circolare 2 febbraio 2009, n. 617.", body.Element("p")!.Value);
        Assert.Empty(body.Texts("li"));
    }

    [Fact]
    public void Mixed_editions_are_flagged_first_and_in_each_heading()
    {
        Report report = Italian.Add(High).Add(Samples.SnowSite(Edition.Ntc2008));

        Assert.Equal(["report.mixed-editions", "snow.above-1500m"],
            report.Body().Descendants("li").Select(note => note.Attribute("data-code")!.Value));
        Assert.Equal(["1. Neve nel sito (NTC 2018)", "2. Neve nel sito (NTC 2008)"], report.Headings());
        Assert.Equal(["Si veda l'avvertenza 2."], report.Asides());
    }

    [Fact]
    public void The_same_report_gives_the_same_bytes_in_any_culture()
    {
        static string[] Outputs()
        {
            Report report = Italian.Add(Top).Add(High.DuoPitch(Deg(35))).Add(Samples.Exposure().On(Samples.Shed()).Cases[0]);
            return [report.ToHtml(), report.ToMarkdown(), Convert.ToBase64String(report.ToDocx())];
        }

        Assert.Equal(Cultures.In("en-US", Outputs), Cultures.In("it-IT", Outputs));
        Assert.Equal(Cultures.In("tr-TR", Outputs), Cultures.In("sv-SE", Outputs));
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Expect.Refused("title", () => _ = new Report(" ", ReportLanguage.Italian));
        Expect.OutOfRange("language", () => _ = new Report("A", 0), "Italian, English");
        Expect.Refused("calculation", () => English.Add((Calculation)null!));
        Expect.Refused("result", () => English.Add((IExplainable)null!));
        Expect.Refused("figure", () => English.Add((Figure)null!));
        Expect.Refused("title", () => English.AddChapter(""));
        Expect.Refused("text", () => English.AddText("\n"));
    }
}
