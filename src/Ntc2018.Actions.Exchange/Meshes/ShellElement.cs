namespace Ntc2018.Actions.Exchange;

/// <summary>One element of a <see cref="ShellMesh"/>, with straight sides.</summary>
/// <param name="Id">The model's number.</param>
/// <param name="Nodes">The places of its nodes in the mesh.</param>
/// <param name="Shape">Its shape functions.</param>
/// <param name="Corners">In metres, in turn round it.</param>
internal sealed record ShellElement(int Id, int[] Nodes, ShellShape Shape, Vec3[] Corners)
{
    // A quadrilateral may have a straight angle, so its corners are looked at from just inside.
    private static readonly double[] Sides = [0.001, 0.999];

    // The shape functions of a triangle run over the parallelogram on its first two sides.
    private readonly Quad _square = Corners.Length == 4
        ? new(Corners[0], Corners[1], Corners[2], Corners[3])
        : new(Corners[0], Corners[1], Corners[1] + Corners[2] - Corners[0], Corners[2]);

    /// <summary>By the right-hand rule, of any length.</summary>
    public Vec3 Normal => _square.AreaAt(0.5, 0.5);

    /// <summary>Whether it has an area and does not fold over itself.</summary>
    public bool IsSound => Sides.All(u => Sides.All(v => _square.AreaAt(u, v).Dot(Normal) > 0));

    /// <summary>The share that each node takes of a force at a point, which may be off the element along <paramref name="sight"/>.</summary>
    public double[] Shares(Vec3 point, Vec3 sight)
    {
        (double u, double v) = _square.Locate(point, sight);
        return Shape.Shares(u, v);
    }
}
