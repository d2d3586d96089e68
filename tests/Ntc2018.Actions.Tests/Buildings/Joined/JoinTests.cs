using static Ntc2018.Actions.Tests.LoadReading;
using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

public sealed class JoinTests
{
    // An L: the wing is 10 m × 15 m, on the side +Y of the main block's first 10 m.
    private static readonly BuildingLoads Main = Block();
    private static readonly BuildingLoads Wing = Block(Building.Rectangular(M(15), M(10), M(9)).WithPlacement(P(10, 10, 0), Deg(90)));

    [Fact]
    public void Cases_and_masses_add_up()
    {
        StructureLoads whole = StructureLoads.Join(Main, Wing);
        Assert.All(["G1", "G2", "Q_A", "Q_H", "S1"], name => Assert.Equal(Main.Weight(name) + Wing.Weight(name), whole.Weight(name), 1e-9));
        Shapes.Close([.. Main.SeismicMasses.Zip(Wing.SeismicMasses, (a, b) => (a.Weight + b.Weight).Kilonewtons)],
            [.. whole.SeismicMasses.Select(s => s.Weight.Kilonewtons)]);
        Shapes.Close([10, 12.5, 0], whole.Case("G1").Resultant.Point.Xyz());
        Assert.Equal([Main, Wing], whole.Blocks);
        Assert.Contains(whole.Notes, note => note.Code == "building.joined");
        Assert.Distinct(whole.Surfaces.Select(surface => surface.Name.English));
        Expect.Explained(whole);
    }

    [Fact]
    public void Touching_walls_take_no_wind()
    {
        foreach (StructureLoadCase wind in StructureLoads.Join(Main, Wing).OfType(ActionType.Wind))
        {
            LoadPatch[] between = [.. wind.Patches.Where(patch => Math.Abs(patch.Polygon.Centroid.Y.Meters - 10) < 1e-9)];
            Assert.NotEmpty(between);
            Assert.All(between.SelectMany(patch => patch.Polygon.Vertices), vertex => Assert.True(vertex.X.Meters > 10 - 1e-9));
        }
    }

    [Fact]
    public void Each_block_keeps_the_envelope_of_its_own_roof()
    {
        BuildingLoads hall = LoadsOn(Box(Roof.DuoPitch(Deg(20))).WithOpenings(BuildingSide.MinusY, M2(20)));
        BuildingLoads wing = BuildingLoads.Of(Wing.Wind.Exposure.On(Wing.Building, [0.2, -0.3]), Wing.SnowSite, RoofLayers);
        StructureLoads whole = StructureLoads.Join(hall, wing);
        double[] normal = [0, -Math.Sin(Math.PI / 9), Math.Cos(Math.PI / 9)];
        SameRange(hall, each => each.DownAt(15, 2, 9 + (2 * Math.Tan(Math.PI / 9)), normal));
        SameRange(wing, each => each.DownAt(5, 20, 9));

        void SameRange(StructureLoads alone, Func<StructureLoadCase, double> effect) => Shapes.Close(
            [alone.OfType(ActionType.Wind).Min(effect), alone.OfType(ActionType.Wind).Max(effect)],
            [whole.OfType(ActionType.Wind).Min(effect), whole.OfType(ActionType.Wind).Max(effect)]);
    }

    [Theory]
    [InlineData(Edition.Ntc2018)]
    [InlineData(Edition.Ntc2008)]
    public void The_door_of_one_block_lifts_the_roof_of_the_other(Edition edition)
    {
        // Two equal halves of one shed: the half without the door must get what it would get with it.
        Building shut = Box(), open = shut.WithOpenings(BuildingSide.MinusY, M2(70));
        StructureLoads whole = StructureLoads.Join(Of(open), Of(shut.WithPlacement(P(20, 0, 0))));
        Assert.Equal(Uplift(Of(open), 10), Uplift(whole, 30), 1e-9);
        Assert.True(Uplift(Of(open), 10) > Uplift(Of(shut), 10) + 0.1);

        BuildingLoads Of(Building half) => BuildingLoads.Of(WindOn(half, 0, edition), Snow.Site(SnowZone.II, M(0), edition), BuildUp("Roof", 1, 1, edition));
        static double Uplift(StructureLoads loads, double x) => -loads.OfType(ActionType.Wind).Min(wind => wind.DownAt(x, 1, 9));
    }

    [SeededProperty(MaxTest = 12)]
    public void The_overall_force_is_never_less_than_on_the_enclosing_box(int seed)
    {
        var first = new RandomStructure(seed);
        BuildingLoads a = first.Loads(),
            b = Raised(Building.Rectangular(M(12), M(9), M(Between(4, 16, seed))).WithPlacement(P(first.Length + 9, 1, 0), Deg(90)));
        StructureLoads whole = StructureLoads.Join(a, b);
        BuildingWind box = a.Wind.Exposure.On(
            Building.Rectangular(M(first.Length + 9), M(Math.Max(first.Width, 13)), UnitMath.Max(a.Building.Height, b.Building.Height)));
        foreach ((int axis, int sign) in new[] { (0, 1), (0, -1), (1, 1), (1, -1) })
            Assert.True(whole.OfType(ActionType.Wind).Max(w => sign * w.Resultant.Six()[axis]) >= box.Cases.Max(w => sign * w.Resultant.Six()[axis]) - 1e-3);
        Assert.All(whole.Cases, each => Shapes.Close(each.Integrated(each.Resultant.Point), each.Resultant.Six(), 1e-2));

        BuildingLoads Raised(Building building) => LoadsOn(building, a.SnowSite.Altitude.Meters);
    }

    [Fact]
    public void Friction_comes_on_top_of_the_force_on_the_enclosing_box()
    {
        // Along Y it sweeps the low roof of 200 m² and its free end wall of 40 m², with cf = 0.04.
        BuildingWind low = WindOn(Box(eaves: 4));
        BuildingLoads tall = LoadsOn(Box().WithPlacement(P(20, 0, 0)));
        double Push(BuildingWind wind) =>
            StructureLoads.Join(BuildingLoads.Of(wind, tall.SnowSite, RoofLayers), tall).Cases.Max(each => each.Resultant.ForceY.Newtons);
        Assert.Equal(Push(low) + (0.04 * 240 * low.Exposure.At(M(4)).PeakPressure.Pascals), Push(low.WithFriction(SurfaceFinish.VeryRough)), 1e-3);
    }

    [Fact]
    public void A_step_gets_its_drift_and_keeps_the_wind_above_it()
    {
        // h = 5: μw = (10 + 20) / 10 = 3 over 10 m, along 10 m.
        StructureLoads whole = StructureLoads.Join(LoadsOn(Box()), LoadsOn(Building.Rectangular(M(10), M(10), M(14)).WithPlacement(P(20, 0, 0))));
        Assert.Equal([240, 350], whole.OfType(ActionType.Snow).Select(snow => Math.Round(whole.Weight(snow.Name), 9)));
        Assert.Equal(50, whole.Case("W+X1").Patches.Where(patch => Math.Abs(patch.Polygon.Centroid.X.Meters - 20) < 1e-9).Sum(p => p.Polygon.Area.SquareMeters),
            1e-6);
    }

    [Fact]
    public void Two_sheds_side_by_side_make_a_valley_and_end_to_end_none()
    {
        // At 15°, μ2 = 1.2 over the 5 m on each side of the valley.
        Building shed = Box(Roof.DuoPitch(Deg(15)));
        StructureLoads beside = StructureLoads.Join(LoadsOn(shed), LoadsOn(shed.WithPlacement(P(0, 10, 0))));
        Assert.Equal(320 + (20 * 10 * 0.4 / 2), beside.Weight("S4"), 1e-6);
        Assert.Equal(3, StructureLoads.Join(LoadsOn(shed), LoadsOn(shed.WithPlacement(P(20, 0, 0)))).OfType(ActionType.Snow).Length);
    }

    [Fact]
    public void All_the_valleys_fill_at_once_and_so_do_the_steps_on_one_side()
    {
        // Two valleys of 20 m × 10 m × 0.4 / 2 each.
        Building shed = Box(Roof.DuoPitch(Deg(15)));
        Assert.Equal(480 + 80, Heaviest(shed, shed.WithPlacement(P(0, 10, 0)), shed.WithPlacement(P(0, 20, 0))), 1e-6);

        // A taller block in two halves drifts as much as the whole one: (3 − 0.8) × 10 m / 2 along 10 m.
        Building half = Building.Rectangular(M(5), M(10), M(14));
        Assert.Equal(240 + 110, Heaviest(Box(), half.WithPlacement(P(30, 0, 0), Deg(90)), half.WithPlacement(P(20, 10, 0), Deg(-90))), 1e-6);

        static double Heaviest(params Building[] blocks)
        {
            StructureLoads whole = StructureLoads.Join([.. blocks.Select(block => LoadsOn(block))]);
            return whole.OfType(ActionType.Snow).Max(snow => whole.Weight(snow.Name));
        }
    }

    [Fact]
    public void A_roof_keeps_its_loads_where_the_neighbour_has_lost_its_overhang()
    {
        Building shed = Box(Roof.Flat().WithOverhang(M(1)));
        StructureLoads whole = StructureLoads.Join(LoadsOn(shed).WithEarthquake(Spectrum, Sec(0.2), Sec(0.2)), LoadsOn(shed.WithPlacement(P(20, 0, 0))));
        Assert.All([19.5, 20.5], x => Assert.Equal(2, whole.Case("G1").DownAt(x, 5, 9), 1e-9));
        double[][] roof = [[-1, -1, 9], [41, -1, 9], [41, 11, 9], [-1, 11, 9]];
        Assert.All(["G1", "EX"], name => Shapes.Close(whole.Case(name).Resultant.Six()[..3], whole.Case(name).OnElements([roof]), 1e-3));
        BuildingLoads loaded = LoadsOn(shed).WithRoofLoad("G2", LoadPatch.Downward(Level(19, 2, 2, 2, 0), KPa(1)));
        Expect.Refused("blocks", () => StructureLoads.Join(loaded, LoadsOn(shed.WithPlacement(P(20, 0, 0)))), "inside another block");
    }

    [Fact]
    public void An_overhang_above_a_lower_roof_is_counted_once_on_a_mesh()
    {
        StructureLoads whole = StructureLoads.Join(
            LoadsOn(Box(Roof.DuoPitch(Deg(30)).WithOverhang(M(1)))), LoadsOn(Box(Roof.DuoPitch(Deg(30)), eaves: 8).WithPlacement(P(20, 0, 0))));
        Assert.Equal(0.8 * (264 + 200), -Total(whole.Case("S1").OnElements(whole.Triangles()))[2] / 1000, 1e-6);
    }

    [Fact]
    public void The_periods_of_a_turned_block_are_in_its_own_axes()
    {
        StructureLoads whole = StructureLoads.Join(Main, Wing.WithEarthquake(Spectrum, Sec(0.7), Sec(0.2)));
        Assert.Equal([0.2, 0.7], new[] { PlanAxis.X, PlanAxis.Y }.Select(axis => whole.Earthquake(axis).Period.Seconds));
    }

    [Fact]
    public void The_wind_on_the_whole_is_compared_with_its_earthquake()
    {
        StructureLoads whole = StructureLoads.Join(Main.WithEarthquake(Spectrum, Sec(0.2), Sec(0.2)), Block(Box().WithPlacement(P(20, 0, 0))));
        LateralComparison comparison = whole.WindAgainstEarthquake(PlanAxis.Y);

        // cpe = 0.7 + 0.1 · 0.9 and −0.3 − 0.2 · 0.9, on 40 m of wall from 1.5 m, 4.5 m and 7.5 m up to 9 m.
        double perMetre = 1.5 * Main.Wind.Exposure.At(M(9)).PeakPressure.Kilopascals * (0.79 + 0.48) * 40;
        Shapes.Close([7.5 * perMetre, 4.5 * perMetre, 1.5 * perMetre], [.. comparison.Storeys.Select(storey => storey.Wind.Shear.Kilonewtons)], 1e-6);
        Assert.Equal(whole.Earthquake(PlanAxis.Y).BaseShear, comparison.Storeys[0].Earthquake.Shear);
        Expect.Explained(comparison);
    }

    [Fact]
    public void An_overhang_ends_at_its_neighbour()
    {
        // Each roof is 22 m × 12 m, less the 1 m × 10 m that would lie in the other block.
        Building shed = Box(Roof.Flat().WithOverhang(M(1)));
        Assert.Equal(2 * 2 * (264 - 10), StructureLoads.Join(LoadsOn(shed), LoadsOn(shed.WithPlacement(P(20, 0, 0)))).Weight("G1"), 1e-6);
    }

    [Fact]
    public void The_earthquake_of_one_block_acts_on_the_whole()
    {
        StructureLoads whole = StructureLoads.Join(Main.WithEarthquake(Spectrum, Sec(0.2), Sec(0.2)), Wing)
            .WithLoads("G2", LoadPoint.Downward(P(5, 20, 9), KN(100)));
        double weight = Main.SeismicMasses.Concat(Wing.SeismicMasses).Sum(storey => storey.Weight.Kilonewtons) + 100;
        Assert.Equal(0.25 * 0.85 * weight, whole.Earthquake(PlanAxis.Y).BaseShear.Kilonewtons, 1e-9);
        Assert.Equal(0.25 * 0.85 * weight, whole.Case("EY").Resultant.ForceY.Kilonewtons, 1e-9);
        Assert.Equal(0.25 * 0.85 * weight * 0.05 * 25, whole.Case("EX_T").Resultant.MomentZ.KilonewtonMeters, 1e-6);
        Expect.Explained(whole);
    }

    [Fact]
    public void Blocks_that_do_not_fit_together_are_refused()
    {
        Building beside = Box().WithPlacement(P(20, 0, 0));
        const Edition Old = Edition.Ntc2008;
        Refused(LoadsOn(Box().WithPlacement(P(19, 0, 0))), "overlap by 1 m × 10 m");
        Refused(LoadsOn(Box().WithPlacement(P(30, 0, 0), Deg(30))), "parallel or at right angles");
        Refused(LoadsOn(Box().WithPlacement(P(20, 0, 3))), "same ground");
        Refused(LoadsOn(beside, altitude: 300), "same site");
        Refused(BuildingLoads.Of(WindOn(beside, 0, Old), Snow.Site(SnowZone.II, M(0), Old), BuildUp("Roof", 1, 1, Old)), "same edition");
        Refused(LoadsOn(beside).WithDuration("Q_H", LoadDuration.Long), "'Q_H' in different ways");
        Refused(LoadsOn(Box().WithPlacement(P(20.1, 0, 0))).WithEarthquake(Spectrum, Sec(0.2), Sec(0.2)), "not in contact");
        Expect.Refused("blocks", () => StructureLoads.Join(Main), "from 2 to 20");
        Expect.Refused("blocks",
            () => StructureLoads.Join(Main.WithEarthquake(Spectrum, Sec(0.2), Sec(0.2)), Wing.WithEarthquake(Spectrum, Sec(0.3), Sec(0.2))), "one block only");

        static void Refused(BuildingLoads other, string cause) => Expect.Refused("blocks", () => StructureLoads.Join(Main, other), cause);
    }
}
