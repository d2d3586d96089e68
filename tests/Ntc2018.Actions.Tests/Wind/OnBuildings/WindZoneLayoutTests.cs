using static Ntc2018.Actions.Tests.Shapes;
using static Ntc2018.Actions.Tests.Winds;

namespace Ntc2018.Actions.Tests;

public sealed class WindZoneLayoutTests
{
    private const WindDirection PlusX = WindDirection.PlusX, PlusY = WindDirection.PlusY, MinusY = WindDirection.MinusY;

    // The plan is 40 m × 20 m and h is 10 m, so e = 20 m in every direction.
    private static readonly Building Flat = Box(40, 20, 10), Mono = Topped(Roof.MonoPitch(Deg(15))), Duo = Topped(Roof.DuoPitch(Deg(15)));
    private static readonly Building Hipped = Topped(Roof.Hipped(Deg(15))), Valley = Box(40, 20, 10, Roof.DuoPitch(Deg(-15)));

    [Theory]
    [InlineData(40, "A:40 B:160 C:200")]
    [InlineData(20, "A:40 B:160")]
    [InlineData(4, "A:40")]
    public void Side_walls_lose_zones_as_they_shorten(double length, string zones) => Assert.Equal(zones, Local(Box(length, 20, 10), PlusX)[0].Map("Wall +Y"));

    [Fact]
    public void A_flat_roof()
    {
        Assert.Equal("A:200 B:600", New.On(Flat).Cases[0].Map("Roof"));
        WindLoadCase load = Local(Flat, WindDirection.MinusX)[0];
        Assert.Equal(["F:10 F:10 G:20 H:160 I:600", "D:200", "E:200"], [load.Map("Roof"), load.Map("Wall +X"), load.Map("Wall -X")]);
        Close([39, 2.5, 10], load.Zone("Roof", "F").Polygon.Centroid.Xyz());
        Assert.Equal("F:2.5 F:2.5 G:5 H:40 I:350", Local(Box(40, 10, 10), PlusX)[0].Map("Roof"));
        Assert.Equal("F:2.5 F:2.5 G:15 H:80 I:700", Local(Box(40, 20, 5), PlusX)[0].Map("Roof"));
    }

    [Fact]
    public void The_edge_of_a_flat_roof_sets_its_local_coefficients()
    {
        (Roof Roof, double Cpe, double Ze, string Note)[] edges =
        [
            (Roof.FlatWithParapet(M(0.5)), -1.4, 10.5, "wind.parapet"),
            (Roof.FlatWithCurvedEdges(M(1)), -0.7, 10, "wind.roof-edge"),
            (Roof.FlatWithChamferedEdges(Deg(45)), -1.2, 10, "wind.roof-edge"),
        ];
        foreach ((Roof roof, double cpe, double ze, string note) in edges)
        {
            WindLoadCase load = Local(Box(40, 20, 10, roof), PlusX)[0];
            Close([cpe, ze], [load.Zone("Roof", "F").ExternalCoefficient, load.Zone("Roof", "F").ReferenceHeight.Meters]);
            Expect.Notes(load, note);
            Expect.Explained(Old.On(load.Building));
        }
    }

    [Fact]
    public void A_monopitch_roof()
    {
        Assert.Equal(["-0.6", "0.2"], Sets(New.On(Mono).CasesFor(PlusY)));
        Assert.Equal(["-1"], Sets(New.On(Mono).CasesFor(MinusY)));
        Assert.Equal(["-1.1 -0.7"], Sets(New.On(Mono).CasesFor(PlusX)));
        Assert.Equal(["-0.9 -0.9 -0.8 -0.3", "0.2 0.2 0.2 0.2"], Sets(Local(Mono, PlusY)));
        Assert.Equal(["-2.5 -2.5 -1.3 -0.9"], Sets(Local(Mono, MinusY)));
        Assert.Equal("F:10 F:10 G:60 H:720", Local(Mono, PlusY)[0].Map("Slope -Y"));
        WindLoadCase along = Local(Mono, PlusX)[0];
        Assert.Equal("Fb:10 Fa:10 G:20 H:160 I:600", along.Map("Slope -Y"));
        Assert.Equal(17.5, along.Zone("Slope -Y", "Fa").Polygon.Centroid.Y.Meters, 1e-9);
    }

    [Fact]
    public void A_duopitch_roof()
    {
        Assert.Equal(["-0.6 -0.6", "-0.6 0.2"], Sets(New.On(Duo).CasesFor(PlusY)));
        Assert.Equal(["-0.9 -0.5 -0.9 -0.5"], Sets(New.On(Duo).CasesFor(PlusX)));
        Assert.Equal(["-0.6 -1"], Sets(New.On(Valley).CasesFor(PlusY)));
        Assert.Equal(["-1 -0.4 -0.9 -0.9 -0.8 -0.3", "0 0 -0.9 -0.9 -0.8 -0.3", "-1 -0.4 0.2 0.2 0.2 0.2", "0 0 0.2 0.2 0.2 0.2"], Sets(Local(Duo, PlusY)));
        WindLoadCase across = Local(Duo, PlusY)[0];
        Assert.Equal(["F:10 F:10 G:60 H:320", "J:80 I:320"], [across.Map("Slope -Y"), across.Map("Slope +Y")]);
        Assert.Equal(11, across.Zone("Slope +Y", "J").Polygon.Centroid.Y.Meters, 1e-9);
        Assert.Equal("F:10 G:10 H:80 I:300", Local(Duo, PlusX)[0].Map("Slope +Y"));
        Assert.Equal("A:400", New.On(Topped(Roof.DuoPitch(Deg(5)))).CasesFor(PlusY)[0].Map("Slope -Y"));
    }

    // A strip 2 m wide along a hip at 45° in plan is 2√2 m long parallel to the eaves.
    [Fact]
    public void A_hipped_roof()
    {
        Assert.Equal(["-0.8 -0.8 -0.6 -0.6", "-0.8 -0.8 -0.6 0.2"], Sets(New.On(Hipped).CasesFor(PlusY)));
        WindLoadCase across = Local(Hipped, PlusY)[0], along = Local(Hipped, PlusX)[0];
        Assert.Equal("F:8 F:8 G:60 H:224", across.Map("Slope -Y"));
        Assert.Equal("K:44 J:22.63 J:22.63 I:210.75", across.Map("Slope +Y"));
        Assert.Equal("L:26.28 M:73.72", across.Map("Slope +X"));
        Assert.Equal("J:26.28 J:22.28 I:51.43", along.Map("Slope +X"));
        Assert.Equal("L:28.28 M:25.72 N:246", along.Map("Slope -Y"));
        Assert.Equal(2, Sets(Local(Hipped, PlusX)).Length);
        Expect.Notes(along, "wind.hipped-zones");
        Expect.Notes(New.On(Hipped));
        Expect.Notes(New.On(Topped(Roof.Hipped(Deg(4)))).WithLocalZones(M2(1)));
        Assert.Contains(Local(Box(20, 20, 5, Roof.Hipped(Deg(15))), PlusX)[0].Zones, zone => zone.Name == "K");
        Assert.Equal("-1 -1 -0.6 -0.6", Sets(New.On(Topped(Roof.Hipped(Deg(15), Deg(30)))).CasesFor(PlusY))[0]);
    }

    [Fact]
    public void In_2008_a_slope_that_falls_with_the_wind_is_leeward()
    {
        Assert.Equal(["-0.4 0.2"], Sets(Old.On(Box(40, 20, 10, Roof.DuoPitch(Deg(40)))).CasesFor(PlusY)));
        Assert.Equal(["0.2 -0.4"], Sets(Old.On(Box(40, 20, 10, Roof.DuoPitch(Deg(-40)))).CasesFor(PlusY)));
        Assert.Equal(["-0.4 -0.4"], Sets(Old.On(Box(40, 20, 10, Roof.DuoPitch(Deg(40)))).CasesFor(PlusX)));
        Assert.Equal(["-0.4"], Sets(Old.On(Box(40, 20, 10, Roof.MonoPitch(Deg(40)))).CasesFor(MinusY)));
    }

    [SeededProperty(MaxTest = 60)]
    public void Zones_tile_each_face(int seed, int variant)
    {
        Building building = AnyBuilding(seed);
        Length[] tops = [building.Height * 0.3, building.Height * 0.6, building.Height * 0.95];
        BuildingWind wind = (variant & 3) switch { 0 => Old.On(building), 1 => New.On(building), _ => New.On(building).WithLocalZones(M2(10)) };
        WindLoadCase load = wind.WithBands(tops).CasesFor(Any<WindDirection>(variant))[0];
        var random = new Random(seed);
        foreach (BuildingFace face in building.Faces)
        {
            WindPressureZone[] zones = [.. load.Zones.Where(zone => zone.Face == face)];
            Assert.Equal(face.Polygon.Area.SquareMeters, zones.Sum(zone => zone.Area.SquareMeters), 1e-6);
            for (int i = 0; i < 10; i++)
            {
                double[] weights = [.. face.Polygon.Vertices.Select(_ => Math.Pow(random.NextDouble(), 3) + 0.001)];
                double[] p = [.. Enumerable.Range(0, 3).Select(k => face.Polygon.Vertices.Select((v, j) => v.Xyz()[k] * weights[j]).Sum() / weights.Sum())];
                WindPressureZone[] holders = [.. zones.Where(zone => Holds(zone.Polygon, p))];
                Assert.Equal(Holds(face.Polygon, p) ? 1 : 0, holders.Length);
                Assert.All(holders, zone =>
                    Assert.Equal(zone.NetPressure.Pascals, load.PressureAt(ModelPoint.FromMeters(p[0], p[1], p[2]), face.Polygon.Normal).Pascals));
            }
        }
    }

    // The angles that the edges subtend at a point add up to a full turn only inside the polygon.
    private static bool Holds(ModelPolygon polygon, double[] point)
    {
        double[][] rays = [.. polygon.Vertices.Select(v => Minus(v.Xyz(), point))];
        return rays.Zip([.. rays.Skip(1), rays[0]], (a, b) => Math.Atan2(Dot(Cross(a, b), polygon.Normal.Xyz()), Dot(a, b))).Sum() > Math.PI;
    }

    private static Building Topped(Roof roof) => Box(40, 20, 11 - Box(40, 20, 1, roof).Height.Meters, roof);

    private static IReadOnlyList<WindLoadCase> Local(Building building, WindDirection direction) => New.On(building).WithLocalZones(M2(10)).CasesFor(direction);

    private static string[] Sets(IEnumerable<WindLoadCase> cases) =>
    [
        .. cases.Select(load => string.Join(" ", load.Zones.Where(z => z.Face.Kind == BuildingFaceKind.Roof)
            .Select(z => FormattableString.Invariant($"{z.ExternalCoefficient:0.###}")))).Distinct(),
    ];
}
