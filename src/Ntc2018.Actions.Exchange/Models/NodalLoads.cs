namespace Ntc2018.Actions.Exchange;

/// <summary>Moves loads on members and shells to their nodes, keeping the force and its moment, for elements that can take no other.</summary>
internal static class NodalLoads
{
    /// <summary>For each node, in newtons: its own force, those of the shells, and those of the members for which <paramref name="isMoved"/> holds.</summary>
    public static Vec3[] Of(FrameModel model, FrameCase load, Func<FrameMember, bool> isMoved)
    {
        var forces = new Vec3[model.Nodes.Count];
        foreach (FrameCase.Nodal nodal in load.Nodes)
            forces[nodal.Node] += nodal.Force;
        foreach (FrameCase.Point point in load.Points.Concat(load.Segments.SelectMany(AsPoints)))
        {
            FrameMember member = model.Members[point.Member];
            if (!isMoved(member))
                continue;
            double share = point.At / member.Meters;
            forces[member.Start.Index] += (1 - share) * point.Force;
            forces[member.End.Index] += share * point.Force;
        }

        foreach (FrameCase.Uniform uniform in load.Shells)
        {
            foreach ((FrameNode node, double area) in Areas(model.Shells[uniform.Shell]))
                forces[node.Index] += area * uniform.Traction;
        }

        return forces;
    }

    /// <summary>Three forces that give a prismatic beam the same end forces and end moments as the stretch does.</summary>
    public static IEnumerable<FrameCase.Point> AsPoints(FrameCase.Segment stretch) => Gauss.Points.Select(point => new FrameCase.Point(
        stretch.Member,
        stretch.From + (point.At * (stretch.To - stretch.From)),
        point.Weight * (stretch.To - stretch.From) * Gauss.Between(stretch.AtFrom, stretch.AtTo, point.At)));

    /// <summary>The members that carry a load along their length in any of some cases.</summary>
    public static IEnumerable<FrameMember> Loaded(FrameModel model, IEnumerable<FrameCase> cases) => cases
        .SelectMany(load => load.Segments.Select(stretch => stretch.Member).Concat(load.Points.Select(point => point.Member)))
        .Distinct().OrderBy(index => index).Select(index => model.Members[index]);

    // The shares of a quadrilateral are those of its shape functions. Any other polygon is a fan of triangles.
    private static IEnumerable<(FrameNode Node, double Area)> Areas(FrameShell shell)
    {
        IReadOnlyList<FrameNode> nodes = shell.Nodes;
        return nodes.Count == 4
            ? nodes.Select((node, i) => (node, (shell.AreaVector.Norm + Triangle((i + 3) % 4, i, (i + 1) % 4)) / 6))
            : Enumerable.Range(2, nodes.Count - 2).SelectMany(i => new[] { 0, i - 1, i }.Select(corner => (nodes[corner], Triangle(0, i - 1, i) / 3)));

        double Triangle(int a, int b, int c) =>
            (nodes[b].Point.Meters - nodes[a].Point.Meters).Cross(nodes[c].Point.Meters - nodes[a].Point.Meters).Dot(shell.AreaVector.Unit()) / 2;
    }
}
