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

    public static SpectrumDamping Of(Ratio damping) =>
        new(EnglishOnly.Within(damping.DecimalFractions, 0, 1, Measure.Percent, null, "Give a share of critical damping, such as Ratio.FromPercent(5)."));

    public Note? NoteFor(Edition edition) =>
        edition == Edition.Ntc2008 || (Limit.AtLeast(Fraction, 0.05) && Limit.AtMost(Fraction, 0.28)) ? null : new(
        "seismic.damping-range", Range[edition], Phrase.Of(
            $"ξ = {Measure.Percent.Show(Fraction)} is outside 5% to 28%, so the use of the formula for η must be justified.",
            $"ξ = {Measure.Percent.Show(Fraction)} è fuori dall'intervallo 5%-28%: l'uso della formula di η va giustificato."));

    public CalculationStep Explain(Worksheet sheet)
    {
        var xi = sheet.Add("ξ", new("Viscous damping", "Smorzamento viscoso convenzionale"), Fraction, Measure.Percent);
        return sheet.Add("η", new("Damping factor", "Fattore di smorzamento"), Eta, Measure.None, Rule, $"max(√(10 / (5 + {xi})); {LeastFactor})");
    }
}
