namespace Ntc2018.Actions.Tests;

public sealed class WeightTests
{
    [Fact]
    public void Table_3_1_I()
    {
        (UnitWeight Material, double Value)[] rows =
        [
            (UnitWeight.PlainConcrete, 24.0), (UnitWeight.ReinforcedConcrete, 25.0), (UnitWeight.LimeMortar, 18.0), (UnitWeight.CementMortar, 21.0),
            (UnitWeight.PowderedLime, 10.0), (UnitWeight.PowderedCement, 14.0), (UnitWeight.Sand, 17.0), (UnitWeight.Steel, 78.5),
            (UnitWeight.CastIron, 72.5), (UnitWeight.Aluminium, 27.0), (UnitWeight.VolcanicTuff, 17.0), (UnitWeight.DenseLimestone, 26.0),
            (UnitWeight.SoftLimestone, 22.0), (UnitWeight.Gypsum, 13.0), (UnitWeight.Granite, 27.0), (UnitWeight.SolidClayBrick, 18.0),
            (UnitWeight.FreshWater, 9.81), (UnitWeight.SeaWater, 10.1), (UnitWeight.Paper, 10.0), (UnitWeight.Glass, 25.0),
        ];
        Assert.All(rows, row => Assert.Equal(row.Value, row.Material.Value.KilonewtonsPerCubicMeter, 1e-12));
        Assert.All(rows, row => Expect.Notes(row.Material));
        Assert.Equal("Steel: γ = 78.5 kN/m³  (NTC 2018 §3.1.2 Tab. 3.1.I)", Expect.Explained(UnitWeight.Steel)["γ"].ToString());
        Assert.Equal("Steel: 78.5 kN/m³", UnitWeight.Steel.ToString());
    }

    [Fact]
    public void Ranges_take_the_callers_value()
    {
        (Func<SpecificWeight, UnitWeight> Material, double Least, double Most)[] rows =
            [(UnitWeight.LightweightConcrete, 14, 20), (UnitWeight.HeavyweightConcrete, 28, 50), (UnitWeight.Softwood, 4, 6), (UnitWeight.Hardwood, 6, 8)];
        foreach ((Func<SpecificWeight, UnitWeight> material, double least, double most) in rows)
        {
            Assert.All([least, most], value => Assert.Equal(value, material(Weight(value)).Value.KilonewtonsPerCubicMeter, 1e-12));
            Assert.All([least - 0.01, most + 0.01], value => Expect.OutOfRange("value", () => material(Weight(value)), "Tab. 3.1.I"));
        }

        Assert.Equal("Cork: 1.5 kN/m³", UnitWeight.Of("Cork", Weight(1.5)).ToString());
        Expect.OutOfRange("value", () => UnitWeight.Of("Cork", Weight(0)));
        Expect.Refused("name", () => UnitWeight.Of(" ", Weight(1)), "blank");
    }

    [Fact]
    public void Customary_weights_are_marked()
    {
        (UnitWeight Material, double Value)[] materials =
        [
            (UnitWeight.LimeCementMortar, 19), (UnitWeight.GypsumMortar, 12), (UnitWeight.SolidBrickMasonry, 18), (UnitWeight.SemiSolidBrickMasonry, 16),
            (UnitWeight.HollowBrickMasonry, 11), (UnitWeight.RubbleMasonry, 22), (UnitWeight.CoursedRubbleMasonry, 21),
            (UnitWeight.HollowConcreteBlockMasonry, 12),
        ];
        (FinishWeight Finish, double Value)[] finishes =
        [
            (FinishWeight.Plaster, 0.30), (FinishWeight.AsphaltWaterproofing, 0.30), (FinishWeight.BituminousMembrane, 0.10),
            (FinishWeight.ClayRoofTiles, 0.60),
            (FinishWeight.UnderTilePlanks, 0.35), (FinishWeight.SteelSheet, 0.12), (FinishWeight.AluminiumSheet, 0.05), (FinishWeight.TranslucentSheet, 0.10),
            (FinishWeight.RubberFlooring, 0.10), (FinishWeight.WoodFlooring, 0.25), (FinishWeight.CeramicFlooring, 0.40), (FinishWeight.MarbleFlooring, 0.80),
            (FinishWeight.Glass3Millimeters, 0.075), (FinishWeight.Glass4Millimeters, 0.10), (FinishWeight.Glass5Millimeters, 0.125),
            (FinishWeight.Glass6Millimeters, 0.15), (FinishWeight.WiredGlass8Millimeters, 0.20),
        ];
        Assert.All(materials, row => Assert.Equal(row.Value, row.Material.Value.KilonewtonsPerCubicMeter, 1e-12));
        Assert.All(finishes, row => Assert.Equal(row.Value, Expect.Explained(row.Finish)["g"].Value!.Value, 1e-12));
        Assert.All([.. materials.Select(row => (IExplainable)row.Material), .. finishes.Select(row => row.Finish)], x =>
            Expect.Notes(x, "gravity.customary-weight"));
        Assert.Equal("Wood flooring: 0.25 kN/m²", FinishWeight.WoodFlooring.ToString());
    }

    private static SpecificWeight Weight(double kilonewtons) => SpecificWeight.FromKilonewtonsPerCubicMeter(kilonewtons);
}
