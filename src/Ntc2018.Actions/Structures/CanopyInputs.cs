namespace Ntc2018.Actions;

/// <summary>What a <see cref="CanopyStructure"/> was given, already checked.</summary>
internal sealed record CanopyInputs(CanopyLoads Wind, SnowSite Snow, FloorBuildUp BuildUp)
{
    public Placement Placement { get; init; } = Placements.Identity;

    public bool HasSnowGuards { get; init; }

    public bool MaintenanceExcludesSnow { get; init; }

    public double? OverhangingSnowShape { get; init; }

    public CanopyPressures? Local { get; init; }
}
