namespace Ntc2018.Actions;

/// <summary>A shell element (elemento bidimensionale) of a <see cref="FrameModel"/>: a slab or a wall with straight edges, convex or not.</summary>
[TypeFormatterSource]
public sealed class FrameShell
{
    internal FrameShell(int index, string name, IReadOnlyList<FrameNode> nodes)
    {
        (Index, Name, Nodes) = (index, name, nodes);
        Vec3 first = nodes[0].Point.Meters;
        for (int i = 2; i < nodes.Count; i++)
            AreaVector += 0.5 * (nodes[i - 1].Point.Meters - first).Cross(nodes[i].Point.Meters - first);
    }

    /// <summary>The name in the model.</summary>
    public string Name { get; }

    /// <summary>The corners, in order round the edge.</summary>
    public IReadOnlyList<FrameNode> Nodes { get; }

    /// <summary>The area; of a warped element, that of its projection on its mean plane.</summary>
    public Area Area => Area.FromSquareMeters(AreaVector.Norm);

    /// <summary>The place in <see cref="FrameModel.Shells"/>.</summary>
    internal int Index { get; }

    /// <summary>The area in m² times the normal from which the corners run anticlockwise.</summary>
    internal Vec3 AreaVector { get; }

    /// <summary>The name and the area.</summary>
    public override string ToString() => $"Shell {Name}, {Measure.SquareMeters.Show(AreaVector.Norm)}";
}
