namespace Ntc2018.Actions.Reports;

/// <summary>A table whose first row is its header. Widths are in points; a table of steps has no caption.</summary>
internal sealed record TableBlock(Caption? Caption, IReadOnlyList<double> Widths, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block
{
    /// <summary>False leaves the header out, where the format allows: an earlier table has shown it.</summary>
    public bool ShowsHeader { get; init; } = true;

    /// <summary>What the symbols of the header mean.</summary>
    public RichText? Legend { get; init; }

    public IEnumerable<int> ShownRows => Enumerable.Range(0, Rows.Count).Skip(ShowsHeader ? 0 : 1);

    /// <summary>Whether a row stays on the page of what follows. A short table moves whole, and a long one leaves no row alone.</summary>
    public bool KeepsWithNext(int row) => row == Rows.Count - 1
        ? Legend is not null
        : row <= 1 || row == Rows.Count - 2 || (Caption is not null && Rows.Count <= 10);

    public static TextStyle StyleOf(int row, Cell cell) => row == 0 ? TextStyle.Header : cell.Kind switch
    {
        CellKind.Result or CellKind.Choice => TextStyle.Result,
        CellKind.Clause => TextStyle.Clause,
        _ => TextStyle.Cell,
    };

    /// <summary>The cells of a row, each with its width.</summary>
    public IEnumerable<(Cell Cell, double Width)> Cells(int row)
    {
        int column = 0;
        foreach (Cell cell in Rows[row])
        {
            yield return (cell, cell.Columns == 1 ? Widths[column] : Widths.Skip(column).Take(cell.Columns).Sum());
            column += cell.Columns;
        }
    }
}

/// <summary>The lines of a cell, over one or more columns.</summary>
internal sealed record Cell(CellKind Kind, params RichText[] Lines)
{
    public int Columns { get; init; } = 1;

    /// <summary>Whether it is text that follows a column of numbers, and so needs more room on its left.</summary>
    public bool IsInset { get; init; }

    /// <summary>The width that its text cannot use, in points.</summary>
    public double Margins => (2 * Page.CellMargin) + (IsInset ? Page.CellInset : 0);

    public bool IsRightAligned => Kind is CellKind.Number or CellKind.Result;
}

internal enum CellKind
{
    Text = 1,
    Number,
    Result,
    Choice,
    Clause,
}
