using static Ntc2018.Actions.Tests.LoadReading;
using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

public sealed class BuildingFloorTests
{
    private static readonly BuildingFloor Dwelling = BuildingFloor.At(M(3), FloorLayers, ImposedLoad.For(UseCategory.A));

    [Fact]
    public void A_level_may_hold_dwellings_shops_a_void_and_a_balcony()
    {
        // The L is 200 − 32 m² less a void of 6; the shops fill its notch.
        BuildingLoads loads = LoadsOn(Box())
            .WithFloor(Dwelling.WithOutline(Plan(0, 0, 0, 10, 12, 10, 12, 6, 20, 6, 20, 0, 0, 0)).WithVoid(Plan(2, 2, 5, 2, 5, 4, 2, 4)))
            .WithFloor(BuildingFloor.At(M(3), FloorLayers, ImposedLoad.For(UseCategory.D1)).WithRectangle(M(12), M(6), M(8), M(4)).WithName("Shops"))
            .WithFloor(BuildingFloor.At(M(3), RoofLayers, ImposedLoad.ForStairsAndBalconies(UseCategory.A)).WithRectangle(M(4), M(-1.5), M(6), M(1.5)));
        Assert.Equal((162 * 2) + (9 * 4), loads.Weight("Q_A"), 1e-9);
        Assert.Equal(32 * 4, loads.Weight("Q_D1"), 1e-9);
        Assert.Equal((162 * 5.6) + (32 * 7.4) + (9 * 4.2), loads.SeismicMasses[0].Weight.Kilonewtons, 1e-9);
        Assert.Equal(4, loads.Case("Q_A").DownAt(5, -1, 3), 1e-9);
        Assert.Equal([0], loads.FacetsOffBuilding([3, 3, 3], [0, 0, 1]));
        Assert.Equal(["Floor at 3 m", "Shops at 3 m", "Floor at 3 m (2)"],
            loads.Surfaces.Where(s => s.Kind == LoadedSurfaceKind.Floor).Select(s => s.Name.English));
        Assert.Equal((6, 1, "Shops"), (loads.Floors[0].Corners.Count, loads.Floors[0].Voids.Count, loads.Floors[1].Name));
        Expect.Explained(loads);
    }

    [Fact]
    public void A_basement_weighs_but_has_no_seismic_mass()
    {
        BuildingLoads loads = LoadsOn(Box()).WithFloor(BuildingFloor.At(M(-3), FloorLayers, ImposedLoad.For(UseCategory.F)));
        Assert.Equal(1000, loads.Weight("G1"), 1e-9);
        Assert.Equal(600, Assert.Single(loads.SeismicMasses).Weight.Kilonewtons, 1e-9);
    }

    [Fact]
    public void A_chequerboard_loads_any_of_its_parts()
    {
        // Half the floor is 200 kN at 5 m from the centre.
        BuildingLoads loads = LoadsOn(Box()).WithFloor(Dwelling.WithRectangle(M(0), M(0), M(10), M(10)).WithChequerboard("left"))
            .WithFloor(Dwelling.WithRectangle(M(10), M(0), M(10), M(10)).WithChequerboard("right"));
        CombinationSet rare = loads.LoadSet.Characteristic();
        (double least, double greatest) = loads.Range(rare, each => each.Name[0] == 'Q' ? each.Resultant.MomentY.KilonewtonMeters : 0);
        Shapes.Close([-1000, 1000], [least, greatest], 1e-6);
        Assert.Equal(400, loads.Range(rare, each => each.Name is "Q_A_left" or "Q_A_right" ? loads.Weight(each.Name) : 0).Max, 1e-9);
        Assert.Equal(200 * 5.6, loads.SeismicMasses[0].Weight.Kilonewtons, 1e-9);
    }

    [Fact]
    public void A_reduction_lessens_the_load_but_not_the_mass()
    {
        // αA = 5/7 · 0.7 + 10/50 = 0.7, and αn = (2 + 3 · 0.7) / 5 = 0.82.
        Assert.Equal(0.7 * 400, LoadsOn(Box()).WithFloor(Dwelling.WithAreaReduction(M2(50))).Weight("Q_A"), 1e-9);
        BuildingLoads loads = LoadsOn(Box()).WithFloor(Dwelling.WithAreaReduction(M2(50)).WithStoreyReduction(5));
        Assert.Equal(0.82 * 400, loads.Weight("Q_A"), 1e-9);
        Assert.Equal(200 * 5.6, loads.SeismicMasses[0].Weight.Kilonewtons, 1e-9);
        Expect.Notes(loads, "building.self-weight", "building.reduced-imposed");
        Expect.Explained(loads);
    }

    [Fact]
    public void Maintenance_may_exclude_snow_on_the_roof_alone()
    {
        static double Variable(BuildingLoads loads) =>
            loads.Range(loads.LoadSet.Characteristic(), each => each.Name[0] is 'Q' or 'S' ? loads.Weight(each.Name) : 0).Max;
        BuildingLoads loads = LoadsOn(Box(Roof.DuoPitch(Deg(10))));
        Assert.Equal(100 + (0.5 * 160), Variable(loads), 1e-9);
        Assert.Equal(160, Variable(loads.WithMaintenanceOrSnow()), 1e-9);
        Assert.Equal(100 + (0.5 * 160), Variable(loads.WithMaintenanceOrSnow().WithFloor(M(9), FloorLayers, ImposedLoad.For(UseCategory.H))), 1e-9);
        Expect.Notes(loads.WithMaintenanceOrSnow(), "building.self-weight", "building.maintenance-or-snow");
    }

    [Fact]
    public void Floors_that_would_count_twice_or_not_at_all_are_refused()
    {
        BuildingLoads loads = LoadsOn(Box()).WithFloor(Dwelling);
        Expect.Refused("floor", () => loads.WithFloor(Dwelling.WithRectangle(M(19), M(9), M(3), M(3))), "overlaps");
        Expect.Refused("floor", () => LoadsOn(Box()).WithFloor(Dwelling.WithVoid(Plan(-1, -1, 21, -1, 21, 11, -1, 11))), "whole floor");
        Expect.OutOfRange("floor", () => loads.WithFloor(BuildingFloor.At(M(9.5), FloorLayers, Dwelling.Use)), "under the roof");
        Expect.Refused("corners", () => Dwelling.WithOutline(Plan(0, 0, 4, 4, 4, 0, 0, 3)), "edges cross");
        Expect.Refused("corners", () => Dwelling.WithOutline(Plan(0, 0, 1, 1)), "no area");
        Expect.Refused("corners", () => Dwelling.WithOutline(Enumerable.Range(0, int.MaxValue).Select(i => (M(Math.Cos(i)), M(Math.Sin(i))))), "1000 corners");
        Expect.Refused("levels", () => LoadsOn(Box()).WithFloors(Enumerable.Range(1, 2001).Select(i => M(i * 0.004)), FloorLayers, Dwelling.Use),
            "2000 floors");
    }
}
