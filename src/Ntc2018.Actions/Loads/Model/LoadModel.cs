namespace Ntc2018.Actions;

/// <summary>The finished loads of a structure, in its own axes. Write one with a <see cref="LoadDraft"/>.</summary>
internal sealed class LoadModel(
    Placement placement, Vec3 centre, IReadOnlyList<LoadedSurface> surfaces, LoadSet loadSet, IReadOnlyList<CaseLoads> cases, IReadOnlyList<Note> notes)
{
    /// <summary>Where the structure's axes lie in the model.</summary>
    public Placement Placement => placement;

    /// <summary>The point that resultants are about.</summary>
    public Vec3 Centre => centre;

    public IReadOnlyList<LoadedSurface> Surfaces => surfaces;

    public LoadSet LoadSet => loadSet;

    /// <summary>In the order of <see cref="LoadSet"/>.</summary>
    public IReadOnlyList<CaseLoads> Cases => cases;

    public IReadOnlyList<Note> Notes => notes;

    public SurfaceIndex Index => field ??= new(surfaces);

    public SeismicWeights Weights => field ??= new(this);

    public RoofCorners RoofCorners => field ??= new(this);

    public CaseLoads Case(string name) => cases[loadSet.IndexOf(name)];

    /// <summary>A draft that starts from these loads.</summary>
    public LoadDraft Reopen()
    {
        var draft = new LoadDraft(loadSet.Edition, placement, centre);
        foreach (LoadedSurface surface in surfaces)
            draft.Add(surface);
        foreach (LoadItem action in loadSet.Actions)
            draft.Add(action, action.Leaves.Select(declared => Case(declared.Name)));
        draft.Add(notes);
        return draft;
    }
}
