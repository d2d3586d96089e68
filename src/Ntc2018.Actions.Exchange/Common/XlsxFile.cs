using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Ntc2018.Actions.Exchange;

/// <summary>A workbook of plain values, with no random id and no clock time, so that equal input gives equal bytes.</summary>
/// <param name="firstText">The number of shared texts that the workbook has already.</param>
internal sealed class XlsxFile(int firstText = 0)
{
    private const int Letters = 26;

    // What XML cannot hold, and an underscore that would be read as the start of such an escape.
    private static readonly Regex Escaped = new("[\0-\b\v-\u001F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4})");

    private readonly Dictionary<string, int> _texts = new(StringComparer.Ordinal);

    /// <summary>The texts of the rows made so far, in the order of their numbers.</summary>
    public IEnumerable<SharedStringItem> NewTexts => _texts.OrderBy(text => text.Value).Select(text => Shared(text.Key));

    /// <summary>A cell is a string, a double, or null for an empty one.</summary>
    public static void Write(Stream stream, params (string Name, IEnumerable<object?[]> Rows)[] sheets)
    {
        using var package = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(package, SpreadsheetDocumentType.Workbook))
        {
            WorkbookPart book = document.AddWorkbookPart();
            document.ChangeIdOfPart(book, "workbook");
            book.Workbook = new(new Sheets(sheets.Select((sheet, i) => new Sheet { Name = sheet.Name, SheetId = (uint)i + 1, Id = sheet.Name })));
            var file = new XlsxFile();
            foreach ((string name, IEnumerable<object?[]> rows) in sheets)
            {
                var sheet = OpenXmlWriter.Create(book.AddNewPart<WorksheetPart>(name));
                WriteItems(sheet, rows.Select(file.RowOf), new DocumentFormat.OpenXml.Spreadsheet.Worksheet(), new SheetData());
            }

            WriteItems(OpenXmlWriter.Create(book.AddNewPart<SharedStringTablePart>("strings")), file.NewTexts, new SharedStringTable());
        }

        Finish(package, stream);
    }

    public static void Finish(MemoryStream package, Stream stream)
    {
        byte[] bytes = ZipPackage.Repack(package);
        stream.Write(bytes, 0, bytes.Length);
        stream.Flush();
    }

    /// <summary>Writes elements one by one inside their parents, and closes the writer.</summary>
    public static void WriteItems(OpenXmlWriter target, IEnumerable<OpenXmlElement> items, params OpenXmlElement[] parents)
    {
        using OpenXmlWriter writer = target;
        Array.ForEach(parents, writer.WriteStartElement);
        foreach (OpenXmlElement item in items)
            writer.WriteElement(item);
        Array.ForEach(parents, _ => writer.WriteEndElement());
    }

    private static SharedStringItem Shared(string text) => new(
        new Text(Escaped.Replace(text, match => $"_x{ModelText.CodePoint(match.Value[0]).Substring(2)}_")) { Space = SpaceProcessingModeValues.Preserve });

    /// <summary>The column of a cell such as "AB12", from 0.</summary>
    public static int ColumnOf(string cell) =>
        cell.Where(char.IsLetter).Aggregate(0, (sum, letter) => (Letters * sum) + char.ToUpperInvariant(letter) - '@') - 1;

    public static string ColumnName(int index) => (index < Letters ? "" : ColumnName((index / Letters) - 1)) + (char)('A' + (index % Letters));

    /// <summary>A row, by its place from 0.</summary>
    public Row RowOf(object?[] values, int index)
    {
        var row = new Row { RowIndex = (uint)index + 1 };
        string number = ModelText.Number(index + 1);
        for (int i = 0; i < values.Length; i++)
        {
            string reference = ColumnName(i) + number;
            if (values[i] is double value)
                row.AppendChild(new Cell { CellReference = reference, CellValue = new(ModelText.Number(value)) });
            else if (values[i] is string text)
                row.AppendChild(new Cell { CellReference = reference, DataType = CellValues.SharedString, CellValue = new(IndexOf(text)) });
        }

        return row;
    }

    /// <summary>The number of a shared text, which is added if it is new.</summary>
    public int IndexOf(string text) => _texts.TryGetValue(text, out int index) ? index : _texts[text] = firstText + _texts.Count;
}
