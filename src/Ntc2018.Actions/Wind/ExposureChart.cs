using static Ntc2018.Actions.ExposureCategory;

namespace Ntc2018.Actions;

/// <summary>Fig. 3.3.2: the exposure category from the zone, the roughness class and the position. A limit belongs to its more severe side.</summary>
internal static class ExposureChart
{
    /// <summary>The depth of the coastal strip, in metres, on land (Tab. 3.3.III) and at sea (Fig. 3.3.2).</summary>
    public const double CoastalStrip = 2000;

    public static readonly Citation Source = Citation.Decree("§3.3.7 Fig. 3.3.2");

    // Columns: up to 10 km, up to 40 km, then inland by altitude: up to 500 m, up to 750 m, higher.
    private static readonly Bands<int?> ColumnByDistance = new Bands<int?>().UpTo(10_000, 0).UpTo(40_000, 1).Beyond(null);
    private static readonly Bands<int> ColumnByAltitude = new Bands<int>().UpTo(500, 2).UpTo(750, 3).Beyond(4);

    private static readonly Bands<ExposureCategory> SeaOfZones7And8 = new Bands<ExposureCategory>().Below(500, II).Beyond(I);

    // Rows: classes A to D.
    private static readonly ExposureCategory[][] Zone1 =
        [[IV, IV, V, V, V], [III, III, IV, IV, IV], [II, III, III, IV, IV], [II, II, II, III, IV]];

    private static readonly ExposureCategory[][] Zones2To4 =
        [[IV, IV, V, V, V], [III, III, IV, IV, IV], [II, III, III, IV, IV], [II, II, II, III, III]];

    private static readonly ExposureCategory[][] Zone5 =
        [[IV, IV, V, V, V], [III, III, IV, IV, IV], [III, III, III, IV, IV], [II, II, II, III, III]];

    private static readonly ExposureCategory[][] Zone6 =
        [[III, IV, V, V, V], [II, III, IV, IV, IV], [II, III, III, IV, IV], [I, II, II, III, III]];

    private static readonly ExposureCategory[][][] Land =
    [
        Zone1, Zones2To4, Zones2To4, Zones2To4, Zone5, Zone6,
        Everywhere(IV, IV, III, III),
        Everywhere(IV, IV, III, II),
        Everywhere(I, I, I, I),
    ];

    public static ExposureCategory OnLand(WindZone zone, RoughnessClass roughness, double coastDistance, double altitude) =>
        Land[(int)zone - 1][(int)roughness - 1][ColumnByDistance.At(coastDistance) ?? ColumnByAltitude.At(altitude)];

    public static ExposureCategory AtSea(WindZone zone, double offshoreDistance) =>
        zone is WindZone.Zone7 or WindZone.Zone8 ? SeaOfZones7And8.At(offshoreDistance) : I;

    private static ExposureCategory[][] Everywhere(params ExposureCategory[] byClass) => [.. byClass.Select(c => Enumerable.Repeat(c, 5).ToArray())];
}
