using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Ntc2018.Actions.Reports.Tests;

/// <summary>Reads reports and figures back with a parser, so that markup that leaks or breaks fails a test.</summary>
internal static class Read
{
    public static readonly XNamespace Svg = "http://www.w3.org/2000/svg",
        Word = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public static Report Italian => new("Capannone", ReportLanguage.Italian);

    public static Report English => new("Shed", ReportLanguage.English);

    public static XElement Body(this Report report)
    {
        using var reader = XmlReader.Create(new StringReader(report.ToHtml()), new() { DtdProcessing = DtdProcessing.Ignore });
        return XElement.Load(reader).Element("body")!;
    }

    public static string[] Texts(this XElement parent, params XName[] names) =>
        [.. parent.Descendants().Where(e => names.Contains(e.Name)).Select(e => e.Value)];

    public static string[] Headings(this Report report) => report.Body().Numbered("h2", "h3");

    public static string[] Numbered(this XElement body, params XName[] names) => [.. body.Texts(names).Where(text => char.IsDigit(text[0]))];

    /// <summary>The cells of each row under a caption.</summary>
    public static string[][] Table(this XElement body, string caption) =>
    [
        .. body.Elements()
            .First(e => e.Name != "nav" && e.Value.Contains(caption, StringComparison.Ordinal) && e.ElementsAfterSelf().FirstOrDefault()?.Name == "table")
            .ElementsAfterSelf().First().Descendants("tr").Select(row => row.Texts("th", "td")),
    ];

    public static double Number(string printed) => double.Parse(printed.Replace('−', '-'), CultureInfo.InvariantCulture);

    /// <summary>A part of the Word document, such as "word/footer.xml".</summary>
    public static byte[] DocxPart(this Report report, string name)
    {
        using var archive = new System.IO.Compression.ZipArchive(new MemoryStream(report.ToDocx()));
        using var bytes = new MemoryStream();
        archive.GetEntry(name)!.Open().CopyTo(bytes);
        return bytes.ToArray();
    }

    /// <summary>What Word shows of an element: the results of its fields, and not their instructions.</summary>
    public static string Shown(this XElement element) =>
        string.Concat(element.Descendants().Select(e => e.Name == Word + "t" ? e.Value : e.Name == Word + "noBreakHyphen" ? "-" : ""));

    public static string[] Asides(this Report report) =>
        [.. report.Body().Elements("p").Where(p => (string?)p.Attribute("class") is "aside" or "aside page").Select(p => p.Value)];

    /// <summary>The words of a page, with subscripts and cells set apart.</summary>
    public static string Prose(this Report report) => string.Join(
        " ", report.Body().DescendantNodes().OfType<XText>().Where(text => text.Parent!.Name != Svg + "title").Select(text => text.Value));

    public static string[] Words(string text) => [.. Regex.Matches(text, @"\p{L}{2,}").Select(word => word.Value).Distinct()];

    public static XElement Drawing(this Figure figure) => XElement.Parse(figure.ToSvg());

    public static string[] Labels(this Figure figure) => figure.Drawing().Texts(Svg + "text");

    public static (double X, double Y)[] Points(this XElement shape) =>
        [.. shape.Attribute("points")!.Value.Split(' ').Select(point => point.Split(','))
            .Select(xy => (XmlConvert.ToDouble(xy[0]), XmlConvert.ToDouble(xy[1])))];

    /// <summary>The body of the Word document, once the SDK's validator has passed it.</summary>
    public static XElement ValidDocx(this Report report)
    {
        using var package = WordprocessingDocument.Open(new MemoryStream(report.ToDocx()), isEditable: false);
        Assert.Empty(new OpenXmlValidator(FileFormatVersions.Office2019).Validate(package)
            .Select(error => $"{error.Path?.XPath}: {error.Description}"));
        return XElement.Parse(package.MainDocumentPart!.Document!.Body!.OuterXml, LoadOptions.PreserveWhitespace);
    }

    public static string[] Styled(this XElement body, string style) =>
        [.. body.Descendants(Word + "p")
            .Where(p => p.Element(Word + "pPr")?.Element(Word + "pStyle")?.Attribute(Word + "val")?.Value == style).Select(Shown)];
}
