using System.Globalization;
using System.IO.Compression;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Ntc2018.Actions.Exchange;

/// <summary>A workbook for people: each sheet has a bold heading that stays in view, filters, and columns as wide as their content.</summary>
internal static class XlsxTables
{
    private const int MostLines = 1_048_575, MostDecimals = 9;

    // The styles are plain, the heading, and then one for each number of decimals.
    private const uint FirstNumberStyle = 2, FirstOwnFormat = 164;
    private const string HeadingCell = "<c s=\"1\" t=\"s\"><v>", TextCell = "<c t=\"s\"><v>";

    public static void Write(Stream stream, SheetTable[] tables)
    {
        if (Array.Find(tables, table => table.Count > MostLines) is { } large)
        {
            throw Check.BadState("sheet-too-long", Phrase.Of(
                $"Sheet '{large.Name}' would have {large.Count} lines, and a workbook holds {MostLines}. Save a .csv file.",
                $"Il foglio '{large.Name}' avrebbe {large.Count} righe, ma una cartella di lavoro ne contiene {MostLines}. Salvare un file .csv."));
        }

        // A package holds its parts in memory, so it gives only the small ones. The sheets and their texts go straight into the archive.
        using var package = new MemoryStream();
        (string[] sheets, string texts) = WriteEmpty(package, tables);
        using var empty = new ZipArchive(package, ZipArchiveMode.Read);
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (string name in empty.Entries.Select(entry => entry.FullName).Except([.. sheets, texts]).OrderBy(name => name, StringComparer.Ordinal))
        {
            using Stream from = empty.GetEntry(name)!.Open(), to = ZipPackage.Add(archive, name);
            from.CopyTo(to);
        }

        var file = new XlsxFile();
        foreach ((string name, SheetTable table) in sheets.Zip(tables, (name, table) => (name, table)))
        {
            using var writer = new StreamWriter(ZipPackage.Add(archive, name), TextFile.Utf8, 1 << 16);
            Write(writer, table, file);
        }

        using Stream shared = ZipPackage.Add(archive, texts);
        XlsxFile.WriteItems(OpenXmlWriter.Create(shared), file.NewTexts, new SharedStringTable());
    }

    /// <summary>Writes the workbook with nothing in its sheets and shared texts, and returns the names of those entries.</summary>
    private static (string[] Sheets, string Texts) WriteEmpty(Stream package, SheetTable[] tables)
    {
        using var document = SpreadsheetDocument.Create(package, SpreadsheetDocumentType.Workbook);
        WorkbookPart book = document.AddWorkbookPart();
        document.ChangeIdOfPart(book, "workbook");
        book.Workbook = new(
            new BookViews(new WorkbookView()),
            new Sheets(tables.Select((table, i) => new Sheet { Name = table.Name, SheetId = (uint)i + 1, Id = table.Name })),
            new DefinedNames(tables.Select((table, i) =>
                new DefinedName($"'{table.Name}'!{Range(table, "$")}") { Name = "_xlnm._FilterDatabase", LocalSheetId = (uint)i, Hidden = true })));
        book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = Styles();
        return ([.. tables.Select(table => EntryOf(book.AddNewPart<WorksheetPart>(table.Name)))], EntryOf(book.AddNewPart<SharedStringTablePart>("strings")));

        static string EntryOf(OpenXmlPart part) => part.Uri.OriginalString.TrimStart('/');
    }

    private static string Range(SheetTable table, string mark) =>
        $"{mark}A{mark}1:{mark}{XlsxFile.ColumnName(table.Columns.Length - 1)}{mark}{ModelText.Number(table.Count + 1)}";

    // The cells are written as text: an object for each of ten million would take minutes. They hold only numbers, so nothing needs escaping.
    // A cell with no reference follows the one before, which spares much of the work of compressing.
    private static void Write(TextWriter writer, SheetTable table, XlsxFile file)
    {
        var frozen = new Pane { VerticalSplit = 1, TopLeftCell = "A2", ActivePane = PaneValues.BottomLeft, State = PaneStateValues.Frozen };
        var views = new SheetViews(new SheetView(frozen) { WorkbookViewId = 0 });
        var widths = new Columns(
            table.Columns.Select((column, i) => new Column { Min = (uint)i + 1, Max = (uint)i + 1, Width = Math.Min(column.Width, 255), CustomWidth = true }));
        string[] numbers = [.. table.Columns.Select(column => $"<c s=\"{ModelText.Number(FirstNumberStyle + (column.Decimals ?? 0))}\"><v>")];
        writer.Write($"<worksheet xmlns=\"{widths.NamespaceUri}\">{views.OuterXml}{widths.OuterXml}<sheetData>");
        int count = 0;
        foreach (object?[] line in table.Lines.Prepend([.. table.Columns.Select(column => column.Heading)]))
        {
            writer.Write($"<row r=\"{ModelText.Number(++count)}\">");
            for (int i = 0; i < line.Length; i++)
            {
                writer.Write(line[i] switch
                {
                    double number => numbers[i] + ModelText.Number(number) + "</v></c>",
                    string text => (count == 1 ? HeadingCell : TextCell) + file.IndexOf(text).ToString(CultureInfo.InvariantCulture) + "</v></c>",
                    _ => "<c/>",
                });
            }

            writer.Write("</row>");
        }

        writer.Write($"</sheetData><autoFilter ref=\"{Range(table, "")}\"/></worksheet>");
    }

    private static Stylesheet Styles()
    {
        uint[] decimals = [.. Enumerable.Range(0, MostDecimals + 1).Select(count => (uint)count)];
        return new(
            new NumberingFormats(decimals.Select(count =>
                new NumberingFormat { NumberFormatId = FirstOwnFormat + count, FormatCode = ("0." + new string('0', (int)count)).TrimEnd('.') })),
            new Fonts(new Font(Face()), new Font(Face().Prepend(new Bold()))),
            new Fills(new Fill(new PatternFill { PatternType = PatternValues.None }), new Fill(new PatternFill { PatternType = PatternValues.Gray125 })),
            new Borders(new Border()),
            new CellStyleFormats(new CellFormat()),
            new CellFormats(
            [
                new CellFormat(),
                new CellFormat { FontId = 1, ApplyFont = true },
                .. decimals.Select(count => new CellFormat { NumberFormatId = FirstOwnFormat + count, ApplyNumberFormat = true }),
            ]));

        static OpenXmlElement[] Face() => [new FontSize { Val = 11 }, new FontName { Val = "Calibri" }];
    }
}
