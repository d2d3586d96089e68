namespace Ntc2018.Actions;

/// <summary>
/// Every load case of a structure (analisi dei carichi): a <see cref="LoadSet"/>, and for each case its patches, lines and points.
/// Buildings, canopies, walls, signs and joined blocks are all read in this one way. The loads are worked out when first asked for.
/// </summary>
[TypeFormatterSource]
public abstract partial class StructureLoads : IExplainable
{
    private readonly Lazy<LoadModel> _model;
    private readonly Lazy<IReadOnlyList<StructureLoadCase>> _cases;

    private protected StructureLoads(Edition edition)
    {
        Edition = edition;
        _model = new(Build);
        _cases = new(() => Model.Cases.Select(Present).Freeze());
    }

    /// <summary>The edition of every part.</summary>
    public Edition Edition { get; }

    /// <summary>The cases in their groups, with their ψ: the way to the combinations.</summary>
    public LoadSet LoadSet => Model.LoadSet;

    /// <summary>The loads of each case, in the order of <see cref="LoadSet"/>.</summary>
    public IReadOnlyList<StructureLoadCase> Cases => _cases.Value;

    /// <summary>The walls, roof slopes and floors that the patches lie on.</summary>
    public IReadOnlyList<LoadedSurface> Surfaces => Model.Surfaces;

    /// <summary>The masses at each floor above the ground and at the mean height of the roof, from the lowest. Walls go to the nearest level.</summary>
    public IReadOnlyList<StoreyMass> SeismicMasses => Model.Weights.Masses;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Model.Notes;

    internal LoadModel Model => _model.Value;

    /// <summary>The loads of one case.</summary>
    /// <exception cref="ArgumentException">No case has that name.</exception>
    public StructureLoadCase Case(string name) => Cases[LoadSet.IndexOf(name)];

    /// <summary>The factored loads of a combination.</summary>
    /// <exception cref="ArgumentException">It is not from this <see cref="LoadSet"/>.</exception>
    public StructureLoadCase Combined(Combination combination)
    {
        CheckOwn(Check.NotNull(combination).Plan.LoadSet, nameof(combination));
        return Present(CaseLoads.Sum(combination, Model.Case));
    }

    /// <summary>The greatest load and the greatest uplift on the roof, over a set of combinations. Lines and points are not in it.</summary>
    /// <exception cref="ArgumentException">The set is not from this <see cref="LoadSet"/>, or the structure has no roof.</exception>
    public RoofEnvelope RoofEnvelope(CombinationSet combinations)
    {
        CheckOwn(Check.NotNull(combinations).LoadSet, nameof(combinations));
        return HasRoof ? new(Model, combinations) : throw Check.Invalid("no-roof", nameof(combinations), new(
            "The structure has no roof. Envelope its resultants or its members instead.",
            "La struttura non ha copertura. Inviluppare le sue risultanti o le sue membrature."));
    }

    /// <summary>The indices of the facets of a mesh that are on no wall, roof or floor. <see cref="StructureLoadCase.FacetForces"/> refuses them.</summary>
    /// <param name="centroidsInMeters">x, y and z of each facet, in model coordinates.</param>
    /// <param name="normals">x, y and z of each facet's normal.</param>
    /// <param name="tolerance">How far a centroid may be from its surface; 1 cm unless given.</param>
    /// <exception cref="ArgumentException">The spans disagree in length, or the tolerance is negative.</exception>
    public IReadOnlyList<int> FacetsOffBuilding(ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals, Length? tolerance = null) =>
        new FacetSampler(Model, tolerance).Unmatched(centroidsInMeters, normals);

    /// <summary>Every action, the load cases, the factors of the combinations and the governing loads on the roof.</summary>
    public Calculation Explain() => LoadExplanation.Of(this);

    internal bool HasRoof => Surfaces.Any(surface => surface.Kind == LoadedSurfaceKind.Roof);

    /// <summary>What the structure's actions start from, such as its WindExposure and its SnowSite, for a summary.</summary>
    internal virtual IEnumerable<IExplainable> Sites => [];

    /// <summary>What matters only to one who loads the members of its walls and roofs.</summary>
    internal virtual IEnumerable<Note> MemberNotes => [];

    /// <summary>The whole explanation, by subject.</summary>
    internal IEnumerable<LoadChapter> Chapters() => [.. ActionChapters(), .. LoadExplanation.Closing(this)];

    /// <summary>The chapters on the structure's geometry and on each of its actions.</summary>
    internal abstract IEnumerable<LoadChapter> ActionChapters();

    /// <summary>Refuses combinations of another structure's load set.</summary>
    internal void CheckOwn(LoadSet loads, string name)
    {
        if (loads != LoadSet)
        {
            throw Check.Invalid("another-load-set", name, Phrase.Of(
                $"{name} comes from another load set. Each With... step makes a new one: use the LoadSet of the finished building.",
                $"{name} proviene da un altro insieme di carichi. Ogni passo With... ne crea uno nuovo: usare il LoadSet della struttura completa."));
        }
    }

    /// <summary>Works out the loads, with a <see cref="LoadDraft"/>. It is called once.</summary>
    private protected abstract LoadModel Build();

    private protected virtual StructureLoadCase Present(CaseLoads content) => new(Model, content);
}
