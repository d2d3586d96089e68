using System.IO.Compression;
using System.Text;
using static Ntc2018.Actions.Reports.DocxText;

namespace Ntc2018.Actions.Reports;

/// <summary>Writes the parts of a Word document one after another, without the random ids and the clock times that would make each copy differ.</summary>
internal static class DocxPackage
{
    private const string WordType = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    private const string OfficeLink = Standard + "officeDocument/2006/relationships/";

    // Without this, Word opens the file in its 2007 mode, which lacks the shapes that the figures are made of.
    private const string Settings = $"<w:settings {Namespaces}><w:compat>"
        + "<w:compatSetting w:name=\"compatibilityMode\" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat></w:settings>";

    /// <summary>The distance of the header and the footer from the edge of the sheet, in points.</summary>
    private const double Edge = 27;

    private static readonly string[] Parts = ["styles", "numbering", "settings", "header", "footer"];

    public static byte[] Write(ReportDocument document)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
            Write(archive, document);
        return stream.ToArray();
    }

    private static void Write(ZipArchive archive, ReportDocument document)
    {
        var pages = new Pagination(document, slack: 0);
        var body = new DocxBody(document, pages);
        Add("[Content_Types].xml", ContentTypes());
        Add("_rels/.rels", Relationships(
            ("document", OfficeLink + "officeDocument", "word/document.xml"),
            ("properties", Standard + "package/2006/relationships/metadata/core-properties", "docProps/core.xml")));
        Add("docProps/core.xml", $"<cp:coreProperties xmlns:cp=\"{Standard}package/2006/metadata/core-properties\" "
            + $"xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>{Markup.Escape(document.Title.ToString())}</dc:title></cp:coreProperties>");
        Add("word/document.xml", body.Parts().Prepend($"<w:document {Namespaces} {DocxFigures.Namespaces}><w:body>")
            .Append($"{Section(document)}</w:body></w:document>"));
        Add("word/styles.xml", DocxStyles.For(document.LanguageTag).OuterXml);
        Add("word/numbering.xml", DocxStyles.HeadingNumbers().OuterXml);
        Add("word/settings.xml", Settings);
        Add("word/header.xml", $"<w:hdr {Namespaces}>{Paragraph(DocxStyles.Header, Runs(document.Header.Left) + Tab + Runs(document.Header.Right))}</w:hdr>");
        string number = Runs(document.Footer.Page) + Field("PAGE", "1") + Runs(document.Footer.Of) + Field("NUMPAGES", Markup.Whole(pages.Pages));
        Add("word/footer.xml", $"<w:ftr {Namespaces}>{Paragraph(DocxStyles.Footer, number)}</w:ftr>");

        List<(string, string, string)> links = [.. Parts.Select(part => (part, OfficeLink + part, part + ".xml"))];
        for (int i = 0; i < body.Pictures.Count; i++)
        {
            string file = $"media/{DocxBody.ImageId(i)}.{body.Pictures[i].Format}";
            links.Add((DocxBody.ImageId(i), OfficeLink + "image", file));
            byte[] bytes = body.Pictures[i].Unturned();
            using Stream entry = ZipPackage.Add(archive, "word/" + file);
            entry.Write(bytes, 0, bytes.Length);
        }

        Add("word/_rels/document.xml.rels", Relationships([.. links]));

        void Add(string name, params IEnumerable<string> pieces)
        {
            using var writer = new StreamWriter(ZipPackage.Add(archive, name), new UTF8Encoding(false), 1 << 15);
            foreach (string piece in pieces.Prepend("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>"))
                writer.Write(piece);
        }
    }

    // A cover has neither header nor footer.
    private static string Section(ReportDocument document) =>
        "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header\"/><w:footerReference w:type=\"default\" r:id=\"footer\"/>"
        + $"<w:pgSz w:w=\"{Twips(Page.Width)}\" w:h=\"{Twips(Page.Height)}\"/>"
        + $"<w:pgMar w:top=\"{Twips(Page.TopMargin)}\" w:right=\"{Twips(Page.SideMargin)}\" w:bottom=\"{Twips(Page.BottomMargin)}\" "
        + $"w:left=\"{Twips(Page.SideMargin)}\" w:header=\"{Twips(Edge)}\" w:footer=\"{Twips(Edge)}\" w:gutter=\"0\"/>"
        + $"{(document.HasCover ? "<w:titlePg/>" : "")}</w:sectPr>";

    private static string ContentTypes() => $"<Types xmlns=\"{Standard}package/2006/content-types\">"
        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
        + "<Default Extension=\"png\" ContentType=\"image/png\"/><Default Extension=\"jpeg\" ContentType=\"image/jpeg\"/>"
        + "<Override PartName=\"/docProps/core.xml\" ContentType=\"application/vnd.openxmlformats-package.core-properties+xml\"/>"
        + $"<Override PartName=\"/word/document.xml\" ContentType=\"{WordType}document.main+xml\"/>"
        + string.Concat(Parts.Select(part => $"<Override PartName=\"/word/{part}.xml\" ContentType=\"{WordType}{part}+xml\"/>")) + "</Types>";

    private static string Relationships(params (string Id, string Type, string Target)[] links) =>
        $"<Relationships xmlns=\"{Standard}package/2006/relationships\">"
        + string.Concat(links.Select(link => $"<Relationship Id=\"{link.Id}\" Type=\"{link.Type}\" Target=\"{link.Target}\"/>")) + "</Relationships>";
}
