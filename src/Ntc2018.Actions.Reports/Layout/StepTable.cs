namespace Ntc2018.Actions.Reports;

/// <summary>The steps of a section, one a row: what it is, the formula with its numbers, the result and the clause.</summary>
internal static class StepTable
{
    private const int MostSpareDigits = 5;

    /// <summary>The usual widths of the columns, in points.</summary>
    private const double Description = 151, Expression = 156, Value = 57, Reference = 117;

    /// <summary>The least width of descriptions that wrap in any case.</summary>
    private const double WrappedDescription = 120;

    public static TableBlock Of(IEnumerable<CalculationStep> steps, ReportLanguage language)
    {
        Cell[] header =
        [
            new(CellKind.Text, language.Text("Quantity", "Grandezza")),
            new(CellKind.Text, language.Text("Symbol and formula", "Simbolo e formula")),
            new(CellKind.Number, language.Text("Value", "Valore")),
            new(CellKind.Text, language.Text("Reference", "Riferimento")) { IsInset = true },
        ];
        Cell[][] rows = [.. steps.Select(step => Row(step, language))];

        // A formula that would wrap takes the room that the words and the clauses beside it do not need.
        double missing = Math.Max(Widest(rows.Select(row => row[1]).Where(cell => cell.Columns == 1), TextStyle.Cell) - Expression, 0);
        double words = Math.Max(Widest(rows.Select(row => row[0]), TextStyle.Cell), Value);
        double fromWords = Limit.Clamp(Description - (words > Description ? WrappedDescription : words), 0, missing);
        double fromClauses = Limit.Clamp(
            Reference - Math.Max(Widest(rows.Select(row => row[row.Length - 1]), TextStyle.Clause), Value), 0, missing - fromWords);
        double width = Expression + fromWords + fromClauses;
        foreach (Cell[] row in rows.Where(row => row[1].Lines.Length == 2))
        {
            var oneLine = new Cell(CellKind.Text, RichText.Join(" ", row[1].Lines));
            row[1] = Widest([oneLine], TextStyle.Cell) < width ? oneLine : row[1];
        }

        return new(null, [Description - fromWords, width, Value, Reference - fromClauses], [header, .. rows]);
    }

    /// <summary>The value of a step to the decimals of its kind, with its unit, or the choice that it made.</summary>
    public static Phrase Result(CalculationStep step) =>
        step.Value is { } value ? Decimals.WithUnit(Decimals.Print(value, Decimals.For(step)), step.Unit) : step.Result;

    private static Cell[] Row(CalculationStep step, ReportLanguage language)
    {
        Cell description = new(CellKind.Text, language.Value(step.Description));
        Cell clause = new(CellKind.Clause, language.Text(Phrase.From(step.Clause))) { IsInset = true };
        if (step.Value is null)
            return [description, new(CellKind.Choice, language.Value(step.Result)) { Columns = 2 }, clause];

        RichText formula = RichText.Join(" = ", new[] { step.Symbol, step.Formula }.OfType<Formula>().Select(f => language.Math(f)));
        RichText[] lines = Numbers(step) is { } numbers ? [formula, "= " + language.Math(numbers)] : [formula];
        return [description, new(CellKind.Text, lines), new(CellKind.Result, language.Number(Result(step))), clause];
    }

    private static double Widest(IEnumerable<Cell> cells, TextStyle style) =>
        cells.SelectMany(cell => cell.Lines.Select(line => cell.Margins + 2 + TextWidth.Of(line, style.Size))).DefaultIfEmpty().Max();

    // The earlier steps as they were printed, with further digits only if the line would otherwise miss its result by more than one in the last place.
    private static Formula? Numbers(CalculationStep step)
    {
        double scale = Math.Pow(10, Decimals.For(step)), printed = Math.Round(step.Value!.Value * scale, MidpointRounding.AwayFromZero);
        for (int spare = 0; spare <= MostSpareDigits; spare++)
        {
            Formula? numbers = step.Substitute(operand => Decimals.Print(operand.Value.GetValueOrDefault(), Decimals.For(operand), spare));
            if (numbers is null || Math.Abs((Calculator.Evaluate(numbers) * scale) - printed) <= 1)
                return numbers;
        }

        return step.Substitution;
    }
}
