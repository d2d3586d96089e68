namespace Ntc2018.Actions;

/// <summary>Works out the loads of a building, action by action.</summary>
internal sealed class BuildingCases
{
    private readonly Building _building;

    /// <param name="inputs">What was given.</param>
    /// <param name="cause">The parameter to name if the inputs do not fit together.</param>
    public BuildingCases(BuildingInputs inputs, string cause)
    {
        _building = inputs.Building;
        var draft = new LoadDraft(inputs.Edition, _building.Placement, _building.Solid.Centre);
        var skin = new BuildingSkin(_building);
        foreach (LoadedSurface surface in skin.All)
            draft.Add(surface);
        GravityCases.Add(draft, inputs, skin);
        int snow = draft.Actions.Count;
        Snow = new BuildingSnow(inputs, skin, draft.Surfaces.Where(surface => surface.Kind == LoadedSurfaceKind.Floor));
        draft.AddExclusive(Snow.Cases, name => LoadCase.Snow(name, inputs.Snow.Altitude));
        draft.AddExclusive(inputs.Wind.Cases.Select(skin.Loaded), LoadCase.Wind);
        if (inputs.Temperature is { } temperature)
        {
            draft.Add(LoadGroup.Reversible(LoadCase.Thermal("T")),
                new CaseLoads("T", new("Uniform temperature rise", "Aumento uniforme di temperatura"), []) { Kelvins = temperature.Rise.Kelvins });
        }

        inputs.Added.AddTo(draft, cause);
        Declared = [.. inputs.Added.Redeclared(draft.Actions)];
        (SnowAction, WindAction) = (Declared[snow], Declared[snow + 1]);
        draft.Regroup(ImposedGroups.Of(Declared, inputs.KeepsMaintenanceOffSnow));
        Still = draft.Finish();
        Earthquake = inputs.Earthquake is null ? null : new(inputs.Earthquake, Still, FloorCount, cause);
        Earthquake?.AddTo(draft, cause);

        Note[] ofActions = [.. GravityCases.Sources(inputs).SelectMany(source => source.Notes), .. Snow.Notes, .. inputs.Wind.Notes];
        StillNotes = [.. ofActions, .. GravityCases.Notes(inputs)];
        draft.Add(
            [.. ofActions, .. Earthquake?.SpectrumNotes() ?? [], .. ImposedGroups.Notes(Still.LoadSet), .. StillNotes, .. Earthquake?.MethodNotes() ?? []]);
        Model = draft.Finish();
    }

    public LoadModel Model { get; }

    /// <summary>The loads without the earthquake.</summary>
    public LoadModel Still { get; }

    /// <summary>The notes on the actions of <see cref="Still"/>.</summary>
    public IReadOnlyList<Note> StillNotes { get; }

    /// <summary>The actions of <see cref="Still"/>, before imposed loads are grouped.</summary>
    public IReadOnlyList<LoadItem> Declared { get; }

    public LoadItem SnowAction { get; }

    public LoadItem WindAction { get; }

    public BuildingSnow Snow { get; }

    public BuildingEarthquake? Earthquake { get; }

    /// <summary>The levels that count for λ.</summary>
    public int FloorCount => BuildingEarthquake.FloorCount(Still.Weights.MainLevels(0), _building.Solid.LowestRoofLevel);
}
