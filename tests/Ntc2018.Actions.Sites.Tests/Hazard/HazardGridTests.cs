using static Ntc2018.Actions.Sites.Tests.MadeUpGrid;

namespace Ntc2018.Actions.Sites.Tests;

public sealed class HazardGridTests
{
    [Fact]
    public void Every_node_returns_its_own_values()
    {
        for (int node = 0; node < 9; node++)
        {
            for (int period = 0; period < 9; period++)
                AssertValues(Values(node, period), Grid.At(Point(node / 3, node % 3), Periods[period]));
        }

        Calculation why = Expect.Explained(Grid.At(Point(1, 1), 600));
        Assert.Equal(["46,074° N, 13,126° E", "10223"], why.Sections[0].Steps.Select(s => s.Result.Italian));
        Assert.Equal("Hazard grid of 9 nodes", Grid.ToString());
    }

    [SeededProperty]
    public void Inside_a_cell_the_weights_are_inverse_distances_to_its_corners(int a, int b, int c)
    {
        double row = Between(0.001, 1.999, a), column = Between(0.001, 1.999, b ^ 12345), years = Between(475, 975, c);
        GeoPoint point = Point(row, column);
        int first = (3 * (int)row) + (int)column;
        int[] corners = [first, first + 1, first + 3, first + 4];
        double share = Math.Log(years / 475) / Math.Log(975 / 475.0);
        double Weight(int node) => 1 / Chord(point, Point(node / 3, node % 3));
        double Value(int node, int p) => Math.Pow(Values(node, 6)[p], 1 - share) * Math.Pow(Values(node, 7)[p], share);
        AssertValues(Enumerable.Range(0, 3).Select(p => corners.Sum(n => Weight(n) * Value(n, p)) / corners.Sum(Weight)), Grid.At(point, years), 1e-7);
    }

    [Fact]
    public void The_explanation_shows_distances_weights_and_the_values_at_the_nodes()
    {
        LimitStateHazards all = Grid.At(Point(0.25, 0.5), nominalLifeYears: 50, UseClass.III);
        Calculation why = Expect.Explained(all.LifeSafety);
        Assert.Equal(" d1 d2 d3 d4 w1 w2 w3 w4", string.Join(" ", why.Sections[0].Steps.Select(s => s.Symbol)));
        Assert.Equal(6_371_000 * Chord(Point(0.25, 0.5), Point(0, 0)), why["d1"].Value!.Value, 0.01);
        Assert.Equal(711.8, why["TR"].Value!.Value, 0.05);
        Assert.Equal(10 * why["ag"].Value!.Value, Values(all.LifeSafety)[0], 1e-12);
        CalculationTable table = why.Sections[^1].Tables[0];
        Assert.Equal(["10000 475 0.22 2.52 0.31", "10000 975 0.285 2.54 0.32"], new[] { 0, 2 }.Select(i => string.Join(" ", table.Rows[i])));
        Assert.Equal(4, Expect.Explained(Grid.At(Point(0.25, 0.5), 475)).Sections[^1].Tables[0].Rows.Count);
    }

    [Theory]
    [InlineData(0, 0.5)]
    [InlineData(2, 1.5)]
    [InlineData(0.5, 0)]
    [InlineData(1.5, 2)]
    public void The_outer_edge_is_on_the_grid_and_beyond_it_is_not(double row, double column)
    {
        Assert.InRange(Grid.At(Point(row, column), 30).Amplification, 2.4, 2.48);
        Expect.OutOfRange("point", () => Grid.At(Point(1 + (1.001 * (row - 1)), 1 + (1.001 * (column - 1))), 30), "off the hazard grid", "only 9 of");
    }

    [Fact]
    public void A_cell_with_three_corners_is_interpolated_on_them_with_a_note()
    {
        // Without the middle node each cell lacks another corner. One point lies in each half of each cell.
        HazardGrid grid = Without(10223);
        foreach (int first in new[] { 0, 1, 3, 4 })
        {
            int[] corners = [.. new[] { first, first + 1, first + 3, first + 4 }.Where(node => node != 4)];
            foreach (GeoPoint point in new[] { Point((first / 3) + 0.1, (first % 3) + 0.2), Point((first / 3) + 0.9, (first % 3) + 0.3) })
            {
                double Weight(int node) => 1 / Chord(point, Point(node / 3, node % 3));
                SeismicHazard hazard = grid.At(point, 475);
                AssertValues(Enumerable.Range(0, 3).Select(p => corners.Sum(n => Weight(n) * Values(n, 6)[p]) / corners.Sum(Weight)), hazard, 1e-7);
                Expect.Notes(hazard, "hazard.three-corners");
                Expect.Explained(hazard);
            }
        }
    }

    [Fact]
    public void A_cell_with_two_corners_is_refused_but_its_nodes_are_not()
    {
        HazardGrid grid = Without(10223, 10001);
        AssertValues(Values(0, 0), grid.At(Point(0, 0), 30));
        Expect.OutOfRange("point", () => grid.At(Point(0.5, 0.5), 30));
    }

    [Fact]
    public void An_edge_belongs_to_the_complete_cell() => Expect.Notes(Without(10000).At(Point(0.5, 1), 30));

    [Fact]
    public void A_grid_of_the_full_size_blames_the_point()
    {
        string values = Text.Split('\n')[1].Split(',', 5)[4];
        HazardGrid grid = Load(Header + string.Concat(Enumerable.Range(1, 10751).Select(i => $"\n{i},{2 * i},12,44,{values}")));
        Expect.OutOfRange("point", () => grid.At(new GeoPoint(41, 18), 475), "at sea, abroad");
    }

    [Theory]
    [InlineData(13.08, 46.11, "swapped")]
    [InlineData(46.11, -13.08, "sign")]
    [InlineData(-46.11, 13.08, "sign")]
    [InlineData(46.11, 0.63, "Greenwich")]
    [InlineData(48.1, 13, "Greenwich")]
    [InlineData(39.22, 9.12, "IslandGroup.SardiniaAndOthers")]
    [InlineData(41.22, 9.41, "Sardinia")]
    [InlineData(43.05, 9.84, "Capraia")]
    [InlineData(42.81, 10.33, "Elba")]
    [InlineData(42.37, 10.90, "Giglio")]
    [InlineData(42.25, 11.10, "Giannutri")]
    [InlineData(37.93, 12.33, "Egadi")]
    [InlineData(37.989, 12.425, "Formica")]
    [InlineData(36.83, 11.95, "Pantelleria")]
    [InlineData(35.50, 12.61, "Lampedusa")]
    [InlineData(40.89, 12.97, "Ponza")]
    [InlineData(40.80, 13.43, "IslandGroup.VentoteneAndSantoStefano")]
    [InlineData(38.71, 13.19, "IslandGroup.UsticaAndTremiti")]
    [InlineData(42.12, 15.50, "IslandGroup.UsticaAndTremiti")]
    [InlineData(38.54, 14.35, "IslandGroup.AlicudiAndFilicudi")]
    [InlineData(38.47, 14.96, "IslandGroup.EasternAeolian")]
    public void A_point_off_the_grid_is_refused_with_the_likely_cause(double latitude, double longitude, string cause) =>
        Expect.OutOfRange("point", () => Grid.At(new GeoPoint(latitude, longitude), 475), cause);

    [Fact]
    public void A_point_needs_degrees()
    {
        Assert.Equal("46.11° N, 13.08123° E", Cultures.In("it-IT", new GeoPoint(46.11, 13.081234).ToString));
        Expect.OutOfRange("latitude", () => _ = new GeoPoint(5_108_000, 13), "-90° to 90°", "projected");
        Expect.OutOfRange("longitude", () => _ = new GeoPoint(46, double.NaN), "-180° to 180°");
        Expect.Refused("point", () => Grid.At(null!, 475));
    }

    private static HazardGrid Without(params int[] ids) => Load(string.Join("\n", Text.Split('\n').Where(line => !ids.Any(id => line.Contains($",{id},")))));

    // The straight line between two points of a unit sphere, which over a few kilometres equals the arc.
    private static double Chord(GeoPoint a, GeoPoint b)
    {
        return Math.Sqrt(Vector(a).Zip(Vector(b), (x, y) => (x - y) * (x - y)).Sum());

        static double[] Vector(GeoPoint p)
        {
            (double north, double east) = (double.DegreesToRadians(p.Latitude), double.DegreesToRadians(p.Longitude));
            return [Math.Cos(north) * Math.Cos(east), Math.Cos(north) * Math.Sin(east), Math.Sin(north)];
        }
    }
}
