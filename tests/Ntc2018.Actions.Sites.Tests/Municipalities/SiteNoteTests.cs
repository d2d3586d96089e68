namespace Ntc2018.Actions.Sites.Tests.Municipalities;

public class SiteNoteTests
{
    private const string Centre = "site.town-centre", Estimated = "site.coast-estimated", NearLimit = "site.coast-near-limit";

    // Straight lines to the nearest shore on an atlas: Voltri, Marina di Pisa, Ostia and Tusa.
    [Theory]
    [InlineData("Milano", 119)]
    [InlineData("Firenze", 79)]
    [InlineData("Roma", 24)]
    [InlineData("Enna", 50)]
    [InlineData("Ponza", 0)]
    public void The_coast_distance_is_that_of_the_centre(string town, double kilometers) =>
        Assert.Equal(kilometers, Site.In(town, M(0)).CoastDistance.Kilometers, 2.5);

    [Fact]
    public void Each_chain_gets_only_its_own_notes()
    {
        Site site = Site.In("Milano", M(120));

        Expect.Notes(site, Centre, Estimated);
        Expect.Notes(site.Wind(RoughnessClass.A), Centre, Estimated);
        Expect.Notes(site.Snow());
        Expect.Notes(site.Thermal());
        Expect.Notes(site.WithCoastDistance(Km(120)), Centre);
        Expect.Notes(site.WithCoastDistance(Km(120)).Wind(RoughnessClass.A));
        Expect.Notes(site.WithCoordinates(new(45.48, 9.2)), Estimated);
        Expect.Notes(Site.In("Oristano", M(0)).WithCoastDistance(Km(7)).Wind(), Centre, "site.near-lake");
        Expect.Notes(Site.In("Oristano", M(0)).Hazard(475));
    }

    [Fact]
    public void The_coast_distance_follows_the_point_unless_it_is_given()
    {
        var ostia = new GeoPoint(latitude: 41.735, longitude: 12.285);
        Site site = Site.In("Roma", M(3)).WithCoordinates(ostia);

        Assert.Equal(ostia, site.Coordinates);
        Assert.InRange(site.CoastDistance.Kilometers, 0, 2);
        Assert.Equal(ExposureCategory.II, site.Wind(RoughnessClass.B).Category);
        Assert.Equal(900, Site.In("Roma", M(3)).WithCoastDistance(M(900)).WithCoordinates(ostia).CoastDistance.Meters);
    }

    [Fact]
    public void The_note_on_the_coast_comes_only_where_the_category_can_change()
    {
        // Pisa is about 10 km inland: class C changes there, and class B does not.
        Site pisa = Site.In("Pisa", M(4));
        double distance = pisa.CoastDistance.Kilometers;

        Expect.Notes(pisa, Centre, Estimated, NearLimit);
        Expect.Notes(pisa.Wind(), Centre, Estimated, NearLimit);
        Expect.Notes(pisa.Wind(RoughnessClass.C), Centre, Estimated, NearLimit);
        Expect.Notes(pisa.Wind(RoughnessClass.B), Centre, Estimated);
        Expect.Notes(pisa.WithCoastDistance(Km(10)).Wind(RoughnessClass.C));
        Assert.Contains(FormattableString.Invariant($"from {distance - 2.5:0.#} to {distance + 2.5:0.#} km"), Text(pisa, NearLimit));
    }

    [Fact]
    public void The_coastal_strip_is_a_limit_only_in_2018()
    {
        Assert.Contains("from 0 to ", Text(Site.In("Genova", M(20)), NearLimit));
        Expect.Notes(Site.In("Genova", M(20), Edition.Ntc2008), Centre, Estimated);
    }

    [Theory]
    [InlineData("Mira", 13)]
    [InlineData("Latisana", 9)]
    [InlineData("Grottaglie", 8)]
    [InlineData("Terralba", 6)]
    [InlineData("Senorbì", 9)]
    public void Behind_a_lagoon_the_open_sea_may_be_much_farther(string town, double extra)
    {
        Site site = Site.In(town, M(5));

        Assert.Contains(FormattableString.Invariant($" to {site.CoastDistance.Kilometers + extra:0.#} km"), Text(site, NearLimit));
    }

    [Theory]
    [InlineData("Livorno", "site.islands-wind", "Gorgona")]
    [InlineData("Livorno", "site.islands-seismic", "Gorgona")]
    [InlineData("Olbia", "site.islands-wind", "Tavolara and Molara")]
    [InlineData("Lipari", "site.islands-seismic", "includes Alicudi and Filicudi,")]
    [InlineData("Venezia", "site.lagoon", "zone 1")]
    [InlineData("Chioggia", "site.lagoon", "zone 1")]
    [InlineData("Grado", "site.lagoon", "zone 1")]
    [InlineData("Misiliscemi", "site.borrowed-centre", "Trapani")]
    [InlineData("Caines", "site.borrowed-centre", "Rifiano")]
    [InlineData("Montecopiolo", "site.changed-region", "2021")]
    [InlineData("Sassofeltrio", "site.changed-region", "2021")]
    public void A_hard_case_is_noted(string town, string code, string fragment) => Assert.Contains(fragment, Text(Site.In(town, M(0)), code));

    [Fact]
    public void Islands_are_noted_only_where_they_differ_and_the_point_is_unknown()
    {
        Site lipari = Site.In("Lipari", M(10));

        Expect.Notes(lipari.Hazard(475), "site.islands-seismic");
        Expect.Notes(lipari.Wind(), Centre, Estimated);
        Expect.Notes(lipari.WithCoordinates(lipari.Coordinates).Hazard(475));
        Expect.Notes(Site.In("Porto Torres", M(10)).Hazard(475));
        Expect.Notes(Site.In("Caines", M(500)).WithCoordinates(new(46.70, 11.17)), Estimated);
    }

    [Fact]
    public void A_change_of_region_is_noted_for_the_decrees_before_it()
    {
        Assert.All(["Casteldelci", "Maiolo", "Novafeltria", "Pennabilli", "San Leo", "Sant'Agata Feltria", "Talamello"], town =>
        {
            Assert.Contains("2009", Text(Site.In(town, M(300), Edition.Ntc2008).Wind(), "site.changed-region"));
            Expect.Notes(Site.In(town, M(300)).Thermal());
        });
        Expect.Notes(Site.In("Montecopiolo", M(900)).Thermal(), "site.changed-region");
        Assert.DoesNotContain(Site.In("Montecopiolo", M(900), Edition.Ntc2008).Thermal().Notes, note => note.Code == "site.changed-region");
    }

    [Theory]
    [InlineData("Napoli", 40.551, 14.243, WindZone.Zone9, "site.off-mainland")] // Capri, which the coastline omits
    [InlineData("Piombino", 42.78, 10.39, WindZone.Zone9, "site.off-mainland")] // Elba
    [InlineData("Ravenna", 44.45, 12.45, WindZone.Zone9, "site.off-mainland")]
    [InlineData("Ravenna", 44.40, 12.335, WindZone.Zone2, "site.on-shoreline")]
    [InlineData("Venezia", 45.485, 12.417, WindZone.Zone1, "site.on-shoreline")] // Burano
    public void A_point_off_the_mainland_is_noted(string town, double latitude, double longitude, WindZone zone, string code)
    {
        Site site = Site.In(town, M(0)).WithCoordinates(new(latitude, longitude));

        Assert.Equal(zone, site.WindZone);
        Assert.Contains(site.Wind().Notes, note => note.Code == code);
        Assert.DoesNotContain(site.WithWindZone(zone).Notes, note => note.Code == code);
    }

    [Fact]
    public void A_point_far_from_the_centre_is_noted_and_then_refused()
    {
        // Milano covers 182 km², so the note starts at 5 + 13.5 km. A degree of latitude is 111.2 km.
        Site milano = Site.In("Milano", M(120));
        Site North(double km) => milano.WithCoordinates(new(milano.Coordinates.Latitude + (km / 111.2), milano.Coordinates.Longitude));

        Expect.Notes(North(18.3).Snow());
        Assert.Contains("18.7 km", Text(North(18.7).Snow(), "site.far-from-centre"));
        Expect.Notes(North(49.9).Thermal(), "site.far-from-centre");
        Expect.OutOfRange("coordinates", () => North(50.1), "50.1 km", "Milano (MI)", "within 50 km", "Check the coordinates");
        Expect.OutOfRange("coordinates", () => milano.WithCoordinates(new(9.19, 45.46)), "swapped");
        Expect.OutOfRange("coordinates", () => milano.WithCoordinates(new(9, 170)), "Check the coordinates");
    }

    [Fact]
    public void A_chosen_wind_zone_replaces_the_doubts_of_the_look_up()
    {
        Site teulada = Site.In("Teulada", M(60)).WithCoastDistance(Km(5));

        Assert.Equal(WindZone.Zone6, teulada.WithWindZone(WindZone.Zone6).Wind().Zone);
        Assert.Contains("zone 6 is the designer's choice. The look-up gives zone 5", Text(teulada.WithWindZone(WindZone.Zone6), "site.wind-zone-given"));
        Expect.Notes(teulada.WithWindZone(WindZone.Zone5).Wind());
        Expect.Notes(Site.In("Livorno", M(0)).WithCoastDistance(Km(1)).WithWindZone(WindZone.Zone3).Wind());
        Expect.Notes(Site.In("Grado", M(0)).WithCoastDistance(Km(1)).WithWindZone(WindZone.Zone1).Wind());
    }

    private static string Text(IExplainable result, string code)
    {
        Note note = Assert.Single(result.Notes, note => note.Code == code);
        Assert.NotEmpty(note.Text.Italian);
        return note.Text.English;
    }
}
