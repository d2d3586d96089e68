namespace Ntc2018.Actions;

/// <summary>Finds the items near a place without looking at the others. It keeps a buffer, so one thread uses it at a time.</summary>
internal sealed class Nearby<T>(IReadOnlyList<T> items, Func<T, Box> boxOf)
{
    private readonly BoxTree _tree = new(items.Select(boxOf));
    private readonly int[] _found = new int[items.Count];

    public bool IsEmpty => items.Count == 0;

    /// <summary>The items whose boxes meet a box, in the order of their list.</summary>
    public List<T> Meeting(Box box)
    {
        int count = _tree.Find(box, _found);
        Array.Sort(_found, 0, count);
        var meeting = new List<T>(count);
        for (int i = 0; i < count; i++)
            meeting.Add(items[_found[i]]);
        return meeting;
    }

    /// <summary>The item at the least distance, which is never less than that of its box; of equals, the first. There must be an item.</summary>
    public T Nearest(Vec3 point, Func<T, double> distanceOf)
    {
        for (double reach = 0.125; ; reach *= 2)
        {
            List<T> near = Meeting(new Box(point, point).Grown(reach));
            double least = near.Count > 0 ? near.Min(distanceOf) : double.PositiveInfinity;
            if (Limit.Below(least, reach))
                return near.First(item => Limit.AtMost(distanceOf(item), least));
        }
    }
}
