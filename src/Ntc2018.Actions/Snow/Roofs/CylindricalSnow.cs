namespace Ntc2018.Actions;

/// <summary>A circular vault, loaded where it slopes at most 60°: §C3.4.3.3.1.</summary>
internal static class CylindricalSnow
{
    private const double GreatestPeak = 2;

    private static readonly Citation Source = SnowCircolare.Cite("§C3.4.3.3.1");
    private static readonly Citation Figure = SnowCircolare.Cite("§C3.4.3.3.1 Fig. C3.4.4");

    public static SnowShape Of(Length width, Length rise, Edition edition)
    {
        double span = Check.Positive(width.Meters, Measure.Meters);
        Check.Positive(rise.Meters, Measure.Meters);
        double height = EnglishOnly.Within(rise.Meters, 0, span / 2, Measure.Meters, null, "Beyond a semicircle, give the diameter and the radius.");
        double radius = ((span * span / 4) + (height * height)) / (2 * height);
        double loaded = Math.Min(span, Math.Sqrt(3) * radius);
        double peak = Math.Min(0.2 + (10 * height / span), GreatestPeak);
        const double Even = SnowPitch.FlatCoefficient;
        SnowPattern[] cases =
        [
            SnowPattern.Undrifted("(i)", Strips(loaded / span, Even, Even)),
            SnowPattern.Drifted("(ii)", Strips(loaded / span, 0, peak / 2, 0, peak, 0)),
            new(new("Case (ii), drifted, mirrored", "Caso (ii), con vento, speculare"), true, Strips(loaded / span, 0, peak, 0, peak / 2, 0)),
        ];
        return new(new("Cylindrical roof", "Copertura cilindrica"), Figure, [0], cases, Explain)
        {
            Widths = [span],
            Radius = radius,
            Notes = SnowCircolare.Notes(edition),
        };

        void Explain(Worksheet sheet)
        {
            var b = sheet.Add("b", new("Span", "Luce"), span, Measure.Meters);
            var h = sheet.Add("h", new("Rise", "Freccia"), height, Measure.Meters);
            var r = sheet.Add("R", new("Radius of the arc", "Raggio dell'arco"), radius, Measure.Meters, null,
                $"({b}^2 / 4 + {h}^2) / (2 · {h})");
            sheet.Add("l_s", new("Plan length that slopes at most 60°", "Lunghezza in pianta con inclinazione fino a 60°"), loaded,
                Measure.Meters, Figure,
                $"min({b}; √3 · {r})");
            sheet.Add("μ_1", new("Undrifted shape coefficient", "Coefficiente di forma senza vento"), Even, Measure.None, Figure);
            sheet.Add("μ_3", new("Shape coefficient at the higher drift", "Coefficiente di forma all'accumulo maggiore"), peak,
                Measure.None, Source,
                $"min(0.2 + 10 · {h} / {b}; {GreatestPeak})");
        }
    }

    /// <summary>Evenly spaced coefficients over the middle share of the span, and nothing on the steep ends.</summary>
    private static SnowStrip[] Strips(double share, params double[] coefficients)
    {
        double start = (1 - share) / 2;
        int count = coefficients.Length - 1;
        SnowStrip[] middle = [.. Enumerable.Range(0,
            count).Select(i => new SnowStrip(0, coefficients[i], coefficients[i + 1], At(i), At(i + 1)))];
        return Limit.On(share, 1) ? middle : [new(0, 0, 0, To: start), .. middle, new(0, 0, 0, From: At(count))];

        double At(int i) => start + (share * i / count);
    }
}
