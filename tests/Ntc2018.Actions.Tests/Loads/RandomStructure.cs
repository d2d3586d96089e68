using static Ntc2018.Actions.Tests.LoadReading;
using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

/// <summary>A building of any roof, with any of the features, that is the same for one seed wherever it is placed.</summary>
internal sealed record RandomStructure(int Seed)
{
    public ModelPoint Origin { get; init; } = P(0, 0, 0);

    public Angle Rotation { get; init; }

    public Func<Roof, Roof> ChangeRoof { get; init; } = roof => roof;

    public Func<BuildingWind, BuildingWind> ChangeWind { get; init; } = wind => wind;

    public Func<Building, Building> ChangeBuilding { get; init; } = building => building;

    public bool HasEdgeFeatures { get; init; } = true;

    public double Length => Between(12, 40, Seed);

    public double Width => Between(10, 24, Seed + 1);

    public double Eaves => Between(7, 10, Seed + 2);

    public BuildingLoads Loads()
    {
        double altitude = Between(0, 1400, Seed + 3);
        Building building = ChangeBuilding(Building.Rectangular(M(Length), M(Width), M(Eaves), ChangeRoof(AnyRoof()))).WithPlacement(Origin, Rotation);
        BuildingWind wind = WindOn(building, altitude);
        wind = Pick(3, 4) == 0 && building.Roof.Shape <= RoofShape.Hipped ? wind.WithLocalZones(M2(10)) : wind;
        BuildingLoads loads = BuildingLoads.Of(ChangeWind(wind), Snow.Site(SnowZone.II, M(altitude)), RoofLayers).WithWalls(BuildUp("Infill", 0, 2))
            .WithFloor(BuildingFloor.At(M(3), FloorLayers, ImposedLoad.For(UseCategory.C3)).WithVoid(Plan(2, 2, 5, 2, 4, 3, 5, 5, 2, 5)))
            .WithFloor(BuildingFloor.At(M(3), FloorLayers, ImposedLoad.For(UseCategory.A)).WithRectangle(M(1), M(-1.5), M(4), M(1.5)));
        loads = Pick(2, 5) == 0 ? loads.WithProjection(M(3), M(4), M(2), M(3), M(1.5)) : loads;
        return loads.WithEarthquake(Spectrum, Sec(0.2), Sec(0.25));
    }

    private int Pick(int count, int salt) => new Random(Seed ^ (salt * 7919)).Next(count);

    private Roof AnyRoof()
    {
        Angle pitch = Deg(Between(6, 40, Seed + 6));
        PlanAxis ridge = Any<PlanAxis>(Seed + 7);
        Roof roof = Pick(9, 8) switch
        {
            0 => Roof.Flat(),
            1 => Roof.MonoPitch(pitch / 3, Any<BuildingSide>(Seed + 9)),
            2 => Roof.DuoPitch(pitch, ridge),
            3 => Roof.DuoPitch(-pitch / 4, ridge),
            4 => Roof.DuoPitch(pitch, Deg(Between(6, 65, Seed + 10)), ridge),
            5 => Roof.Hipped(pitch),
            6 => Roof.MultiSpan(2 + Pick(3, 11), pitch, ridge),
            7 => Roof.Sawtooth(2 + Pick(3, 11), pitch, Any<BuildingSide>(Seed + 9)),
            _ => Roof.Vault(M(Between(1, 4, Seed + 12)), ridge),
        };
        return (HasEdgeFeatures ? Pick(3, 13) : 0) switch
        {
            1 => roof.WithOverhang(M(Between(0.3, 1.2, Seed + 14))),
            2 => roof.WithParapet(M(Between(0.4, 1.5, Seed + 14))),
            _ => roof,
        };
    }
}
