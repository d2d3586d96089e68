namespace Ntc2018.Actions;

/// <summary>ψλ (coefficiente di snellezza) of a solid member: the air that escapes round its ends lessens the force.</summary>
/// <param name="Length">l, of the whole member, in metres.</param>
/// <param name="Width">b, across the wind, in metres.</param>
/// <param name="IsCircular">Whether it takes the row of circular cylinders.</param>
internal sealed record SlendernessRule(double Length, double Width, bool IsCircular)
{
    private const double Short = 15, Long = 50, Greatest = 70, Knee = 10;

    private static readonly Citation Table = WindEurocode.Cite("§7.13 Tab. 7.16");
    private static readonly Citation Chart = WindEurocode.Cite("§7.13 Fig. 7.36");

    /// <summary>λ, the effective slenderness.</summary>
    public double Effective => new Piecewise((Short, Capped(Factors.Short)), (Long, Capped(Factors.Long))).At(Length);

    /// <summary>ψλ.</summary>
    public double Factor => Limit.AtMost(Effective, Knee)
        ? 0.6 + (0.1 * Math.Log10(Math.Max(Effective, 1)))
        : 0.7 + (0.21 * Math.Log(Effective / Knee) / Math.Log(Greatest / Knee));

    private (double Short, double Long) Factors => IsCircular ? (1, 0.7) : (2, 1.4);

    /// <summary>Writes λ and ψλ from the caller's steps for l and b, and returns ψλ.</summary>
    public CalculationStep Explain(Worksheet sheet, CalculationStep length, CalculationStep width)
    {
        FormattableString Column(double factor) => $"min({factor} · {length} / {width}; {Greatest})";
        FormattableString ifShort = Column(Factors.Short), ifLong = Column(Factors.Long);
        FormattableString between = $"{ifShort} + ({ifLong} − {ifShort}) · ({length} − {Short}) / {Long - Short}";
        var lambda = sheet.Add("λ", new("Effective slenderness", "Snellezza efficace"), Effective, Measure.None, Table,
            Limit.AtMost(Length, Short) ? ifShort : Limit.AtLeast(Length, Long) ? ifLong : between);
        FormattableString stocky = $"0.6 + 0.1 · log10(max({lambda}; 1))";
        FormattableString slender = $"0.7 + 0.21 · ln({lambda} / {Knee}) / ln({Greatest / Knee})";
        return sheet.Add("ψ_λ", new("Slenderness factor", "Coefficiente di snellezza"), Factor, Measure.None, Chart,
            Limit.AtMost(Effective, Knee) ? stocky : slender);
    }

    private double Capped(double factor) => Math.Min(factor * Length / Width, Greatest);
}
