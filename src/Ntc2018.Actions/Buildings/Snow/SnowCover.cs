namespace Ntc2018.Actions;

/// <summary>Lays snow diagrams, which are by plan area, on roof surfaces.</summary>
internal static class SnowCover
{
    /// <summary>The patches of one case.</summary>
    /// <param name="roofs">Patches that cover the roof once, with any load.</param>
    /// <param name="diagram">The load along the section.</param>
    /// <param name="across">The level direction of the diagram's x, in the structure's axes.</param>
    /// <param name="origin">across · position where x = 0.</param>
    public static IEnumerable<LoadPatch> Of(IEnumerable<LoadPatch> roofs, SnowDiagram diagram, Vec3 across, double origin)
    {
        Band[] bands = [.. Bands(diagram, across, origin)];
        return roofs.SelectMany(roof => Cut(roof, bands, 0, bands.Length)).Select(each => each.Part.With(each.Band.On(each.Part)));
    }

    /// <summary>The same snow, but nowhere in a region less deep than a drift. Both are measured from the roof, so they do not add up.</summary>
    /// <param name="snow">Patches that cover the roof once.</param>
    /// <param name="region">Where the drift lies, in plan.</param>
    /// <param name="drift">The load against the distance from the wall.</param>
    /// <param name="wall">The building or the parapet. The distance is that outside it.</param>
    public static IEnumerable<LoadPatch> Raised(IEnumerable<LoadPatch> snow, HalfSpace[] region, SnowDiagram drift, HalfSpace wall)
    {
        Band[] bands = [.. Bands(drift, wall.Normal, wall.Offset)];
        foreach (LoadPatch patch in snow)
        {
            IEnumerable<(LoadPatch Part, Band Band)> inside = patch.Inside(region) is { } part ? Cut(part, bands, 0, bands.Length) : [];
            foreach (LoadPatch result in patch.Outside(region).Concat(inside.SelectMany(each => Greater(each.Part, each.Band.On(each.Part)))))
                yield return result;
        }
    }

    private static IEnumerable<Band> Bands(SnowDiagram diagram, Vec3 across, double origin) =>
        from pair in diagram.Vertices.Zip(diagram.Vertices.Skip(1), (left, right) => (Left: left, Right: right))
        let width = pair.Right.X.Meters - pair.Left.X.Meters
        where width > 0
        let slope = (pair.Right.Load.Pascals - pair.Left.Load.Pascals) / width
        let start = origin + pair.Left.X.Meters
        select new Band(new(across, start + width), pair.Left.Load.Pascals - (slope * start), slope * across);

    // Halving keeps a roof of many bays from trying each band on each slope.
    private static IEnumerable<(LoadPatch Part, Band Band)> Cut(LoadPatch? patch, Band[] bands, int first, int count)
    {
        if (patch is null || count == 1)
            return patch is null ? [] : [(patch, bands[first])];
        (LoadPatch? left, LoadPatch? right) = patch.Split(bands[first + (count / 2) - 1].UpToEnd);
        return Cut(left, bands, first, count / 2).Concat(Cut(right, bands, first + (count / 2), count - (count / 2)));
    }

    private static IEnumerable<LoadPatch> Greater(LoadPatch patch, Traction other)
    {
        // The loads point down, so the other is the greater where the Z of this difference is above zero.
        Traction gap = patch.Traction + (-1 * other);
        var gradient = new Vec3(gap.PerX.Z, gap.PerY.Z, 0);
        if (gradient.Norm < Limit.Tolerance)
            return [gap.AtOrigin.Z > 0 ? patch.With(other) : patch];
        (LoadPatch? kept, LoadPatch? raised) = patch.Split(new(gradient.Unit(), -gap.AtOrigin.Z / gradient.Norm));
        return new[] { kept, raised?.With(other) }.OfType<LoadPatch>();
    }

    /// <summary>A stretch of a diagram, whose load in pascals of plan area is AtOrigin + Gradient · position.</summary>
    private sealed record Band(HalfSpace UpToEnd, double AtOrigin, Vec3 Gradient)
    {
        public Traction On(LoadPatch patch) => Traction.Along(-patch.Outline.Normal.Z * Vec3.Up, AtOrigin, Gradient);
    }
}
