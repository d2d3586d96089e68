using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Ntc2018.Actions.Exchange;

/// <summary>An .xlsx or .xls workbook, read one sheet and one row at a time. A damaged file gives an <see cref="InvalidDataException"/>.</summary>
internal sealed class InputWorkbook : IDisposable
{
    // Empty cells cost time too, and a small file can declare billions.
    private const long MostCells = 200_000_000;
    private const int MostSheets = 1000;

    private readonly IExcelDataReader _reader;
    private readonly CancellationToken _cancellation;

    // ExcelDataReader asks the runtime for Windows-1252 whatever the file holds.
    static InputWorkbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public InputWorkbook(InputFile file)
    {
        if (!file.IsWorkbook)
        {
            throw Check.BadData("file-not-workbook", new(
                "The file is not an .xlsx or .xls workbook. Check that it is the right file.",
                "Il file non è una cartella di lavoro .xlsx o .xls. Controllare che il file sia quello giusto."));
        }

        var bytes = new Cancellable((int)file.Length, file.Cancellation);
        file.CopyTo(bytes);
        if (file.IsZip)
            file.CheckSize(Guarded(() => UnpackedSize(bytes)));
        bytes.Position = 0;
        _cancellation = file.Cancellation;
        _reader = Guarded(() => ExcelReaderFactory.CreateReader(bytes));
        SheetNames = _reader.ResultsCount <= MostSheets ? Guarded(ReadNames) : throw Check.BadData("too-many-sheets", Phrase.Of(
            $"The workbook has over {MostSheets} sheets. Copy those that are needed into another.",
            $"La cartella di lavoro ha oltre {MostSheets} fogli. Copiare quelli necessari in un'altra."));
    }

    public IReadOnlyList<string> SheetNames { get; }

    /// <summary>The number of rows of the sheet that is being read.</summary>
    public int RowCount => _reader.RowCount;

    /// <summary>A cell as trimmed text, empty if it is blank. A name that the sheet holds as the number 13 is "13".</summary>
    public static string Text(object? cell) => cell switch
    {
        double number => number.ToString("G15", CultureInfo.InvariantCulture),
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };

    /// <summary>A numeric cell, or a text cell that holds a number.</summary>
    public static bool TryNumber(object? cell, out double value)
    {
        if (cell is not (double or int))
            return InputNumber.TryParse(cell as string, out value);
        value = Convert.ToDouble(cell, CultureInfo.InvariantCulture);
        return Math.Abs(value) <= Check.Largest;
    }

    /// <summary>The sheet of that name, whatever its capitals and outer spaces; null if there is none.</summary>
    public string? Find(string sheet) => SheetNames.FirstOrDefault(name => name.Trim().Equals(sheet.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Every row from row 1, blank ones too; nothing if there is no such sheet. The one array is filled again for each row,
    /// and only one sheet can be read at a time.
    /// </summary>
    public IEnumerable<object?[]> Rows(string sheet)
    {
        if (Find(sheet) is not { } name || !Guarded(() => MoveTo(name)))
            yield break;
        if ((long)_reader.FieldCount * _reader.RowCount > MostCells)
        {
            throw Check.BadData("sheet-too-large", Phrase.Of(
                $"Sheet '{name}' spans over {MostCells} cells. Delete its unused rows and columns.",
                $"Il foglio '{name}' si estende su oltre {MostCells} celle. Eliminare le righe e le colonne inutilizzate."));
        }

        object?[] cells = new object?[_reader.FieldCount];
        Func<bool> next = () => Fill(cells);
        while (Guarded(next))
        {
            _cancellation.ThrowIfCancellationRequested();
            yield return cells;
        }
    }

    public void Dispose() => _reader.Dispose();

    private static long UnpackedSize(MemoryStream bytes)
    {
        using var zip = new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true);
        return zip.Entries.Sum(entry => entry.Length);
    }

    // The reader reports damage with exceptions of a dozen types. It reads from memory, so none is a fault of the disk.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception cause) when (cause is not (OutOfMemoryException or OperationCanceledException))
        {
            throw Check.BadData("workbook-damaged", new(
                "The workbook cannot be read: it is damaged, has a password or is of another format. Save it again as .xlsx.",
                "La cartella di lavoro non è leggibile: è danneggiata, protetta da password o di un altro formato. Salvarla di nuovo come .xlsx."), cause);
        }
    }

    private List<string> ReadNames()
    {
        var names = new List<string>();
        for (bool more = _reader.ResultsCount > 0; more; more = _reader.NextResult())
            names.Add(_reader.Name ?? "");
        return names;
    }

    private bool MoveTo(string name)
    {
        _reader.Reset();
        while (_reader.Name != name)
        {
            if (!_reader.NextResult())
                return false;
        }

        return true;
    }

    private bool Fill(object?[] cells)
    {
        if (!_reader.Read())
            return false;
        for (int i = 0; i < cells.Length; i++)
            cells[i] = _reader.GetValue(i);
        return true;
    }

    /// <summary>The reader goes through every sheet before it gives a row, and can be stopped there only from its stream.</summary>
    private sealed class Cancellable(int capacity, CancellationToken cancellation) : MemoryStream(capacity)
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            return base.Read(buffer, offset, count);
        }
    }
}
