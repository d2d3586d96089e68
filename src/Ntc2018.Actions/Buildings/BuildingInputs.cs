namespace Ntc2018.Actions;

/// <summary>What was given for a <see cref="BuildingLoads"/>.</summary>
internal sealed record BuildingInputs(BuildingWind Wind, SnowSite Snow, FloorBuildUp Roof, ImposedLoad RoofUse)
{
    /// <summary>From the lowest to the highest.</summary>
    public IReadOnlyList<BuildingFloor> Floors { get; init; } = [];

    public FloorBuildUp? Walls { get; init; }

    /// <summary>The engineer's ψ for a roof of category I or K.</summary>
    public Psi? RoofPsi { get; init; }

    public bool MaintenanceExcludesSnow { get; init; }

    public UniformTemperatureChange? Temperature { get; init; }

    public EarthquakeInputs? Earthquake { get; init; }

    public Building Building => Wind.Building;

    public Edition Edition => Wind.Edition;
}
