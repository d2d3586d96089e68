namespace Ntc2018.Actions;

/// <summary>What was given for a <see cref="BuildingLoads"/>.</summary>
internal sealed record BuildingInputs(BuildingWind Wind, SnowSite Snow, FloorBuildUp Roof, ImposedLoad RoofUse)
{
    /// <summary>From the lowest to the highest; levels in metres.</summary>
    public IReadOnlyList<(double Level, FloorBuildUp BuildUp, ImposedLoad Use)> Floors { get; init; } = [];

    public FloorBuildUp? Walls { get; init; }

    /// <summary>The engineer's ψ for a roof of category I or K.</summary>
    public Psi? RoofPsi { get; init; }

    public UniformTemperatureChange? Temperature { get; init; }

    /// <summary>The static analysis along an axis, for given levels and masses.</summary>
    public Func<PlanAxis, Length[], Mass[], SeismicStaticAnalysis>? Earthquake { get; init; }

    public Building Building => Wind.Building;

    public Edition Edition => Wind.Edition;
}
