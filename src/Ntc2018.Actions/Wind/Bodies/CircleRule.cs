namespace Ntc2018.Actions;

/// <summary>cf0 of a circular section, from the Reynolds number of the peak velocity and the roughness. Sizes are in metres.</summary>
internal static class CircleRule
{
    public const double Subcritical = 1.2;

    private const double CriticalReynolds = 1.8e5, LastReynolds = 1e7;
    private const double Smoothest = 1e-5, Roughest = 1e-2;
    private const double Least = 0.4;

    private static readonly Citation Source = WindEurocode.Cite("§7.9.2 Fig. 7.28");
    private static readonly Citation Flow = WindEurocode.Cite("§7.9.1 (7.15)");

    private static readonly Note BeyondChart = new("wind.circle-beyond-chart", Source[Edition.Ntc2018], new(
        "The chart of circular sections ends at Re = 10⁷ and at a roughness of 0.01 diameters. Its formula is used beyond: check the roughness and its unit.",
        "Il diagramma delle sezioni circolari termina a Re = 10⁷ e a una scabrezza di 0,01 diametri. "
        + "Oltre se ne usa la formula: controllare la scabrezza e la sua unità."));

    public static SectionCoefficient At(WindPoint point, double diameter, double roughness)
    {
        double velocity = Math.Sqrt(2 * point.PeakPascals / WindSite.AirDensity);
        double reynolds = diameter * velocity / SectionCoefficient.Viscosity;
        double relative = Math.Max(roughness / diameter, Smoothest);

        // The supercritical curve has a pole at a low Reynolds number, so it is not evaluated there.
        bool isSubcritical = Limit.AtMost(reynolds / CriticalReynolds, 1);
        double falling = 0.11 / Math.Pow(reynolds / 1e6, 1.4);
        double rising = isSubcritical ? 0 : 1.2 + (0.18 * Math.Log10(10 * relative) / (1 + (0.4 * Math.Log10(reynolds / 1e6))));
        double value = isSubcritical ? Subcritical : Limit.Clamp(Math.Max(falling, rising), Least, Subcritical);
        bool isBeyond = Limit.Above(reynolds / LastReynolds, 1) || Limit.Above(relative, Roughest);
        return new(value, Explain) { Reynolds = reynolds, Note = isBeyond ? BeyondChart : null };

        CalculationStep Explain(Worksheet sheet, WindPointSteps wind, CalculationStep b)
        {
            var v = sheet.Add("v_p", new("Peak velocity", "Velocità di picco"), velocity, Measure.MetersPerSecond, Flow,
                $"√(2 · 1000 · {wind.Qp} / {wind.Exposure.Site.Density})");
            var nu = SectionCoefficient.ExplainViscosity(sheet);
            var re = sheet.Add("Re", SectionCoefficient.ReynoldsName, reynolds, Measure.None, Flow, $"{b} · {v} / {nu}");
            var k = sheet.Add("k", new("Equivalent roughness", "Scabrezza equivalente"), roughness, Measure.Millimeters);
            if (isSubcritical)
                return sheet.Add("c_f,0", SectionCoefficient.Name, value, Measure.None, Source);
            var ratio = sheet.Add("(k/b)", new("Relative roughness", "Scabrezza relativa"), relative, Measure.None, Source,
                $"max({k} / (1000 · {b}); {Smoothest})");
            var c1 = sheet.Add("c_1", new("Curve of the critical range", "Curva del regime critico"), falling, Measure.None, Source,
                $"0.11 / ({re} / 10^6)^1.4");
            var c2 = sheet.Add("c_2", new("Curve of the supercritical range", "Curva del regime supercritico"), rising, Measure.None, Source,
                $"1.2 + 0.18 · log10(10 · {ratio}) / (1 + 0.4 · log10({re} / 10^6))");
            return sheet.Add("c_f,0", SectionCoefficient.Name, value, Measure.None, Source, $"min({Subcritical}; max({c1}; {c2}; {Least}))");
        }
    }
}
