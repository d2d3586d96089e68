namespace Ntc2018.Actions;

// The caller's additions keep a building a building, so that its other steps can follow them.
public sealed partial class BuildingLoads
{
    internal override Additions Added => Inputs.Added;

    /// <inheritdoc cref="StructureLoads.WithAction"/>
    public new BuildingLoads WithAction(LoadItem action) => (BuildingLoads)base.WithAction(action);

    /// <inheritdoc cref="StructureLoads.WithLoads"/>
    public new BuildingLoads WithLoads(string caseName, params AppliedLoad[] loads) => (BuildingLoads)base.WithLoads(caseName, loads);

    /// <inheritdoc cref="StructureLoads.WithRoofLoad"/>
    public new BuildingLoads WithRoofLoad(string caseName, LoadPatch plan) => (BuildingLoads)base.WithRoofLoad(caseName, plan);

    /// <inheritdoc cref="StructureLoads.WithDuration(string, LoadDuration)"/>
    public new BuildingLoads WithDuration(string caseName, LoadDuration duration) => (BuildingLoads)base.WithDuration(caseName, duration);

    /// <inheritdoc cref="StructureLoads.WithDuration(ActionType, LoadDuration)"/>
    public new BuildingLoads WithDuration(ActionType type, LoadDuration duration) => (BuildingLoads)base.WithDuration(type, duration);

    private protected override StructureLoads With(Additions all, string parameter) => new BuildingLoads(Inputs with { Added = all }, parameter);
}
