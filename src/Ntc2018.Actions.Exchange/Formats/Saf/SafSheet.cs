using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Exchange;

/// <summary>One sheet of a SAF workbook as it is read. Headings are matched whatever their order, capitals, spaces and units.</summary>
internal sealed class SafSheet(string name)
{
    private static readonly Regex Ignored = new(@"\s|\[[^\[\]]*\]");

    private readonly Dictionary<string, int> _columns = [];
    private readonly Dictionary<string, int> _asked = [];
    private object?[] _cells = [];

    /// <summary>From 1; zero if the sheet is empty or absent.</summary>
    public int HeadingRow { get; private set; }

    /// <summary>The last row that is not blank; while reading, the current one.</summary>
    public int LastRow { get; private set; }

    /// <summary>The number of columns up to the last that is not blank.</summary>
    public int Width { get; private set; }

    public Phrase Place => Phrase.Of($"Sheet {name}, row {LastRow}", $"Foglio {name}, riga {LastRow}");

    /// <summary>A heading or a word of the format, as it is compared.</summary>
    public static string Key(string text) => Ignored.Replace(text, "").ToUpperInvariant();

    /// <summary>From 0; −1 if there is no such column.</summary>
    public int ColumnOf(string heading) => _columns.TryGetValue(Key(heading), out int column) ? column : -1;

    /// <summary>Steps through the rows under the headings that are not blank, and gives the name in each.</summary>
    public IEnumerable<string> Read(InputWorkbook book)
    {
        int row = 0;
        foreach (object?[] cells in book.Rows(name))
        {
            row++;
            int width = Array.FindLastIndex(cells, cell => InputWorkbook.Text(cell).Length > 0) + 1;
            if (width == 0)
                continue;
            (_cells, LastRow, Width) = (cells, row, Math.Max(Width, width));
            if (HeadingRow > 0)
                yield return Required("Name");
            else if (cells.Any(cell => Key(InputWorkbook.Text(cell)) == "NAME"))
                ReadHeadings();
        }

        if (HeadingRow == 0 && LastRow > 0)
            throw ModelBuilder.Missing(Phrase.Of($"Sheet {name}", $"Foglio {name}"), "Name");
    }

    public string Text(string heading) => InputWorkbook.Text(Cell(heading));

    public string Required(string heading) => Text(heading) is { Length: > 0 } text ? text : throw ModelBuilder.Missing(Place, heading);

    public string[] List(string heading) => [.. Required(heading).Split(';').Select(item => item.Trim()).Where(item => item.Length > 0)];

    public double Number(string heading) =>
        InputWorkbook.TryNumber(Cell(heading), out double value) ? value : throw ModelBuilder.NotNumber(Place, heading, Required(heading));

    private object? Cell(string heading)
    {
        if (!_asked.TryGetValue(heading, out int column))
            _asked[heading] = column = ColumnOf(heading);
        return column < 0 ? null : _cells[column];
    }

    private void ReadHeadings()
    {
        HeadingRow = LastRow;
        for (int i = _cells.Length - 1; i >= 0; i--)
            _columns[Key(InputWorkbook.Text(_cells[i]))] = i;
    }
}
