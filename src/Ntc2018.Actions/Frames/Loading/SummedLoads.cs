namespace Ntc2018.Actions;

/// <summary>The finished loads of one case, in order of member, node and shell. SI, in model axes.</summary>
internal sealed class SummedLoads
{
    public SummedLoads(CaseLoads source, LoadShares shares)
    {
        LoadShares sum = shares.Summed();
        (Source, Segments, Nodes, Shells) = (source, Slivers.Absorb(sum.Segments), [.. sum.Nodes], [.. sum.Shells]);
        Points = Slivers.Absorb(sum.Points, Segments);
    }

    public CaseLoads Source { get; }

    public FrameCase.Segment[] Segments { get; }

    /// <summary>They may be at the ends of their members.</summary>
    public FrameCase.Point[] Points { get; }

    /// <summary>The forces that reach nodes through no member.</summary>
    public (int Index, Vec3 Force)[] Nodes { get; }

    public (int Index, Vec3 Force)[] Shells { get; }

    /// <summary>The run of a list, which is in order of an index, that has one index.</summary>
    public static T[] Run<T>(T[] sorted, Func<T, int> indexOf, int index)
    {
        int first = 0;
        for (int last = sorted.Length; first < last;)
        {
            int middle = (first + last) / 2;
            (first, last) = indexOf(sorted[middle]) < index ? (middle + 1, last) : (first, middle);
        }

        int next = first;
        while (next < sorted.Length && indexOf(sorted[next]) == index)
            next++;
        return sorted.AsSpan(first, next - first).ToArray();
    }

    /// <summary>The loads as a program takes them: a force at the end of a member is on its node, and a shell's is spread over it.</summary>
    public FrameCase ForWriters(LoadCase declared, FrameModel model)
    {
        ILookup<bool, (FrameCase.Point Point, FrameNode? Node)> points = Points.Select(point => (point, Node: NodeAt(point))).ToLookup(p => p.Node is null);
        return new(
            declared,
            Segments,
            [.. points[true].Select(inner => inner.Point)],
            [.. LoadShares.Totals(points[false].Select(end => (end.Node!.Index, end.Point.Force)).Concat(Nodes))
                .Select(n => new FrameCase.Nodal(n.Index, n.Force))],
            [.. Shells.Select(shell => new FrameCase.Uniform(shell.Index, 1 / model.Shells[shell.Index].AreaVector.Norm * shell.Force))],
            Source.Kelvins);

        FrameNode? NodeAt(FrameCase.Point point) => model.Members[point.Member] is var member && point.At <= FrameModel.Shortest
            ? member.Start
            : point.At >= member.Meters - FrameModel.Shortest ? member.End : null;
    }
}
