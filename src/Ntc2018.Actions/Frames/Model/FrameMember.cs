namespace Ntc2018.Actions;

/// <summary>A straight member (asta) of a <see cref="FrameModel"/>. It may run on past nodes that it does not name.</summary>
[TypeFormatterSource]
public sealed class FrameMember
{
    internal FrameMember(int index, string name, FrameNode start, FrameNode end) =>
        (Index, Name, Start, End, Meters) = (index, name, start, end, (end.Point.Meters - start.Point.Meters).Norm);

    /// <summary>The name in the model.</summary>
    public string Name { get; }

    /// <summary>The node that distances along the member are measured from.</summary>
    public FrameNode Start { get; }

    /// <summary>The other node.</summary>
    public FrameNode End { get; }

    /// <summary>L, the distance between the two nodes.</summary>
    public Length Length => Length.FromMeters(Meters);

    /// <summary>The place in <see cref="FrameModel.Members"/>.</summary>
    internal int Index { get; }

    /// <summary><see cref="Length"/> in metres.</summary>
    internal double Meters { get; }

    /// <summary>The name, the nodes and the length.</summary>
    public override string ToString() => $"Member {Name} from {Start.Name} to {End.Name}, {Measure.Meters.Show(Meters)}";
}
