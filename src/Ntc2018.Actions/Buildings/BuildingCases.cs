namespace Ntc2018.Actions;

/// <summary>Works out the loads of a building, action by action.</summary>
internal sealed class BuildingCases
{
    private readonly Lazy<int> _floorCount;

    public BuildingCases(BuildingInputs inputs, string cause)
    {
        Building building = inputs.Building;
        var draft = new LoadDraft(inputs.Edition, building.Placement, building.Solid.Centre);
        var skin = new BuildingSkin(building);
        foreach (LoadedSurface surface in skin.All)
            draft.Add(surface);
        GravityCases.Add(draft, inputs, skin);
        Snow = new BuildingSnow(inputs, skin);
        draft.AddExclusive(Snow.Cases, name => LoadCase.Snow(name, inputs.Snow.Altitude));
        draft.AddExclusive(inputs.Wind.Cases.Select(skin.Loaded), LoadCase.Wind);
        if (inputs.Temperature is { } temperature)
        {
            draft.Add(LoadGroup.Reversible(LoadCase.Thermal("T")),
                new CaseLoads("T", new("Uniform temperature rise", "Aumento uniforme di temperatura"), []) { Kelvins = temperature.Rise.Kelvins });
        }

        draft.Regroup(ImposedGroups.Of(draft.Actions, inputs.MaintenanceExcludesSnow && inputs.RoofUse.Category == UseCategory.H));
        LoadModel still = draft.Finish();
        _floorCount = new(() => BuildingEarthquake.FloorCount(still.Weights.MainLevels(0), building.Solid.LowestRoofLevel));
        Earthquake = inputs.Earthquake is null ? null : new(inputs.Earthquake, still, FloorCount, cause);
        Earthquake?.AddTo(draft);
        draft.Add(
        [
            .. GravityCases.Sources(inputs).SelectMany(source => source.Notes), .. Snow.Notes, .. inputs.Wind.Notes, .. Earthquake?.SpectrumNotes() ?? [],
            .. ImposedGroups.Notes(still.LoadSet), .. GravityCases.Notes(inputs), .. Earthquake?.MethodNotes() ?? [],
        ]);
        Model = draft.Finish();
    }

    public LoadModel Model { get; }

    public BuildingSnow Snow { get; }

    public BuildingEarthquake? Earthquake { get; }

    /// <summary>The levels that count for λ.</summary>
    public int FloorCount => _floorCount.Value;
}
