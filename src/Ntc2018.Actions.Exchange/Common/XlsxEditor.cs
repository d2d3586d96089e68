using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using XlsxColumn = DocumentFormat.OpenXml.Spreadsheet.TableColumn;
using XlsxSheet = DocumentFormat.OpenXml.Spreadsheet.Worksheet;

namespace Ntc2018.Actions.Exchange;

/// <summary>A copy of a user's workbook, to which rows, columns and sheets are added. Every other part stays as it is.</summary>
internal sealed class XlsxEditor : IDisposable
{
    private readonly MemoryStream _package = new();
    private readonly SpreadsheetDocument _document;
    private readonly WorkbookPart _book;
    private readonly SharedStringTablePart _strings;
    private readonly SharedStringTable _texts;
    private readonly XlsxFile _cells;

    public XlsxEditor(byte[] workbook)
    {
        _package.Write(workbook, 0, workbook.Length);
        try
        {
            _document = SpreadsheetDocument.Open(_package, isEditable: true, new() { AutoSave = false });
            _book = _document.WorkbookPart is { Workbook.Sheets: not null } book ? book : throw NotEditable(null);
            _strings = _book.SharedStringTablePart ?? _book.AddNewPart<SharedStringTablePart>("ntcStrings");
            _texts = _strings.SharedStringTable ?? new();
        }
        catch (Exception cause) when (cause is OpenXmlPackageException or FormatException or XmlException)
        {
            throw NotEditable(cause);
        }

        _cells = new(firstText: _texts.Elements<SharedStringItem>().Count());
    }

    /// <summary>Adds headings after the last column of a table, and rows under its last row. The sheet is made if there is none.</summary>
    public void Extend(string sheetName, Extent table, string[] headings, IEnumerable<object?[]> rows)
    {
        WorksheetPart part = PartOf(sheetName);
        XlsxSheet sheet = part.Worksheet ?? new(new SheetData());
        SheetData data = sheet.GetFirstChild<SheetData>() ?? throw NotEditable(null);
        List<Row> kept = KeptRows(data, table.LastRow);
        if (kept.Count == 0)
            kept.Add(new() { RowIndex = 1 });
        AddHeadings(kept.Last(row => row.RowIndex! <= table.HeadingRow), table, headings);

        // The dimension is optional, and would have to be known before the rows are made.
        sheet.SheetDimension = null;
        int last = table.LastRow;
        using (var writer = OpenXmlWriter.Create(part))
        {
            writer.WriteStartElement(sheet);
            data.ElementsBefore().ToList().ForEach(writer.WriteElement);
            writer.WriteStartElement(data);
            foreach (Row row in kept.Concat(rows.Select(cells => _cells.RowOf(cells, last++))))
                writer.WriteElement(row);
            writer.WriteEndElement();
            data.ElementsAfter().ToList().ForEach(writer.WriteElement);
            writer.WriteEndElement();
        }

        if (part.TableDefinitionParts.Select(definition => definition.Table).ToArray() is [{ } range])
            Widen(range, table with { LastRow = last }, headings);
    }

    public void Save(Stream stream)
    {
        _texts.Append(_cells.NewTexts);
        (_texts.Count, _texts.UniqueCount) = (null, null);
        _texts.Save(_strings);
        _book.Workbook!.Save();
        _document.Dispose();
        XlsxFile.Finish(_package, stream);
    }

    public void Dispose()
    {
        _document.Dispose();
        _package.Dispose();
    }

    private static InvalidDataException NotEditable(Exception? cause) => Check.BadData("workbook-not-editable", new(
        "The model's workbook can be read but not copied. Save it again as .xlsx, and read that.",
        "La cartella di lavoro del modello è leggibile ma non copiabile. Salvarla di nuovo come .xlsx e leggere quella."), cause);

    // Blank rows at the end would part the new rows from the old. A row may leave its number out.
    private static List<Row> KeptRows(SheetData data, int lastRow)
    {
        uint number = 0;
        return [.. data.Elements<Row>().TakeWhile(row => (number = row.RowIndex ??= number + 1) <= lastRow)];
    }

    // Some readers see only the rows inside the sheet's table.
    private static void Widen(Table range, Extent table, string[] headings)
    {
        if (range is not { TableColumns: { } columns, Reference.Value: { } reference } || XlsxFile.ColumnOf(reference.Split(':').Last()) != table.Width - 1)
            return;
        uint id = columns.Elements<XlsxColumn>().Max(column => column.Id?.Value) ?? 0;
        columns.Append(headings.Select(heading => new XlsxColumn { Id = ++id, Name = heading }));
        columns.Count = (uint)columns.ChildElements.Count;
        range.Reference = $"{reference.Split(':')[0]}:{XlsxFile.ColumnName(table.Width + headings.Length - 1)}{ModelText.Number(table.LastRow)}";
        range.AutoFilter?.Reference = range.Reference.Value;
        range.Save();
    }

    private void AddHeadings(Row row, Extent table, string[] headings)
    {
        int column = -1;
        foreach (Cell cell in row.Elements<Cell>().ToList())
        {
            column = cell.CellReference?.Value is { } reference ? XlsxFile.ColumnOf(reference) : column + 1;
            if (column >= table.Width)
                cell.Remove();
        }

        row.Spans = null;
        row.Append(_cells.RowOf([.. new object?[table.Width], .. headings], table.HeadingRow - 1).Select(cell => cell.CloneNode(deep: true)));
    }

    private WorksheetPart PartOf(string name)
    {
        Sheets sheets = _book.Workbook!.Sheets!;
        if (sheets.Elements<Sheet>().FirstOrDefault(sheet => name.Equals(sheet.Name?.Value?.Trim(), StringComparison.OrdinalIgnoreCase)) is { } found)
            return _book.TryGetPartById(found.Id?.Value ?? "", out OpenXmlPart? part) && part is WorksheetPart own ? own : throw NotEditable(null);
        sheets.AppendChild(new Sheet { Name = name, Id = "ntc" + name, SheetId = 1 + (sheets.Elements<Sheet>().Max(sheet => sheet.SheetId?.Value) ?? 0) });
        return _book.AddNewPart<WorksheetPart>("ntc" + name);
    }

    /// <summary>Where a sheet's table lies: rows from 1, and the number of its columns.</summary>
    internal sealed record Extent(int HeadingRow, int LastRow, int Width);
}
