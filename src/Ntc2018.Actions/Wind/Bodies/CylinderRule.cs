namespace Ntc2018.Actions;

/// <summary>cp of a cylinder in 2008, from d·√q with d in m and q in N/m². It jumps slightly at both limits.</summary>
internal static class CylinderRule
{
    public static readonly Citation Source = Citation.Circolare("§C3.3.8.3", in2008: "§C3.3.10.6");

    private static readonly Phrase Diameter = new("Diameter", "Diametro");

    private static readonly Bands<(double Constant, double Slope)> Lines =
        new Bands<(double, double)>().UpTo(2.2, (1.2, 0)).Below(4.2, (1.783, 0.263)).Beyond((0.7, 0));

    public static BodyForce Force(WindExposure wind, Phrase title, Length diameter, Length length, Length z)
    {
        if (wind.Edition != Edition.Ntc2008)
        {
            throw Check.Invalid("not-in-2018", nameof(diameter), new(
                "NTC 2018 has no overall coefficient for cylinders or prisms. Use CircularWall, or CNR-DT 207 for slender ones.",
                "Le NTC 2018 non danno coefficienti complessivi per cilindri o prismi. Usare CircularWall, o le CNR-DT 207 per quelli snelli."));
        }

        double d = Check.Positive(diameter.Meters, Measure.Meters), l = Check.Positive(length.Meters, Measure.Meters);
        WindPoint point = wind.At(z);
        return new(point, Coefficient(title, d, point), d * l, sheet =>
            $"{sheet.Add("d", Diameter, d, Measure.Meters)} · {sheet.Add("L", new("Loaded length", "Lunghezza investita"), l, Measure.Meters)}");
    }

    private static BodyCoefficient Coefficient(Phrase title, double d, WindPoint point)
    {
        double s = d * Math.Sqrt(point.PeakPascals);
        (double constant, double slope) = Lines.At(s);
        double cp = constant - (slope * s);
        return new(title, point.Exposure.Edition, cp, Steps) { Notes = point.Notes, InWind = other => Coefficient(title, d, other) };

        CalculationStep Steps(Worksheet sheet)
        {
            WindPointSteps wind = point.Steps();
            var size = sheet.After(wind.Calculation).Add("d", Diameter, d, Measure.Meters);
            var regime = sheet.Add("s", new("d·√q, in m and N/m²", "d·√q, in m e N/m²"), s, Measure.None, Source, $"{size} · √(1000 · {wind.Qp})");
            FormattableString line = $"{constant} − {slope} · {regime}";
            return sheet.Add("c_p", BodyCoefficient.Name, cp, Measure.None, Source, slope == 0 ? null : line);
        }
    }
}
