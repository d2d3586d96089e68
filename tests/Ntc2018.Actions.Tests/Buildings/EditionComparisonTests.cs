namespace Ntc2018.Actions.Tests;

public sealed class EditionComparisonTests
{
    private static readonly BuildingLoads Earlier = Offices(Edition.Ntc2008), Later = Offices(Edition.Ntc2018);
    private static readonly EditionComparison Comparison = EditionComparison.Of(Earlier, Later);

    // 20 × 10 × 6 m; qp = 0.390625 · 0.19² · ln 120 · (7 + ln 120) = 0.7958 kN/m² on 60 m².
    // 2008 has 0.8 + 0.4; 2018, with h/d = 0.3, has 0.73 + 0.36.
    [Fact]
    public void The_wind_follows_the_coefficients_of_each_edition()
    {
        EditionComparisonRow row = Row("Wind, greatest force along X");

        Assert.Equal(0.7958 * 60 * 1.2, ((Force)row.Ntc2008).Kilonewtons, 0.01);
        Assert.Equal(1.09 / 1.2, row.Ratio!.Value, 1e-6);
    }

    // On 200 m²: the roof has 0.5 kN/m², and the floor of category C2 4 kN/m² in both editions. The greatest snow case has 0.8 kN/m².
    [Theory]
    [InlineData("Structural permanent load, total", 1200)]
    [InlineData("Imposed load, total", 900)]
    [InlineData("Snow, greatest total", 160)]
    public void Cases_that_act_together_add_up_and_alternatives_do_not(string name, double kilonewtons)
    {
        Assert.Equal(kilonewtons, ((Force)Row(name).Ntc2018).Kilonewtons, 1e-6);
        Assert.Equal(1, Row(name).Ratio!.Value, 1e-9);
    }

    [Fact]
    public void An_action_that_neither_has_is_left_out_and_one_that_is_new_has_no_ratio()
    {
        EditionComparisonRow row = EditionComparison.Of(Earlier, Later.WithTemperature(ThermalStructure.ProtectedSteel)).Rows
            .Single(each => each.Ntc2018 is TemperatureDelta);

        Assert.DoesNotContain(Comparison.Rows, each => each.Ntc2018 is TemperatureDelta);
        Assert.Null(row.Ratio);
        Assert.Equal("Temperature change, ΔTu", row.Name.English);
    }

    [Fact]
    public void It_is_explained_in_one_table() =>
        Assert.Equal(Comparison.Rows.Count, Assert.Single(Assert.Single(Expect.Explained(Comparison).Sections).Tables).Rows.Count);

    [Fact]
    public void The_editions_cannot_be_exchanged()
    {
        Expect.Refused("ntc2008", () => EditionComparison.Of(Later, Earlier), "follows NTC 2018");
        Expect.Refused("ntc2018", () => EditionComparison.Of(Earlier, Earlier));
        Expect.Refused("ntc2018", () => EditionComparison.Of(Earlier, null!));
    }

    private static EditionComparisonRow Row(string name) => Comparison.Rows.Single(row => row.Name.English == name);

    private static BuildingLoads Offices(Edition edition)
    {
        FloorBuildUp slab = FloorBuildUp.Named("Slab", edition).WithStructure("Slab", KPa(3));
        WindExposure wind = Wind.Site(WindZone.Zone1, M(100), edition).Exposure(ExposureCategory.II);
        return BuildingLoads.Of(wind.On(Building.Rectangular(M(20), M(10), M(6))), Snow.Site(SnowZone.II, M(100), edition), slab)
            .WithFloor(M(3), slab, ImposedLoad.For(UseCategory.C2, edition));
    }
}
