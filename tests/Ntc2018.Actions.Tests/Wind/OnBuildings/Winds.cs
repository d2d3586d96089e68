namespace Ntc2018.Actions.Tests;

/// <summary>Zone 4, category III: qr = 490 N/m².</summary>
internal static class Winds
{
    public static readonly WindExposure New = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III);
    public static readonly WindExposure Old = Wind.Site(WindZone.Zone4, M(0), Edition.Ntc2008).Exposure(ExposureCategory.III);

    /// <summary>qp in N/m², worked out apart from the library.</summary>
    public static double Qp(double z) => 490 * 0.04 * Math.Log(Math.Max(z, 5) / 0.1) * (7 + Math.Log(Math.Max(z, 5) / 0.1));

    public static WindPressureZone Zone(this WindLoadCase load, string face, string name) =>
        load.Zones.First(z => z.Face.Name.English == face && z.Name == name);

    /// <summary>"name:plan area" for each zone of a roof face, "name:area" for a wall.</summary>
    public static string Map(this WindLoadCase load, string face) => string.Join(" ", load.Zones.Where(z => z.Face.Name.English == face).Select(z =>
        FormattableString.Invariant($"{z.Name}:{z.Area.SquareMeters * (z.Face.Kind == BuildingFaceKind.Roof ? z.Polygon.Normal.Z : 1):0.##}")));
}
