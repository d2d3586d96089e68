namespace Ntc2018.Actions;

/// <summary>A straight line that can take load, in the structure's axes: a member, or a free edge of a shell.</summary>
/// <param name="Index">That of the member; -1 for an edge.</param>
/// <param name="Start">Where distances are measured from.</param>
/// <param name="End">The other end.</param>
/// <param name="Length">In metres, as in the model.</param>
internal sealed record Bar(int Index, Vec3 Start, Vec3 End, double Length)
{
    /// <summary>The nodes that take the load of a shell's edge. Null for a member.</summary>
    public (int Start, int End)? EdgeNodes { get; init; }

    public Vec3 Direction => (End - Start).Unit();

    public Box Bounds => Box.Around([Start, End]);

    /// <summary>A line that is no member.</summary>
    public static Bar Between(Vec3 start, Vec3 end) => new(-1, start, end, (end - start).Norm);

    public Vec3 At(double distance) => Start + (distance / Length * (End - Start));

    /// <summary>The distance from the start of the foot of a point, on the bar or its extension.</summary>
    public double Along(Vec3 point) => (point - Start).Dot(Direction);

    /// <summary>The distance from the start of the bar's nearest point.</summary>
    public double Station(Vec3 point) => Limit.Clamp(Along(point), 0, Length);

    public double DistanceTo(Vec3 point) => (point - At(Station(point))).Norm;
}
