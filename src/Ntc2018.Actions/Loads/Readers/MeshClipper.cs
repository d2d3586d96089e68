namespace Ntc2018.Actions;

/// <summary>Cuts the loads of a structure along the edges of a mesh's elements, so that nothing that the mesh covers is lost or counted twice.</summary>
internal sealed class MeshClipper
{
    private const int IndicesShown = 10;

    // How far a caller's load may be from the surface that it is put on, and a true arc from the chords of a vault.
    private const double Slack = LoadPlacer.Reach + Limit.Tolerance;

    // The cosine of 30°. It keeps a gable, whose corners may all lie on the arc, off the vault.
    private const double VaultAlignment = 0.866;

    private readonly SurfaceIndex _index;
    private readonly PieceFinder _finder;
    private readonly double _reach;
    private readonly int[] _pieceBuffer;
    private readonly Element[] _elements;

    /// <param name="model">The structure.</param>
    /// <param name="elements">The corners of each element, in model coordinates and in either order. An element need not be convex or quite flat.</param>
    /// <param name="tolerance">How far an element's centroid may be from its surface; 1 cm unless given.</param>
    public MeshClipper(LoadModel model, IEnumerable<IEnumerable<Vec3>> elements, Length? tolerance)
    {
        (_index, _finder) = (model.Index, new(model.Index, tolerance, eitherWay: true));
        _reach = _finder.Reach;
        _pieceBuffer = _index.Buffer();
        _elements = [.. elements.Select(corners => Place([.. corners.Select(model.Placement.PointToLocal)]))];
        Stray = Enumerable.Range(0, _elements.Length).Where(i => _elements[i].Pieces.Length == 0).Freeze();
    }

    /// <summary>The elements that lie on no surface. They take no load.</summary>
    public IReadOnlyList<int> Stray { get; }

    private BoxTree Tree => field ??= new(_elements.Select(element => element.Box));

    /// <summary>The error for <see cref="Stray"/> elements, each shown by the caller's own name for it.</summary>
    public ArgumentException Refusal(string name, Func<int, object> label)
    {
        string first = string.Join(", ", Stray.Take(IndicesShown).Select(i => Phrase.From(label(i))));
        return Check.Invalid("elements-off-structure", name, Phrase.Of(
            $"Elements {first} ({Stray.Count} in all) are on no wall, roof slope or floor. Check the unit of length and the placement, declare any overhang or balcony, or leave them out.",
            $"Gli elementi {first} ({Stray.Count} in tutto) non sono su alcuna parete, falda o solaio. Controllare l'unità di lunghezza e il posizionamento, dichiarare sporti e balconi, oppure escluderli."));
    }

    /// <summary>
    /// The parts of the loads on each element, in the structure's axes. A patch stays on its surface, which the element may be a little off.
    /// Lines and points that no element carries come with the element <see cref="SurfaceIndex.None"/>, and with no surface where they are in the air.
    /// </summary>
    public IEnumerable<(int Element, AppliedLoad Load)> Divide(IReadOnlyList<AppliedLoad> loads)
    {
        LoadPatch[][] patches = _index.ByPiece(loads);
        int[] buffer = new int[_elements.Length];
        IEnumerable<(int, AppliedLoad)> onAreas =
            from i in Enumerable.Range(0, _elements.Length)
            from piece in _elements[i].Pieces
            from patch in patches[piece]
            from prism in _elements[i].Prisms
            let part = patch.Inside(prism)
            where part is not null
            select (i, (AppliedLoad)part);
        return onAreas.Concat(loads.OfType<LoadLine>().SelectMany(line => Divide(line, buffer)))
            .Concat(loads.OfType<LoadPoint>().Select(point => Carried(point, buffer)));
    }

    private Element Place(Vec3[] corners)
    {
        var outline = new Outline(Polygons.AreaVector(corners).Unit(), corners);
        Box box = Box.Around(corners).Grown(_reach);
        if (!(outline.Area > 0))
            return new(box, outline, [], []);

        // Seen along the line of sight, a warped element is flat.
        Vec3 normal = outline.Normal, centroid = outline.Centroid;
        IReadOnlyList<Outline> parts = Polygons.ConvexPieces(outline);
        int under = _finder.Find(parts.Count == 1 ? centroid : parts[0].Centroid, normal);
        if ((under == SurfaceIndex.None ? VaultOver(outline, box) : _index.Pieces[under]) is not { } home)
            return new(box, outline, [], []);
        int[] pieces = [.. _index.Near(Seen(box, home.Surface), _pieceBuffer).Where(i => Continues(home, _index.Pieces[i]))];
        return new(box, outline, pieces, [.. parts.Select(part => part.Prism(home.LineOfSight))]);
    }

    // A roof is seen from above, so that an element gets all of it that stands over its plan.
    private static Box Seen(Box box, LoadedSurface? surface) => surface?.Kind == LoadedSurfaceKind.Roof ? box.AtAnyHeight() : box;

    // A coarse element has its corners on the arc, and its centroid well inside it.
    private SurfaceIndex.Piece? VaultOver(Outline element, Box box)
    {
        SurfaceIndex.Piece[] chords = [.. _index.Near(box.AtAnyHeight(), _pieceBuffer).Select(i => _index.Pieces[i]).Where(piece => piece.Surface.IsFolded)];
        return element.Vertices.All(corner => chords.Any(chord => chord.Off(corner) <= _reach + Slack && chord.Beyond(corner) <= _reach))
            ? chords.FirstOrDefault(chord => Limit.AtMost(chord.Beyond(element.Centroid), 0) && Math.Abs(chord.Normal.Dot(element.Normal)) > VaultAlignment)
            : null;
    }

    // An element may run on from a wall to its parapet, from a floor to its balcony, or across a shallow ridge; but not to a roof above or below its own.
    private static bool Continues(SurfaceIndex.Piece home, SurfaceIndex.Piece other)
    {
        bool isRoof = home.Surface.Kind == LoadedSurfaceKind.Roof;
        if (isRoof != (other.Surface.Kind == LoadedSurfaceKind.Roof))
            return false;
        return (isRoof && (home.Surface.Block == other.Surface.Block || other.Outline.Inside(home.Outline.Prism(Vec3.Up)) is null))
            || other.Outline.Vertices.All(vertex => home.Off(vertex) <= 0.01);
    }

    // Each stretch between the points where the line enters or leaves an element goes whole to the element under its middle.
    private IEnumerable<(int, AppliedLoad)> Divide(LoadLine line, int[] buffer)
    {
        SortedSet<double> shares = [0, 1];
        foreach (int i in buffer.Take(Tree.Find(Seen(Box.Around([line.From, line.To]).Grown(Slack), line.Surface), buffer)))
        {
            foreach (HalfSpace[] prism in _elements[i].Prisms)
            {
                if ((Crossing(prism, Limit.Tolerance) ?? Crossing(prism, _reach) ?? Crossing(prism, Slack)) is var (first, last))
                    shares.UnionWith([first, last]);
            }
        }

        return [.. shares.Zip(shares.Skip(1), line.Between).Select(part => Carried(part, buffer))];

        (double, double)? Crossing(HalfSpace[] prism, double margin) => Regions.Crossing(line.From, line.To, prism, margin);
    }

    private (int, AppliedLoad) Carried(AppliedLoad load, int[] buffer)
    {
        Vec3 point = load.Middle;
        int element = Under(point, buffer);
        if (element != SurfaceIndex.None || load.Surface is not { } surface)
            return (element, load);

        // A line may leave its surface, as over a void.
        Box around = new Box(point, point).Grown(2 * Slack);
        if (!_index.Near(around, _pieceBuffer).Select(i => _index.Pieces[i]).Any(piece => piece.Off(point) <= Slack && piece.Beyond(point) <= Slack))
            return (element, load.In(load.Placement, null));

        // A load that is a little off its surface belongs to the element that has that part of the surface.
        IEnumerable<int> onSurface =
            from i in buffer.Take(Tree.Find(Seen(around, surface), buffer))
            where _elements[i].Pieces.Any(piece => _index.Pieces[piece].Surface == surface) && _elements[i].Beyond(point) <= Slack
            orderby _elements[i].Beyond(point), i
            select i;
        return (onSurface.DefaultIfEmpty(SurfaceIndex.None).First(), load);
    }

    private int Under(Vec3 point, int[] buffer)
    {
        (int nearest, double least) = (SurfaceIndex.None, _reach);
        foreach (int i in buffer.Take(Tree.Find(new(point, point), buffer)).OrderByDescending(i => i))
        {
            if (_elements[i].DistanceTo(point) is var distance && distance <= least)
                (nearest, least) = (i, distance);
        }

        return nearest;
    }

    private sealed record Element(Box Box, Outline Outline, int[] Pieces, HalfSpace[][] Prisms)
    {
        public double DistanceTo(Vec3 point) => Prisms.Length == 0 ? double.PositiveInfinity : Math.Max(
            Math.Abs(Outline.Normal.Dot(point - Outline.Centroid)), Beyond(point));

        public double Beyond(Vec3 point) => Prisms.Min(prism => prism.Max(side => side.Excess(point)));
    }
}
