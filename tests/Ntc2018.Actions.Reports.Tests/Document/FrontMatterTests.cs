using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class FrontMatterTests
{
    private static readonly DateTime Day = new(2026, 3, 2);

    [Fact]
    public void The_cover_has_what_was_given_and_room_to_sign()
    {
        Report report = Italian.AddChapter("Uno").WithCover("Ampliamento", "Comune", place: " ", designer: "Studio\nOrdine n. 1", Day, revision: "B");
        string[] lines = [.. report.Body().Elements().TakeWhile(element => element.Name != "h2").Select(element => element.Value)];

        Assert.Equal(
            [
                "Capannone", "Progetto", "Ampliamento", "Committente", "Comune", "Progettista", "Studio", "Ordine n. 1", "Data", "02/03/2026", "Revisione", "B",
                "Il progettista (timbro e firma)", "\u00A0",
            ],
            lines);
        Assert.Equal(lines.SkipLast(1), report.ValidDocx().Elements(Word + "p").Select(Read.Shown).Take(lines.Length - 1));
        Assert.Equal("CapannoneRev. B, 02/03/2026", XElement.Load(new MemoryStream(report.DocxPart("word/header.xml"))).Shown());
        Assert.Contains("'Pagina ' counter(page) ' di ' counter(pages)", report.ToHtml());
        Assert.Equal(("Comune", null, Day), (report.Cover!.Client, report.Cover.Place, report.Cover.Date));
        Assert.Contains("\n\n2 March 2026\n\n", English.WithCover("A", date: Day).ToMarkdown());
        Expect.Refused("project", () => English.WithCover(" "));
    }

    [Fact]
    public void Whatever_follows_the_cover_starts_a_page()
    {
        Report report = English.WithCover("A").AddTable("T", ["A"], [[1]]);

        Assert.Contains("<p class=\"caption page\">", report.ToHtml());
        Assert.Single(report.ValidDocx().Descendants(Word + "pageBreakBefore"));
    }

    // A line of text takes 17.25 pt with its space, so the 740 pt of a page hold 42: 100 lines end two pages later.
    [Fact]
    public void The_contents_give_the_page_on_which_each_heading_is_printed()
    {
        Report report = English.WithCover("A").AddChapter("One").AddText(string.Concat(Enumerable.Repeat("Line\n", 100))).AddChapter("Two").AddText("End");
        XElement body = report.Body();
        int PageOf(XElement heading) => 1 + body.Elements().TakeWhile(element => element != heading).Append(heading)
            .Count(element => element.Attribute("class")?.Value.Split(' ').Contains("page") == true);

        Assert.Equal(["1. One2", "2. Two4"], body.Element("nav")!.Texts("p"));
        Assert.Equal([2, 4], body.Elements("h2").Skip(1).Select(PageOf));
        Assert.Equal(["1. One2", "2. Two4"], report.ValidDocx().Styled("TOC1"));
        Assert.Equal(body.Elements("h2").Skip(1).Select(h => "#" + h.Attribute("id")!.Value), body.Descendants("a").Select(a => a.Attribute("href")!.Value));
    }

    [Fact]
    public void Only_the_documents_cited_are_listed()
    {
        static IEnumerable<string> Listed(IExplainable result) => English.WithCover("A").Add(result).Body().Elements("p")
            .Where(p => (string?)p.Attribute("class") == "reference").Select(p => p.Value.Split(':')[0]);

        Assert.Equal(["NTC 2008", "Circ. 2009"], Listed(Samples.SnowSite(Edition.Ntc2008)));
        Assert.Equal(["NTC 2018", "Circ. 2019", "CNR-DT 207"], Listed(Samples.Exposure().At(M(10))));
    }
}
