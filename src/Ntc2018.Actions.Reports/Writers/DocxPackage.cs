using System.IO.Compression;
using System.Text;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace Ntc2018.Actions.Reports;

/// <summary>Puts the parts of a Word document together, without the random ids and the clock times that would make each copy differ.</summary>
internal static class DocxPackage
{
    private const string FooterId = "footer";
    private const int A4Width = 11906, A4Height = 16838, Margin = 1134, Edge = 567;

    private static readonly DateTimeOffset Timestamp = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static byte[] Write(ReportDocument report)
    {
        using var stream = new MemoryStream();
        using (var package = WordprocessingDocument.Create(stream, WordprocessingDocumentType.Document))
        {
            MainDocumentPart main = package.AddMainDocumentPart();
            package.ChangeIdOfPart(main, "document");
            main.AddNewPart<StyleDefinitionsPart>("styles").Styles = DocxStyles.For(report.LanguageTag);

            // Without this, Word opens the file in its 2007 mode, which lacks the shapes that the figures are made of.
            main.AddNewPart<DocumentSettingsPart>("settings").Settings = new(new Compatibility(new CompatibilitySetting
            {
                Name = CompatSettingNameValues.CompatibilityMode,
                Uri = "http://schemas.microsoft.com/office/word",
                Val = "15",
            }));
            Paragraph pageNumber = DocxBody.Paragraph(DocxStyles.Footer);
            pageNumber.AppendChild(new SimpleField(new Run(new Text("1"))) { Instruction = "PAGE" });
            main.AddNewPart<FooterPart>(FooterId).Footer = new(pageNumber);
            main.Document = new(new Body(DocxBody.Of(report).Append(new SectionProperties(
                new FooterReference { Type = HeaderFooterValues.Default, Id = FooterId },
                new PageSize { Width = A4Width, Height = A4Height },
                new PageMargin { Top = Margin, Bottom = Margin, Left = Margin, Right = Margin, Header = Edge, Footer = Edge, Gutter = 0 }))));

            CoreFilePropertiesPart properties = package.AddCoreFilePropertiesPart();
            package.ChangeIdOfPart(properties, "properties");
            using var xml = new MemoryStream(Encoding.UTF8.GetBytes(
                "<cp:coreProperties xmlns:cp=\"http://schemas.openxmlformats.org/package/2006/metadata/core-properties\" "
                + "xmlns:dc=\"http://purl.org/dc/elements/1.1/\">"
                + $"<dc:title>{Markup.Escape(report.Title.ToString())}</dc:title></cp:coreProperties>"));
            properties.FeedData(xml);
        }

        return Repack(stream);
    }

    private static byte[] Repack(Stream package)
    {
        using var result = new MemoryStream();
        using (var source = new ZipArchive(package, ZipArchiveMode.Read))
        using (var target = new ZipArchive(result, ZipArchiveMode.Create))
        {
            foreach (ZipArchiveEntry entry in source.Entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
            {
                ZipArchiveEntry copy = target.CreateEntry(entry.FullName);
                copy.LastWriteTime = Timestamp;
                using Stream from = entry.Open(), to = copy.Open();
                from.CopyTo(to);
            }
        }

        return result.ToArray();
    }
}
