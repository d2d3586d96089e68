namespace Ntc2018.Actions.Tests;

public sealed class SnowZoneTests
{
    [Theory]
    [InlineData(Edition.Ntc2018, SnowZone.IAlpine, 17,
        "Aosta,Belluno,Bergamo,Biella,Bolzano,Brescia,Como,Cuneo,Lecco,Pordenone,Sondrio,Torino,Trento,Udine,"
        + "Verbano-Cusio-Ossola,Vercelli,Vicenza")]
    [InlineData(Edition.Ntc2018, SnowZone.IMediterranean, 20,
        "Alessandria,Ancona,Asti,Bologna,Cremona,Forlì-Cesena,Lodi,Milano,Modena,Monza Brianza,Novara,Parma,Pavia,"
        + "Pesaro e Urbino,Piacenza,Ravenna,Reggio Emilia,Rimini,Treviso,Varese")]
    [InlineData(Edition.Ntc2018, SnowZone.II, 35,
        "Arezzo,Ascoli Piceno,Avellino,Bari,Barletta-Andria-Trani,Benevento,Campobasso,Chieti,Fermo,Ferrara,Firenze,Foggia,"
        + "Frosinone,Genova,Gorizia,Imperia,Isernia,L'Aquila,La Spezia,Lucca,Macerata,Mantova,Massa Carrara,Padova,Perugia,"
        + "Pescara,Pistoia,Prato,Rieti,Rovigo,Savona,Teramo,Trieste,Venezia,Verona")]
    [InlineData(Edition.Ntc2018, SnowZone.III, 38,
        "Agrigento,Brindisi,Cagliari,Caltanissetta,Carbonia-Iglesias,Caserta,Catania,Catanzaro,Cosenza,Crotone,Enna,Grosseto,"
        + "Latina,Lecce,Livorno,Matera,Medio Campidano,Messina,Napoli,Nuoro,Ogliastra,Olbia-Tempio,Oristano,Palermo,Pisa,Potenza,"
        + "Ragusa,Reggio Calabria,Roma,Salerno,Sassari,Siena,Siracusa,Taranto,Terni,Trapani,Vibo Valentia,Viterbo")]
    [InlineData(Edition.Ntc2008, SnowZone.IAlpine, 17,
        "Aosta,Belluno,Bergamo,Biella,Bolzano,Brescia,Como,Cuneo,Lecco,Pordenone,Sondrio,Torino,Trento,Udine,Verbania,Vercelli,"
        + "Vicenza")]
    [InlineData(Edition.Ntc2008, SnowZone.IMediterranean, 19,
        "Alessandria,Ancona,Asti,Bologna,Cremona,Forlì-Cesena,Lodi,Milano,Modena,Novara,Parma,Pavia,Pesaro e Urbino,Piacenza,"
        + "Ravenna,Reggio Emilia,Rimini,Treviso,Varese")]
    [InlineData(Edition.Ntc2008, SnowZone.II, 28,
        "Arezzo,Ascoli Piceno,Bari,Campobasso,Chieti,Ferrara,Firenze,Foggia,Genova,Gorizia,Imperia,Isernia,La Spezia,Lucca,"
        + "Macerata,Mantova,Massa Carrara,Padova,Perugia,Pescara,Pistoia,Prato,Rovigo,Savona,Teramo,Trieste,Venezia,Verona")]
    [InlineData(Edition.Ntc2008, SnowZone.III, 43,
        "Agrigento,Avellino,Benevento,Brindisi,Cagliari,Caltanissetta,Carbonia-Iglesias,Caserta,Catania,Catanzaro,Cosenza,"
        + "Crotone,Enna,Frosinone,Grosseto,L'Aquila,Latina,Lecce,Livorno,Matera,Medio Campidano,Messina,Napoli,Nuoro,Ogliastra,"
        + "Olbia-Tempio,Oristano,Palermo,Pisa,Potenza,Ragusa,Reggio Calabria,Rieti,Roma,Salerno,Sassari,Siena,Siracusa,Taranto,"
        + "Terni,Trapani,Vibo Valentia,Viterbo")]
    public void Provinces_are_zoned_as_the_decree_lists_them(Edition edition, SnowZone zone, int count, string names)
    {
        Province[] provinces = [.. names.Split(',').Select(Province.Parse).Distinct()];
        Assert.Equal(count, provinces.Length);
        Assert.All(provinces, province =>
        {
            SnowSite site = Snow.Site(province, M(0), edition);
            Assert.Equal((zone, zone, edition), (Snow.ZoneOf(province, edition), site.Zone, site.Edition));
            Expect.Notes(site);
        });
    }

    [Theory]
    [InlineData("MB", Edition.Ntc2008, SnowZone.IMediterranean)]
    [InlineData("FM", Edition.Ntc2008, SnowZone.II)]
    [InlineData("BT", Edition.Ntc2008, SnowZone.II)]
    [InlineData("SU", Edition.Ntc2008, SnowZone.III)]
    [InlineData("SU", Edition.Ntc2018, SnowZone.III)]
    public void A_later_province_takes_the_zone_of_its_parents(string abbreviation, Edition edition, SnowZone zone)
    {
        Province province = Province.Parse(abbreviation);
        SnowSite site = Snow.Site(province, M(0), edition);
        Assert.Equal(zone, site.Zone);
        Expect.Notes(site, "snow.province-not-listed");
        Assert.Equal(province.Name, Expect.Explained(site).Steps[0].Result.Italian);
    }
}
