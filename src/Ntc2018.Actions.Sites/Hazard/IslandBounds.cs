namespace Ntc2018.Actions.Sites;

/// <summary>
/// Boxes round the islands of Table 2, in degrees, that touch no other Italian land. They only name the way out when the grid is
/// asked for an island. The grid's cells reach over the sea, and one of them covers the islet of Formica in the Egadi.
/// </summary>
internal sealed record IslandBounds(Phrase Name, IslandGroup Group, double South, double North, double West, double East)
{
    private static readonly IslandBounds[] All =
    [
        new(new("Sardinia", "Sardegna"), IslandGroup.SardiniaAndOthers, 38.80, 41.32, 8.10, 9.90),
        new(new("Gorgona and Capraia", "Gorgona e Capraia"), IslandGroup.SardiniaAndOthers, 42.99, 43.45, 9.78, 9.93),
        new(new("Elba, Pianosa and Montecristo", "Elba, Pianosa e Montecristo"), IslandGroup.SardiniaAndOthers, 42.30, 42.88, 10.03, 10.56),
        new(new("Giglio", "Giglio"), IslandGroup.SardiniaAndOthers, 42.31, 42.40, 10.85, 10.94),
        new(new("Giannutri", "Giannutri"), IslandGroup.SardiniaAndOthers, 42.23, 42.27, 11.08, 11.13),
        new(new("the Egadi", "Egadi"), IslandGroup.SardiniaAndOthers, 37.89, 38.03, 12.02, 12.38),
        new(new("Formica in the Egadi", "Formica, nelle Egadi"), IslandGroup.SardiniaAndOthers, 37.98, 38.00, 12.405, 12.435),
        new(new("Pantelleria", "Pantelleria"), IslandGroup.SardiniaAndOthers, 36.72, 36.85, 11.90, 12.07),
        new(new("Lampedusa and Linosa", "Lampedusa e Linosa"), IslandGroup.SardiniaAndOthers, 35.48, 35.89, 12.30, 12.90),
        new(new("Ponza, Palmarola and Zannone", "Ponza, Palmarola e Zannone"), IslandGroup.SardiniaAndOthers, 40.86, 40.99, 12.83, 13.08),
        new(new("Ventotene and Santo Stefano", "Ventotene e Santo Stefano"), IslandGroup.VentoteneAndSantoStefano, 40.77, 40.82, 13.39, 13.47),
        new(new("Ustica", "Ustica"), IslandGroup.UsticaAndTremiti, 38.68, 38.73, 13.14, 13.21),
        new(new("the Tremiti", "Tremiti"), IslandGroup.UsticaAndTremiti, 42.09, 42.24, 15.46, 15.76),
        new(new("Alicudi and Filicudi", "Alicudi e Filicudi"), IslandGroup.AlicudiAndFilicudi, 38.52, 38.60, 14.32, 14.61),
        new(new("the eastern Aeolian islands", "Eolie orientali"), IslandGroup.EasternAeolian, 38.35, 38.82, 14.78, 15.26),
    ];

    public static IslandBounds? Around(GeoPoint point) =>
        Array.Find(All, box => point.Latitude >= box.South && point.Latitude <= box.North && point.Longitude >= box.West && point.Longitude <= box.East);
}
