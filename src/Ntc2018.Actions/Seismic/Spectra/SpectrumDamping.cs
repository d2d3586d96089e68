namespace Ntc2018.Actions;

/// <summary>ξ, as a fraction of critical damping, and the factor η that it gives.</summary>
internal sealed record SpectrumDamping(double Fraction)
{
    private const double LeastFactor = 0.55;

    private static readonly Citation Rule = Citation.Decree("§3.2.3.2.1 [3.2.4]", in2008: "§3.2.3.2.1");
    private static readonly Citation Range = Citation.Circolare("§C3.2.3.2.1");

    public static SpectrumDamping Standard { get; } = new(0.05);

    public double Eta => Math.Max(Math.Sqrt(10 / (5 + (100 * Fraction))), LeastFactor);

    public bool IsStandard => Limit.On(Fraction, Standard.Fraction);

    public static Phrase Share { get; } = new(
        "Give a share of critical damping, such as Ratio.FromPercent(5).", "Indicare una frazione dello smorzamento critico, come Ratio.FromPercent(5).");

    public static SpectrumDamping Of(Ratio damping) => new(Check.Within(damping.DecimalFractions, 0, 1, Measure.Percent, null, Share));

    public Note? NoteFor(Edition edition) =>
        edition == Edition.Ntc2008 || (Limit.AtLeast(Fraction, 0.05) && Limit.AtMost(Fraction, 0.28)) ? null : new(
        "seismic.damping-range", Range[edition], Phrase.Of(
            $"ξ = {Measure.Percent.Show(Fraction)} is outside 5% to 28%, so the use of the formula for η must be justified.",
            $"ξ = {Measure.Percent.Show(Fraction)} è fuori dall'intervallo 5%-28%: l'uso della formula di η va giustificato."));

    /// <summary>Adds ξ and η of the structure.</summary>
    public (CalculationStep Xi, CalculationStep Eta) Explain(Worksheet sheet) =>
        Explain(sheet, "", new("Viscous damping", "Smorzamento viscoso convenzionale"));

    public (CalculationStep Xi, CalculationStep Eta) Explain(Worksheet sheet, string subscript, Phrase name)
    {
        var xi = sheet.Add("ξ" + subscript, name, Fraction, Measure.Percent);
        return (xi, sheet.Add("η" + subscript, new("Damping factor", "Fattore di smorzamento"), Eta, Measure.None, Rule,
            $"max(√(10 / (5 + {xi})); {LeastFactor})"));
    }
}
