namespace Ntc2018.Actions.Tests;

public sealed class UnitSlipTests
{
    private static readonly FloorBuildUp Floor = FloorBuildUp.Named("Floor");
    private static readonly ThermalSite Site = Thermal.Site(ThermalZone.I, M(100));

    // Each input, with a value that engineers give and the same number in a unit that they confuse with it.
    private static readonly Dictionary<string, (Func<double, IExplainable> Result, double Usual, double[] Slips)> Inputs = new()
    {
        ["gravity slab"] = (x => Floor.WithStructure(UnitWeight.ReinforcedConcrete, M(x)), 0.2, [200, 20, 0.0002]),
        ["gravity screed"] = (x => Floor.WithLayer(UnitWeight.CementMortar, M(x)), 0.04, [4, 0.00004]),
        ["gravity layer"] = (x => Floor.WithLayer("Tiles", Pressure.FromKilopascals(x)), 0.8, [80, 0.0008]),
        ["gravity material"] = (x => Floor.WithLayer(UnitWeight.Of("Fill", SpecificWeight.FromKilonewtonsPerCubicMeter(x)), M(0.1)), 18, [1800, 0.018]),
        ["gravity partitions"] = (x => Floor.WithPartitions(ForcePerLength.FromKilonewtonsPerMeter(x)), 3, [0.003]),
        ["gravity qk"] = (x => Assessed(x, 20, 1), 10, [1000, 0.01]),
        ["gravity Qk"] = (x => Assessed(10, x, 1), 20, [2000, 0.02]),
        ["gravity Hk"] = (x => Assessed(10, 20, x), 1, [100, 0.001]),
        ["gravity area"] = (x => ImposedLoad.For(UseCategory.A).ReducedForArea(Area.FromSquareMeters(x)), 20, [200_000]),
        ["thermal altitude"] = (x => Thermal.Site(ThermalZone.I, M(x)), 1800, [5905]),
        ["thermal maximum"] = (x => Site.WithLocalAirTemperatures(C(-10), C(x)), 40, [104, 313]),
        ["thermal minimum"] = (x => Site.WithLocalAirTemperatures(C(x), C(40)), -10, [-100]),
        ["thermal room"] = (x => Site.WithInternalAirTemperature(C(x)), 20, [293]),
        ["thermal initial"] = (x => Site.WithInitialTemperature(C(x)), 15, [59, 288]),
        ["thermal member"] = (x => Site.Member(M(x), SolarSurface.Dark, SolarOrientation.Horizontal).Summer, 0.25, [25]),
        ["thermal wall"] = (x => InWall(x, 2, 0.04), 0.25, [25]),
        ["thermal conductivity"] = (x => InWall(0.25, x, 0.04), 2, [2000]),
        ["thermal surface"] = (x => InWall(0.25, 2, x), 0.04, [25]),
        ["thermal section"] = (x => Thermal.Field(M(0.3), M(x), (_, _) => C(30)), 0.5, [50]),
        ["fire load"] = (x => Fire.Load(Irradiation.FromJoulesPerSquareMillimeter(x), 1, 1, 1), 500, [0.0005, 500_000]),
        ["fire exposure"] = (x => Fire.ResistanceFor(Duration.FromMinutes(x)), 120, [2]),
        ["fire evacuation"] = (x => Fire.Performance(FirePerformanceLevel.II).WithEvacuationTime(Duration.FromMinutes(x)), 20, [1 / 3.0, 1200]),
        ["explosion vents"] = (x => Explosion.Vented(Volume.FromCubicMeters(100), Area.FromSquareMeters(10), Pressure.FromKilopascals(x)), 3, [0.003, 3000]),
        ["impact width"] = (x => Impact.VehicleOnColumn(RoadType.CarPark, RoadVehicle.Car, M(x)), 0.4, [400, 0.004]),
        ["impact clearance"] = (x => Impact.VehicleOverhead(RoadType.CarPark, RoadVehicle.Car, M(x)), 4.5, [450]),
        ["impact barrier"] = (x => Impact.Barrier(M(x)), 0.8, [80]),
        ["impact forklift"] = (x => Impact.Forklift(KN(x)), 50, [0.05, 5000]),
        ["impact track"] = (x => Impact.Train(M(x)), 4.5, [450]),
        ["impact helicopter"] = (x => Impact.Helicopter(Mass.FromTonnes(x), Edition.Ntc2008), 6, [0.006, 6000]),
    };

    public static TheoryData<string> Names => [.. Inputs.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_value_in_the_wrong_unit_has_a_note_and_a_usual_one_has_none(string name)
    {
        (Func<double, IExplainable> result, double usual, double[] slips) = Inputs[name];
        string code = $"{name.Split(' ')[0]}.check-unit";
        Assert.DoesNotContain(result(usual).Notes, note => note.Code == code);
        Assert.All(slips, slip => Assert.Single(Expect.Explained(result(slip)).Notes, note => note.Code == code));
    }

    [Fact]
    public void The_value_is_used_as_given_and_the_note_names_its_layer()
    {
        FloorBuildUp floor = Floor.WithStructure(UnitWeight.PlainConcrete, M(200));
        Assert.Equal(4800, floor.StructuralLoad.Kilopascals, 1e-9);
        Assert.StartsWith("Thickness (Plain concrete): 200 m, while real values are from 0.0004 m to 3 m.", floor.Notes[0].Text.English,
            StringComparison.Ordinal);
        Expect.Notes(Floor.WithStructure(UnitWeight.PlainConcrete, M(3)).WithStructure(UnitWeight.Steel, M(0.0004)).WithLayer("None", Pressure.Zero));
    }

    private static Temperature C(double degrees) => Temperature.FromDegreesCelsius(degrees);

    private static ImposedLoad Assessed(double qk, double point, double line) =>
        ImposedLoad.CaseByCase(UseCategory.E2, Pressure.FromKilopascals(qk), KN(point), ForcePerLength.FromKilonewtonsPerMeter(line));

    private static ThermalMember InWall(double thickness, double conductivity, double surface) => Site.Member(
        ThermalWall.Around(M(thickness), ThermalConductivity.FromWattsPerMeterKelvin(conductivity),
            ThermalResistance.FromSquareMeterKelvinsPerWatt(surface), ThermalResistance.FromSquareMeterKelvinsPerWatt(0.13)),
        SolarSurface.Dark, SolarOrientation.Horizontal);
}
