namespace Ntc2018.Actions;

/// <summary>cp of a cylinder in 2008, from d·√q with d in m and q in N/m². It jumps slightly at both limits.</summary>
internal static class CylinderRule
{
    public static readonly Citation Source = Citation.Circolare("§C3.3.8.3", in2008: "§C3.3.10.6");

    private static readonly Bands<(double Constant, double Slope)> Lines =
        new Bands<(double, double)>().UpTo(2.2, (1.2, 0)).Below(4.2, (1.783, 0.263)).Beyond((0.7, 0));

    public static BodyForce Force(WindExposure wind, Phrase title, Length diameter, Length length, Length z)
    {
        if (wind.Edition != Edition.Ntc2008)
        {
            throw EnglishOnly.Invalid(
                nameof(diameter), $"NTC 2018 has no overall coefficient for cylinders or prisms. Use CircularWall, or CNR-DT 207 for slender ones.");
        }

        double d = Check.Positive(diameter.Meters, Measure.Meters), l = Check.Positive(length.Meters, Measure.Meters);
        WindPoint point = wind.At(z);
        double s = d * Math.Sqrt(point.PeakPascals);
        (double constant, double slope) = Lines.At(s);
        double cp = constant - (slope * s);
        return new(point, new(title, wind.Edition, cp, Steps) { Notes = point.Notes }, d * l,
            sheet => $"{sheet["d"]} · {sheet.Add("L", new("Loaded length", "Lunghezza investita"), l, Measure.Meters)}");

        CalculationStep Steps(Worksheet sheet)
        {
            var size = sheet.After(point.Explain()).Add("d", new("Diameter", "Diametro"), d, Measure.Meters);
            var regime = sheet.Add("s", new("d·√q, in m and N/m²", "d·√q, in m e N/m²"), s, Measure.None, Source, $"{size} · √(1000 · {sheet["qp"]})");
            FormattableString line = $"{constant} − {slope} · {regime}";
            return sheet.Add("c_p", BodyCoefficient.Name, cp, Measure.None, Source, slope == 0 ? null : line);
        }
    }
}
