namespace Ntc2018.Actions.Sites.Tests.Municipalities;

public class SiteChainTests
{
    private static readonly Site Catania = Site.In("Catania", M(600));

    [Fact]
    public void A_site_has_its_place_and_zones()
    {
        Assert.Equal((Province.Parse("CT"), Region.Sicilia, Edition.Ntc2018), (Catania.Province, Catania.Region, Catania.Edition));
        Assert.Equal((WindZone.Zone4, SnowZone.III, ThermalZone.IV, null), (Catania.WindZone, Catania.SnowZone, Catania.ThermalZone, Catania.IslandGroup));
        Assert.Equal((600, Catania.Municipality.Centre), (Catania.Altitude.Meters, Catania.Coordinates));
        Assert.Equal("Catania (CT) at 600 m: wind zone 4, snow zone III, thermal zone IV", Catania.ToString());
    }

    [Fact]
    public void The_chains_use_the_given_altitude()
    {
        Assert.Equal(28 * (1 + (0.36 * 0.2)), Catania.Wind().BaseVelocity.MetersPerSecond, 1e-9);
        Assert.Equal(ExposureCategory.III, Catania.WithCoastDistance(Km(25)).Wind(RoughnessClass.B).Category);
        Assert.Equal(510 * (1 + Math.Pow(600 / 481.0, 2)), Catania.Snow().GroundLoad.Pascals, 1e-6);
        Assert.Equal(-2 - (9 * 0.6), Catania.Thermal().MinimumAirTemperature.DegreesCelsius, 1e-9);
    }

    [Theory]
    [InlineData(Edition.Ntc2018)]
    [InlineData(Edition.Ntc2008)]
    public void Every_chain_is_explained_from_the_municipality_in_its_edition(Edition edition)
    {
        Site site = Site.In("Teulada", M(60), edition);
        IExplainable[] results =
        [
            site, site.Wind(RoughnessClass.C).At(M(10)), site.Snow(), site.Thermal(), site.Hazard(50, UseClass.II),
            site.Seismic(SeismicLimitState.LifeSafety, 50, UseClass.II),
        ];

        Assert.All(results, result =>
        {
            Calculation calculation = Expect.Explained(result);
            Assert.Equal(edition, calculation.Edition);
            Assert.Equal(
                ["Municipality: Teulada", "Istat code: 119024", "Province: Sulcis Iglesiente", "Region: Sardegna"],
                calculation.Steps.Take(4).Select(step => step.ToString()));
            Assert.All(result.Notes, note => Assert.Equal(edition, note.Clause.Edition ?? edition));
        });
    }

    [Fact]
    public void The_site_explains_its_point_and_zones()
    {
        Site site = Catania.WithCoordinates(new(37.52, 15.07)).WithCoastDistance(Km(3));
        CalculationStep[] steps = [.. Expect.Explained(site).Steps.Skip(4)];

        Assert.Equal(["37.52° N, 15.07° E", "600 m", "3 km", "4", "III", "IV"], steps.Select(step => step.Result.English));
        Assert.Equal("37,52° N; 15,07° E", steps[0].Result.Italian);
        Assert.Equal("Coordinates of the site", steps[0].Description.English);
        Assert.Contains(Catania.Explain().Steps, step => step.Description.English == "Coordinates of the town centre");
        Assert.DoesNotContain(Site.In("Catania", M(0), Edition.Ntc2008).Explain().Steps, step => step.Description.English == "Temperature zone");
        Assert.Contains(Site.In("Ustica", M(0)).Explain().Steps, step => step.Result.English == "table of the islands");
    }

    [Fact]
    public void The_islands_need_no_grid()
    {
        Site lipari = Site.In("Lipari", M(10));
        SeismicSite sardinia = Site.In("Nuoro", M(550)).Seismic(SeismicLimitState.LifeSafety, 50, UseClass.III);

        Assert.Equal(0.2200, lipari.Hazard(475).PeakGroundAcceleration.StandardGravity, 1e-9);
        Assert.Equal(0.2471, lipari.WithCoordinates(new(38.535, 14.361)).Hazard(475).PeakGroundAcceleration.StandardGravity, 1e-9);
        Assert.Equal(0.05556, sardinia.Hazard.PeakGroundAcceleration.StandardGravity, 1e-5);
    }

    [Fact]
    public void Elsewhere_the_grid_is_read_at_the_point()
    {
        // One made-up cell around Catania, whose first corner has twice the ag of the others.
        int[] periods = [30, 50, 72, 101, 140, 201, 475, 975, 2475];
        string Row(string node, int ag) => node + string.Concat(periods.Select((_, i) => $",{ag}.{i},2.5,0.3"));
        string[] lines =
        [
            "ID,LON,LAT" + string.Concat(periods.Select(t => $",T{t}ag,T{t}F0,T{t}Tc")),
            Row("1000,15.06,37.53", 2), Row("1001,15.12,37.53", 1), Row("1222,15.06,37.48", 1), Row("1223,15.12,37.48", 1),
        ];
        HazardGrid grid = HazardGrid.Load(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(string.Join("\n", lines))));
        Site corner = Catania.WithCoordinates(new(37.53, 15.06));

        Assert.Equal(0.26, corner.Hazard(475, grid).PeakGroundAcceleration.StandardGravity, 1e-9);
        Expect.Notes(corner.Hazard(475, grid));
        Expect.Notes(Catania.Seismic(SeismicLimitState.LifeSafety, 50, UseClass.II, grid), "site.town-centre");
        Assert.Equal(0.2471, Site.In("Lipari", M(0)).WithCoordinates(new(38.535, 14.361)).Hazard(475, grid).PeakGroundAcceleration.StandardGravity, 1e-9);
    }

    [Fact]
    public void An_unlisted_islet_takes_the_hazard_of_its_archipelago() =>
        Assert.Equal(IslandGroup.SardiniaAndOthers, Site.In("Trapani", M(2)).WithCoordinates(new(37.989, 12.425)).IslandGroup);

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Expect.Refused("grid", () => Catania.Hazard(475), "Catania (CT)", "HazardGrid.Load");
        Expect.Refused("grid", () => Site.In("Capri", M(140)).Hazard(50, UseClass.II), "Capri (NA)");
        Expect.Refused("referencePeriod", () => Catania.Hazard(null!));
        Expect.Refused("referencePeriod", () => Catania.Hazard(Seismic.ReferencePeriod(50, UseClass.II, Edition.Ntc2008)), "NTC 2008");
        Expect.Refused("coordinates", () => Catania.WithCoordinates(null!));
        Expect.OutOfRange("coastDistance", () => Catania.WithCoastDistance(M(-1)));
        Expect.OutOfRange("zone", () => Catania.WithWindZone(0));
        Expect.OutOfRange("roughness", () => Catania.Wind(0));
    }
}
