namespace Ntc2018.Actions.Reports;

/// <summary>The steps of a section, one a row: what it is, the formula over its numbers, the result and the clause.</summary>
internal static class StepTable
{
    /// <summary>Keeps a result clear of the clause beside it.</summary>
    private const string Gap = "0";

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
        Cell description = new(CellKind.Text, language.Prose(step.Description));
        Cell clause = new(CellKind.Clause, language.Text(Phrase.From(step.Clause)));
        if (step.Value is null)
            return [description, new(CellKind.Choice, language.Value(step.Result)) { Columns = 2 }, clause];

        RichText formula = RichText.Join(" = ", new[] { step.Symbol, step.Formula }.OfType<Formula>().Select(f => language.Math(f)));
        RichText[] lines = step.Substitution is { } numbers ? [formula, "= " + language.Math(numbers)] : [formula];
        return [description, new(CellKind.Text, lines), new(CellKind.Result, language.Number(step.Result)) { Padding = Gap }, clause];
    }
}
