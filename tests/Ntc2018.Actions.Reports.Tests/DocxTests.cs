using System.IO.Compression;
using System.Xml.Linq;
using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

public sealed class DocxTests
{
    [Fact]
    public void A_report_of_every_action_is_valid_and_says_what_the_HTML_says()
    {
        Report report = Samples.Everything(ReportLanguage.Italian, Edition.Ntc2018).AddChapter("Altro").Add(Samples.Floor("Soppalco"));
        (XElement docx, XElement html) = (report.ValidDocx(), report.Body());

        Assert.Equal(html.Texts("h2"), docx.Styled("Heading1"));
        Assert.Equal(html.Texts("h3"), docx.Styled("Heading2"));
        Assert.Equal(html.Texts("th", "td"), docx.Texts(Word + "tc"));
        Assert.Equal(html.Texts("li").Select((note, i) => $"{i + 1}.{note}"), docx.Styled("ReportNote"));
        Assert.Equal(html.Texts(Svg + "text"), docx.Styled("ReportFigureText"));
        Assert.Equal(html.Descendants("figure").Count(), docx.Descendants(Word + "drawing").Count());
        Assert.Equal(html.Descendants("table").Count(), docx.Descendants(Word + "tblHeader").Count());
        Assert.Distinct(docx.Descendants().Where(e => e.Name.LocalName is "docPr" or "cNvPr").Select(e => e.Attribute("id")!.Value));
        Assert.All(docx.Descendants(Word + "tblW"), width => Assert.InRange((int)width.Attribute(Word + "w")!, 1, 11906 - (2 * 1134)));
    }

    [Fact]
    public void Subscripts_and_exponents_are_real()
    {
        XElement docx = Italian.Add(Samples.Exposure().Site).ValidDocx();
        (string, string)[] scripts =
            [.. docx.Descendants(Word + "vertAlign").Select(e => (e.Attribute(Word + "val")!.Value, e.Parent!.Parent!.Value))];

        Assert.Contains(("subscript", "b,0"), scripts);
        Assert.Contains(("superscript", "2"), scripts);
    }

    [Fact]
    public void An_empty_report_is_valid() => Assert.Equal(["Shed"], English.ValidDocx().Texts(Word + "p"));

    [Fact]
    public void The_archive_holds_no_time_of_writing()
    {
        using var archive = new ZipArchive(new MemoryStream(English.ToDocx()));

        Assert.All(archive.Entries, entry => Assert.Equal(new DateTime(2000, 1, 1), entry.LastWriteTime.DateTime));
    }
}
