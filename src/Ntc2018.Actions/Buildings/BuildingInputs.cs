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

    public IReadOnlyList<(Length X, Length Y, Length Length, Length Width, Length Height)> Projections { get; init; } = [];

    public IReadOnlyList<Building> Neighbours { get; init; } = [];

    public double? OverhangingSnowShape { get; init; }

    public Additions Added { get; init; } = Additions.None;

    /// <summary>Whether <see cref="MaintenanceExcludesSnow"/> applies, as it does only to a roof of category H.</summary>
    public bool KeepsMaintenanceOffSnow => MaintenanceExcludesSnow && RoofUse.Category == UseCategory.H;

    public Building Building => Wind.Building;

    public Edition Edition => Wind.Edition;
}
