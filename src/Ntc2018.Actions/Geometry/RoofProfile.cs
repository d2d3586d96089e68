namespace Ntc2018.Actions;

/// <summary>The line of a roof across its ridges, from the wall on the side -X or -Y to the opposite one.</summary>
internal static class RoofProfile
{
    /// <summary>A multiple of four, so that the wind zones of a vault end at its folds.</summary>
    public const int VaultChords = 24;

    /// <summary>Each corner, by its plan distance from the left wall and its rise above the eaves. A vertical face is two corners at one distance.</summary>
    public static (double At, double Rise)[] Of(RoofForm roof, double span)
    {
        double slope = Tangent(roof.Degrees), bay = span / roof.Bays;
        switch (roof.Shape)
        {
            case RoofShape.DuoPitch when !Limit.On(roof.Degrees, 0):
                double ridge = span / (1 + (slope / Tangent(roof.RightDegrees ?? roof.Degrees)));
                return [(0, 0), (ridge, slope * ridge), (span, 0)];
            case RoofShape.MultiSpan:
                return [.. Enumerable.Range(0, (2 * roof.Bays) + 1).Select(i => (i * bay / 2, i % 2 * slope * bay / 2))];
            case RoofShape.MonoPitch or RoofShape.Sawtooth:
                (double start, double end) = roof.Eaves == roof.Left ? (0.0, slope * bay) : (slope * bay, 0.0);
                return [.. Enumerable.Range(0, roof.Bays).SelectMany(i => new[] { (i * bay, start), ((i + 1) * bay, end) })];
            case RoofShape.Vault:
                return Arc(span, roof.Rise!.Value, VaultChords);
            default:
                return [(0, 0), (span, 0)];
        }
    }

    public static double Radius(double span, double rise) => ((span * span / 4) + (rise * rise)) / (2 * rise);

    /// <summary>The ends of equal chords of a circular arc.</summary>
    public static (double At, double Rise)[] Arc(double span, double rise, int chords)
    {
        double radius = Radius(span, rise), half = HalfAngle(span, rise);

        // The rise is R·(cos θ − cos θ0), written as a product so that a shallow vault keeps its digits.
        return [.. Enumerable.Range(0, chords + 1).Select(i => half * ((2.0 * i / chords) - 1)).Select(angle => (
            span / 2 * (1 + (Math.Sin(angle) / Math.Sin(half))), 2 * radius * Math.Sin((half + angle) / 2) * Math.Sin((half - angle) / 2)))];
    }

    /// <summary>How far the arc of a vault lies outside its chords.</summary>
    public static double Bulge(double span, double rise) => 2 * Radius(span, rise) * Math.Pow(Math.Sin(HalfAngle(span, rise) / VaultChords / 2), 2);

    public static double Tangent(double degrees) => Math.Tan(degrees * Math.PI / 180);

    private static double HalfAngle(double span, double rise) => 2 * Math.Atan(2 * rise / span);
}
