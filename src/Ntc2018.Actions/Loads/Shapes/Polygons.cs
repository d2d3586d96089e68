namespace Ntc2018.Actions;

/// <summary>Flat polygons of any shape.</summary>
internal static class Polygons
{
    /// <summary>The area as a vector along the normal from which the corners run anticlockwise.</summary>
    public static Vec3 AreaVector(IReadOnlyList<Vec3> corners)
    {
        Vec3 twice = default;
        for (int i = 2; i < corners.Count; i++)
            twice += (corners[i - 1] - corners[0]).Cross(corners[i] - corners[0]);
        return 0.5 * twice;
    }

    public static bool IsConvex(Outline outline, double margin = Limit.Tolerance) =>
        outline.Prism(outline.Normal).All(side => outline.Vertices.All(vertex => side.Excess(vertex) <= margin));

    /// <summary>A polygon that does not cross itself, as convex pieces: itself if convex, otherwise trapezoids between parallel cuts.</summary>
    public static IReadOnlyList<Outline> ConvexPieces(Outline outline)
    {
        if (IsConvex(outline))
            return [outline];
        Vec3 along = Math.Abs(outline.Normal.X) > 0.9 ? new(0, 1, 0) : new Vec3(1, 0, 0);
        Vec3 across = outline.Normal.Cross(along).Unit();
        along = across.Cross(outline.Normal);
        double[] stations = [.. outline.Vertices.Select(along.Dot).OrderBy(s => s)];
        List<Outline> pieces = [];
        for (int i = 1; i < stations.Length; i++)
        {
            if (Limit.Above(stations[i], stations[i - 1]))
                pieces.AddRange(Trapezoids(outline, along, across, stations[i - 1], stations[i]));
        }

        return pieces;
    }

    /// <summary>Whether two edges that are not neighbours cross each other.</summary>
    public static bool CrossesItself(Outline outline)
    {
        (Vec3 From, Vec3 To)[] edges = [.. Edges(outline)];
        return edges.Where((edge, i) => edges.Skip(i + 2).Any(other => Straddles(edge, other) && Straddles(other, edge))).Any();

        bool Straddles((Vec3 From, Vec3 To) line, (Vec3 From, Vec3 To) edge) =>
            Limit.Below(Side(line, edge.From) * Side(line, edge.To), 0);

        double Side((Vec3 From, Vec3 To) line, Vec3 point) => (line.To - line.From).Cross(point - line.From).Dot(outline.Normal);
    }

    public static IEnumerable<(Vec3 From, Vec3 To)> Edges(Outline outline) =>
        outline.Vertices.Select((vertex, i) => (vertex, outline.Vertices[(i + 1) % outline.Vertices.Count]));

    /// <summary>A level rectangle that faces up.</summary>
    public static Outline Rectangle(double x, double y, double length, double width, double z = 0) =>
        new(Vec3.Up, new(x, y, z), new(x + length, y, z), new(x + length, y + width, z), new(x, y + width, z));

    // No corner lies between two stations, so the edges that span them bound the polygon in pairs.
    private static IEnumerable<Outline> Trapezoids(Outline outline, Vec3 along, Vec3 across, double first, double last)
    {
        double middle = (first + last) / 2;
        (Vec3 From, Vec3 To)[] spanning =
            [.. Edges(outline).Where(e => along.Dot(e.From) < middle != along.Dot(e.To) < middle).OrderBy(e => across.Dot(At(e, middle)))];
        for (int i = 1; i < spanning.Length; i += 2)
        {
            Vec3[] corners = [At(spanning[i - 1], first), At(spanning[i - 1], last), At(spanning[i], last), At(spanning[i], first)];
            Vec3[] distinct = [.. corners.Where((corner, k) => (corner - corners[(k + 1) % 4]).Norm > Limit.Tolerance)];
            if (distinct.Length > 2)
                yield return new(outline.Normal, distinct);
        }

        Vec3 At((Vec3 From, Vec3 To) edge, double station) =>
            edge.From + ((station - along.Dot(edge.From)) / along.Dot(edge.To - edge.From) * (edge.To - edge.From));
    }
}
