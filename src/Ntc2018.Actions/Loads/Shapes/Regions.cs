namespace Ntc2018.Actions;

/// <summary>Convex regions, each given by the half-spaces that bound it.</summary>
internal static class Regions
{
    // No edge of a real building is at right angles to this.
    private static readonly Vec3 Skew = new(0.8191, 0.4973, 0.2859);

    /// <summary>True of exactly one of a half-space and its opposite.</summary>
    public static bool IsCanonical(this HalfSpace side) => side.Normal.Dot(Skew) > 0;

    /// <summary>The sides of the prism that a convex outline sweeps along a direction.</summary>
    public static HalfSpace[] Prism(this Outline outline, Vec3 direction)
    {
        Vec3 axis = direction.Dot(outline.Normal) < 0 ? -direction : direction;
        List<HalfSpace> sides = [];
        for (int i = 0; i < outline.Vertices.Count; i++)
        {
            Vec3 from = outline.Vertices[i], outwards = (outline.Vertices[(i + 1) % outline.Vertices.Count] - from).Cross(axis);
            if (outwards.Norm > Limit.Tolerance)
                sides.Add(new(outwards.Unit(), outwards.Unit().Dot(from)));
        }

        return [.. sides];
    }

    /// <summary>The part of an outline inside a region, or null.</summary>
    public static Outline? Inside(this Outline outline, IEnumerable<HalfSpace> region)
    {
        Outline? rest = outline;
        foreach (HalfSpace side in region)
            rest = rest?.Split(side).Inside;
        return rest;
    }

    /// <summary>The convex parts of a convex outline that are outside a region.</summary>
    public static IEnumerable<Outline> Outside(this Outline outline, HalfSpace[] region) => outline.Inside(region) is null
        ? [outline]
        : region.Select((side, i) => outline.Inside(region.Take(i))?.Split(side).Outside).OfType<Outline>();

    /// <summary>The shares of a segment's length between which it is inside a region grown by a margin, or null.</summary>
    public static (double First, double Last)? Crossing(Vec3 from, Vec3 to, IEnumerable<HalfSpace> region, double margin)
    {
        (double first, double last) = (0, 1);
        foreach (HalfSpace side in region)
        {
            double start = side.Excess(from) - margin, end = side.Excess(to) - margin;
            if (start > 0 && end > 0)
                return null;
            if (start > 0)
                first = Math.Max(first, start / (start - end));
            else if (end > 0)
                last = Math.Min(last, start / (start - end));
        }

        return first < last ? (first, last) : null;
    }
}
