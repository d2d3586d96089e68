using System.Globalization;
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
    private const string AsHeading = " s=\"1\"";

    public static void Write(Stream stream, SheetTable[] tables)
    {
        if (Array.Find(tables, table => table.Count > MostLines) is { } large)
        {
            throw Check.BadState("sheet-too-long", Phrase.Of(
                $"Sheet '{large.Name}' would have {large.Count} lines, and a workbook holds {MostLines}. Save a .csv file.",
                $"Il foglio '{large.Name}' avrebbe {large.Count} righe, ma una cartella di lavoro ne contiene {MostLines}. Salvare un file .csv."));
        }

        using var package = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(package, SpreadsheetDocumentType.Workbook))
        {
            WorkbookPart book = document.AddWorkbookPart();
            document.ChangeIdOfPart(book, "workbook");
            book.Workbook = new(
                new BookViews(new WorkbookView()),
                new Sheets(tables.Select((table, i) => new Sheet { Name = table.Name, SheetId = (uint)i + 1, Id = table.Name })),
                new DefinedNames(tables.Select((table, i) =>
                    new DefinedName($"'{table.Name}'!{Range(table, "$")}") { Name = "_xlnm._FilterDatabase", LocalSheetId = (uint)i, Hidden = true })));
            book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = Styles();
            var file = new XlsxFile();
            foreach (SheetTable table in tables)
                Write(book.AddNewPart<WorksheetPart>(table.Name), table, file);
            book.AddNewPart<SharedStringTablePart>("strings").SharedStringTable = new(file.NewTexts);
        }

        XlsxFile.Finish(package, stream);
    }

    private static string Range(SheetTable table, string mark) =>
        $"{mark}A{mark}1:{mark}{XlsxFile.ColumnName(table.Columns.Length - 1)}{mark}{ModelText.Number(table.Count + 1)}";

    // The cells are written as text: an object for each of ten million would take minutes. They hold only numbers, so nothing needs escaping.
    private static void Write(WorksheetPart part, SheetTable table, XlsxFile file)
    {
        var frozen = new Pane { VerticalSplit = 1, TopLeftCell = "A2", ActivePane = PaneValues.BottomLeft, State = PaneStateValues.Frozen };
        var views = new SheetViews(new SheetView(frozen) { WorkbookViewId = 0 });
        var widths = new Columns(
            table.Columns.Select((column, i) => new Column { Min = (uint)i + 1, Max = (uint)i + 1, Width = Math.Min(column.Width, 255), CustomWidth = true }));
        string[] letters = [.. table.Columns.Select((_, i) => XlsxFile.ColumnName(i))];
        string[] styles = [.. table.Columns.Select(column => ModelText.Number(FirstNumberStyle + (column.Decimals ?? 0)))];
        using var writer = new StreamWriter(part.GetStream(FileMode.Create, FileAccess.Write), TextFile.Utf8, 1 << 16);
        writer.Write($"<worksheet xmlns=\"{widths.NamespaceUri}\">{views.OuterXml}{widths.OuterXml}<sheetData>");
        int count = 0;
        foreach (object?[] line in table.Lines.Prepend([.. table.Columns.Select(column => column.Heading)]))
        {
            string row = (++count).ToString(CultureInfo.InvariantCulture);
            writer.Write($"<row r=\"{row}\">");
            for (int i = 0; i < line.Length; i++)
            {
                writer.Write(line[i] switch
                {
                    double number => $"<c r=\"{letters[i]}{row}\" s=\"{styles[i]}\"><v>{ModelText.Number(number)}</v></c>",
                    string text => $"<c r=\"{letters[i]}{row}\"{(count == 1 ? AsHeading : "")} t=\"s\"><v>{file.IndexOf(text)}</v></c>",
                    _ => "",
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
