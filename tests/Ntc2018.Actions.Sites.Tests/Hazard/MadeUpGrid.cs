using System.Text;

namespace Ntc2018.Actions.Sites.Tests;

/// <summary>A grid of 3 × 3 nodes with invented values, in the Ministry's layout. Like the real one, it is not aligned with the meridians.</summary>
internal static class MadeUpGrid
{
    public static readonly int[] Periods = [30, 50, 72, 101, 140, 201, 475, 975, 2475];

    public static readonly string Header = "OBJECTID,ID,LON,LAT," + string.Join(",", Periods.Select(t => $"T{t}ag,T{t}F0,T{t}Tc"));

    public static string Text { get; } = Write();

    public static HazardGrid Grid { get; } = Load(Text);

    public static GeoPoint Point(double row, double column) =>
        new(latitude: Math.Round(46.12 - (0.05 * row) + (0.004 * column), 9), longitude: Math.Round(13.05 + (0.07 * column) + (0.006 * row), 9));

    /// <summary>ag in g/10, Fo and Tc* of node 0 to 8 at period 0 to 8.</summary>
    public static double[] Values(int node, int period) =>
        [Math.Round((0.4 + (0.02 * node)) * (1 + (period * period / 8.0)), 5), Math.Round(2.4 + (0.01 * node) + (0.02 * period), 2),
            Math.Round(0.25 + (0.005 * node) + (0.01 * period), 3)];

    public static double[] Values(SeismicHazard hazard) =>
        [10 * hazard.PeakGroundAcceleration.StandardGravity, hazard.Amplification, hazard.CornerPeriod.Seconds];

    public static string Write(double agScale = 1) => Header + "\n" + string.Concat(Enumerable.Range(0, 9).Select(node =>
    {
        GeoPoint point = Point(node / 3, node % 3);
        double[] fields =
        [
            node + 1, 10000 + (222 * (node / 3)) + (node % 3), point.Longitude, point.Latitude,
            .. Enumerable.Range(0, 9).SelectMany(period => Values(node, period).Select((value, p) => p == 0 ? Math.Round(value * agScale, 9) : value)),
        ];
        return string.Join(",", fields.Select(field => FormattableString.Invariant($"{field}"))) + "\n";
    }));

    /// <summary>The text with one field replaced. Lines and columns count from 1.</summary>
    public static string With(int line, int column, string value)
    {
        string[][] rows = [.. Text.Split('\n').Select(row => row.Split(','))];
        rows[line - 1][column - 1] = value;
        return string.Join("\n", rows.Select(row => string.Join(",", row)));
    }

    public static HazardGrid Load(string text, HazardGridUnit unit = HazardGridUnit.TenthsOfG) =>
        HazardGrid.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)), unit);

    public static void AssertValues(IEnumerable<double> expected, SeismicHazard hazard, double tolerance = 1e-12) =>
        Assert.All(expected.Zip(Values(hazard)), pair => Assert.Equal(pair.First, pair.Second, tolerance));
}
