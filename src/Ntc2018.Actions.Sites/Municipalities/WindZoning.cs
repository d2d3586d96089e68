namespace Ntc2018.Actions.Sites;

/// <summary>The territories of Tab. 3.3.I on the mainland, Sicily and Sardinia. They are the same in both editions.</summary>
internal static class WindZoning
{
    /// <summary>The code names a cape and an island 5 km wide, not two points, so the line is no sharper than this, in metres.</summary>
    public const double LineUncertainty = 5000;

    private static readonly GeoPoint CapoTeulada = new(latitude: 38.864, longitude: 8.645);
    private static readonly GeoPoint LaMaddalena = new(latitude: 41.23, longitude: 9.41);

    private static readonly Dictionary<string, WindZone> Provinces = new() { ["TS"] = WindZone.Zone8, ["RC"] = WindZone.Zone4 };

    private static readonly Dictionary<Region, WindZone> Regions = new (WindZone Zone, Region[] Regions)[]
    {
        (WindZone.Zone1, [Region.ValleDAosta, Region.Piemonte, Region.Lombardia, Region.TrentinoAltoAdige, Region.Veneto, Region.FriuliVeneziaGiulia]),
        (WindZone.Zone2, [Region.EmiliaRomagna]),
        (WindZone.Zone3, [Region.Toscana, Region.Marche, Region.Umbria, Region.Lazio, Region.Abruzzo, Region.Molise]),
        (WindZone.Zone3, [Region.Puglia, Region.Campania, Region.Basilicata, Region.Calabria]),
        (WindZone.Zone4, [Region.Sicilia]),
        (WindZone.Zone7, [Region.Liguria]),
    }.SelectMany(row => row.Regions.Select(region => (region, row.Zone))).ToDictionary(pair => pair.region, pair => pair.Zone);

    public static WindZone Of(Province province, GeoPoint point)
    {
        if (province.Region == Region.Sardegna)
            return MetersEastOfLine(point) > 0 ? WindZone.Zone5 : WindZone.Zone6;
        return Provinces.TryGetValue(province.Abbreviation, out WindZone zone) ? zone : Regions[province.Region];
    }

    /// <summary>The distance from the great circle through Capo Teulada and La Maddalena; negative to its west.</summary>
    public static double MetersEastOfLine(GeoPoint point) => CapoTeulada.MetersTo(point) * Math.Sin(Bearing(point) - Bearing(LaMaddalena));

    private static double Bearing(GeoPoint point)
    {
        const double Radians = Math.PI / 180;
        double from = CapoTeulada.Latitude * Radians, to = point.Latitude * Radians, east = (point.Longitude - CapoTeulada.Longitude) * Radians;
        return Math.Atan2(Math.Sin(east) * Math.Cos(to), (Math.Cos(from) * Math.Sin(to)) - (Math.Sin(from) * Math.Cos(to) * Math.Cos(east)));
    }
}
