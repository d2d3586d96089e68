using static Ntc2018.Actions.Sites.IslandGroup;

namespace Ntc2018.Actions.Sites;

/// <summary>
/// The sea islands other than Sicily and Sardinia, by the name of their municipality. All are in wind zone 9.
/// One without a group is on the seismic grid.
/// </summary>
internal static class MinorIslands
{
    /// <summary>The municipalities whose centre is on a minor island.</summary>
    private static readonly Dictionary<string, IslandGroup?> Homes = new (IslandGroup? Group, string[] Towns)[]
    {
        (SardiniaAndOthers, ["Campo nell'Elba", "Capoliveri", "Marciana", "Marciana Marina", "Porto Azzurro", "Portoferraio", "Rio"]),
        (SardiniaAndOthers, ["Capraia Isola", "Isola del Giglio", "Ponza", "Favignana", "Pantelleria", "Lampedusa e Linosa"]),
        (SardiniaAndOthers, ["La Maddalena", "Carloforte", "Calasetta", "Sant'Antioco"]),
        (VentoteneAndSantoStefano, ["Ventotene"]),
        (UsticaAndTremiti, ["Ustica", "Isole Tremiti"]),
        (EasternAeolian, ["Lipari", "Leni", "Malfa", "Santa Marina Salina"]),
        (null, ["Barano d'Ischia", "Casamicciola Terme", "Forio", "Ischia", "Lacco Ameno", "Serrara Fontana", "Procida", "Anacapri", "Capri"]),
    }.SelectMany(row => row.Towns.Select(town => (town, row.Group))).ToDictionary(pair => pair.town, pair => pair.Group);

    /// <summary>Islands far from their municipality's centre, or under other rules. Each circle holds no other land of that municipality.</summary>
    private static readonly ILookup<string, Outlying> Others = new (string Town, Outlying Island)[]
    {
        ("Portovenere", new("Palmaria", new(44.040, 9.846), 1300, null)),
        ("Livorno", new("Gorgona", new(43.43, 9.90), 4000, SardiniaAndOthers)),
        ("Porto Torres", new("Asinara", new(41.05, 8.27), 12_000, SardiniaAndOthers)),
        ("Olbia", new("Tavolara", new(40.907, 9.710), 3800, SardiniaAndOthers)),
        ("Olbia", new("Molara", new(40.868, 9.727), 2500, SardiniaAndOthers)),
        ("Campo nell'Elba", new("Pianosa", new(42.59, 10.08), 5000, SardiniaAndOthers)),
        ("Portoferraio", new("Montecristo", new(42.33, 10.31), 5000, SardiniaAndOthers)),
        ("Isola del Giglio", new("Giannutri", new(42.25, 11.10), 4000, SardiniaAndOthers)),
        ("Ponza", new("Palmarola", new(40.94, 12.86), 4000, SardiniaAndOthers)),
        ("Ponza", new("Zannone", new(40.97, 13.05), 3000, SardiniaAndOthers)),
        ("Favignana", new("Marettimo", new(37.97, 12.06), 6000, SardiniaAndOthers)),
        ("Lampedusa e Linosa", new("Linosa", new(35.87, 12.86), 5000, SardiniaAndOthers)),
        ("Isole Tremiti", new("Pianosa", new(42.22, 15.75), 3000, UsticaAndTremiti)),
        ("Lipari", new("Alicudi", new(38.54, 14.35), 6000, AlicudiAndFilicudi)),
        ("Lipari", new("Filicudi", new(38.57, 14.56), 8000, AlicudiAndFilicudi)),
        ("Lipari", new("Panarea", new(38.64, 15.07), 6000, EasternAeolian)),
        ("Lipari", new("Stromboli", new(38.79, 15.21), 6000, EasternAeolian)),
    }.ToLookup(row => row.Town, row => row.Island);

    public static bool IsHomeOf(Municipality town) => Homes.ContainsKey(town.Name);

    public static IslandGroup? GroupOfCentre(Municipality town) =>
        Homes.TryGetValue(town.Name, out IslandGroup? group) ? group : town.Province.Region == Region.Sardegna ? SardiniaAndOthers : null;

    public static IEnumerable<Outlying> Of(Municipality town) => Others[town.Name];

    /// <summary>An island inside a circle whose radius is in metres.</summary>
    internal sealed record Outlying(string Name, GeoPoint Centre, double Radius, IslandGroup? Group);
}
