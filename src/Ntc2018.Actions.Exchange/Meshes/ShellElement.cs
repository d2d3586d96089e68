namespace Ntc2018.Actions.Exchange;

/// <summary>One element of a <see cref="ShellMesh"/>, with straight sides.</summary>
/// <param name="Id">The model's number.</param>
/// <param name="Nodes">The places of its nodes in the mesh.</param>
/// <param name="Shape">Its shape functions.</param>
/// <param name="Corners">In metres, at (0, 0), (1, 0), (0, 1) and (1, 1). The last two are one point in a triangle.</param>
internal sealed record ShellElement(int Id, int[] Nodes, ShellShape Shape, Vec3[] Corners)
{
    /// <summary>By the right-hand rule. Its length is the area.</summary>
    public Vec3 Normal => AreaAt((0.5, 0.5));

    /// <summary>Whether it has an area and does not fold over itself.</summary>
    public bool IsSound => Enumerable.Range(0, ShellCell.Samples).All(sample => AreaAt(ShellCell.Whole[sample]).Dot(Normal) > 0);

    /// <summary>The area that the whole unit square would have at this point's scale, along the normal.</summary>
    public Vec3 AreaAt((double U, double V) point) => ShellCell.Between(Corners[1] - Corners[0], Corners[3] - Corners[2], point.V)
        .Cross(ShellCell.Between(Corners[2] - Corners[0], Corners[3] - Corners[1], point.U));

    /// <summary>The samples of a cell as facets. <paramref name="sense"/> is 1 for <see cref="Normal"/> and −1 for its opposite.</summary>
    public void Sample(ShellCell cell, int sense, double[] centroids, double[] normals)
    {
        Vec3 normal = sense * Normal.Unit();
        for (int i = 0; i < ShellCell.Samples; i++)
        {
            (double u, double v) = cell[i];
            Put(centroids, i, ShellCell.Blend(Corners, u, v));
            Put(normals, i, normal);
        }
    }

    private static void Put(double[] triples, int i, Vec3 value) =>
        (triples[3 * i], triples[(3 * i) + 1], triples[(3 * i) + 2]) = (value.X, value.Y, value.Z);
}
