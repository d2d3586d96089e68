namespace Ntc2018.Actions;

/// <summary>A convex region of a chart whose load goes to one bar or one shell (area di influenza).</summary>
/// <param name="Polygon">The region.</param>
/// <param name="Bar">The bar, or null for a shell.</param>
/// <param name="Station">The distance along the bar at which each point's load arrives; a constant beyond an end.</param>
/// <param name="Shell">The index of the shell, if there is no bar.</param>
internal sealed record Tributary(Uv[] Polygon, Bar? Bar, UvForm Station, int Shell = -1)
{
    /// <summary>The parts of some regions that are inside a convex polygon.</summary>
    public static IEnumerable<Tributary> Within(IEnumerable<Tributary> regions, Uv[] polygon)
    {
        UvForm[] sides = polygon.Sides();
        foreach (Tributary region in sides.Length < 3 ? [] : regions)
        {
            if (region.Polygon.Within(sides) is { } part)
                yield return part == region.Polygon ? region : region with { Polygon = part };
        }
    }
}
