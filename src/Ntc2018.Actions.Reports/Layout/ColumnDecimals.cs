namespace Ntc2018.Actions.Reports;

/// <summary>Gives the columns of a table that hold one kind of quantity the same decimals, so that their numbers line up.</summary>
internal static class ColumnDecimals
{
    /// <summary>For each column its decimals, or null if it holds text.</summary>
    public static int?[] Of(CalculationTable table)
    {
        double[][] values = [.. table.Columns.Select((_, i) => Numbers(table, i))];
        Dictionary<Phrase, double> largest = Enumerable.Range(0, values.Length).GroupBy(i => table.Columns[i].Unit)
            .ToDictionary(same => same.Key, same => Largest(same.SelectMany(i => values[i])));
        return [.. table.Columns.Select((column, i) => !column.IsNumeric ? (int?)null
            : table.IsTyped ? OfTyped(column, values[i])
            : Of(column, values[i], column.Unit == Phrase.Empty ? Largest(values[i]) : largest[column.Unit]))];
    }

    private static int Of(TableColumn column, double[] values, double largest)
    {
        // Without a unit, large numbers may stand beside small ones of another kind.
        bool isMixed = column.Unit == Phrase.Empty && values.Any(value => Math.Abs(value) < 100);
        int usual = Decimals.For(isMixed ? Math.Min(largest, 99) : largest, column.Unit, column.Symbol.ToString());

        // Coordinates need all their digits, and so does a factor such as 0.975.
        int most = column.Measure == Measure.Degrees ? 5 : column.Unit == Phrase.Empty && column.Symbol.Parts.Count == 0 ? 3 : 0;
        return values.Length > 0 && values.All(value => Decimals.Typed(value) <= most)
            ? Math.Max(usual, values.Max(value => Decimals.Typed(value)!.Value))
            : usual;
    }

    // No typed digit is lost, and no computed number is rounded to nothing.
    private static int OfTyped(TableColumn column, double[] values) => values
        .Select(value => Decimals.Typed(value) ?? Decimals.For(value, column.Unit))
        .Append(column.Unit == Phrase.Empty ? 0 : Decimals.For(Largest(values), column.Unit)).Max();

    private static double[] Numbers(CalculationTable table, int column) =>
        [.. table.Rows.SelectMany(row => row[column].Runs(italian: false)).Select(run => run.Number).OfType<double>()];

    private static double Largest(IEnumerable<double> values) => values.Select(value => Math.Abs(value)).DefaultIfEmpty().Max();
}
