namespace Ntc2018.Actions;

/// <summary>Puts a caller's loads on the surfaces that they lie on. What lies on none, as a stair may, gets a surface of its own.</summary>
internal sealed class LoadPlacer(LoadDraft draft)
{
    public const double Reach = 0.05;

    // Rounded corners leave a sliver beyond an edge. Up to this share, it is spread over the rest.
    private const double Sliver = 0.01;

    private readonly LoadedSurface[] _surfaces = [.. draft.Surfaces];
    private int _added;

    private SurfaceIndex Index => field ??= new(_surfaces);

    private int[] Buffer => field ??= Index.Buffer();

    /// <summary>Whether a patch, seen from above, is all on the roof.</summary>
    public static bool IsUnderOrOverRoof(LoadPatch patch, LoadModel model)
    {
        Outline outline = ((LoadPatch)patch.In(model.Placement, null)).Outline;
        return outline.Normal.Z > 0.1 && IsSliver(Share(outline, Roofs(model.Index, outline, model.Index.Buffer())).Left, outline);
    }

    public IEnumerable<AppliedLoad> Place(GivenLoad given)
    {
        AppliedLoad load = given.Load.In(draft.Placement, null);
        IEnumerable<AppliedLoad> placed = load switch
        {
            LoadPatch patch => Spread(patch, given),
            LoadLine line when Under(line.From) is null || Under(line.To) is null => [line],
            _ => [load.In(draft.Placement, Under(load.Middle))],
        };
        return placed.Select(each => each.Given());
    }

    private static bool IsSliver(List<Outline> rest, Outline whole) => rest.Sum(part => part.Area) <= Sliver * whole.Area;

    private static IEnumerable<SurfaceIndex.Piece> Roofs(SurfaceIndex index, Outline outline, int[] buffer)
    {
        return index.Near(Box.Around(outline.Vertices).AtAnyHeight(), buffer).Select(i => index.Pieces[i])
            .Where(piece => piece.Surface.Kind == LoadedSurfaceKind.Roof).OrderByDescending(piece => piece.Surface.Level);
    }

    // Each piece takes what the earlier ones have left.
    private static (List<(SurfaceIndex.Piece Piece, Outline Part)> Parts, List<Outline> Left) Share(Outline outline, IEnumerable<SurfaceIndex.Piece> pieces)
    {
        List<(SurfaceIndex.Piece, Outline)> parts = [];
        List<Outline> rest = [outline];
        foreach (SurfaceIndex.Piece piece in pieces)
        {
            HalfSpace[] region = piece.Outline.Prism(piece.LineOfSight);
            parts.AddRange(rest.Select(part => part.Inside(region)).OfType<Outline>().Select(part => (piece, part)));
            rest = [.. rest.SelectMany(part => part.Outside(region))];
        }

        return (parts, rest);
    }

    private List<LoadPatch> Spread(LoadPatch patch, GivenLoad given)
    {
        Outline outline = patch.Outline;
        IEnumerable<SurfaceIndex.Piece> carriers = given.FallsOnRoof
            ? Roofs(Index, outline, Buffer)
            : Index.Near(Box.Around(outline.Vertices).Grown(Reach), Buffer).Select(i => Index.Pieces[i])
                .Where(piece => Math.Abs(piece.Normal.Dot(outline.Normal)) > 0.9 && outline.Vertices.All(vertex => piece.Off(vertex) <= Reach));
        (List<(SurfaceIndex.Piece Piece, Outline Part)> parts, List<Outline> rest) = Share(outline, carriers);
        double kept = IsSliver(rest, outline) ? outline.Area / parts.Sum(each => each.Part.Area) : 1;
        Traction traction = patch.Traction.Mapped(vector => vector, outline.Normal);
        List<LoadPatch> placed = [];
        foreach ((SurfaceIndex.Piece piece, Outline part) in parts)
        {
            // The force of a part stays the same when it is projected on a slope.
            if (new LoadPatch(piece.Surface, piece.Outline, default).Inside(part.Prism(piece.LineOfSight)) is { } landed)
                placed.Add(landed.With(kept * part.Area / landed.Outline.Area * traction));
        }

        if (!IsSliver(rest, outline))
            placed.AddRange(draft.Add(OwnSurface(rest, given.CaseName)).Covered(traction));
        return placed;
    }

    private LoadedSurface OwnSurface(List<Outline> pieces, string caseName) => new(
        Phrase.Of($"Area {++_added} of {caseName}", $"Area {_added} di {caseName}"),
        pieces[0].Normal.Z > 0.5 ? LoadedSurfaceKind.Floor : LoadedSurfaceKind.Wall, pieces, draft.Placement)
    {
        IsTwoSided = true,
    };

    // Where a floor meets a wall, the load is the floor's.
    private LoadedSurface? Under(Vec3 point) => Index.Near(new Box(point, point).Grown(Reach), Buffer).Select(i => Index.Pieces[i])
        .Where(piece => piece.Off(point) <= Reach && piece.Beyond(point) <= Reach).Select(piece => piece.Surface)
        .OrderBy(surface => surface.Level is null).FirstOrDefault();
}
