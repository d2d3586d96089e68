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
        Shapes.Close([.. Main.SeismicMasses.Zip(Wing.SeismicMasses, (a, b) => (a.Weight + b.Weight).Kilonewtons)], [.. whole.SeismicMasses.Select(s => s.Weight.Kilonewtons)]);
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
        BuildingLoads hall = LoadsOn(Box(Roof.DuoPitch(Deg(20))).WithOpenings(BuildingSide.MinusY, M2(20))), wing = Wing;
        StructureLoads whole = StructureLoads.Join(hall, wing);
        double[] normal = [0, -Math.Sin(Math.PI / 9), Math.Cos(Math.PI / 9)];
        SameRange(hall, each => each.DownAt(15, 2, 9 + (2 * Math.Tan(Math.PI / 9)), normal));
        SameRange(wing, each => each.DownAt(5, 20, 9));

        void SameRange(StructureLoads alone, Func<StructureLoadCase, double> effect) => Shapes.Close(
            [alone.OfType(ActionType.Wind).Min(effect), alone.OfType(ActionType.Wind).Max(effect)],
            [whole.OfType(ActionType.Wind).Min(effect), whole.OfType(ActionType.Wind).Max(effect)]);
    }

    [SeededProperty(MaxTest = 12)]
    public void The_overall_force_is_never_less_than_on_the_enclosing_box(int seed)
    {
        var first = new RandomStructure(seed);
        BuildingLoads a = first.Loads(), b = Raised(Building.Rectangular(M(12), M(9), M(Between(4, 16, seed))).WithPlacement(P(first.Length + 9, 1, 0), Deg(90)));
        StructureLoads whole = StructureLoads.Join(a, b);
        BuildingWind box = a.Wind.Exposure.On(Building.Rectangular(M(first.Length + 9), M(Math.Max(first.Width, 13)), UnitMath.Max(a.Building.Height, b.Building.Height)));
        foreach ((int axis, int sign) in new[] { (0, 1), (0, -1), (1, 1), (1, -1) })
            Assert.True(whole.OfType(ActionType.Wind).Max(w => sign * w.Resultant.Six()[axis]) >= box.Cases.Max(w => sign * w.Resultant.Six()[axis]) - 1e-3);
        Assert.All(whole.Cases, each => Shapes.Close(each.Integrated(each.Resultant.Point), each.Resultant.Six(), 1e-2));

        BuildingLoads Raised(Building building) => LoadsOn(building, a.SnowSite.Altitude.Meters);
    }

    [Fact]
    public void A_step_gets_its_drift_and_keeps_the_wind_above_it()
    {
        // h = 5: μw = (10 + 20) / 10 = 3 over 10 m, along 10 m.
        StructureLoads whole = StructureLoads.Join(LoadsOn(Box()), LoadsOn(Building.Rectangular(M(10), M(10), M(14)).WithPlacement(P(20, 0, 0))));
        Assert.Equal([240, 350], whole.OfType(ActionType.Snow).Select(snow => Math.Round(whole.Weight(snow.Name), 9)));
        Assert.Equal(50, whole.Case("W+X1").Patches.Where(patch => Math.Abs(patch.Polygon.Centroid.X.Meters - 20) < 1e-9).Sum(p => p.Polygon.Area.SquareMeters), 1e-6);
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
    public void An_overhang_ends_at_its_neighbour()
    {
        // Each roof is 22 m × 12 m, less the 1 m × 10 m that would lie in the other block.
        Building shed = Box(Roof.Flat().WithOverhang(M(1)));
        Assert.Equal(2 * 2 * (264 - 10), StructureLoads.Join(LoadsOn(shed), LoadsOn(shed.WithPlacement(P(20, 0, 0)))).Weight("G1"), 1e-6);
    }

    [Fact]
    public void The_earthquake_of_one_block_acts_on_the_whole()
    {
        StructureLoads whole = StructureLoads.Join(Main.WithEarthquake(Spectrum, Sec(0.2), Sec(0.2)), Wing).WithLoads("G2", LoadPoint.Downward(P(5, 20, 9), KN(100)));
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
        Expect.Refused("blocks", () => StructureLoads.Join(Main), "from 2 to 20");
        Expect.Refused("blocks", () => StructureLoads.Join(Main.WithEarthquake(Spectrum, Sec(0.2), Sec(0.2)), Wing.WithEarthquake(Spectrum, Sec(0.3), Sec(0.2))), "one block only");

        static void Refused(BuildingLoads other, string cause) => Expect.Refused("blocks", () => StructureLoads.Join(Main, other), cause);
    }
}
