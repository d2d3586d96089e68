namespace Ntc2018.Actions.Tests;

public sealed class SnowSiteTests
{
    private static readonly SnowSite Plain = Snow.Site(SnowZone.II, M(0));
    private static readonly SnowSite Alps = Snow.Site(SnowZone.IAlpine, M(1000));
    private static readonly SnowSite Old = Snow.Site(SnowZone.II, M(0), Edition.Ntc2008);

    [Theory]
    [InlineData(SnowZone.IAlpine, "[3.4.2]", 1.5, 1.4949, 2.0457, 3.0685, 4.0127, 7.2911)]
    [InlineData(SnowZone.IMediterranean, "[3.4.3]", 1.5, 1.4990, 2.2813, 3.7341, 5.0751, 9.7315)]
    [InlineData(SnowZone.II, "[3.4.4]", 1.0, 0.9970, 1.7685, 3.2013, 4.5239, 9.1163)]
    [InlineData(SnowZone.III, "[3.4.5]", 0.6, 0.5982, 1.0611, 1.9208, 2.7143, 5.4698)]
    public void Ground_load_follows_3_4_2_with_its_drop_above_200_m(SnowZone zone, string formula, double low, params double[] higher)
    {
        foreach (Edition edition in Enum.GetValues<Edition>())
        {
            SnowSite[] sites = [.. new[] { -3, 200, 200.0001, 500, 800, 1000, 1500, 1500.001, 3000 }.Select(a => Snow.Site(zone, M(a), edition))];
            SnowAssert.Close([low, low, .. higher, higher[^1], higher[^1]], sites.Select(s => s.GroundLoad.Kilopascals));
            Assert.True(sites[2].GroundLoad < sites[1].GroundLoad);
            Assert.All(sites, site =>
            {
                CalculationStep step = Expect.Explained(site)["qsk"];
                Assert.Equal(site.GroundLoad.Kilopascals, step.Value!.Value, 1e-12);
                Assert.Equal(site.Altitude.Meters > 200, step.Formula is not null);
                Assert.Equal(site.Altitude.Meters > 1500, $"{step.Formula}".Contains("min"));
                Assert.Equal(edition == Edition.Ntc2018 ? $"§3.4.2 {formula}" : "§3.4.2", step.Clause!.Reference);
                Expect.Notes(site, site.Altitude.Meters > 1500 ? ["snow.above-1500m"] : []);
            });
        }
    }

    [SeededProperty]
    public void Ground_load_rises_with_altitude_in_any_unit_and_culture(int zone, int low, int high)
    {
        double a = Between(200.001, 2000, low);
        SnowSite site = Snow.Site(Any<SnowZone>(zone), M(a));
        Assert.True(Snow.Site(site.Zone, M(Between(a, 2500, high))).GroundLoad >= site.GroundLoad);
        Assert.Equal(site.GroundLoad.Pascals, Snow.Site(site.Zone, Length.FromFeet(a / 0.3048)).GroundLoad.Pascals, 1e-8);
        Assert.Equal(site.Explain().ToString(), Cultures.In("it-IT", () => site.Explain().ToString()));
    }

    [Theory]
    [InlineData(5, 0.5603)]
    [InlineData(10, 0.6976)]
    [InlineData(20, 0.8294)]
    [InlineData(30, 0.9052)]
    [InlineData(100, 1.1278)]
    [InlineData(200, 1.2552)]
    [InlineData(500, 1.4232)]
    public void Return_period_follows_the_corrected_formula(double years, double ratio)
    {
        SnowSite site = Alps.WithReturnPeriod(years);
        Assert.Equal(ratio, site.ReturnCoefficient, 5e-5);
        Assert.Equal(4.0127 * ratio, site.GroundLoad.Kilopascals, 3e-4);
        Assert.Equal(0.8 * 4.0127 * ratio, Expect.Explained(site.MonoPitch(Deg(0)))["qs"].Value!.Value, 3e-4);
        Expect.Notes(site, years < 50 ? ["snow.corrected-formula", "snow.short-return-period"] : ["snow.corrected-formula"]);
    }

    [Fact]
    public void Return_period_has_its_limits()
    {
        Assert.Equal(1, Plain.WithReturnPeriod(50).ReturnCoefficient);
        Assert.Equal(1, Plain.WithReturnPeriod(50.001).ReturnCoefficient, 2e-5);
        Expect.Notes(Old.WithReturnPeriod(50));
        Expect.OutOfRange("years", () => Plain.WithReturnPeriod(4.99), "at least 5 years");
        Expect.OutOfRange("years", () => Old.WithReturnPeriod(100), "NTC 2008", "WithLocalGroundLoad");
        Expect.OutOfRange("variation", () => Plain.WithReturnPeriod(100, 0));
        SnowSite steady = Plain.WithReturnPeriod(100, variation: 0.3);
        SnowAssert.Steps(steady, "[II] as=0 qsk=1 TR=100 v=0.3 αR=1.092 qsn=1.092 [normal] CE=1 Ct=1");
        Expect.Notes(steady, "snow.corrected-formula", "snow.local-variation");
    }

    [Fact]
    public void Construction_phases_shorten_the_return_period_in_2018()
    {
        Assert.Equal([5, 10, 10, 50], new[] { 91.25, 92, 365, 366 }.Select(d => Plain.WithConstructionPhase(Duration.FromDays(d)).ReturnPeriodYears));
        SnowSite phase = Plain.WithConstructionPhase(Duration.FromDays(60));
        Assert.NotNull(SnowAssert.Steps(phase, "[II] as=0 qsk=1 t=60 TR=5 v=0.6 αR=0.5603 qsn=0.5603 [normal] CE=1 Ct=1")["TR"].Clause);
        Assert.Null(SnowAssert.Steps(phase.WithReturnPeriod(50), "[II] as=0 qsk=1 TR=50 [normal] CE=1 Ct=1")["TR"].Clause);
        Assert.Equal("Snow zone II at 0 m: qsn = 0.5603 kN/m²", phase.ToString());
        Expect.Refused("duration", () => Old.WithConstructionPhase(Duration.FromDays(60)), "NTC 2008");
    }

    [Fact]
    public void A_local_load_is_free_up_to_1500_m_and_has_a_floor_above()
    {
        SnowSite local = Snow.Site(SnowZone.III, M(1500)).WithLocalGroundLoad(KPa(2));
        SnowAssert.Steps(local, "[III] as=1500 qsk=2 TR=50 [normal] CE=1 Ct=1");
        Assert.Contains("The zone gives 5.47 kN/m²", Assert.Single(local.Notes).Text.English);
        SnowSite high = Snow.Site(SnowZone.III, M(1501));
        Assert.Equal(5470, high.WithLocalGroundLoad(KPa(5.47)).GroundLoad.Pascals, 1e-9);
        Expect.Notes(high.WithLocalGroundLoad(high.GroundLoad), "snow.local-load");
        Expect.OutOfRange("groundLoad", () => high.WithLocalGroundLoad(KPa(5.46)), "at least 5.47 kN/m²", "floor");
        Expect.OutOfRange("groundLoad", () => Plain.WithLocalGroundLoad(KPa(0)));
    }

    [Theory]
    [InlineData(SnowTopography.Windswept, 0.9, "battuta dai venti")]
    [InlineData(SnowTopography.Normal, 1.0, "normale")]
    [InlineData(SnowTopography.Sheltered, 1.1, "riparata")]
    public void Exposure_and_thermal_coefficients_scale_the_roof_load_only(SnowTopography topography, double ce, string italian)
    {
        SnowSite site = Plain.WithTopography(topography).WithThermalCoefficient(1.2);
        Assert.Equal((ce, 1.2, 1000), (site.ExposureCoefficient, site.ThermalCoefficient, site.GroundLoad.Pascals));
        Assert.Equal(960 * ce, site.MonoPitch(Deg(0)).MaxLoad.Pascals, 1e-9);
        Assert.Contains(Expect.Explained(site.MonoPitch(Deg(0))).Steps, s => s.Result.Italian == italian);
        Expect.Notes(site);
    }

    [Fact]
    public void A_thermal_coefficient_below_one_needs_heavy_snow_and_a_warm_roof()
    {
        static HeatTransferCoefficient U(double value) => HeatTransferCoefficient.FromWattsPerSquareMeterKelvin(value);
        SnowSite warm = Alps.WithThermalCoefficient(0.9, U(1.01));
        Assert.Equal("§C3.4.5", SnowAssert.Steps(warm, "[I Alpine] as=1000 qsk=4.013 TR=50 [normal] CE=1 U=1.01 Ct=0.9")["Ct"].Clause!.Reference);
        Assert.Equal("§3.4.5", Alps.WithThermalCoefficient(1).Explain()["Ct"].Clause!.Reference);
        Expect.Notes(warm, "snow.reduced-thermal-coefficient");
        Expect.Notes(Old.WithThermalCoefficient(0.9), "snow.reduced-thermal-coefficient");
        Assert.Equal(0.9, warm.WithLocalGroundLoad(KPa(1.501)).ThermalCoefficient);
        Expect.OutOfRange("groundLoad", () => warm.WithLocalGroundLoad(KPa(1.5)), "Ct");
        Expect.OutOfRange("coefficient", () => Alps.WithThermalCoefficient(0.99), "transmittance");
        Expect.OutOfRange("coefficient", () => Alps.WithThermalCoefficient(0.9, U(1)));
        Expect.OutOfRange("coefficient", () => Snow.Site(SnowZone.IAlpine, M(0)).WithThermalCoefficient(0.9, U(2)));
        Expect.OutOfRange("coefficient", () => Alps.WithThermalCoefficient(1.21), "1.2");
        Expect.OutOfRange("coefficient", () => Old.WithThermalCoefficient(0));
        Expect.OutOfRange("transmittance", () => Alps.WithThermalCoefficient(1, U(0)));
    }

    [Theory]
    [InlineData(SnowCondition.Fresh, 1, 1, "fresh", "1 kN/m³")]
    [InlineData(SnowCondition.Settled, 2, 2, "settled", "2 kN/m³")]
    [InlineData(SnowCondition.Old, 2.5, 3.5, "old", "2.5 kN/m³ to 3.5 kN/m³")]
    [InlineData(SnowCondition.Wet, 4, 4, "wet", "4 kN/m³")]
    public void Densities_are_marked_as_indicative(SnowCondition condition, double min, double max, string name, string range)
    {
        SnowDensity density = Snow.Density(condition);
        SnowAssert.Close([min, max], [density.Minimum.KilonewtonsPerCubicMeter, density.Maximum.KilonewtonsPerCubicMeter]);
        SnowAssert.Steps(density, FormattableString.Invariant($"[{name}] γmin={min} γmax={max}"));
        Assert.Equal($"Snow, {name}: {range}", density.ToString());
        Expect.Notes(density, "snow.indicative-density");
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("zone", () => Snow.Site(default(SnowZone), M(0)));
        Expect.OutOfRange("altitude", () => Snow.Site(SnowZone.II, M(9001)));
        Expect.OutOfRange("altitude", () => Snow.Site(Province.Parse("AQ"), M(-501)));
        Expect.OutOfRange("edition", () => Snow.Site(SnowZone.II, M(0), 0));
        Expect.OutOfRange("edition", () => Snow.Site(Province.Parse("AQ"), M(0), 0));
        Expect.Refused("province", () => Snow.Site(null!, M(0)));
        Expect.OutOfRange("topography", () => Plain.WithTopography(0));
        Expect.OutOfRange("condition", () => Snow.Density(0));
    }
}
