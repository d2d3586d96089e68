using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>One pitch (falda) and its shape coefficient μ1: Tab. 3.4.II.</summary>
/// <param name="Degrees">α.</param>
/// <param name="Obstructed">Whether something at the lower edge keeps the snow from sliding off.</param>
internal sealed record SnowPitch(double Degrees, bool Obstructed = false)
{
    /// <summary>μ1 of a flat roof, and the least where snow cannot slide off.</summary>
    public const double FlatCoefficient = 0.8;

    public const double Vertical = 90;

    public static readonly Citation Table = Citation.Decree("§3.4.3.1 Tab. 3.4.II", in2008: "§3.4.5 Tab. 3.4.II");

    private static readonly Piecewise Mu1 = new((30, FlatCoefficient), (60, 0));

    public double Coefficient => Obstructed ? FlatCoefficient : Mu1.At(Degrees);

    /// <summary>A caller's pitch, in degrees.</summary>
    public static double Slope(Angle pitch, [CallerArgumentExpression(nameof(pitch))] string name = "") =>
        Check.Within(pitch.Degrees, 0, Vertical, Measure.Degrees, null, new(
            "Give the angle to the horizontal, without a sign, and check its unit.",
            "Indicare l'angolo sull'orizzontale, senza segno, e controllarne l'unità."), name);

    public static CalculationStep ExplainFlat(Worksheet sheet, Citation citation) =>
        sheet.Add("μ_1", new("Shape coefficient of a flat roof", "Coefficiente di forma della copertura piana"), FlatCoefficient,
            Measure.None, citation);

    public FormattableString? FormulaAt(CalculationStep alpha) => Obstructed ? null : Mu1.FormulaAt(alpha);

    /// <summary>Adds α and μ1. The number tells the pitches of one roof apart; a lone pitch has none.</summary>
    public (CalculationStep Alpha, CalculationStep Mu) Explain(Worksheet sheet, int? number = null)
    {
        Phrase pitch = number is null ? new("the pitch", "falda") : Phrase.Of($"pitch {number}", $"falda {number}");
        var alpha = sheet.Add(number is null ? "α" : $"α_{number}", Phrase.Of($"Slope of {pitch}", $"Inclinazione della {pitch}"), Degrees,
            Measure.Degrees);
        Phrase held = Obstructed ? new(", obstructed at its lower edge", ", con ostruzione all'estremità più bassa") : Phrase.Empty;
        return (alpha, sheet.Add(number is null ? "μ_1" : $"μ_1,{number}",
            Phrase.Of($"Shape coefficient of {pitch}{held}", $"Coefficiente di forma della {pitch}{held}"),
            Coefficient, Measure.None, Table, FormulaAt(alpha)));
    }
}
