namespace Ntc2018.Actions;

/// <summary>
/// A table of local coefficients: zones across, one argument down, linear in between.
/// It may have a second set of rows, for the case of greater pressure; that set alone goes on past the end of the first.
/// </summary>
internal sealed class ZoneTable(string zones, ZoneTable.Row[] lower, ZoneTable.Row[]? upper = null)
{
    public IEnumerable<ZoneCoefficient> At(double x, double area)
    {
        Row[] high = upper ?? lower, low = Limit.AtMost(x, lower.Last().X) ? lower : high;
        return zones.Split(' ').Select((name, column) => new ZoneCoefficient(name, Value(low, column, x, area), Value(high, column, x, area)));
    }

    private static double Value(Row[] rows, int column, double x, double area)
    {
        double ten = new Piecewise([.. rows.Select(row => (row.X, row.Cells[column].Ten))]).At(x);
        double one = new Piecewise([.. rows.Select(row => (row.X, row.Cells[column].One))]).At(x);

        // [C3.3.3]: from cpe,1 at 1 m² to cpe,10 at 10 m², linear in log10(A).
        return new Piecewise((0, one), (1, ten)).At(Math.Log10(area));
    }

    /// <summary>cpe,10 and cpe,1. A single number holds for both.</summary>
    public readonly struct Cell(double ten, double one)
    {
        public double Ten => ten;

        public double One => one;

        public static implicit operator Cell(double both) => new(both, both);

        public static implicit operator Cell((double Ten, double One) pair) => new(pair.Ten, pair.One);
    }

    public sealed class Row(double x, params Cell[] cells)
    {
        public double X => x;

        public Cell[] Cells => cells;
    }
}
