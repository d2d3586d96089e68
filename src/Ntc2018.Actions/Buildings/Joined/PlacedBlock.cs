namespace Ntc2018.Actions;

/// <summary>One of several joined buildings, and the way from its own loads to those of the whole.</summary>
internal sealed class PlacedBlock
{
    private readonly Placement _axes;
    private readonly Dictionary<LoadedSurface, LoadedSurface> _surfaces = [];

    // In the block's own axes: where its walls touch others, and where its overhang would be inside a neighbour.
    private readonly List<(Vec3 Outwards, HalfSpace Wall, HalfSpace[] Region)> _touched = [];
    private readonly List<HalfSpace[]> _buried = [];

    public PlacedBlock(IReadOnlyList<BuildingLoads> blocks, int index, LoadDraft draft)
    {
        (Loads, Label, _axes) = (blocks[index], LabelOf(index), draft.Placement);
        Move = Building.Placement.Within(_axes);
        foreach (LoadedSurface own in Still.Surfaces)
        {
            _surfaces[own] = draft.Add(new LoadedSurface(Phrase.Of($"{Label}: {own.Name}"), own.Kind, own.Pieces.Select(piece => piece.Moved(Move)), _axes)
            {
                Level = own.Level,
                IsTwoSided = own.IsTwoSided,
                Block = index,
            });
        }

        foreach (Contact contact in blocks.Where((_, i) => i != index).Select(other => Contact.Between(Building, other.Building, Contact.Touching)).OfType<Contact>())
            Touch(contact);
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

    /// <summary>A wind case of the block, without what falls on the touching parts of its walls.</summary>
    public IEnumerable<AppliedLoad> Exposed(WindLoadCase wind) =>
        Joined(Still.Case(wind.Name).Loads.SelectMany(load => load is LoadPatch { IsGiven: false } patch ? Untouched(patch) : new[] { load }.AsEnumerable()));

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

    private IEnumerable<AppliedLoad> Unburied(AppliedLoad load) => load is { IsGiven: false, Surface.Kind: LoadedSurfaceKind.Roof }
        ? _buried.Aggregate(new[] { load }, (parts, region) => [.. parts.SelectMany(part => Outside(part, region))])
        : [load];

    private static IEnumerable<AppliedLoad> Outside(AppliedLoad load, HalfSpace[] region) => load switch
    {
        LoadPatch patch => patch.Outside(region),
        LoadLine line when Regions.Crossing(line.From, line.To, region, -Limit.Tolerance) is var (first, last) =>
            new[] { line.Between(0, first), line.Between(last, 1) }.Where(part => (part.To - part.From).Norm > 1e-6),
        _ => [load],
    };
}
