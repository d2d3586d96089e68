using static Ntc2018.Actions.Tests.LoadReading;
using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

/// <summary>qsk = 1 kN/m², so a load in kN/m² is its μ.</summary>
public sealed class RoofDriftTests
{
    [Fact]
    public void A_parapet_holds_a_drift_on_every_side()
    {
        // μ2 = 2 · 0.8 / 1 = 1.6, falling to 0.8 at 5 m. In a corner the nearer parapet decides.
        BuildingLoads loads = LoadsOn(Building.Rectangular(M(30), M(20), M(9), Roof.FlatWithParapet(M(0.8))));
        BuildingLoadCase drift = loads.Case("S2");
        Shapes.Close([1.6, 1.2, 1.44, 0.8], [drift.DownAt(15, 0, 9), drift.DownAt(27.5, 10, 9), drift.DownAt(1, 18, 9), drift.DownAt(15, 10, 9)]);

        // The excess is ∫ 0.16 · (5 − d) · (100 − 8·d) dd from 0 to 5.
        Assert.Equal(480 + (520 / 3.0), loads.Weight("S2"), 1e-9);
        Assert.Equal(480, loads.Weight("S1"), 1e-9);
        Expect.Explained(loads);
    }

    [Fact]
    public void A_local_drift_gives_no_seismic_mass()
    {
        BuildingLoads loads = LoadsOn(Box(Roof.FlatWithParapet(M(1.5))), altitude: 1200);
        Assert.Equal(600 + (0.2 * loads.Weight("S1")), loads.SeismicMasses[0].Weight.Kilonewtons, 1e-9);
    }

    [Fact]
    public void A_projection_holds_a_drift_all_round()
    {
        // μ2 = min(2 · 3, 2) = 2, falling to 0.8 at 6 m.
        BuildingLoadCase drift = LoadsOn(Box()).WithProjection(M(8), M(4), M(2), M(2), M(3)).Case("S2");
        Shapes.Close([1.8, 1.4, 1.6, 0.8, 0.8],
            [drift.DownAt(7, 5, 9), drift.DownAt(9, 9, 9), drift.DownAt(12, 3, 9), drift.DownAt(17, 5, 9), drift.DownAt(9, 5, 9)]);
        Expect.Refused("x", () => LoadsOn(Box()).WithProjection(M(21), M(4), M(2), M(2), M(3)), "off the building's plan");
    }

    [Fact]
    public void A_taller_neighbour_drifts_on_the_stretch_that_it_covers()
    {
        // h = 5: μw = (10 + 20) / 10 = 3, over 10 m, in front of 6 m of wall.
        Building tall = Building.Rectangular(M(6), M(10), M(14)).WithPlacement(P(30, 0, 0), Deg(90));
        BuildingLoads loads = LoadsOn(Box()).WithNeighbour(tall);
        BuildingLoadCase drift = loads.Case("S2");
        Shapes.Close([3, 1.9, 0.8, 0.8], [drift.DownAt(20, 3, 9), drift.DownAt(15, 3, 9), drift.DownAt(9, 3, 9), drift.DownAt(19, 7, 9)]);
        Assert.Equal(160 + (6 * 2.2 * 10 / 2), loads.Weight("S2"), 1e-9);
        Assert.Same(tall, Assert.Single(loads.Neighbours));
        Expect.Explained(loads);
    }

    [Fact]
    public void Snow_slides_from_a_neighbour_that_slopes_this_way()
    {
        // μs = 0.8 · 5 m / 10 m on top of μw = 3.
        Building tall = Building.Rectangular(M(10), M(10), M(14), Roof.DuoPitch(Deg(25), PlanAxis.Y)).WithPlacement(P(20.5, 0, 0));
        Assert.Equal(3.4, LoadsOn(Box()).WithNeighbour(tall).Case("S2").DownAt(20, 3, 9), 1e-9);
    }

    [Fact]
    public void Under_a_gable_the_worst_height_counts()
    {
        // The step runs from 5 m to 10 m: μw is 3 at the first, and the drift is 15 m long, from μw = 1.5, at the second.
        Building tall = Building.Rectangular(M(10), M(10), M(14), Roof.DuoPitch(Deg(45))).WithPlacement(P(20, 0, 0));
        BuildingLoadCase drift = LoadsOn(Box()).WithNeighbour(tall).Case("S2");
        Shapes.Close([3, 0.8 + (0.7 * 3 / 15)], [drift.DownAt(20, 5, 9), drift.DownAt(8, 5, 9)], 1e-4);
    }

    [Fact]
    public void A_neighbour_that_gives_no_drift_is_refused()
    {
        Expect.Refused("neighbour", () => LoadsOn(Box()).WithNeighbour(Box(eaves: 6).WithPlacement(P(20, 0, 0))), "lower than the roof");
        Expect.Refused("neighbour", () => LoadsOn(Box()).WithNeighbour(Box(eaves: 16).WithPlacement(P(21.6, 0, 0))), "1.5 m");
        Expect.Refused("neighbour", () => LoadsOn(Box()).WithNeighbour(Box(eaves: 16)), "overlap");
    }

    [Fact]
    public void Above_800_m_snow_hangs_from_the_eaves()
    {
        // qs = 0.8 · 0.85 · (1 + (1000/481)²) = 3.619, over 3 kN/m², so qse = 3 · qs. The eaves are 22 m long.
        double qs = 0.8 * 0.85 * (1 + Math.Pow(1000 / 481.0, 2));
        Building house = Box(Roof.DuoPitch(Deg(20), Deg(45)).WithOverhang(M(1)));
        BuildingLoads loads = LoadsOn(house, altitude: 1000);
        Assert.All(loads.OfType(ActionType.Snow), snow => Shapes.Close([-66 * qs, -66 * qs], [.. snow.Lines.Select(line => line.Total.Z.Kilonewtons)], 1e-6));
        Assert.Equal(-2 * qs * qs / 3, loads.WithOverhangingSnow(2).Case("S1").Lines[0].StartLoad.Z.KilonewtonsPerMeter, 1e-9);
        Assert.Empty(LoadsOn(house, altitude: 800).Case("S1").Lines);
        Expect.OutOfRange("shapeCoefficient", () => loads.WithOverhangingSnow(0));
        Expect.Explained(loads);
    }

    [Fact]
    public void The_parapet_of_a_neighbour_as_high_as_the_roof_gathers_a_drift()
    {
        // μ2 = 2 · 0.9 / 1 at the wall.
        BuildingLoads loads = LoadsOn(Box()).WithNeighbour(Box(Roof.FlatWithParapet(M(0.9))).WithPlacement(P(20, 0, 0)));
        Assert.Equal(1.8, loads.Case("S2").DownAt(20 - 1e-7, 5, 9), 1e-6);
    }

    [Fact]
    public void All_the_projections_drift_at_once_in_one_more_case()
    {
        // μ2 = 2 at each face, falling to 0.8 over 5 m.
        BuildingLoads loads = LoadsOn(Box()).WithProjection(M(1), M(4), M(2), M(2), M(1)).WithProjection(M(17), M(4), M(2), M(2), M(1));
        Shapes.Close([1.76, 0.8, 1.76], [.. new[] { 4.0, 10, 16 }.Select(x => loads.Case("S4").DownAt(x, 5, 9))], 1e-9);
    }

    [Fact]
    public void A_balcony_takes_snow_in_every_case_and_no_drift()
    {
        BuildingFloor floor = BuildingFloor.At(M(3), FloorLayers, ImposedLoad.For(UseCategory.A)).WithRectangle(M(0), M(-1.5), M(20), M(11.5));
        BuildingLoads loads = LoadsOn(Box(Roof.FlatWithParapet(M(1)))).WithFloor(floor);
        Assert.All(loads.OfType(ActionType.Snow), snow => Shapes.Close([0.8, 0], [snow.DownAt(5, -1, 3), snow.DownAt(5, 1, 3)], 1e-9));
        Assert.Contains(loads.Notes, note => note.Code == "building.balcony-snow");
        Expect.Explained(loads);
    }

    [Fact]
    public void The_valleys_of_a_multi_span_roof_are_drifted()
    {
        // At 15°, μ2 = 0.8 + 0.8 · 15/30 = 1.2 in the valley.
        BuildingLoads loads = LoadsOn(Building.Rectangular(M(30), M(36), M(7), Roof.MultiSpan(bays: 3, Deg(15))));
        Assert.Equal(0.8 * 1080, loads.Weight("S1"), 1e-9);
        Assert.Equal((0.8 * 1080) + (2 * 30 * 12 * 0.4 / 2), loads.Weight("S2"), 1e-9);
    }
}
