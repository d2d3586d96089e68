namespace Ntc2018.Actions;

/// <summary>cf0 of a regular polygon against the Reynolds number of the mean velocity. Where the table has a gap, the higher value holds.</summary>
/// <param name="ByReynolds">Null where the table gives nothing.</param>
/// <param name="NeedsSmoothSurface">Whether the row is only for smooth surfaces.</param>
internal sealed record PolygonRule(Bands<double?> ByReynolds, bool NeedsSmoothSurface = false)
{
    private const double WellRounded = 0.075;

    private static readonly Citation Source = WindEurocode.Cite("§7.8 Tab. 7.11");
    private static readonly Bands<double?> Re = new();

    private static readonly Note Smooth = new("wind.polygon-smooth", Source[Edition.Ntc2018], new(
        "The coefficient of this polygon holds for a smooth surface, such as galvanised steel.",
        "Il coefficiente di questo poligono vale per superficie liscia, come l'acciaio zincato."));

    /// <summary>The row of a polygon, whose corners have a radius of <paramref name="rounding"/> diameters.</summary>
    public static PolygonRule For(int sides, double rounding) => (sides, IsRounded: rounding > 0) switch
    {
        (5, _) => new(Re.Beyond(1.8)),
        (6, _) => new(Re.Beyond(1.6)),
        (8, _) when Limit.Below(rounding, WellRounded) => new(Re.Below(3e5, 1.45).Beyond(1.3), NeedsSmoothSurface: true),
        (8, _) => new(Re.Below(7e5, 1.3).Beyond(1.1), NeedsSmoothSurface: true),
        (10, _) => new(Re.Beyond(1.3)),
        (12, false) => new(Re.UpTo(4e5, 1.3).Beyond(1.1)),
        (12, true) => new(Re.UpTo(2e5, 1.3).Below(1.2e6, 0.9).Beyond(1.1), NeedsSmoothSurface: true),
        ( >= 16 and <= 18, true) => new(Re.Below(2e5, CircleRule.Subcritical).UpTo(1.2e6, 0.7).Beyond(null), NeedsSmoothSurface: true),
        _ => throw Check.Beyond("polygon-not-listed", nameof(sides), Phrase.Of(
            $"sides = {sides}, but {Clause} lists 5, 6, 8, 10 and 12 sides, and 16 to 18 with rounded corners. Give your own coefficient to ForceOn.",
            $"sides = {sides}, ma {Clause} riporta 5, 6, 8, 10 e 12 lati, e da 16 a 18 con spigoli arrotondati. Indicare un proprio coefficiente a ForceOn."),
            Clause),
    };

    private static Clause Clause => Source[Edition.Ntc2018];

    /// <summary>cf0 for the diameter of the circumscribed circle, in metres. A refusal names the caller's parameter.</summary>
    public SectionCoefficient At(WindPoint point, double diameter, string name)
    {
        double reynolds = diameter * point.MeanVelocity.MetersPerSecond / SectionCoefficient.Viscosity;
        double value = ByReynolds.At(reynolds) ?? throw Check.Beyond("polygon-reynolds", name, Phrase.Of(
            $"{name} has Re = {reynolds}, but {Clause} ends at 1200000 for 16 to 18 sides. Give your own coefficient to ForceOn.",
            $"{name} ha Re = {reynolds}, ma {Clause} termina a 1200000 per i poligoni da 16 a 18 lati. Indicare un proprio coefficiente a ForceOn."), Clause);
        return new(value, Explain) { Reynolds = reynolds, Note = NeedsSmoothSurface ? Smooth : null };

        CalculationStep Explain(Worksheet sheet, WindPointSteps wind, CalculationStep b)
        {
            var nu = SectionCoefficient.ExplainViscosity(sheet);
            sheet.Add("Re", SectionCoefficient.ReynoldsName, reynolds, Measure.None, Source, $"{b} · {wind.Vm} / {nu}");
            return sheet.Add("c_f,0", SectionCoefficient.Name, value, Measure.None, Source);
        }
    }
}
