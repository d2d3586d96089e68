namespace Ntc2018.Actions;

/// <summary>Gives the loads on one surface to its tributary regions. One thread uses it at a time.</summary>
internal sealed class SurfaceLoader(SurfaceChart chart, List<Tributary> regions)
{
    private readonly Nearby<Tributary> _regions = new(regions, region => region.Polygon.Bounds());

    // Many cases have a uniform load on the same outline, so it is clipped once. A traction of 1 along X gives the widths and areas.
    private readonly Dictionary<Uv[], LoadShares> _unitShares = new(new SameCorners());

    public SurfaceChart Chart => chart;

    public void Add(LoadPatch patch, LoadShares shares)
    {
        Uv[] polygon = chart.Draw(patch.Outline);
        Func<Uv, Vec3> traction = PatchIntegral.TractionOf(patch, chart);
        if ((patch.Traction.PerX, patch.Traction.PerY, patch.Traction.PerZ) != default)
        {
            Integrate(polygon, traction, shares);
            return;
        }

        if (!_unitShares.TryGetValue(polygon, out LoadShares? unit))
            _unitShares[polygon] = unit = Integrate(polygon, _ => new(1, 0, 0), new()).Summed();
        Vec3 uniform = traction(default);
        shares.Add(unit, size => size.X * uniform);
    }

    /// <summary>The regions that a line passes through or touches, each with the shares of the line's length between which it does.</summary>
    public IEnumerable<(Tributary Region, double From, double To)> Crossed(LoadLine line)
    {
        Uv start = chart.Draw(line.From), end = chart.Draw(line.To);
        foreach (Tributary region in _regions.Meeting(UvPolygon.Bounds([start, end]).Grown(Limit.Tolerance)))
        {
            if (region.Polygon.Sides() is { Length: > 2 } sides && sides.Stretch(start, end) is var (from, to))
                yield return (region, from, to);
        }
    }

    /// <summary>The region that a point is in; on a border, the first. Null if it is in none.</summary>
    public Tributary? RegionAt(Vec3 point)
    {
        Uv at = chart.Draw(point);
        return _regions.Meeting(UvPolygon.Bounds([at]).Grown(Limit.Tolerance))
            .Find(region => region.Polygon.Sides() is { Length: > 2 } sides && Limit.AtMost(sides.Excess(at), 0));
    }

    private LoadShares Integrate(Uv[] polygon, Func<Uv, Vec3> traction, LoadShares shares)
    {
        var integral = new PatchIntegral(traction, shares);
        foreach (Tributary part in Tributary.Within(_regions.Meeting(polygon.Bounds()), polygon))
            integral.Add(part);
        return shares;
    }

    private sealed class SameCorners : IEqualityComparer<Uv[]>
    {
        public bool Equals(Uv[]? x, Uv[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(Uv[] obj) => obj.Middle().GetHashCode();
    }
}
