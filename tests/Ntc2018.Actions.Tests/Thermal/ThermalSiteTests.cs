namespace Ntc2018.Actions.Tests;

public sealed class ThermalSiteTests
{
    private static readonly ThermalSite Site = Thermal.Site(ThermalZone.I, M(500));

    [Theory]
    [InlineData(ThermalZone.I, 1, -15, -17, 39, -19, 36, "VDA PIE LOM TAA VEN FVG EMR")]
    [InlineData(ThermalZone.II, 3, -8, -11, 41, -14, 40, "LIG TOS UMB LAZ SAR CAM BAS")]
    [InlineData(ThermalZone.III, 5, -8, -11.5, 41.85, -15, 41.7, "MAR ABR MOL PUG")]
    [InlineData(ThermalZone.IV, 7, -2, -6.5, 41, -11, 40, "CAL SIC")]
    public void Air_temperatures_follow_3_5_2(
        ThermalZone zone, int formula, double min0, double min500, double max500, double min1000, double max1000, string regions)
    {
        foreach ((double altitude, double min, double max) in new[] { (0.0, min0, 42.0), (500, min500, max500), (1000, min1000, max1000) })
        {
            ThermalSite site = Thermal.Site(zone, M(altitude));
            Assert.Equal(min, site.MinimumAirTemperature.DegreesCelsius, 1e-12);
            Assert.Equal(max, site.MaximumAirTemperature.DegreesCelsius, 1e-12);
            Calculation why = Expect.Explained(site);
            Assert.Equal(($"§3.5.2 [3.5.{formula}]", $"§3.5.2 [3.5.{formula + 1}]"), (why["Tmin"].Clause!.Reference, why["Tmax"].Clause!.Reference));
            Assert.NotNull(why["Tmin"].Substitution);
            Assert.Equal((altitude, $"{zone}"), (site.Altitude.Meters, why.Steps[0].Result.English));
            Expect.Notes(site);
        }

        Assert.All(regions.Split(' ').Select(Region.Parse), region => Assert.Equal((zone, zone), (Thermal.ZoneOf(region), Thermal.Site(region, M(0)).Zone)));
    }

    [Fact]
    public void A_province_stands_for_its_region_and_2008_has_no_zones()
    {
        Province aquila = Province.Parse("AQ");
        Assert.Equal("Temperature zone III at 1000 m: Tmin = -15 °C, Tmax = 41.7 °C", Thermal.Site(aquila, M(1000)).ToString());
        Calculation old = Expect.Explained(Thermal.Site(aquila, M(2000), Edition.Ntc2008));
        Assert.Equal(["Abruzzo", "2000 m", "-15 °C", "45 °C", "20 °C", "15 °C"], old.Steps.Select(s => s.Result.English));
        Assert.Null(old["Tmax"].Formula);
        Assert.Equal(("§3.5.3", "§3.5.4"), (old["Tint"].Clause!.Reference, old["T0"].Clause!.Reference));
    }

    [Fact]
    public void The_engineers_temperatures_cite_no_clause()
    {
        ThermalSite site = Site.WithLocalAirTemperatures(C(-20), Temperature.FromKelvins(308.15)).WithInternalAirTemperature(C(4))
            .WithInitialTemperature(C(10));
        Assert.Equal([-20, 35, 4, 10], new[] { site.MinimumAirTemperature, site.MaximumAirTemperature, site.InternalAirTemperature, site.InitialTemperature }
            .Select(t => Math.Round(t.DegreesCelsius, 9)));
        Assert.Equal(["500 m", "-20 °C", "35 °C", "4 °C", "10 °C"], Expect.Explained(site).Steps.Where(s => s.Clause is null).Select(s => s.Result.English));
        Expect.Notes(site, "thermal.local-temperatures");
        Assert.Contains("-17 °C and 39 °C", site.Notes[0].Text.English);
    }

    [Fact]
    public void A_construction_phase_keeps_the_temperatures()
    {
        ThermalSite phase = Site.WithConstructionPhase(Duration.FromDays(365));
        Assert.Equal(Site.ToString(), phase.ToString());
        Expect.Notes(phase, "thermal.construction-phase");
        Assert.Contains("10 years", phase.Notes[0].Text.English);
        Expect.Notes(Site.WithConstructionPhase(Duration.FromDays(366)));
        Expect.Refused("duration", () => Thermal.Site(ThermalZone.I, M(0), Edition.Ntc2008).WithConstructionPhase(Duration.FromDays(9)), "NTC 2008");
    }

    [Theory]
    [InlineData(SolarSurface.Reflective, 0, 18)]
    [InlineData(SolarSurface.Light, 2, 30)]
    [InlineData(SolarSurface.Dark, 4, 42)]
    public void Solar_increments_follow_table_3_5_I(SolarSurface surface, double northEast, double southWest) =>
        Assert.Equal([northEast, southWest, southWest], Enum.GetValues<SolarOrientation>().Select(o => Thermal.SolarIncrement(surface, o).DegreesCelsius));

    [Theory]
    [InlineData(ThermalStructure.ExposedConcrete, 15, "reinforced or prestressed concrete, exposed")]
    [InlineData(ThermalStructure.ProtectedConcrete, 10, "reinforced or prestressed concrete, protected")]
    [InlineData(ThermalStructure.ExposedSteel, 25, "steel, exposed")]
    [InlineData(ThermalStructure.ProtectedSteel, 15, "steel, protected")]
    public void Uniform_changes_follow_table_3_5_II(ThermalStructure structure, double change, string name) => Assert.All(Enum.GetValues<Edition>(), edition =>
    {
        UniformTemperatureChange uniform = Thermal.UniformChange(structure, edition);
        Assert.Equal((change, -change, edition), (uniform.Rise.DegreesCelsius, uniform.Fall.DegreesCelsius, uniform.Edition));
        Assert.Equal([name, $"{change} °C"], Expect.Explained(uniform).Steps.Select(s => s.Result.English));
        Assert.Equal($"ΔTu = ±{change} °C ({name})", uniform.ToString());
    });

    [Theory]
    [InlineData(ThermalMaterial.Aluminium, 24, 24)]
    [InlineData(ThermalMaterial.StructuralSteel, 12, 12)]
    [InlineData(ThermalMaterial.StructuralConcrete, 10, 10)]
    [InlineData(ThermalMaterial.CompositeSteelConcrete, 12, 12)]
    [InlineData(ThermalMaterial.LightweightConcrete, 7, 7)]
    [InlineData(ThermalMaterial.Masonry, 6, 10)]
    [InlineData(ThermalMaterial.TimberAlongGrain, 5, 5)]
    [InlineData(ThermalMaterial.TimberAcrossGrain, 30, 70)]
    public void Expansion_follows_table_3_5_III(ThermalMaterial material, double min, double max)
    {
        ThermalExpansion Given(double millionths) => Thermal.Expansion(material, CoefficientOfThermalExpansion.FromPpmPerKelvin(millionths));
        Assert.Equal(min, Given(min).Coefficient.PpmPerKelvin, 1e-9);
        Assert.Equal(max, Expect.Explained(Given(max))["αT"].Value!.Value, 1e-9);
        Expect.OutOfRange("coefficient", () => Given(min - 1e-4), "Tab. 3.5.III");
        Expect.OutOfRange("coefficient", () => Given(max + 1e-4));
        if (min == max)
            Assert.Equal(min, Thermal.Expansion(material, Edition.Ntc2008).Coefficient.PpmPerKelvin, 1e-9);
        else
            Expect.Refused("material", () => Thermal.Expansion(material), $"from {min} to {max}", "second argument");
    }

    [Fact]
    public void Sixty_metres_of_steel_shorten_by_18_mm()
    {
        ThermalExpansion steel = Thermal.Expansion(ThermalMaterial.StructuralSteel);
        TemperatureDelta fall = TemperatureDelta.FromDegreesFahrenheit(-45);
        Assert.Equal(-3e-4, steel.FreeStrain(fall), 1e-15);
        Assert.Equal(-18, steel.FreeElongation(fall, M(60)).Millimeters, 1e-9);
        Calculation why = steel.ExplainElongation(fall, M(60));
        Assert.Equal(["structural steel", "12 × 10⁻⁶/°C", "-25 °C", "60 m", "-300 µm/m", "-18 mm"], why.Steps.Select(s => s.Result.English));
        Assert.Equal(("12 · (-25)", "-300 · 60 / 1000"), ($"{why["ε"].Substitution}", $"{why["ΔL"].Substitution}"));
        Assert.Equal("αT = 12 × 10⁻⁶/°C (structural steel)", steel.ToString());
        Expect.OutOfRange("length", () => steel.FreeElongation(fall, M(-1)));
        Expect.OutOfRange("change", () => steel.FreeStrain(TemperatureDelta.FromKelvins(1e300)));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("zone", () => Thermal.Site(default(ThermalZone), M(0)));
        Expect.OutOfRange("altitude", () => Thermal.Site(ThermalZone.I, M(9001)));
        Expect.OutOfRange("edition", () => Thermal.Site(Region.Lazio, M(0), 0));
        Expect.Refused("region", () => Thermal.Site((Region)null!, M(0)));
        Expect.Refused("province", () => Thermal.Site((Province)null!, M(0)));
        Expect.OutOfRange("maximum", () => Site.WithLocalAirTemperatures(C(30), C(-5)), "minimum first");
        Expect.OutOfRange("minimum", () => Site.WithLocalAirTemperatures(C(-201), C(30)));
        Expect.OutOfRange("temperature", () => Site.WithInternalAirTemperature(Temperature.FromKelvins(20)), "from -200 °C to 2000 °C");
        Expect.OutOfRange("temperature", () => Site.WithInitialTemperature(C(2001)));
        Expect.OutOfRange("surface", () => Thermal.SolarIncrement(0, SolarOrientation.Horizontal));
        Expect.OutOfRange("orientation", () => Thermal.SolarIncrement(SolarSurface.Dark, 0));
        Expect.OutOfRange("structure", () => Thermal.UniformChange(0));
        Expect.OutOfRange("material", () => Thermal.Expansion(0));
    }

    private static Temperature C(double celsius) => Temperature.FromDegreesCelsius(celsius);
}
