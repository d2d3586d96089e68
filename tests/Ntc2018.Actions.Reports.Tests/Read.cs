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

    public static string[] Headings(this Report report) => report.Body().Texts("h2", "h3");

    public static string[] Asides(this Report report) =>
        [.. report.Body().Elements("p").Where(p => (string?)p.Attribute("class") == "aside").Select(p => p.Value)];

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
            .Where(p => p.Element(Word + "pPr")?.Element(Word + "pStyle")?.Attribute(Word + "val")?.Value == style).Select(p => p.Value)];
}
