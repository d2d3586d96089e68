namespace Ntc2018.Actions.Sites.Tests.Municipalities;

public class MunicipalityNameTests
{
    [Theory]
    [InlineData("Catania", "Catania (CT)")]
    [InlineData("087015", "Catania (CT)")]
    [InlineData(" 087015\t", "Catania (CT)")]
    [InlineData("  cATANIA ", "Catania (CT)")]
    [InlineData("Comune di Catania", "Catania (CT)")]
    [InlineData("Comune dell'Aquila", "L'Aquila (AQ)")]
    [InlineData("Comune della Spezia", "La Spezia (SP)")]
    [InlineData("Comune d'Ischia", "Ischia (NA)")]
    [InlineData("Città di Torino", "Torino (TO)")]
    [InlineData("Città di Castello", "Città di Castello (PG)")]
    [InlineData("Gemeinde Meran", "Merano (BZ)")]
    [InlineData("FORLI'", "Forlì (FC)")]
    [InlineData("Forli", "Forlì (FC)")]
    [InlineData("Forli\u0300", "Forlì (FC)")]
    [InlineData("L’Aquila", "L'Aquila (AQ)")]
    [InlineData("Reggio Calabria", "Reggio di Calabria (RC)")]
    [InlineData("Reggio Emilia", "Reggio nell'Emilia (RE)")]
    [InlineData("Roma Capitale", "Roma (RM)")]
    [InlineData("Aosta/Aoste", "Aosta (AO)")]
    [InlineData("Bozen", "Bolzano (BZ)")]
    [InlineData("Bolzano/Bozen", "Bolzano (BZ)")]
    [InlineData("Bozen - Bolzano", "Bolzano (BZ)")]
    [InlineData("Bolzano (Bozen)", "Bolzano (BZ)")]
    [InlineData("Sankt Ulrich", "Ortisei (BZ)")]
    [InlineData("Muehlbach", "Rio di Pusteria (BZ)")]
    [InlineData("Villnoess", "Funes (BZ)")]
    [InlineData("Duino Aurisina-Devin Nabrezina", "Duino Aurisina (TS)")]
    [InlineData("Castro (LE)", "Castro (LE)")]
    [InlineData("Cameri (NO)", "Cameri (NO)")]
    [InlineData("Cameri NO", "Cameri (NO)")]
    [InlineData("San Benedetto Po", "San Benedetto Po (MN)")]
    [InlineData("castro bg", "Castro (BG)")]
    [InlineData("Castro, Lecce", "Castro (LE)")]
    [InlineData("San Teodoro (SS)", "San Teodoro (OT)")]
    [InlineData("Carbonia (SU)", "Carbonia (CI)")]
    [InlineData("Paternò", "Paternò (CT)")]
    [InlineData("PATERNO'", "Paternò (CT)")]
    [InlineData("Paterno`", "Paternò (CT)")]
    [InlineData("Paterno´", "Paternò (CT)")]
    [InlineData("Paterno’", "Paternò (CT)")]
    [InlineData("Paternó", "Paternò (CT)")]
    [InlineData("Paterno\u0300", "Paternò (CT)")]
    [InlineData("Paterno (CT)", "Paternò (CT)")]
    [InlineData("H501", "Roma (RM)")]
    [InlineData(" f205", "Milano (MI)")]
    [InlineData("S. Gimignano", "San Gimignano (SI)")]
    [InlineData("S.GIMIGNANO SI", "San Gimignano (SI)")]
    [InlineData("Comune di S Gimignano", "San Gimignano (SI)")]
    [InlineData("SS. Cosma e Damiano", "Santi Cosma e Damiano (LT)")]
    [InlineData("S.S. Cosma e Damiano", "Santi Cosma e Damiano (LT)")]
    [InlineData("S.ta Margherita Ligure", "Santa Margherita Ligure (GE)")]
    [InlineData("S.to Stefano di Cadore", "Santo Stefano di Cadore (BL)")]
    [InlineData("S. Antioco", "Sant'Antioco (CI)")]
    [InlineData("Santa Agata Bolognese", "Sant'Agata Bolognese (BO)")]
    [InlineData("Castel S. Pietro Terme", "Castel San Pietro Terme (BO)")]
    [InlineData("Città S. Angelo", "Città Sant'Angelo (PE)")]
    [InlineData("S. Remo", "Sanremo (IM)")]
    [InlineData("St. Vincent", "Saint-Vincent (AO)")]
    [InlineData("S. Teodoro SS", "San Teodoro (OT)")]
    [InlineData("Corvara (BZ)", "Corvara in Badia (BZ)")]
    public void A_name_is_read_as_people_type_it(string typed, string expected)
    {
        Site site = Site.In(typed, M(0));

        Assert.Equal(expected, site.Municipality.ToString());
        Assert.DoesNotContain(site.Notes, note => note.Code == "site.similar-name");
    }

    [Theory]
    [InlineData("Paterno", "Paterno (PZ)", "Paternò (CT)")]
    [InlineData("Treville", "Treville (AL)", "Tre Ville (TN)")]
    [InlineData("tre ville", "Tre Ville (TN)", "Treville (AL)")]
    [InlineData("Tre-Ville", "Tre Ville (TN)", "Treville (AL)")]
    [InlineData("Corvara", "Corvara (PE)", "Corvara in Badia (BZ)")]
    public void A_name_that_is_nearly_another_warns_every_chain(string typed, string expected, string other)
    {
        Site site = Site.In(typed, M(0));

        Assert.Equal(expected, site.Municipality.ToString());
        Assert.All(
            new IExplainable[] { site, site.Wind(), site.Snow(), site.Thermal() },
            result => Assert.Contains($"{expected}, not as {other}", result.Notes.Single(n => n.Code == "site.similar-name").Text.English));
    }

    [Theory]
    [InlineData("Castro", "BG", "LE")]
    [InlineData("Livo", "CO", "TN")]
    [InlineData("Peglio", "CO", "PU")]
    [InlineData("Samone", "TO", "TN")]
    [InlineData("San Teodoro", "ME", "OT")]
    public void A_duplicated_name_asks_for_the_province(string name, string first, string second)
    {
        Expect.Refused("municipality", () => Site.In(name, M(0)), "Add the province", $"'{name} ({first})' or '{name} ({second})'");
        Assert.All([first, second], province => Assert.Equal(province, Site.In(name, Province.Parse(province), M(0)).Province.Abbreviation));
    }

    [Theory]
    [InlineData("Catnia", "Nearest names: Catania (CT), ")]
    [InlineData("Catnia (CT)", "Nearest names: Catania (CT), ")]
    [InlineData("Bresanone", "Bressanone (BZ)")]
    [InlineData("Marina di Ragusa", "'Marina di Ragusa' is not an Italian municipality")]
    [InlineData("Catania (XX)", "is not an Italian municipality")]
    [InlineData("(CT)", "is not an Italian municipality")]
    [InlineData("...", "is not an Italian municipality")]
    [InlineData("Catania (PA)", "is not in the province given. Did you mean 'Catania (CT)'?")]
    [InlineData("Catania PA", "is not in the province given")]
    [InlineData("Catania (SS)", "is not in the province given")]
    [InlineData("Olbia (CT)", "is not in the province given")]
    [InlineData("Cortina", "Nearest names: Cortina d'Ampezzo (BL), Cortina sulla strada del vino (BZ)")]
    [InlineData("Bassano", "Nearest names: Bassano del Grappa (VI), Bassano Romano (VT), ")]
    [InlineData("Bassano (BS)", "Nearest names: Bassano Bresciano (BS), ")]
    [InlineData("Reggio", "Reggio di Calabria (RC)")]
    [InlineData("Reggio", "Reggio nell'Emilia (RE)")]
    [InlineData("Reggio, RE", "Nearest names: Reggio nell'Emilia (RE), ")]
    [InlineData("S. Benedetto (AP)", "Nearest names: San Benedetto del Tronto (AP), ")]
    [InlineData("S. Gimigniano", "Nearest names: San Gimignano (SI), ")]
    [InlineData("S. Teodoro", "Add the province")]
    [InlineData("Z999", "not the cadastral code")]
    [InlineData("20030", "six digits")]
    [InlineData("090064", "Sardinia's did in 2026")]
    [InlineData(" ", "blank")]
    public void Anything_else_is_refused_with_a_way_out(string typed, string fragment) =>
        Expect.Refused("municipality", () => Site.In(typed, M(0)), fragment);

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Expect.Refused("municipality", () => Site.In(null!, M(0)));
        Expect.Refused("province", () => Site.In("Catania", null!, M(0)));
        Expect.Refused("municipality", () => Site.In("Castro (LE)", Province.Parse("BG"), M(0)), "not in the province");
        Expect.OutOfRange("altitude", () => Site.In("Catania", M(9001)));
        Expect.OutOfRange("edition", () => Site.In("Catania", M(0), 0));
        Assert.True(Expect.Refused("municipality", () => Site.In(new string('a', 10_000), M(0))).Message.Length < 500);
    }

    [Fact]
    public void A_municipality_has_its_code_names_and_centre()
    {
        Municipality bolzano = Site.In("Bolzano", M(262)).Municipality;

        Assert.Equal(("021008", "Bolzano", "Bozen"), (bolzano.IstatCode, bolzano.Name, bolzano.OtherName));
        Assert.Equal(46.50, bolzano.Centre.Latitude, 0.01);
        Assert.Equal(11.35, bolzano.Centre.Longitude, 0.01);
        Assert.Null(Site.In("Trento", M(194)).Municipality.OtherName);
    }

    [Fact]
    public void Every_municipality_is_found_by_each_of_its_names() => Assert.All(Municipality.All, town =>
    {
        Assert.Same(town, Site.In(town.ToString(), M(0)).Municipality);
        Assert.Same(town, Site.In(town.Name, town.Province, M(0)).Municipality);
        if (town.OtherName is not null)
            Assert.Same(town, Site.In($"{town.Name}/{town.OtherName}", M(0)).Municipality);
    });

    [Fact]
    public void Every_saint_may_be_shortened()
    {
        var saint = new System.Text.RegularExpressions.Regex(@"\b(San |Sant'|Sant[aoi] |Saint-)");
        Municipality[] towns = [.. Municipality.All.Where(town => saint.IsMatch(town.Name))];
        Assert.InRange(towns.Length, 626, 700);
        Assert.All(towns, town => Assert.All(
            ["S. ", "S."], form => Assert.Same(town, Site.In(saint.Replace(town.Name, form), town.Province, M(0)).Municipality)));
    }

    [Fact]
    public void Every_municipality_is_found_by_its_title_and_its_cadastral_code() => Assert.All(Municipality.All, town =>
    {
        Assert.Same(town, Site.In($"Comune di {town}", M(0)).Municipality);
        Assert.Same(town, Site.In(town.CadastralCode, M(0)).Municipality);
    });

    [Fact]
    public void Suggestions_stay_in_the_province_given() => Assert.Matches(
        @"Nearest names: ([^(]+\(VT\)[,.] ){3}For", Expect.Refused("municipality", () => Site.In("Bassano", Province.Parse("VT"), M(0))).Message);

    [SeededProperty]
    public void Case_and_spacing_never_change_the_answer(int seed)
    {
        var random = new Random(seed);
        Municipality town = Municipality.All[random.Next(Municipality.All.Count)];
        string typed = string.Concat(town.Name.Select(c => (random.Next(2) == 0 ? char.ToUpperInvariant(c) : c) + (random.Next(5) == 0 ? "\u00a0" : "")));

        Assert.Same(town, Cultures.In("tr-TR", () => Site.In(typed, town.Province, M(0))).Municipality);
    }

    [SeededProperty(MaxTest = 60)]
    public void Damaged_text_gives_a_site_or_a_refusal(int seed)
    {
        const string Noise = "(),/'`- .09aZòßİ\0\n\u0300\u200b\ud800{}";
        var random = new Random(seed);
        List<char> text = [.. Municipality.All[random.Next(Municipality.All.Count)].ToString()];
        for (int edits = random.Next(1, 5); edits > 0; edits--)
        {
            int at = random.Next(text.Count);
            text.RemoveRange(at, random.Next(4) == 0 ? text.Count - at : 0);
            text.Insert(at, Noise[random.Next(Noise.Length)]);
        }

        Exception? error = Record.Exception(() => Site.In(string.Concat(text), M(0)));

        Assert.True(error is null or ArgumentException { ParamName: "municipality" }, error?.ToString());
    }
}
