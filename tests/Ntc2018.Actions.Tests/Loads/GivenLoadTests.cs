using static Ntc2018.Actions.Tests.LoadReading;
using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

public sealed class GivenLoadTests
{
    private static readonly ForcePerLength Three = ForcePerLength.FromKilonewtonsPerMeter(3);

    [Fact]
    public void Panels_drawn_in_plan_keep_their_weight_on_two_slopes()
    {
        // A 3-4-5 slope: 0.5 kN/m² of plan is 0.4 kN/m² of slope, on top of G2 = 1.
        BuildingLoads bare = LoadsOn(Box(Roof.DuoPitch(Angle.FromRadians(Math.Atan(0.75)))));
        BuildingLoads loads = bare.WithRoofLoad("G2", LoadPatch.Downward(Level(2, 3, 4, 5, 0), KPa(0.5)));
        Assert.Equal(10, loads.Weight("G2") - bare.Weight("G2"), 1e-9);
        Assert.Equal(1.4, loads.Case("G2").DownAt(3, 4, 12, [0, -3, 4]), 1e-9);
        Assert.Equal(1.4, loads.Case("G2").DownAt(3, 6, 12, [0, 3, 4]), 1e-9);
        Assert.Equal(1, loads.Case("G2").DownAt(7, 6, 12, [0, 3, 4]), 1e-9);
        Assert.Equal(10, (loads.SeismicMasses[0].Weight - bare.SeismicMasses[0].Weight).Kilonewtons, 1e-9);
        Assert.Equal(0.4 * 0.8,
            (loads.RoofEnvelope(loads.LoadSet.QuasiPermanent()).Maximum - bare.RoofEnvelope(bare.LoadSet.QuasiPermanent()).Maximum).Kilopascals, 1e-9);
        Expect.Refused("plan", () => bare.WithRoofLoad("G2", LoadPatch.Downward(Level(18, 3, 4, 5, 0), KPa(0.5))), "not all on the roof");
    }

    [Fact]
    public void A_machine_brings_its_inertia_where_it_stands()
    {
        // 600 kN of roof and 100 kN of plant at 0.25 g. The plant is 4 m off the centre, so it twists by 25 kN × 4 m.
        BuildingLoads loads = LoadsOn(Box()).WithEarthquake(Spectrum, Sec(0.2), Sec(0.2)).WithLoads("G2", LoadPoint.Downward(P(10, 1, 9), KN(100)));
        Assert.Equal(175, loads.Earthquake(PlanAxis.X).BaseShear.Kilonewtons, 1e-9);
        Assert.Equal(175, loads.Case("EX").Resultant.ForceX.Kilonewtons, 1e-9);
        Assert.Equal(100, loads.Case("EX").Resultant.MomentZ.KilonewtonMeters, 1e-9);
        Assert.Equal("Roof", Assert.Single(loads.Case("G2").Points).Surface!.Name.English);
        Assert.Contains(loads.Notes, note => note.Code == "building.line-loads");
        Assert.Contains(Expect.Explained(loads).Sections, section => section.Title.English == "Loads given by the designer");
    }

    [Fact]
    public void A_crane_is_a_group_of_its_own()
    {
        LoadCase[] positions = [LoadCase.Imposed("Left", UseCategory.E2), LoadCase.Imposed("Right", UseCategory.E2)];
        BuildingLoads loads = LoadsOn(Box()).WithAction(LoadGroup.Exclusive(positions))
            .WithLoads("Left", LoadPoint.Of(P(10, 0.6, 7), KN(0), KN(8), KN(-80))).WithLoads("Right", LoadLine.Downward(P(0, 9.4, 7), P(20, 9.4, 7), Three));
        (double least, double greatest) = loads.Range(loads.LoadSet.Fundamental(FactorSet.A1),
            each => each.Name is "Left" or "Right" ? loads.Weight(each.Name) : 0);
        Assert.Equal((0, 120), (least, Math.Round(greatest, 9)));
        Assert.Null(Assert.Single(loads.Case("Right").Lines).Surface);
        Assert.Equal(600 + (0.8 * 80), loads.SeismicMasses[0].Weight.Kilonewtons, 1e-9);
        Assert.Equal(["Left", "Right"], loads.GivenLoads.Select(given => given.CaseName));
    }

    [Fact]
    public void A_stair_gets_its_own_surface_and_joins_its_letter()
    {
        // A flight of 4 m × 3 m and 1.2 m wide has 6 m².
        BuildingLoads loads = LoadsOn(Box()).WithFloor(M(3), FloorLayers, ImposedLoad.For(UseCategory.C3)).WithAction(LoadCase.Imposed("Stair", UseCategory.C2))
            .WithLoads("Stair", LoadPatch.Downward([P(1, 1, 0), P(5, 1, 3), P(5, 2.2, 3), P(1, 2.2, 0)], KPa(4)));
        Assert.Equal(24, loads.Weight("Stair"), 1e-9);
        Assert.Equal(LoadedSurfaceKind.Floor, Assert.Single(loads.Case("Stair").Patches).Surface!.Kind);
        Assert.Contains("Pattern(Q_C3, Stair)", loads.LoadSet.ToString(), StringComparison.Ordinal);
        Assert.Equal(4, loads.Case("Stair").DownAt(3, 1.5, 1.5, [-3, 0, 4]), 1e-9);
    }

    [Fact]
    public void Loads_are_given_in_model_axes_whatever_the_placement()
    {
        BuildingLoads loads = LoadsOn(Box().WithPlacement(P(100, 50, 10), Deg(90))).WithAction(LoadCase.Accidental("Push"))
            .WithLoads("Push", LoadPatch.Of([P(100, 52, 11), P(100, 54, 11), P(100, 54, 13), P(100, 52, 13)], KPa(-2), KPa(0), KPa(0)));
        LoadPatch patch = Assert.Single(loads.Case("Push").Patches);
        Assert.Equal("Wall -Y", patch.Surface!.Name.English);
        Shapes.Close([100, 53, 12], patch.Polygon.Centroid.Xyz());
        Shapes.Close([-8000, 0, 0], loads.Case("Push").Resultant.Six()[..3], 1e-6);
    }

    [Fact]
    public void A_duration_is_changed_by_name_or_by_type()
    {
        BuildingLoads loads = LoadsOn(Box()).WithDuration(ActionType.Wind, LoadDuration.Short).WithDuration("Q_H", LoadDuration.Medium).WithWalls(RoofLayers);
        Assert.All(loads.LoadSet.Cases.Where(c => c.Type == ActionType.Wind), wind => Assert.Equal(LoadDuration.Short, wind.Duration));
        Assert.Equal(LoadDuration.Medium, loads.LoadSet.Cases[2].Duration);
        Expect.Refused("duration", () => loads.WithDuration("G1", LoadDuration.Short));
    }

    [Fact]
    public void A_load_beyond_all_scale_is_refused_where_it_is_given()
    {
        FloorBuildUp mountain = BuildUp("Mountain", 2e6, 0);
        Expect.OutOfRange("load", () => LoadPatch.Downward(Level(0, 0, 1, 1, 0), KPa(2e6)));
        Expect.OutOfRange("y", () => LoadPoint.Of(P(0, 0, 0), KN(0), KN(-2e6), KN(0)));
        Expect.OutOfRange("buildUp", () => LoadsOn(Box()).WithWalls(mountain));
        Expect.OutOfRange("buildUp", () => BuildingFloor.At(M(3), mountain, ImposedLoad.For(UseCategory.A)));
        Expect.OutOfRange("wind", () => BuildingLoads.Of(WindOn(Box()).Exposure.On(Box(), [0.2, 1e9]), Snow.Site(SnowZone.II, M(0)), RoofLayers));
        Expect.OutOfRange("roof", () => BuildingLoads.Of(WindOn(Box()), Snow.Site(SnowZone.II, M(0)), mountain));
    }

    [Fact]
    public void What_would_lose_a_load_is_refused()
    {
        LoadPoint weight = LoadPoint.Downward(P(5, 5, 9), KN(10));
        BuildingLoads loads = LoadsOn(Box()).WithLoads("Q_H", weight);
        Expect.Refused("caseName", () => loads.WithLoads("G3", weight), "G3");
        Expect.Refused("action", () => loads.WithAction(LoadCase.Structural("G1")), "used twice");
        Expect.Refused("use", () => loads.WithRoofUse(ImposedLoad.For(UseCategory.A)), "removes the case 'Q_H'");
        Expect.Refused("buildUp", () => loads.WithAction(LoadCase.Imposed("Q_A", UseCategory.A)).WithFloor(M(3), FloorLayers, ImposedLoad.For(UseCategory.A)),
            "Q_A");
        BuildingLoads shaken = loads.WithEarthquake(Spectrum, Sec(0.2), Sec(0.2));
        Expect.Refused("caseName", () => shaken.WithLoads("EX", weight), "from the masses");
        Expect.Refused("loads", () => shaken.WithLoads("G1", LoadPoint.Downward(P(5, 5, 9), KN(-700))), "plausible mass");
        BuildingFloor landing = BuildingFloor.At(M(3), FloorLayers, ImposedLoad.For(UseCategory.A)).WithRectangle(M(0), M(0), M(1), M(1));
        Expect.Refused("floor", () => shaken.WithLoads("G1", LoadPoint.Downward(P(5, 5, 3), KN(-100))).WithFloor(landing), "plausible mass");
        Expect.Refused("corners", () => LoadPatch.Downward([P(0, 0, 0), P(4, 0, 0), P(1, 1, 0), P(0, 4, 0)], KPa(1)), "not convex");
        Expect.Refused("corners", () => LoadPatch.Downward([P(0, 0, 0), P(4, 0, 0), P(4, 4, 1), P(0, 4, 0)], KPa(1)), "one plane");
        Expect.Refused("end", () => LoadLine.Downward(P(1, 1, 1), P(1, 1, 1), Three), "same point");
    }
}
