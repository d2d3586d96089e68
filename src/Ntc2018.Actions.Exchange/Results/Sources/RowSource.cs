namespace Ntc2018.Actions.Exchange;

/// <summary>The lines of a results file as rows of cells, whatever its format.</summary>
internal abstract class RowSource
{
    /// <summary>What starts the line that names a table.</summary>
    public const string TitleMark = "TABLE:";

    /// <summary>The sheet, in a workbook.</summary>
    public string? Sheet { get; protected init; }

    /// <summary>The units of the whole file, where the format fixes them apart from the headings.</summary>
    public ResultUnits? Units { get; protected set; }

    /// <summary>The number of the line in the file, from 1.</summary>
    public int Line { get; protected set; }

    public abstract int Count { get; }

    /// <summary>Whether the cells of this line may not be under their headings.</summary>
    public virtual bool IsShifted => false;

    public Phrase Where =>
        Sheet is null ? Phrase.Of($"Line {Line}", $"Riga {Line}") : Phrase.Of($"Sheet '{Sheet}', row {Line}", $"Foglio '{Sheet}', riga {Line}");

    public abstract bool Next();

    /// <summary>A trimmed cell, empty if the line has no such column.</summary>
    public abstract ReadOnlySpan<char> Text(int column);

    /// <summary>A cell that is held as a number and not as text.</summary>
    public virtual bool TryStoredNumber(int column, out double value)
    {
        value = 0;
        return false;
    }

    /// <summary>Says that this line holds the headings of the lines to come.</summary>
    public virtual void TakeAsHeadings()
    {
    }

    public string[] Cells()
    {
        string[] cells = new string[Count];
        for (int i = 0; i < cells.Length; i++)
            cells[i] = Text(i).ToString();
        return cells;
    }
}

/// <summary>A source whose rows are made one by one as strings.</summary>
internal abstract class ListedRows : RowSource
{
    private IEnumerator<(int Line, string[] Cells)>? _rows;
    private string[] _cells = [];

    public override int Count => _cells.Length;

    public override bool Next()
    {
        _rows ??= Rows().GetEnumerator();
        if (!_rows.MoveNext())
            return false;
        (Line, _cells) = _rows.Current;
        return true;
    }

    public override ReadOnlySpan<char> Text(int column) => (uint)column < _cells.Length ? _cells[column].AsSpan().Trim() : default;

    protected abstract IEnumerable<(int Line, string[] Cells)> Rows();
}
