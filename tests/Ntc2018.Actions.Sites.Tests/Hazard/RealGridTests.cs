using System.Globalization;

namespace Ntc2018.Actions.Sites.Tests;

public sealed class RealGridTests
{
    private static readonly Lazy<HazardGrid> Grid = new(() => HazardGrid.Load(RealGridFactAttribute.Path));

    // Each row is OBJECTID, ID, LON, LAT and the 27 values.
    private static readonly Lazy<Dictionary<int, double[]>> Rows = new(() => File.ReadLines(RealGridFactAttribute.Path).Skip(1)
        .Select(line => line.Split(',').Select(field => double.Parse(field, CultureInfo.InvariantCulture)).ToArray()).ToDictionary(row => (int)row[1]));

    [RealGridFact]
    public void Every_node_returns_its_own_values()
    {
        Assert.Equal(10751, Grid.Value.NodeCount);
        foreach (double[] row in Rows.Value.Values)
        {
            for (int period = 0; period < 9; period++)
                MadeUpGrid.AssertValues(row.Skip(4 + (3 * period)).Take(3), Grid.Value.At(new GeoPoint(row[3], row[2]), MadeUpGrid.Periods[period]));
        }
    }

    [RealGridFact]
    public void Values_in_every_cell_stay_within_those_of_its_corners()
    {
        var random = new Random(2008);
        int[][] cells = [.. Rows.Value.Keys.Select(id => new[] { id, id + 1, id + 223, id + 222 }).Where(ids => ids.All(Rows.Value.ContainsKey))];
        Assert.Equal(10160, cells.Length);
        foreach (double[][] corners in cells.Select(ids => ids.Select(id => Rows.Value[id]).ToArray()))
        {
            double[] shares = [.. corners.Select(_ => 0.001 + Math.Pow(random.NextDouble(), 3))];
            double Mix(int column) => corners.Zip(shares, (row, share) => row[column] * share).Sum() / shares.Sum();
            int period = random.Next(9);
            double[] values = MadeUpGrid.Values(Grid.Value.At(new GeoPoint(Mix(3), Mix(2)), MadeUpGrid.Periods[period]));
            for (int p = 0; p < 3; p++)
                Assert.InRange(values[p], corners.Min(row => row[4 + (3 * period) + p]) - 1e-12, corners.Max(row => row[4 + (3 * period) + p]) + 1e-12);
        }
    }

    [RealGridFact]
    public void A_coastal_cell_with_three_corners_gives_what_the_Ministrys_sheet_does()
    {
        SeismicHazard hazard = Grid.Value.At(new GeoPoint(44.26113, 8.55138), 475);
        Assert.Equal(0.055, hazard.PeakGroundAcceleration.StandardGravity, 0.001);
        Expect.Notes(hazard, "hazard.three-corners");
    }

    [RealGridFact]
    public void The_islet_of_Formica_is_refused_although_a_cell_covers_it() =>
        Expect.OutOfRange("point", () => Grid.Value.At(new GeoPoint(37.989, 12.425), 475), "IslandHazard");
}
