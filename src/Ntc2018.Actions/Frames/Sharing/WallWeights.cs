namespace Ntc2018.Actions;

/// <summary>An infill leans on the beams above and below it, but stands on the lower one alone. Sheeting on girts hangs from them.</summary>
internal static class WallWeights
{
    /// <summary>Whether a load on a wall is vertical and uniform.</summary>
    public static bool IsWeight(LoadPatch patch) =>
        patch.Surface?.Kind == LoadedSurfaceKind.Wall && patch.Traction == Traction.Down(-patch.Traction.AtOrigin.Z);

    /// <summary>The regions of a wall's weight; null if it goes the way of the wind.</summary>
    /// <param name="chart">The wall.</param>
    /// <param name="carriers">What lies in it.</param>
    /// <param name="zones">Its spans.</param>
    /// <param name="floorBeams">The members that carry a floor.</param>
    public static List<Tributary>? Regions(SurfaceChart chart, SurfaceCarriers carriers, List<SpanZone> zones, HashSet<int> floorBeams)
    {
        List<Carrier> beams = carriers.Along(Uv.AlongU), columns = carriers.Along(Uv.AlongV);
        bool stands = beams.Exists(beam => floorBeams.Contains(beam.Bar.Index)) || (zones[0].Reason == SpanReason.Frames
            && beams.Exists(beam => beam.Bar.EdgeNodes is null && beam.Middle.V < chart.Bounds.Low.Y + Closeness.DefaultTolerance));
        return stands && !zones.Exists(zone => zone.Reason == SpanReason.Stated)
            ? OneWayRegions.Standing(beams, chart.Sheet, columns.Count > 0 ? columns : beams)
            : null;
    }
}
