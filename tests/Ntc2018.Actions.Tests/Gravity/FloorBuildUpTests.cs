namespace Ntc2018.Actions.Tests;

public sealed class FloorBuildUpTests
{
    private static readonly FloorBuildUp Empty = FloorBuildUp.Named("Floor");

    [Fact]
    public void The_two_worked_floors()
    {
        static FloorBuildUp Common(double slab) => Empty.WithStructure("Slab", KPa(slab))
            .WithLayer("Screed", KPa(0.75)).WithLayer("Insulation", KPa(0.15)).WithLayer(FinishWeight.Plaster);

        FloorBuildUp library = Common(3.96).WithLayer(FinishWeight.RubberFlooring).WithPartitions(Wall(1)).WithLayer("Fire boards", KPa(0.25));
        FloorBuildUp dwelling = Common(3.12).WithLayer(FinishWeight.CeramicFlooring).WithPartitions(Wall(2.5));

        Assert.Equal("Floor: G1 = 3.96 kN/m², G2 = 1.95 kN/m²", library.ToString());
        Assert.Equal("Floor: G1 = 3.12 kN/m², G2 = 2.8 kN/m²", dwelling.ToString());
        Assert.Equal(5.91, library.TotalLoad.Kilopascals, 1e-12);
        Assert.Equal(5.92, dwelling.TotalLoad.Kilopascals, 1e-12);
        Assert.Equal(
            ["g1,1", "G1", "g2,1", "g2,2", "g2,3", "g2,4", "g2,5", "G2"],
            Expect.Explained(dwelling).Steps.Select(step => step.Symbol.ToString()));
        Assert.Equal([3.12, 2.8], [dwelling.Explain()["G1"].Value!.Value, Math.Round(dwelling.Explain()["G2"].Value!.Value, 9)]);
        Expect.Notes(dwelling, "gravity.customary-weight", "gravity.customary-weight");
    }

    [Fact]
    public void Layers_by_thickness()
    {
        FloorBuildUp floor = Empty.WithStructure(UnitWeight.ReinforcedConcrete, Length.FromCentimeters(20)).WithLayer(UnitWeight.GypsumMortar, M(0.05));
        Assert.Equal(["Reinforced or prestressed concrete (G1): 5 kN/m²", "Gypsum mortar (G2): 0.6 kN/m²"], floor.Layers.Select(layer => layer.ToString()));
        Assert.Equal("25 kN/m³ · 0.2 m", floor.Explain()["g1,1"].Formula!.ToString());
        Expect.Notes(floor, "gravity.customary-weight");
        Assert.Empty(Empty.Layers);
    }

    [Theory]
    [InlineData(0.01, 1, 0.4)]
    [InlineData(1.01, 2, 0.8)]
    [InlineData(2.01, 3, 1.2)]
    [InlineData(3.01, 4, 1.6)]
    [InlineData(4.01, 5, 2.0)]
    public void Partitions_step(double lightest, double heaviest, double g2) =>
        Assert.All([lightest, heaviest], weight => Assert.Equal(g2, Empty.WithPartitions(Wall(weight)).NonStructuralLoad.Kilopascals, 1e-12));

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("weight", () => Empty.WithPartitions(Wall(5.01)), "5.01 kN/m", "line load", "§3.1.3");
        Expect.OutOfRange("weight", () => Empty.WithPartitions(Wall(0)));
        Expect.OutOfRange("weight", () => Empty.WithLayer("Screed", KPa(-1)));
        Expect.OutOfRange("thickness", () => Empty.WithStructure(UnitWeight.Steel, M(0)));
        Expect.Refused("material", () => Empty.WithLayer((UnitWeight)null!, M(1)));
        Expect.Refused("finish", () => Empty.WithLayer(null!));
        Expect.Refused("name", () => Empty.WithStructure("", KPa(1)));
        Expect.OutOfRange("edition", () => FloorBuildUp.Named("Floor", default));
    }

    private static ForcePerLength Wall(double kilonewtonsPerMeter) => ForcePerLength.FromKilonewtonsPerMeter(kilonewtonsPerMeter);
}
