namespace Ntc2018.Actions.Sites.Tests.Municipalities;

public class LakeTests
{
    private const string NearLake = "site.near-lake";

    private static readonly Site Sirmione = Site.In("Sirmione", M(68));

    // Zone 1: qr = 390.6 Pa. At 10 m, ce is 2.352 in category II (class D) and 1.783 in category IV (class B).
    [Theory]
    [InlineData(0, 919)]
    [InlineData(1000, 919)]
    [InlineData(1001, 697)]
    public void Class_D_is_compulsory_within_a_kilometre_of_the_shore(double meters, double pascals)
    {
        Site site = Sirmione.WithLakeDistance(M(meters));
        WindExposure wind = site.Wind(RoughnessClass.B);
        Assert.Equal(pascals, wind.At(M(10)).PeakPressure.Pascals, 0.5);
        Assert.Equal(wind.Category, site.Wind().WithReturnPeriod(100).Exposure(RoughnessClass.B, site.CoastDistance).Category);
        Assert.Equal(pascals == 919, Has(wind, "wind.lake-strip"));
        Assert.False(Has(wind, NearLake));
        Assert.Equal(meters / 1000, Expect.Explained(wind)["dl"].Value!.Value, 1e-12);
        Assert.Equal(meters / 1000, Expect.Explained(site)["dl"].Value!.Value, 1e-12);
        Assert.Equal((M(meters), M(meters)), (site.LakeDistance, site.Wind().LakeDistance));
    }

    [Fact]
    public void In_2008_the_class_is_kept_with_a_note()
    {
        Site site = Site.In("Sirmione", M(68), Edition.Ntc2008);
        WindExposure wind = site.WithLakeDistance(M(0)).Wind(RoughnessClass.B);
        Assert.Equal(ExposureCategory.IV, wind.Category);
        Assert.True(Has(wind, "wind.lake-strip"));
        Assert.False(Has(site, NearLake));
        Expect.Explained(wind);
    }

    [Fact]
    public void A_negative_distance_is_refused()
    {
        Expect.OutOfRange("lakeDistance", () => Sirmione.WithLakeDistance(M(-1)));
        Expect.OutOfRange("lakeDistance", () => Sirmione.Wind().WithLakeDistance(M(-1)));
    }

    [Theory]
    [InlineData("Garda", "Sirmione, Desenzano del Garda, Salò, Riva del Garda, Malcesine, Peschiera del Garda, Lonato del Garda, Gargnano")]
    [InlineData("Maggiore", "Stresa, Verbania, Arona, Luino, Cannobio, Angera")]
    [InlineData("Como", "Como, Bellagio, Menaggio, Colico, Mandello del Lario")]
    [InlineData("Iseo", "Iseo, Lovere, Sarnico, Monte Isola")]
    [InlineData("Trasimeno", "Castiglione del Lago, Passignano sul Trasimeno, Magione")]
    [InlineData("Bolsena", "Bolsena, Marta, Montefiascone")]
    [InlineData("Bracciano", "Bracciano, Trevignano Romano")]
    [InlineData("Lugano", "Campione d'Italia, Porlezza")]
    [InlineData("Orta", "Omegna")]
    [InlineData("Varese", "Varese")]
    [InlineData("Albano", "Castel Gandolfo")]
    [InlineData("Lesina", "Lesina")]
    [InlineData("Omodeo", "Bidonì")]
    [InlineData("Lentini", "Lentini")]
    public void A_town_on_a_lake_is_told_so(string lake, string towns) => Assert.All(towns.Split(", "), town =>
        Assert.Contains($"({lake})", Site.In(town, M(200)).Wind(RoughnessClass.A).Notes.Single(note => note.Code == NearLake).Text.English));

    [Fact]
    public void Every_town_named_after_its_lake_has_the_note() => Assert.All(
        Municipality.All.Where(town => town.Name.EndsWith("del Garda", StringComparison.Ordinal) || town.Name.EndsWith("Lario", StringComparison.Ordinal)),
        town => Assert.True(Has(Site.In(town.IstatCode, M(200)), NearLake), town.Name));

    [Fact]
    public void The_note_is_left_out_where_the_lake_cannot_matter()
    {
        Assert.All(["Milano", "Roma", "Torino", "Bologna", "Firenze", "Catania"], town => Assert.False(Has(Site.In(town, M(50)), NearLake), town));
        Assert.False(Has(Sirmione.Wind(RoughnessClass.D), NearLake));
        Assert.False(Has(Sirmione.Snow(), NearLake));

        // The south of Lonato is some 7 km from the shore.
        Assert.False(Has(Site.In("Lonato del Garda", M(150)).WithCoordinates(new(45.41, 10.46)), NearLake));
    }

    private static bool Has(IExplainable result, string code) => result.Notes.Any(note => note.Code == code);
}
