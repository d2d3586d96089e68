namespace Ntc2018.Actions;

/// <summary>
/// Two-way sharing: each point goes to its nearest carrier, which gives the 45° triangles and trapezoids of a rectangular bay.
/// A polygon is only ever cut in two, so the regions cover it exactly once, whatever the rounding.
/// </summary>
internal sealed class NearestRegions(IReadOnlyList<Carrier> carriers)
{
    private const int Few = 12;

    private readonly Nearby<Carrier> _tree = new(carriers, carrier => carrier.Bounds);

    public void Share(Uv[] whole, List<Tributary> regions)
    {
        Uv middle = whole.Middle();
        Carrier near = _tree.Nearest(middle.InSpace, carrier => carrier.DistanceTo(middle));
        var work = new Stack<(Uv[]? Polygon, List<Carrier> Candidates)>();
        work.Push((whole, _tree.Meeting(whole.Bounds().Grown(whole.Max(near.DistanceTo) + Limit.Tolerance))));
        while (work.Count > 0)
        {
            if (work.Pop() is ({ } polygon, var candidates))
                Step(polygon, candidates, work, regions);
        }
    }

    /// <summary>Gives a polygon to its one candidate, or cuts it where a distance has a kink or two distances are equal.</summary>
    private static void Step(Uv[] polygon, List<Carrier> candidates, Stack<(Uv[]?, List<Carrier>)> work, List<Tributary> regions)
    {
        Uv middle = polygon.Middle();
        Carrier best = Nearest(candidates, middle, null)!;
        List<Carrier> left = candidates.FindAll(other => other == best || MayBeNearer(other.DistanceAround(middle), best, polygon));

        // The elements of a finely divided beam across the bay are ruled out only by one of their own.
        for (int i = 0; i < polygon.Length && left.Count > Few; i++)
        {
            Carrier local = Nearest(left, polygon[i], null)!;
            left.RemoveAll(other => other != best && other != local && !MayBeNearer(other.DistanceAround(middle), local, polygon));
        }

        Carrier? rival = Nearest(left, middle, best);
        if ((Kink(best, polygon) ?? (rival is null ? null : Kink(rival, polygon))) is { } kink)
        {
            (Uv[]? inside, Uv[]? outside) = polygon.Split(kink);
            work.Push((inside, left));
            work.Push((outside, left));
        }
        else if (rival is null)
        {
            regions.Add(new(polygon, best.Bar, best.StationAround(middle)));
        }
        else
        {
            (Uv[]? won, Uv[]? lost) = polygon.Split(best.DistanceAround(middle) - rival.DistanceAround(middle));
            work.Push((won, left.FindAll(other => other != rival)));
            work.Push((lost, left.FindAll(other => other != best)));
        }
    }

    private static Carrier? Nearest(List<Carrier> candidates, Uv point, Carrier? except)
    {
        (Carrier? nearest, double least) = (null, double.PositiveInfinity);
        foreach (Carrier candidate in candidates)
        {
            double distance = candidate.DistanceTo(point);
            if (candidate != except && Limit.Below(distance, least))
                (nearest, least) = (candidate, distance);
        }

        return nearest;
    }

    // A distance is convex, so a linear bound that is not below it at any corner is not below it anywhere.
    private static bool MayBeNearer(UvForm lowerBound, Carrier best, Uv[] polygon)
    {
        foreach (Uv corner in polygon)
        {
            if (Limit.Below(lowerBound.At(corner), best.DistanceTo(corner)))
                return true;
        }

        return false;
    }

    /// <summary>Of a carrier's own line and those square to it at its ends, the one that cuts deepest into a polygon.</summary>
    private static UvForm? Kink(Carrier carrier, Uv[] polygon)
    {
        (UvForm? kink, double deepest) = (null, UvPolygon.OnCut);
        foreach (UvForm line in (ReadOnlySpan<UvForm>)[carrier.Along, carrier.Along - carrier.Length, carrier.Beside])
        {
            (double min, double max) = line.Range(polygon);
            if (Math.Min(-min, max) > deepest)
                (kink, deepest) = (line, Math.Min(-min, max));
        }

        return kink;
    }
}
