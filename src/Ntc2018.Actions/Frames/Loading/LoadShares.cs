namespace Ntc2018.Actions;

/// <summary>The loads of one case as they reach the model, in any order and still to be added up. SI, in model axes.</summary>
internal sealed class LoadShares
{
    public List<FrameCase.Segment> Segments { get; } = [];

    /// <summary>They may be at the ends of their members.</summary>
    public List<FrameCase.Point> Points { get; } = [];

    public List<(int Index, Vec3 Force)> Nodes { get; } = [];

    public List<(int Index, Vec3 Force)> Shells { get; } = [];

    /// <summary>A load for each metre of a bar, between two distances in order. A shell's edge hands it to its two nodes.</summary>
    public void Add(Bar bar, double from, double to, Vec3 atFrom, Vec3 atTo)
    {
        var segment = new FrameCase.Segment(bar.Index, from, to, atFrom, atTo);
        if (bar.EdgeNodes is null)
        {
            Segments.Add(segment);
            return;
        }

        foreach ((Vec3 force, double at) in segment.Lump())
            Add(bar, at, force);
    }

    /// <summary>A force at a distance along a bar.</summary>
    public void Add(Bar bar, double at, Vec3 force)
    {
        at = Limit.Clamp(at, 0, bar.Length);
        if (bar.EdgeNodes is var (start, end))
            Nodes.AddRange([(start, (1 - (at / bar.Length)) * force), (end, at / bar.Length * force)]);
        else
            Points.Add(new(bar.Index, at, force));
    }

    /// <summary>A line load whose ends arrive at two distances along a bar. One that crosses the bar is a force.</summary>
    public void Add(Bar bar, double atStart, double atEnd, LoadLine line)
    {
        (atStart, atEnd) = (Limit.Clamp(atStart, 0, bar.Length), Limit.Clamp(atEnd, 0, bar.Length));
        double length = (line.To - line.From).Norm, covered = Math.Abs(atEnd - atStart);
        Vec3 first = length * line.Placement.VectorToModel(line.LoadFrom), last = length * line.Placement.VectorToModel(line.LoadTo);
        if (covered <= Math.Max(Closeness.Parallel * length, Limit.Tolerance))
            Add(bar, (atStart + atEnd) / 2, 0.5 * (first + last));
        else if (atStart < atEnd)
            Add(bar, atStart, atEnd, 1 / covered * first, 1 / covered * last);
        else
            Add(bar, atEnd, atStart, 1 / covered * last, 1 / covered * first);
    }

    /// <summary>Other loads, each changed by a linear map.</summary>
    public void Add(LoadShares others, Func<Vec3, Vec3> map)
    {
        foreach (FrameCase.Segment segment in others.Segments)
            Segments.Add(segment with { AtFrom = map(segment.AtFrom), AtTo = map(segment.AtTo) });
        foreach (FrameCase.Point point in others.Points)
            Points.Add(point with { Force = map(point.Force) });
        Nodes.AddRange(others.Nodes.Select(node => (node.Index, map(node.Force))));
        Shells.AddRange(others.Shells.Select(shell => (shell.Index, map(shell.Force))));
    }

    /// <summary>The same loads added up: in order of member, node and shell, with no two at one place.</summary>
    public LoadShares Summed()
    {
        var sum = new LoadShares();
        SegmentSum.Add(Segments, sum.Segments);
        foreach (FrameCase.Point point in Points.OrderBy(point => point.Member).ThenBy(point => point.At))
        {
            if (sum.Points.Count > 0 && sum.Points[sum.Points.Count - 1] is var last && last.Member == point.Member && Limit.On(last.At, point.At))
                sum.Points[sum.Points.Count - 1] = last with { Force = last.Force + point.Force };
            else
                sum.Points.Add(point);
        }

        sum.Nodes.AddRange(Totals(Nodes));
        sum.Shells.AddRange(Totals(Shells));
        return sum;
    }

    /// <summary>The sum for each index, in order.</summary>
    public static IEnumerable<(int Index, Vec3 Force)> Totals(IEnumerable<(int Index, Vec3 Force)> forces)
    {
        Dictionary<int, Vec3> totals = [];
        foreach ((int index, Vec3 force) in forces)
            totals[index] = totals.TryGetValue(index, out Vec3 before) ? before + force : force;
        return totals.Where(total => total.Value != default).OrderBy(total => total.Key).Select(total => (total.Key, total.Value));
    }
}
