namespace Ntc2018.Actions.Reports;

/// <summary>Orders polygons from the farthest to the nearest by binary space partition, which is right for any shape, convex or not.</summary>
internal static class DepthOrder
{
    /// <summary>The polygons in the order in which to paint them. One that crosses the plane of another comes in parts.</summary>
    public static IEnumerable<(Outline Outline, T Source)> Of<T>(IEnumerable<(Outline Outline, T Source)> polygons)
    {
        var pending = new Stack<(List<(Outline Outline, T Source)> Group, bool IsFlat)>([([.. polygons], false)]);
        while (pending.Count > 0)
        {
            (List<(Outline Outline, T Source)> group, bool isFlat) = pending.Pop();
            if (isFlat || group.Count <= 1)
            {
                foreach ((Outline, T) polygon in group)
                    yield return polygon;
                continue;
            }

            Outline divider = group[group.Count / 2].Outline;
            Vec3 normal = divider.Normal.Dot(Camera.Towards) < 0 ? -divider.Normal : divider.Normal;
            var behind = new HalfSpace(normal, normal.Dot(divider.Centroid));
            List<(Outline, T)> far = [], flat = [], near = [];
            foreach ((Outline outline, T source) in group)
            {
                if (outline == divider || outline.Vertices.All(vertex => Math.Abs(behind.Excess(vertex)) < 1e-6))
                {
                    flat.Add((outline, source));
                    continue;
                }

                (Outline? back, Outline? front) = outline.Split(behind);
                if (back is not null)
                    far.Add((back, source));
                if (front is not null)
                    near.Add((front, source));
            }

            pending.Push((near, false));
            pending.Push((flat, true));
            pending.Push((far, false));
        }
    }
}
