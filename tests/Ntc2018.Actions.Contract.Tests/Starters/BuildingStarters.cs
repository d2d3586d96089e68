namespace Ntc2018.Actions.Contract.Tests;

/// <summary>A building with every kind of load, and one joined to it.</summary>
internal sealed class BuildingStarters : IStarters
{
    public object[] All()
    {
        WindExposure wind = Wind.Site(WindZone.Zone1, M(900)).Exposure(ExposureCategory.III);
        FloorBuildUp slab = FloorBuildUp.Named("Slab").WithStructure("Slab", KPa(3));
        ModelPoint[] corners = [ModelPoint.FromMeters(1, 1, 3), ModelPoint.FromMeters(3, 1, 3), ModelPoint.FromMeters(3, 3, 3)];
        AppliedLoad[] given =
        [
            LoadPatch.Downward(corners, KPa(1)), LoadPoint.Downward(corners[0], KN(5)),
            LoadLine.Downward(corners[0], corners[1], ForcePerLength.FromKilonewtonsPerMeter(2)),
        ];
        BuildingFloor floor = BuildingFloor.At(M(3), slab, ImposedLoad.For(UseCategory.A));
        BuildingLoads house = Loads(Building.Rectangular(M(10), M(8), M(6), Roof.MonoPitch(Deg(10)).WithOverhang(M(1)))).WithFloor(floor)
            .WithLoads("G2", given);
        Building tower = Building.Rectangular(M(6), M(8), M(12)).WithPlacement(ModelPoint.FromMeters(10, 0, 0));
        CalculationTable table = house.Explain().Sections.SelectMany(section => section.Tables).First();
        return [house, tower, floor, table, StructureLoads.Join(house, Loads(tower)), house.Surfaces[0], house.Case("G2"), given[0].Total, .. given];

        BuildingLoads Loads(Building building) => BuildingLoads.Of(wind.On(building), Snow.Site(SnowZone.II, M(900)), slab);
    }
}
