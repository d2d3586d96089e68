namespace Ntc2018.Actions.Tests;

public sealed class RegionTests
{
    [Theory]
    [InlineData("Piemonte", "PIE", "TO VC NO CN AT AL BI VB", "Piedmont")]
    [InlineData("Valle d'Aosta", "VDA", "AO", "Vallée d'Aoste", "Valle d'Aosta/Vallée d'Aoste", "Val d'Aosta", "Valle di Aosta",
        "Aosta Valley")]
    [InlineData("Lombardia", "LOM", "VA CO SO MI BG BS PV CR MN LC LO MB", "Lombardy")]
    [InlineData("Trentino-Alto Adige", "TAA", "BZ TN", "Trentino-Alto Adige/Südtirol", "Trentino-Südtirol", "Trentino-South Tyrol",
        "Trentino", "Alto Adige", "Südtirol")]
    [InlineData("Veneto", "VEN", "VR VI BL TV VE PD RO")]
    [InlineData("Friuli-Venezia Giulia", "FVG", "UD GO TS PN", "Friuli", "Friuli V.G.")]
    [InlineData("Liguria", "LIG", "IM SV GE SP")]
    [InlineData("Emilia-Romagna", "EMR", "PC PR RE MO BO FE RA FC RN")]
    [InlineData("Toscana", "TOS", "MS LU PT FI LI PI AR SI GR PO", "Tuscany")]
    [InlineData("Umbria", "UMB", "PG TR")]
    [InlineData("Marche", "MAR", "PU AN MC AP FM", "Le Marche")]
    [InlineData("Lazio", "LAZ", "VT RI RM LT FR")]
    [InlineData("Abruzzo", "ABR", "AQ TE PE CH", "Abruzzi")]
    [InlineData("Molise", "MOL", "CB IS")]
    [InlineData("Campania", "CAM", "CE BN NA AV SA")]
    [InlineData("Puglia", "PUG", "FG BA TA BR LE BT", "Puglie", "Apulia")]
    [InlineData("Basilicata", "BAS", "PZ MT", "Lucania")]
    [InlineData("Calabria", "CAL", "CS CZ RC KR VV")]
    [InlineData("Sicilia", "SIC", "TP PA ME AG CL EN CT RG SR", "Siciliana", "Sicily")]
    [InlineData("Sardegna", "SAR", "SS OT NU OR OG VS CA CI SU", "Sardinia")]
    public void A_region_has_its_names_and_provinces(string name, string abbreviation, string provinces, params string[] others)
    {
        Region region = Region.Parse(name);
        Assert.Equal((name, name, abbreviation), (region.Name, region.ToString(), region.Abbreviation));
        Assert.All([abbreviation, .. others], other => Assert.Same(region, Region.Parse(other)));
        Assert.Equal(provinces.Split(' '), Province.All.Where(p => p.Region == region).Select(p => p.Abbreviation));
    }

    [Fact]
    public void There_are_twenty_regions() => Assert.Equal(20, Region.All.Distinct().Count());

    [Theory]
    [InlineData("Regione Siciliana", "SIC")]
    [InlineData("regione del veneto", "VEN")]
    [InlineData("Regione Autonoma della Sardegna", "SAR")]
    [InlineData("Region of Tuscany", "TOS")]
    [InlineData(" EMILIA  ROMAGNA ", "EMR")]
    [InlineData("vallee d’aoste", "VDA")]
    public void A_region_parses_as_typed(string typed, string abbreviation)
    {
        Assert.True(Region.TryParse(typed, out Region? region));
        Assert.Equal(abbreviation, region.Abbreviation);
    }

    [Fact]
    public void An_unknown_region_gets_the_nearest_names()
    {
        Expect.Refused("name", () => Region.Parse("Lombadria"), "'Lombadria' is not an Italian region. Nearest names: Lombardia, ");
        Assert.False(Region.TryParse("Milano", out Region? region));
        Assert.Null(region);
    }
}
