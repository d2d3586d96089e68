namespace Ntc2018.Actions.Tests;

public sealed class ProvinceTests
{
    [Fact]
    public void Every_province_parses_from_its_name_and_abbreviation()
    {
        Assert.Equal(111, Province.All.Count);
        Assert.All(Province.All, province =>
        {
            Assert.Matches("^[A-Z]{2}$", province.Abbreviation);
            Assert.Equal(province.Name, province.ToString());
            Assert.Same(province, Province.Parse(province.Name));
            Assert.Same(province, Province.Parse(province.Abbreviation));
            Assert.Same(province, Province.Parse($"Provincia di {province.Name} ({province.Abbreviation})"));
            Assert.Same(province, Cultures.In("tr-TR", () => Province.Parse(province.Name.ToUpperInvariant())));
        });
    }

    [Theory]
    [InlineData("TO", "Torino", "Turin")]
    [InlineData("VB", "Verbano-Cusio-Ossola", "Verbania", "VCO")]
    [InlineData("AO", "Aosta", "Aoste", "Aosta/Aoste", "Valle d'Aosta", "Val d'Aosta", "Vallée d'Aoste",
        "Valle d'Aosta/Vallée d'Aoste")]
    [InlineData("MI", "Milano", "Milan")]
    [InlineData("MN", "Mantova", "Mantua")]
    [InlineData("MB", "Monza e della Brianza", "Monza Brianza", "Monza e Brianza", "Monza")]
    [InlineData("BZ", "Bolzano", "Bozen", "Bolzano/Bozen", "Bozen/Bolzano", "Alto Adige", "Südtirol", "Suedtirol", "South Tyrol",
        "Bolzano-Alto Adige", "Bozen-Südtirol")]
    [InlineData("TN", "Trento", "Trentino", "Trient")]
    [InlineData("VE", "Venezia", "Venice")]
    [InlineData("PD", "Padova", "Padua")]
    [InlineData("GO", "Gorizia", "Gorica", "Gorizia/Gorica")]
    [InlineData("TS", "Trieste", "Trst", "Trieste/Trst")]
    [InlineData("GE", "Genova", "Genoa")]
    [InlineData("SP", "La Spezia", "Spezia")]
    [InlineData("RE", "Reggio Emilia", "Reggio nell'Emilia")]
    [InlineData("FC", "Forlì-Cesena", "Forlì e Cesena", "Forlì", "Cesena", "FO")]
    [InlineData("MS", "Massa-Carrara", "Massa e Carrara", "Massa", "Carrara")]
    [InlineData("FI", "Firenze", "Florence")]
    [InlineData("PU", "Pesaro e Urbino", "Pesaro-Urbino", "Pesaro", "Urbino", "PS")]
    [InlineData("AP", "Ascoli Piceno", "Ascoli")]
    [InlineData("RM", "Roma", "Roma Capitale", "Rome")]
    [InlineData("AQ", "L'Aquila", "Aquila")]
    [InlineData("NA", "Napoli", "Naples")]
    [InlineData("BT", "Barletta-Andria-Trani", "Barletta", "Andria", "Trani", "BAT")]
    [InlineData("RC", "Reggio Calabria", "Reggio di Calabria")]
    [InlineData("SR", "Siracusa", "Syracuse")]
    [InlineData("OT", "Gallura Nord-Est Sardegna", "Gallura", "Nord-Est Sardegna", "Olbia-Tempio", "Olbia")]
    [InlineData("CI", "Sulcis Iglesiente", "Carbonia-Iglesias", "Carbonia")]
    public void Old_short_and_foreign_names_give_the_present_province(string abbreviation, string name, params string[] others) =>
        Assert.All(others, other => Assert.Equal((abbreviation, name), (Province.Parse(other).Abbreviation, Province.Parse(other).Name)));

    [Theory]
    [InlineData("AQ", "aq", "l’aquila", " L ' AQUILA\t", "L`Aquila", "L´Aquila", "L\u02BCAquila", "LAquila", "Provincia dell'Aquila")]
    [InlineData("FC", "Forli'-Cesena", "FORLÌ – CESENA", "forli cesena", "Forli\u0300\u00A0Cesena", "\uFEFFForlí")]
    [InlineData("MI", "MİLANO", "mılano", "Città metropolitana di Milano", "Citta' Metropolitana Milano", "Prov. MI", "Province of Milan")]
    [InlineData("BZ", "Provincia autonoma di Bolzano - Alto Adige", "Autonome Provinz Bozen", "Provinz Bozen", "SÜDTIROL")]
    [InlineData("EN", "Libero consorzio comunale di Enna", "Libero consorzio di Enna", "Provincia regionale di Enna", "Provincia d'Enna", "Eñna")]
    [InlineData("OG", "Provincia dell'Ogliastra", "Òglïàštra")]
    [InlineData("OT", "Provincia della Gallura", "Gallùra")]
    [InlineData("SP", "Provincia della Spezia", "Provincia de La Spezia", "Spéžia")]
    [InlineData("VS", "Provincia del Medio Campidano", "Medio Çampidano")]
    [InlineData("SS", "Saßari")]
    public void A_province_parses_as_typed(string abbreviation, params string[] typed) => Assert.All(typed, name =>
    {
        Assert.True(Province.TryParse(name, out Province? province));
        Assert.Equal(abbreviation, province.Abbreviation);
    });

    [Theory]
    [InlineData("Milnao", "Milano, ")]
    [InlineData("Provincia di Catnia", "Catania, ")]
    [InlineData("Reggio", "Reggio Emilia, Reggio Calabria, ")]
    [InlineData("Vibo", "Vibo Valentia, ")]
    [InlineData("Bozzen", "Bolzano, ")]
    [InlineData("Lecc", "Lecco, Lecce, ")]
    [InlineData("Rmoa", "Roma, ")]
    [InlineData("oRma", "Roma, ")]
    public void An_unknown_name_gets_the_three_nearest(string typed, string nearest)
    {
        var error = Expect.Refused("name", () => Province.Parse(typed), $"'{typed}' is not an Italian province. Nearest names: {nearest}");
        Assert.Equal(3, error.Message.Split(", ").Length);
        Assert.False(Province.TryParse(typed, out _));
    }

    [Fact]
    public void Any_other_text_is_refused_with_a_short_message()
    {
        Assert.All([null, "", " ", "'", "Provincia di", "Roma (MI)", "Roma2", "C\uD800O", "C\uFFFDO", new string('a', 1_000_000)], text =>
        {
            Assert.False(Province.TryParse(text, out _));
            Assert.InRange(Expect.Refused("name", () => Province.Parse(text!)).Message.Length, 1, 250);
        });
        Expect.Refused("name", () => Province.Parse(new string('a', 80)), $"'{new string('a', 80)}'");
        Expect.Refused("name", () => Province.Parse(new string('a', 81)), $"'{new string('a', 80)}...'");
    }
}
