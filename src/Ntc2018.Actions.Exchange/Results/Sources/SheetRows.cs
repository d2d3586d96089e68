namespace Ntc2018.Actions.Exchange;

/// <summary>One sheet of a workbook.</summary>
internal sealed class SheetRows : RowSource
{
    private const int RowsBetweenReports = 4096;

    private readonly InputWorkbook _book;
    private readonly IEnumerator<object?[]> _rows;

    public SheetRows(InputWorkbook book, string sheet, ResultUnits? units)
    {
        (_book, Sheet, Units) = (book, sheet, units);
        _rows = book.Rows(sheet).GetEnumerator();
    }

    /// <summary>Receives the share of the sheet that has been read.</summary>
    public Action<double>? Progress { get; init; }

    public override int Count => _rows.Current.Length;

    /// <summary>The units of a SAF workbook, which its Model sheet fixes whatever the headings say. Null for any other workbook.</summary>
    public static ResultUnits? SafUnits(InputWorkbook book)
    {
        const int MostRows = 100;
        foreach (string[] cells in book.Rows("Model").Take(MostRows).Select(row => row.Take(2).Select(InputWorkbook.Text).ToArray()))
        {
            if (cells is [var name, var system] && Heading.KeyOf(name) == "systemofunits")
                return Heading.KeyOf(system) switch { "metric" => ResultUnits.Metric, "imperial" => ResultUnits.Imperial, _ => null };
        }

        return null;
    }

    public override bool Next()
    {
        if (++Line % RowsBetweenReports == 0)
            Progress?.Invoke((double)Line / Math.Max(Line, _book.RowCount));
        return _rows.MoveNext();
    }

    public override ReadOnlySpan<char> Text(int column) => (uint)column < Count ? InputWorkbook.Text(_rows.Current[column]).AsSpan() : default;

    public override bool TryStoredNumber(int column, out double value)
    {
        value = 0;
        return (uint)column < Count && _rows.Current[column] is not string && InputWorkbook.TryNumber(_rows.Current[column], out value);
    }
}
