namespace Ntc2018.Actions;

/// <summary>
/// A surface seen along its normal, from outside: a plane is drawn true, and a vault in projection.
/// U is horizontal and V runs up the slope; on a level surface they follow its edges.
/// </summary>
internal sealed class SurfaceChart
{
    private readonly Vec3 _origin, _u, _v;

    // The surface and its continuations: where a member must be to carry it.
    private readonly Uv[][] _deck;
    private readonly UvForm[][] _deckSides;

    /// <param name="surface">The surface.</param>
    /// <param name="continuations">Others in its plane whose members carry it too, as those of the next room of a floor do.</param>
    public SurfaceChart(LoadedSurface surface, params LoadedSurface[] continuations)
    {
        (Surface, _origin) = (surface, surface.Pieces[0].Vertices[0]);
        Vec3 strike = Vec3.Up.Cross(surface.IsFolded ? surface.Pieces.OrderBy(piece => piece.Normal.Z).First().Normal : surface.Normal);
        IsLevel = Limit.On(strike.Norm, 0);
        _u = IsLevel ? MainDirection(surface) : (strike - (strike.Dot(surface.Normal) * surface.Normal)).Unit();
        _v = surface.Normal.Cross(_u);
        Pieces = [.. surface.Pieces.Select(Draw)];
        PieceSides = [.. Pieces.Select(piece => piece.Sides())];
        Corners = [.. Pieces.SelectMany(piece => piece)];
        Bounds = Corners.Bounds();
        Outline[] others = [.. continuations.SelectMany(other => other.Pieces)];
        _deck = [.. Pieces, .. others.Select(Draw)];
        _deckSides = [.. _deck.Select(piece => piece.Sides())];
        Deck = Box.Around(surface.Pieces.Concat(others).SelectMany(piece => piece.Vertices));
    }

    public LoadedSurface Surface { get; }

    public bool IsLevel { get; }

    /// <summary>Whether it is a wall or a parapet.</summary>
    public bool IsUpright => Surface.Kind is LoadedSurfaceKind.Wall or LoadedSurfaceKind.Parapet;

    /// <summary>In the order of the surface's own.</summary>
    public Uv[][] Pieces { get; }

    public UvForm[][] PieceSides { get; }

    public Uv[] Corners { get; }

    public Box Bounds { get; }

    /// <summary>The box round the surface and its continuations, in the structure's axes.</summary>
    public Box Deck { get; }

    /// <summary>A rectangle with the whole surface well inside it.</summary>
    public Uv[] Sheet => UvPolygon.Rectangle(Bounds.Grown(Closeness.Rounding));

    /// <summary>The edges that no two pieces share, those of the continuations included.</summary>
    public (Uv From, Uv To)[] Boundary => field ??= [.. _deck.SelectMany(piece => piece.Edges()).Where(edge => !IsOn(JustOutside(edge)))];

    public Uv Draw(Vec3 point) => Along(point - _origin);

    public Uv[] Draw(Outline outline) => outline.Vertices.Select(Draw).ToArray().Anticlockwise();

    /// <summary>The projection of a vector.</summary>
    public Uv Along(Vec3 vector) => new(vector.Dot(_u), vector.Dot(_v));

    /// <summary>The vector in the structure's axes that a vector of the chart is.</summary>
    public Vec3 InStructure(Uv vector) => (vector.U * _u) + (vector.V * _v);

    /// <summary>The point of an outline's plane that is drawn at a point.</summary>
    public Vec3 Lift(Uv point, Outline plane)
    {
        Vec3 flat = _origin + InStructure(point);
        return flat + ((plane.Centroid - flat).Dot(plane.Normal) / Surface.Normal.Dot(plane.Normal) * Surface.Normal);
    }

    /// <summary>The true area of an outline's plane for each unit of area on the chart.</summary>
    public double Enlargement(Outline plane) => Surface.IsFolded ? 1 / Math.Abs(Surface.Normal.Dot(plane.Normal)) : 1;

    /// <summary>The piece whose plane a point is measured from: any of a plane surface, the nearest of a vault.</summary>
    public Outline PlaneNear(Vec3 point) => Surface.IsFolded ? Surface.Pieces.OrderBy(piece => Distance(point, piece)).First() : Surface.Pieces[0];

    /// <summary>The foot of a point on the surface, or on its plane beyond an edge, and how far inside the surface the point is.</summary>
    public (Uv At, double Depth) Foot(Vec3 point)
    {
        Outline plane = PlaneNear(point);
        double depth = (plane.Centroid - point).Dot(plane.Normal);
        return (Draw(point + (depth * plane.Normal)), depth);
    }

    public double DistanceTo(Vec3 point) => Surface.Pieces.Min(piece => Distance(point, piece));

    /// <summary>The parts of a bar that lie in the surface, or within a tolerance of it. A bar that crosses the surface has none.</summary>
    public IEnumerable<Carrier> Carriers(Bar bar, double tolerance)
    {
        (Uv start, double startDepth) = Foot(bar.Start);
        (Uv end, double endDepth) = Foot(bar.End);
        double depth = Surface.IsFolded ? Foot(bar.At(bar.Length / 2)).Depth : (startDepth + endDepth) / 2;
        double farthest = Math.Max(Math.Abs(depth), Math.Max(Math.Abs(startDepth), Math.Abs(endDepth)));
        double slant = Math.Max(Closeness.Parallel * bar.Length, Math.Min(Closeness.Rounding, bar.Length / 2));
        if (Limit.Above(farthest, tolerance) || Math.Abs(endDepth - startDepth) > slant || (end - start).Norm < FrameModel.Shortest / 2)
            return [];

        var whole = new Carrier(bar, (start, 0), (end, bar.Length), Surface.IsFolded ? (startDepth + endDepth) / 2 : depth);
        return _deckSides.Select(sides => sides.Stretch(start, end, tolerance)).OfType<(double From, double To)>().Joined(0)
            .Where(part => (part.To - part.From) * whole.Length >= Math.Min(whole.Length, Closeness.ShortestStretch))
            .Select(part => whole.Part(part.From * whole.Length, part.To * whole.Length));
    }

    /// <summary>Whether a carrier only comes up to the surface end on, as a column does to the parapet above it.</summary>
    public bool OnlyAbuts(Carrier carrier)
    {
        (double first, double last) = carrier.Along.Range(Corners);
        return Math.Min(last, carrier.Length) - Math.Max(first, 0) < Math.Min(carrier.Length / 2, 2 * Closeness.Rounding);
    }

    private static Uv JustOutside((Uv From, Uv To) edge) => edge.From.Towards(edge.To, 0.5) + (1e-6 * (edge.From - edge.To).Unit().Left);

    private static double Distance(Vec3 point, Outline piece) => piece.Prism(piece.Normal).All(side => side.Excess(point) <= 0)
        ? Math.Abs((point - piece.Centroid).Dot(piece.Normal))
        : Polygons.Edges(piece).Where(edge => edge.From != edge.To).Min(edge => Bar.Between(edge.From, edge.To).DistanceTo(point));

    /// <summary>The direction that most of a level surface's edges are parallel or square to.</summary>
    private static Vec3 MainDirection(LoadedSurface surface) => surface.Pieces.SelectMany(Polygons.Edges).Select(edge => edge.To - edge.From)
        .GroupBy(edge => Math.Round(((Math.Atan2(edge.Y, edge.X) * 180 / Math.PI) + 360) * 1000) % 90_000)
        .OrderByDescending(parallel => Math.Round(parallel.Sum(edge => edge.Norm), 6)).First().OrderByDescending(edge => edge.Norm).First().Unit();

    private bool IsOn(Uv point) => _deckSides.Any(sides => sides.Excess(point) <= 0);
}
