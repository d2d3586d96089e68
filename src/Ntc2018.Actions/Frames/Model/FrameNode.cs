namespace Ntc2018.Actions;

/// <summary>A named point (nodo) of a <see cref="FrameModel"/>.</summary>
[TypeFormatterSource]
public sealed class FrameNode
{
    internal FrameNode(int index, string name, ModelPoint point) => (Index, Name, Point) = (index, name, point);

    /// <summary>The name in the model.</summary>
    public string Name { get; }

    /// <summary>Where it is.</summary>
    public ModelPoint Point { get; }

    /// <summary>The place in <see cref="FrameModel.Nodes"/>.</summary>
    internal int Index { get; }

    /// <summary>The name and the coordinates.</summary>
    public override string ToString() => $"Node {Name} at {Point}";
}
