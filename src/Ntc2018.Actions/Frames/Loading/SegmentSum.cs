using Segment = Ntc2018.Actions.FrameCase.Segment;

namespace Ntc2018.Actions;

/// <summary>Adds overlapping linear loads into one broken line a member, with a breakpoint only where the line really breaks.</summary>
internal static class SegmentSum
{
    /// <summary>Loads that differ by less than this share of a member's greatest differ by rounding.</summary>
    private const double Noise = 1e-11;

    public static void Add(List<Segment> parts, List<Segment> sum)
    {
        Segment[] sorted = [.. parts];
        Array.Sort(Array.ConvertAll(sorted, part => part.Member), sorted);
        double[] cuts = new double[2 * sorted.Length];
        List<Segment> stretches = [];
        for (int first = 0, next = 0; first < sorted.Length; first = next)
        {
            while (next < sorted.Length && sorted[next].Member == sorted[first].Member)
                next++;
            ReadOnlySpan<Segment> own = sorted.AsSpan(first, next - first);
            Overlay(own, cuts, Breakpoints(own, cuts), stretches);
            Join(stretches, Noise * Greatest(own), sum);
        }
    }

    /// <summary>Writes the distinct ends of the parts in order, and returns their number.</summary>
    private static int Breakpoints(ReadOnlySpan<Segment> parts, double[] cuts)
    {
        for (int i = 0; i < parts.Length; i++)
            (cuts[2 * i], cuts[(2 * i) + 1]) = (parts[i].From, parts[i].To);
        Array.Sort(cuts, 0, 2 * parts.Length);
        int count = 1;
        for (int i = 1; i < 2 * parts.Length; i++)
        {
            if (cuts[i] - cuts[count - 1] > UvPolygon.OnCut)
                cuts[count++] = cuts[i];
        }

        return count;
    }

    private static void Overlay(ReadOnlySpan<Segment> parts, double[] cuts, int count, List<Segment> stretches)
    {
        stretches.Clear();
        for (int i = 1; i < count; i++)
            stretches.Add(new(parts[0].Member, cuts[i - 1], cuts[i], default, default));
        foreach (Segment part in parts)
        {
            int first = Place(part.From), last = Place(part.To);
            if (first == last)
                continue;

            // The part is moved onto the breakpoints with the force that it had.
            Segment moved = part with { From = cuts[first], To = cuts[last] };
            double scale = part.Length / moved.Length;
            for (int i = first; i < last; i++)
            {
                Segment before = stretches[i];
                stretches[i] = before with { AtFrom = before.AtFrom + (scale * moved.At(before.From)), AtTo = before.AtTo + (scale * moved.At(before.To)) };
            }
        }

        int Place(double distance) => Array.BinarySearch(cuts, 0, count, distance) is var found && found >= 0 ? found : ~found - 1;
    }

    private static void Join(List<Segment> stretches, double noise, List<Segment> sum)
    {
        for (int first = 0, next = 1; first < stretches.Count; first = next++)
        {
            Segment line = stretches[first];
            for (; next < stretches.Count; next++)
            {
                Segment longer = line with { To = stretches[next].To, AtTo = stretches[next].AtTo };
                Vec3 between = longer.At(line.To);
                if (Size(between - line.AtTo) > 10 * noise || Size(between - stretches[next].AtFrom) > 10 * noise)
                    break;
                line = longer;
            }

            line = line with { AtFrom = Clean(line.AtFrom, noise), AtTo = Clean(Size(line.AtTo - line.AtFrom) <= noise ? line.AtFrom : line.AtTo, noise) };
            if (line.AtFrom != default || line.AtTo != default)
                sum.Add(line);
        }
    }

    private static double Greatest(ReadOnlySpan<Segment> parts)
    {
        double greatest = 0;
        foreach (Segment part in parts)
            greatest = Math.Max(greatest, Math.Max(Size(part.AtFrom), Size(part.AtTo)));
        return greatest;
    }

    private static double Size(Vec3 load) => Math.Abs(load.X) + Math.Abs(load.Y) + Math.Abs(load.Z);

    private static Vec3 Clean(Vec3 load, double noise) =>
        new(Math.Abs(load.X) > noise ? load.X : 0, Math.Abs(load.Y) > noise ? load.Y : 0, Math.Abs(load.Z) > noise ? load.Z : 0);
}
