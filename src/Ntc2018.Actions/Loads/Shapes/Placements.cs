namespace Ntc2018.Actions;

/// <summary>Takes shapes from one system of axes to another.</summary>
internal static class Placements
{
    /// <summary>The model's own axes.</summary>
    public static readonly Placement Identity = new(default, 0);

    /// <summary>Where these axes lie in some others, both being given in the model.</summary>
    public static Placement Within(this Placement inner, Placement outer) => new(outer.PointToLocal(inner.Origin), inner.Degrees - outer.Degrees);

    public static Outline Moved(this Outline outline, Placement move) =>
        new(move.VectorToModel(outline.Normal), [.. outline.Vertices.Select(move.PointToModel)]);

    public static HalfSpace Moved(this HalfSpace cut, Placement move)
    {
        Vec3 normal = move.VectorToModel(cut.Normal);
        return new(normal, cut.Offset + normal.Dot(move.Origin));
    }
}
