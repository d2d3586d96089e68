namespace Ntc2018.Actions;

/// <summary>A model in the axes of a structure, with the caller's choices looked up.</summary>
internal sealed class PlacedFrame
{
    private readonly Vec3[] _nodes;
    private readonly Nearby<Bar> _bars;
    private readonly Nearby<FrameShell> _shells;
    private readonly HashSet<int> _carrying;

    public PlacedFrame(LoadModel loads, FrameModel model, FrameOptions options)
    {
        (Placement, Model, Options) = (loads.Placement, model, options);
        _nodes = [.. model.Nodes.Select(node => Placement.PointToLocal(node.Point.Meters))];
        _carrying = [.. options.Carrying.Select(name => model.Member(name, nameof(options)).Index)];
        HashSet<int> excluded = [.. options.NotCarrying.Select(name => model.Member(name, nameof(options)).Index)];
        Members = [.. model.Members.Select(member => new Bar(member.Index, At(member.Start), At(member.End), member.Meters))];
        Usable = [.. Members.Where(bar => !excluded.Contains(bar.Index))];
        _bars = new(Usable, bar => bar.Bounds);
        _shells = new(model.Shells, shell => Box.Around(shell.Nodes.Select(At)));
        LeftOut = [.. options.SurfacesLeftOut.Select(name => SurfaceNames.Find(loads, name, nameof(options)))];
        Spans = options.Spans.ToLookup(stated => SurfaceNames.Find(loads, stated.Surface, nameof(options)));
    }

    public Placement Placement { get; }

    public FrameModel Model { get; }

    public FrameOptions Options { get; }

    public double Tolerance => Options.ToleranceMeters;

    /// <summary>In the model's order.</summary>
    public Bar[] Members { get; }

    /// <summary>The members that the caller did not exclude.</summary>
    public Bar[] Usable { get; }

    public HashSet<LoadedSurface> LeftOut { get; }

    public ILookup<LoadedSurface, StatedSpan> Spans { get; }

    public Vec3 At(FrameNode node) => _nodes[node.Index];

    public Vec3 Centre(FrameShell shell)
    {
        Vec3 normal = Placement.VectorToLocal(shell.AreaVector.Unit());
        return new Outline(normal, [.. shell.Nodes.Select(At)]).Centroid;
    }

    /// <summary>Point forces in the structure's axes with exactly the resultant of some loads on the model.</summary>
    public IEnumerable<(Vec3 Force, Vec3 At)> Forces(
        IEnumerable<FrameCase.Segment> segments, IEnumerable<FrameCase.Point> points,
        IEnumerable<(int Index, Vec3 Force)> nodes, IEnumerable<(int Index, Vec3 Force)> shells) => segments
        .SelectMany(segment => segment.Lump().Select(part => (part.Force, At: Members[segment.Member].At(part.At))))
        .Concat(points.Select(point => (point.Force, At: Members[point.Member].At(point.At))))
        .Concat(nodes.Select(node => (node.Force, At: _nodes[node.Index])))
        .Concat(shells.Select(shell => (shell.Force, At: Centre(Model.Shells[shell.Index]))))
        .Select(part => (Placement.VectorToLocal(part.Force), part.At));

    /// <summary>Whether the caller said that a bar carries. A shell's edge always does.</summary>
    public bool MustCarry(Bar bar) => bar.EdgeNodes is not null || _carrying.Contains(bar.Index);

    public List<Bar> MembersNear(SurfaceChart chart, double reach) => _bars.Meeting(chart.Deck.Grown(reach));

    /// <summary>The shells that lie in a surface, or in its plane close by.</summary>
    public List<FrameShell> ShellsIn(SurfaceChart chart) => _shells.Meeting(chart.Deck.Grown(Tolerance)).FindAll(shell =>
        Math.Abs(Placement.VectorToLocal(shell.AreaVector.Unit()).Dot(chart.PlaneNear(Centre(shell)).Normal)) > 0.9
        && shell.Nodes.All(node => Limit.AtMost(Math.Abs(chart.Foot(At(node)).Depth), Tolerance)));

    /// <summary>The edges that belong to only one of some shells.</summary>
    public IEnumerable<Bar> FreeEdges(List<FrameShell> shells) => shells
        .SelectMany(shell => shell.Nodes.Select((node, i) => (Start: node, End: shell.Nodes[(i + 1) % shell.Nodes.Count])))
        .GroupBy(edge => ((long)Math.Min(edge.Start.Index, edge.End.Index) * _nodes.Length) + Math.Max(edge.Start.Index, edge.End.Index))
        .Where(same => same.Count() == 1).Select(same => same.First())
        .Select(edge => Bar.Between(At(edge.Start), At(edge.End)) with { EdgeNodes = (edge.Start.Index, edge.End.Index) });
}
