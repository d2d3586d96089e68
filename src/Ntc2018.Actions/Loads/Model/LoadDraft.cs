namespace Ntc2018.Actions;

/// <summary>A <see cref="LoadModel"/> while a structure writes it: its surfaces, then each action with the loads of its cases.</summary>
/// <param name="edition">The edition of every part.</param>
/// <param name="placement">Where the structure's axes lie in the model. Their origin is at ground level.</param>
/// <param name="centre">The point that resultants are about, in the structure's axes.</param>
internal sealed class LoadDraft(Edition edition, Placement placement, Vec3 centre)
{
    private static readonly Citation Classification = Citation.Decree("§2.5.1");

    private readonly List<LoadedSurface> _surfaces = [];
    private readonly List<LoadItem> _actions = [];
    private readonly Dictionary<string, CaseLoads> _cases = new(StringComparer.Ordinal);

    public Edition Edition => edition;

    public Placement Placement => placement;

    public IReadOnlyList<LoadedSurface> Surfaces => _surfaces;

    public IReadOnlyList<LoadItem> Actions => _actions;

    public IReadOnlyList<Note> Notes { get; private set; } = Lists.NoNotes;

    public CaseLoads this[string name] => _cases[name];

    public bool Has(string name) => _cases.ContainsKey(name);

    public LoadedSurface Add(LoadedSurface surface)
    {
        _surfaces.Add(surface);
        return surface;
    }

    /// <summary>Declares one action, with the loads of each of its cases.</summary>
    public void Add(LoadItem action, params IEnumerable<CaseLoads> cases)
    {
        _actions.Add(action);
        foreach (CaseLoads loads in cases)
            _cases.Add(loads.Name, loads);
    }

    /// <summary>Declares cases of which at most one acts.</summary>
    public void AddExclusive(IEnumerable<CaseLoads> alternatives, Func<string, LoadCase> declare)
    {
        CaseLoads[] all = [.. alternatives];
        Add(LoadGroup.Exclusive([.. all.Select(loads => declare(loads.Name))]), all);
    }

    public void Add(IEnumerable<Note?> notes) => Notes = Notes.With(notes.OfType<Note>());

    /// <summary>Puts more loads in a declared case.</summary>
    public void Extend(string name, IEnumerable<AppliedLoad> loads) => _cases[name] = _cases[name] with { Loads = [.. _cases[name].Loads, .. loads] };

    /// <summary>Declares the same cases in other groups.</summary>
    public void Regroup(IEnumerable<LoadItem> actions)
    {
        LoadItem[] regrouped = [.. actions];
        _actions.Clear();
        _actions.AddRange(regrouped);
    }

    public LoadModel Finish()
    {
        LoadSet set = LoadSet.Of(edition, [.. _actions]);
        IReadOnlyList<CaseLoads> cases = set.Cases.Select(declared => _cases[declared.Name]).Freeze();
        return new(placement, centre, _surfaces.Freeze(), set, cases,
            Notes.With(cases.All(loads => loads.Loads.All(load => load is LoadPatch)) ? null : LineNote()));
    }

    private Note LineNote() => new("building.line-loads", Classification[edition], new(
        "Some cases hold line or point loads. They are in resultants, members and elements, but not in loads for each m² such as the roof envelope or forces sampled at centroids.",
        "Alcune condizioni hanno carichi lineari o concentrati. Sono in risultanti, membrature ed elementi, ma non nei carichi al m² come l'inviluppo in copertura o le forze campionate nei baricentri."));
}
