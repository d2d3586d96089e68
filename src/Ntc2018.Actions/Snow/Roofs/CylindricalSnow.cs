namespace Ntc2018.Actions;

/// <summary>A circular vault, loaded where it slopes at most 60°: §C3.4.3.3.1.</summary>
internal static class CylindricalSnow
{
    private const double GreatestPeak = 2;

    private static readonly Citation Source = SnowCircolare.Cite("§C3.4.3.3.1");
    private static readonly Citation Figure = SnowCircolare.Cite("§C3.4.3.3.1 Fig. C3.4.4");

    /// <param name="span">b, in metres.</param>
    /// <param name="height">The rise.</param>
    /// <param name="held">Whether an obstruction keeps the snow on the steep ends.</param>
    /// <param name="overhang">How far the roof goes on beyond each springing, in plan.</param>
    /// <param name="edition">The edition of the chain.</param>
    public static SnowShape Of(double span, double height, bool held, double overhang, Edition edition)
    {
        double radius = RoofProfile.Radius(span, height), width = span + (2 * overhang);
        double loaded = Math.Min(span, Math.Sqrt(3) * radius);
        double peak = Math.Min(0.2 + (10 * height / span), GreatestPeak);
        const double Even = SnowPitch.FlatCoefficient;

        // An overhang is as steep as the springing. It sheds its snow if that does, and no drift reaches it.
        double ends = held ? Even : 0, share = loaded / width;
        SnowPattern[] cases =
        [
            SnowPattern.Undrifted("(i)", Strips(loaded < span ? share : 1, ends, Even, Even)),
            SnowPattern.Drifted("(ii)", Strips(share, ends, 0, peak / 2, 0, peak, 0)),
            new(new("Case (ii), drifted, mirrored", "Caso (ii), con vento, speculare"), true, Strips(share, ends, 0, peak, 0, peak / 2, 0)),
        ];
        return new(new("Cylindrical roof", "Copertura cilindrica"), Figure, [0], cases, Explain)
        {
            Widths = [width],
            Vault = (span, height),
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

    /// <summary>Evenly spaced coefficients over the middle share of the span, and another on the ends.</summary>
    private static SnowStrip[] Strips(double share, double ends, params double[] coefficients)
    {
        double start = (1 - share) / 2;
        int count = coefficients.Length - 1;
        SnowStrip[] middle = [.. Enumerable.Range(0,
            count).Select(i => new SnowStrip(0, coefficients[i], coefficients[i + 1], At(i), At(i + 1)))];
        return Limit.On(share, 1) ? middle : [new(0, ends, ends, To: start), .. middle, new(0, ends, ends, From: At(count))];

        double At(int i) => start + (share * i / count);
    }
}
