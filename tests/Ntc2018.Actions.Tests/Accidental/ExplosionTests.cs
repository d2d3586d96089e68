namespace Ntc2018.Actions.Tests;

public sealed class ExplosionTests
{
    [Theory]
    [InlineData(200, 10, 3, 20.5)]
    [InlineData(1000, 100, 3, 8.5)]
    [InlineData(100, 15, 10, 13)]
    [InlineData(100, 10, 0, 7)]
    public void The_vented_pressure_is_the_greater_of_two(double volume, double area, double pv, double pd)
    {
        foreach (Edition edition in Enum.GetValues<Edition>())
        {
            ExplosionPressure result = Vented(volume, area, pv, edition);
            Assert.Equal(pd, result.Pressure.KilonewtonsPerSquareMeter, 1e-9);
            Assert.Equal(pd, Expect.Explained(result)["pd"].Value!.Value, 1e-9);
            Assert.Equal(edition, result.Edition);
            Expect.Notes(result);
        }
    }

    [Fact]
    public void A_key_element_takes_20_kilopascals()
    {
        ExplosionPressure key = Explosion.KeyElement(Edition.Ntc2008);
        Assert.Equal("Explosion on a key element: pd = 20 kN/m²", key.ToString());
        Assert.Equal(20, Expect.Explained(key)["pd"].Value);
        Expect.Notes(key, "explosion.key-element");
    }

    [Theory]
    [InlineData(AccidentalCategory.Negligible, false, "Negligible", "No check", "No check")]
    [InlineData(AccidentalCategory.Local, true, "Local", "Apply the equivalent static pressure", "Apply the impact forces")]
    [InlineData(AccidentalCategory.General, true, "General", "A more detailed study", "Apply the impact forces")]
    public void Categories_say_what_to_do(AccidentalCategory category, bool needsCheck, string effects, string explosion, string impact)
    {
        foreach ((AccidentalRequirement result, string text) in new[] { (Explosion.Requirement(category), explosion), (Impact.Requirement(category), impact) })
        {
            Assert.Equal(needsCheck, result.NeedsCheck);
            Assert.StartsWith($"Category {(int)category}: {text}", result.ToString(), StringComparison.Ordinal);
            Assert.Equal(
                [$"{(int)category}", effects, text.Split(' ')[0]], Expect.Explained(result).Steps.Select(s => s.Result.English.Split(' ')[0]));
        }
    }

    [Fact]
    public void Rooms_outside_the_formula_are_refused()
    {
        Expect.OutOfRange("volume", () => Vented(1000.01, 100, 3), "1000 m³", "§3.6.2", "category 3");
        Expect.OutOfRange("volume", () => Vented(0, 1, 3));
        Expect.OutOfRange("ventArea", () => Vented(200, 9.99, 3), "ventArea = 9.99 m²", "from 10 m² to 30 m²", "[3.6.6]");
        Expect.OutOfRange("ventArea", () => Vented(200, 30.01, 3));
        Expect.OutOfRange("ventPressure", () => Vented(200, 20, -1));
        Expect.OutOfRange("edition", () => Vented(200, 20, 1, 0));
        Expect.OutOfRange("edition", () => Explosion.KeyElement(0));
        Expect.OutOfRange("category", () => Explosion.Requirement(0));
        Expect.OutOfRange("edition", () => Explosion.Requirement(AccidentalCategory.Local, 0));
    }

    private static ExplosionPressure Vented(double volume, double area, double pv, Edition edition = Edition.Ntc2018) =>
        Explosion.Vented(Volume.FromCubicMeters(volume), M2(area), KPa(pv), edition);
}
