namespace Ntc2018.Actions.Reports;

/// <summary>The sides of convex polygons.</summary>
internal static class Edges
{
    /// <summary>In metres: less than any part of a structure, and more than any rounding.</summary>
    private const double Hair = 1e-4;

    /// <summary>Whether a polygon holds a point of its plane.</summary>
    public static bool Holds(this Outline outline, Vec3 point) => outline.Prism(outline.Normal).All(side => side.Excess(point) < Hair / 10);

    /// <summary>The sides of a part of a surface that are on its rim or on a fold, and not seams between its parts.</summary>
    public static IEnumerable<(Vec3 From, Vec3 To)> OnRim(Outline part, LoadedSurface surface) =>
        from edge in Of(part)
        let beyond = (0.5 * (edge.From + edge.To)) + (Hair * (edge.To - edge.From).Cross(part.Normal).Unit())
        where !surface.Pieces.Any(piece => (piece.Normal - part.Normal).Norm < Hair && piece.Holds(beyond))
        select edge;

    private static IEnumerable<(Vec3 From, Vec3 To)> Of(Outline outline) => outline.Vertices
        .Select((from, i) => (From: from, To: outline.Vertices[(i + 1) % outline.Vertices.Count])).Where(edge => (edge.To - edge.From).Norm > Hair);
}
