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

        Assert.Equal(html.Numbered("h2").Select(heading => heading.Split(' ', 2)[1]), docx.Styled("Heading1"));
        Assert.Equal(html.Numbered("h3").Select(heading => heading.Split(' ', 2)[1]), docx.Styled("Heading2"));
        Assert.Equal(html.Texts("figcaption"), docx.Styled("ReportFigureCaption"));
        Assert.Equal(report.Asides(), docx.Styled("ReportAside").Where(aside => aside.Length > 0));
        Assert.Equal(html.Texts("th", "td"), docx.Descendants(Word + "tc").Select(Read.Shown));
        Assert.Equal(html.Texts("li").Select((note, i) => $"{i + 1}.{note}"), docx.Styled("ReportNote"));
        Assert.Equal(html.Texts(Svg + "text"), docx.Styled("ReportFigureText"));
        Assert.Equal(html.Descendants("figure").Count(), docx.Descendants(Word + "drawing").Count());
        Assert.Equal(html.Descendants("thead").Count(), docx.Descendants(Word + "tblHeader").Count());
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
    public void Numbers_and_contents_are_fields_already_filled_in()
    {
        Report report = Italian.WithCover("Ampliamento").AddChapter("Vento").Add(Samples.WindForces()).AddChapter("Ancora").Add(Samples.Exposure());
        XElement docx = report.ValidDocx();
        string[] fields = [.. docx.Texts(Word + "instrText").Select(field => field.Trim())];
        string[] bookmarks = [.. docx.Descendants(Word + "bookmarkStart").Select(mark => mark.Attribute(Word + "name")!.Value)];
        XElement footer = XElement.Load(new MemoryStream(report.DocxPart("word/footer.xml")));

        Assert.Equal(@"TOC \o ""1-2"" \h \z", fields[0]);
        Assert.Superset(new HashSet<string> { @"SEQ Tabella \* ARABIC", @"SEQ Figura \* ARABIC" }, fields.ToHashSet());
        Assert.Equal(bookmarks, fields.Where(field => field.StartsWith("PAGEREF", StringComparison.Ordinal)).Select(field => field.Split(' ')[1]));
        Assert.Equal($@"REF {bookmarks[2]} \r \h", fields[^1]);
        Assert.Equal("1. Vento2", docx.Styled("TOC1")[0]);
        Assert.Equal("Esposizione al vento: come al paragrafo 1.2.", docx.Styled("ReportAside")[^1]);
        Assert.Equal([" PAGE ", " NUMPAGES "], footer.Texts(Word + "instrText"));
        Assert.Contains("<w:lvlText w:val=\"%1.%2.\"", System.Text.Encoding.UTF8.GetString(report.DocxPart("word/numbering.xml")));
    }

    [Fact]
    public void A_long_report_allocates_in_proportion_to_its_items()
    {
        static long Allocated(int items)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Enumerable.Range(0, items).Aggregate(English, (report, i) => report.AddText($"Item {i}")).ToDocx();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Allocated(10_000), 0, 11 * Allocated(1000));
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
