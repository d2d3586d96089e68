using static Ntc2018.Actions.Sites.IslandGroup;

namespace Ntc2018.Actions.Sites.Tests.Municipalities;

public class SiteZoneTests
{
    [Theory]
    [InlineData(Edition.Ntc2018)]
    [InlineData(Edition.Ntc2008)]
    public void Every_municipality_has_all_three_zones(Edition edition)
    {
        Site[] sites = [.. Municipality.All.Select(town => Site.In(town.IstatCode, M(100), edition))];

        Assert.Equal(7894, sites.Select(site => site.Municipality).Distinct().Count());
        Assert.Equal(Enum.GetValues<WindZone>(), sites.Select(site => site.WindZone).Distinct().Order());
        Assert.Equal(Enum.GetValues<SnowZone>(), sites.Select(site => site.SnowZone).Distinct().Order());
        Assert.Equal(Enum.GetValues<ThermalZone>(), sites.Select(site => site.ThermalZone).Distinct().Order());
        Assert.All(sites, site => Assert.InRange(site.CoastDistance.Kilometers, 0, 260));
        Assert.Equal(33, sites.Count(site => site.WindZone == WindZone.Zone9));
        Assert.Equal(6, sites.Count(site => site.WindZone == WindZone.Zone8));

        // Sardinia's 377, and the 20 of the other islands of Table 2.
        Assert.Equal(397, sites.Count(site => site.IslandGroup is not null));
    }

    [Theory]
    [InlineData(1, "Aosta;Torino;Milano;Trento;Venezia;Udine;Gorizia;Monte Isola")]
    [InlineData(2, "Bologna;Rimini")]
    [InlineData(3, "Firenze;Ancona;Perugia;Roma;Pescara;Campobasso;Bari;Napoli;Potenza;Catanzaro;Livorno;Monte Argentario;Isola del Liri")]
    [InlineData(4, "Catania;Siracusa;Reggio Calabria;Gioia Tauro")]
    [InlineData(5, "Cagliari;Nuoro;Olbia;Teulada")]
    [InlineData(6, "Sassari;Oristano;Iglesias;Tempio Pausania;Porto Torres")]
    [InlineData(7, "Genova;Portovenere")]
    [InlineData(8, "Trieste;Muggia")]
    public void The_wind_zone_is_that_of_the_table(int zone, string towns) =>
        Assert.All(towns.Split(';'), town => Assert.Equal((WindZone)zone, Site.In(town, M(0)).WindZone));

    [Theory]
    [InlineData(SardiniaAndOthers, "Campo nell'Elba;Capoliveri;Marciana;Marciana Marina;Porto Azzurro;Portoferraio;Rio;Capraia Isola;Isola del Giglio")]
    [InlineData(SardiniaAndOthers, "Ponza;Favignana;Pantelleria;Lampedusa e Linosa;La Maddalena;Carloforte;Calasetta;Sant'Antioco")]
    [InlineData(VentoteneAndSantoStefano, "Ventotene")]
    [InlineData(UsticaAndTremiti, "Ustica;Isole Tremiti")]
    [InlineData(EasternAeolian, "Lipari;Leni;Malfa;Santa Marina Salina")]
    [InlineData(null, "Ischia;Barano d'Ischia;Casamicciola Terme;Forio;Lacco Ameno;Serrara Fontana;Procida;Capri;Anacapri")]
    public void A_minor_island_is_in_zone_9_and_in_its_seismic_group(IslandGroup? group, string towns) => Assert.All(towns.Split(';'), town =>
    {
        Site site = Site.In(town, M(0));
        Assert.Equal((WindZone.Zone9, group), (site.WindZone, site.IslandGroup));
        Assert.DoesNotContain(site.Notes, note => note.Code is "site.off-mainland" or "site.coast-near-limit" or "site.sardinian-line");
    });

    [Theory]
    [InlineData("Portovenere", 44.043, 9.845, null, "Palmaria")]
    [InlineData("Livorno", 43.430, 9.907, SardiniaAndOthers, "Gorgona")]
    [InlineData("Porto Torres", 41.081, 8.336, SardiniaAndOthers, "Asinara")]
    [InlineData("Porto Torres", 40.993, 8.235, SardiniaAndOthers, "Asinara")]
    [InlineData("Olbia", 40.893, 9.681, SardiniaAndOthers, "Tavolara")]
    [InlineData("Olbia", 40.866, 9.730, SardiniaAndOthers, "Molara")]
    [InlineData("Campo nell'Elba", 42.588, 10.098, SardiniaAndOthers, "Pianosa")]
    [InlineData("Portoferraio", 42.334, 10.295, SardiniaAndOthers, "Montecristo")]
    [InlineData("Isola del Giglio", 42.254, 11.105, SardiniaAndOthers, "Giannutri")]
    [InlineData("Ponza", 40.937, 12.856, SardiniaAndOthers, "Palmarola")]
    [InlineData("Ponza", 40.968, 13.056, SardiniaAndOthers, "Zannone")]
    [InlineData("Favignana", 37.967, 12.073, SardiniaAndOthers, "Marettimo")]
    [InlineData("Lampedusa e Linosa", 35.858, 12.862, SardiniaAndOthers, "Linosa")]
    [InlineData("Isole Tremiti", 42.225, 15.746, UsticaAndTremiti, "Pianosa")]
    [InlineData("Lipari", 38.535, 14.361, AlicudiAndFilicudi, "Alicudi")]
    [InlineData("Lipari", 38.561, 14.582, AlicudiAndFilicudi, "Filicudi")]
    [InlineData("Lipari", 38.637, 15.076, EasternAeolian, "Panarea")]
    [InlineData("Lipari", 38.803, 15.238, EasternAeolian, "Stromboli")]
    public void Coordinates_find_an_outlying_island(string town, double latitude, double longitude, IslandGroup? group, string island)
    {
        Site site = Site.In(town, M(10)).WithCoordinates(new(latitude, longitude));

        Assert.Equal((WindZone.Zone9, group), (site.WindZone, site.IslandGroup));
        Assert.Contains(site.Explain().Steps, step => step.ToString() == $"Island: {island}");
        Expect.Notes(site, "site.coast-estimated");
    }

    [Fact]
    public void Vulcano_stays_with_Lipari() =>
        Assert.Equal(EasternAeolian, Site.In("Lipari", M(10)).WithCoordinates(new(38.415, 14.960)).IslandGroup);

    // On a flat map the line crosses 40° N at 9.012° E; the great circle is 1.1 km west of that.
    [Theory]
    [InlineData(8.92, WindZone.Zone6, false)]
    [InlineData(8.95, WindZone.Zone6, true)]
    [InlineData(8.99, WindZone.Zone6, true)]
    [InlineData(9.01, WindZone.Zone5, true)]
    [InlineData(9.05, WindZone.Zone5, true)]
    [InlineData(9.07, WindZone.Zone5, false)]
    public void The_side_of_the_Sardinian_line_follows_the_point(double longitude, WindZone zone, bool isNoted)
    {
        Site site = Site.In("Sorgono", M(500)).WithCoordinates(new(40, longitude));

        Assert.Equal(zone, site.WindZone);
        Assert.Equal(isNoted, site.Wind().Notes.Any(note => note.Code == "site.sardinian-line"));
        Assert.Contains(site.Wind().Explain().Steps, step => step.Result.English == (zone == WindZone.Zone5 ? "east" : "west"));
    }

    [Theory]
    [InlineData("Teulada", true)]
    [InlineData("Ozieri", true)]
    [InlineData("Cagliari", false)]
    [InlineData("Oristano", false)]
    public void A_municipality_that_may_straddle_the_line_is_noted(string town, bool isNoted) =>
        Assert.Equal(isNoted, Site.In(town, M(0)).Notes.Any(note => note.Code == "site.sardinian-line"));

    [Fact]
    public void The_snow_zone_follows_the_edition()
    {
        Assert.Equal(SnowZone.II, Site.In("Avezzano", M(700)).SnowZone);
        Assert.Equal(SnowZone.III, Site.In("Avezzano", M(700), Edition.Ntc2008).SnowZone);
    }
}
