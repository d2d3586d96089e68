namespace Ntc2018.Actions;

/// <summary>One of several joined buildings, and the way from its own loads to those of the whole.</summary>
internal sealed class PlacedBlock
{
    private const double Sliver = 1e-6;

    private readonly Placement _axes;
    private readonly Dictionary<LoadedSurface, LoadedSurface> _surfaces = [];
    private readonly List<int> _neighbours = [];

    // In the block's own axes: where its walls touch others, where its overhang would be inside a neighbour, and what that leaves of each roof.
    private readonly List<(Vec3 Outwards, HalfSpace Wall, HalfSpace[] Region)> _touched = [];
    private readonly List<HalfSpace[]> _buried = [];
    private readonly Dictionary<LoadedSurface, (int Piece, Outline Part)[]> _trimmed = [];

    public PlacedBlock(IReadOnlyList<BuildingLoads> blocks, int index, LoadDraft draft)
    {
        (Loads, Label, _axes) = (blocks[index], LabelOf(index), draft.Placement);
        Move = Building.Placement.Within(_axes);
        for (int other = 0; other < blocks.Count; other++)
        {
            if (other == index || Contact.Between(Building, blocks[other].Building, Contact.Touching) is not { } contact)
                continue;
            _neighbours.Add(other);
            Touch(contact);
        }

        foreach (LoadedSurface own in Still.Surfaces)
        {
            _surfaces[own] = draft.Add(new LoadedSurface(Phrase.Of($"{Label}: {own.Name}"), own.Kind, Trim(own).Select(piece => piece.Moved(Move)), _axes)
            {
                Level = own.Level,
                IsTwoSided = own.IsTwoSided,
                Block = index,
            });
        }
    }

    public BuildingLoads Loads { get; }

    public Building Building => Loads.Building;

    public Phrase Label { get; }

    /// <summary>Where the block's axes lie in those of the whole.</summary>
    public Placement Move { get; }

    /// <summary>The block's loads without its earthquake.</summary>
    public LoadModel Still => Loads.Parts.Still;

    public static Phrase LabelOf(int index) => Phrase.Of($"Block {index + 1}", $"Corpo {index + 1}");

    /// <summary>Loads of the block, in the axes and on the surfaces of the whole.</summary>
    public IEnumerable<AppliedLoad> Joined(IEnumerable<AppliedLoad> loads) =>
        loads.SelectMany(Unburied).Select(load => load.In(_axes, load.Surface is null ? null : _surfaces[load.Surface]));

    /// <summary>Wind loads of the block, without what falls on the touching parts of its walls.</summary>
    public IEnumerable<AppliedLoad> Exposed(IEnumerable<AppliedLoad> wind) =>
        Joined(wind.SelectMany(load => load is LoadPatch { IsGiven: false } patch ? Untouched(patch) : new[] { load }.AsEnumerable()));

    /// <summary>This block and those that it touches, directly or through others.</summary>
    public List<PlacedBlock> Connected(PlacedBlock[] all)
    {
        List<PlacedBlock> found = [this];
        for (int i = 0; i < found.Count; i++)
            found.AddRange([.. found[i]._neighbours.Select(other => all[other]).Except(found)]);
        return found;
    }

    private void Touch(Contact contact)
    {
        Placement move = contact.Other.Placement.Within(Building.Placement);
        Vec3 outwards = contact.Side.Normal();
        IEnumerable<Outline> facing = contact.Other.Faces
            .Where(face => face.Kind != BuildingFaceKind.Roof && face.Side == contact.OtherSide && !IsInner(face)).SelectMany(face => face.Pieces);
        _touched.AddRange(facing.Select(piece => (outwards, contact.Wall, piece.Moved(move).Prism(outwards))));
        if (Building.Roof.Form.Overhang > 0 && contact.Step().Least > -Contact.Touching)
            _buried.Add([contact.Wall, .. Polygons.Rectangle(0, 0, contact.Other.Solid.Length, contact.Other.Solid.Width).Moved(move).Prism(Vec3.Up)]);

        bool IsInner(BuildingFace face) => Limit.Above(contact.Other.Solid.Near(contact.OtherSide, 0).Excess(face.Local.Centroid), 0);
    }

    private LoadPatch[] Untouched(LoadPatch patch) => _touched
        .Where(touch => patch.Outline.Normal.Dot(touch.Outwards) > 1 - Limit.Tolerance && Limit.On(touch.Wall.Excess(patch.Middle), 0))
        .Aggregate(new[] { patch }, (parts, touch) => [.. parts.SelectMany(part => part.Outside(touch.Region))]);

    private IEnumerable<Outline> Trim(LoadedSurface surface)
    {
        if (surface.Kind != LoadedSurfaceKind.Roof || _buried.Count == 0)
            return surface.Pieces;
        _trimmed[surface] = [.. surface.Pieces.SelectMany((piece, i) => Left(piece).Select(part => (i, part)))];
        return _trimmed[surface].Select(kept => kept.Part);

        Outline[] Left(Outline piece) => _buried.Aggregate(new[] { piece }, (parts, region) => [.. parts.SelectMany(part => part.Outside(region))]);
    }

    private IEnumerable<AppliedLoad> Unburied(AppliedLoad load) => load switch
    {
        LoadPatch patch when _trimmed.TryGetValue(patch.Surface!, out var kept) => OnKeptPieces(patch, kept),
        LoadLine { IsGiven: false } line => _buried.Aggregate(new[] { line }, (parts, region) => [.. parts.SelectMany(part => Outside(part, region))]),
        _ => [load],
    };

    private LoadPatch[] OnKeptPieces(LoadPatch patch, (int Piece, Outline Part)[] kept)
    {
        if (patch.IsGiven && _buried.Any(region => patch.Inside(region) is { Outline.Area: > Sliver }))
        {
            throw Check.Invalid("load-in-neighbour", "blocks", Phrase.Of(
                $"{Label} has a load of yours on a part of its overhang that lies inside another block. Move it, or add it after Join.",
                $"{Label} ha un carico assegnato su una parte dello sporto interna a un altro corpo. Spostarlo, oppure aggiungerlo dopo Join."));
        }

        return [.. kept.Select((each, i) => each.Piece == patch.Piece ? patch.Inside(each.Part.Prism(Vec3.Up))?.OnPiece(i) : null).OfType<LoadPatch>()];
    }

    private static LoadLine[] Outside(LoadLine line, HalfSpace[] region) => Regions.Crossing(line.From, line.To, region, -Limit.Tolerance) is var (first, last)
        ? [.. new[] { line.Between(0, first), line.Between(last, 1) }.Where(part => (part.To - part.From).Norm > Sliver)]
        : [line];
}
