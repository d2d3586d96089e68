namespace Ntc2018.Actions.Reports;

/// <summary>The steps of a section, one a row: what it is, the formula over its numbers, the result and the clause.</summary>
internal static class StepTable
{
    /// <summary>Keeps a result clear of the clause beside it.</summary>
    private const string Gap = "0";

    private const int MostSpareDigits = 5;

    private static readonly double[] Widths = [130, 171, 72, 108];

    public static TableBlock Of(IEnumerable<CalculationStep> steps, ReportLanguage language)
    {
        Cell[] header =
        [
            new(CellKind.Text, language.Text("Quantity", "Grandezza")),
            new(CellKind.Text, language.Text("Symbol and formula", "Simbolo e formula")),
            new(CellKind.Number, language.Text("Value", "Valore")) { Padding = Gap },
            new(CellKind.Text, language.Text("Reference", "Riferimento")),
        ];
        return new(null, Widths, [header, .. steps.Select(step => Row(step, language))]);
    }

    private static Cell[] Row(CalculationStep step, ReportLanguage language)
    {
        Cell description = new(CellKind.Text, language.Value(step.Description));
        Cell clause = new(CellKind.Clause, language.Text(Phrase.From(step.Clause)));
        if (step.Value is not { } value)
            return [description, new(CellKind.Choice, language.Value(step.Result)) { Columns = 2 }, clause];

        int decimals = Decimals.For(step);
        RichText formula = RichText.Join(" = ", new[] { step.Symbol, step.Formula }.OfType<Formula>().Select(f => language.Math(f)));
        RichText[] lines = Numbers(step, decimals) is { } numbers ? [formula, "= " + language.Math(numbers)] : [formula];
        string result = language.Number(Decimals.WithUnit(Decimals.Print(value, decimals), step.Unit));
        return [description, new(CellKind.Text, lines), new(CellKind.Result, result) { Padding = Gap }, clause];
    }

    // The earlier steps as they were printed, with further digits only if the line would otherwise miss its result by more than one in the last place.
    private static Formula? Numbers(CalculationStep step, int decimals)
    {
        double scale = Math.Pow(10, decimals), printed = Math.Round(step.Value!.Value * scale, MidpointRounding.AwayFromZero);
        for (int spare = 0; spare <= MostSpareDigits; spare++)
        {
            Formula? numbers = step.Substitute(operand => Decimals.Print(operand.Value.GetValueOrDefault(), Decimals.For(operand), spare));
            if (numbers is null || Math.Abs((Calculator.Evaluate(numbers) * scale) - printed) <= 1)
                return numbers;
        }

        return step.Substitution;
    }
}
