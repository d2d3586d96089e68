namespace Ntc2018.Actions;

public sealed partial class BuildingLoads
{
    // A building's own wind cases explain their zones. Those of the model are needed only once the caller has added to them.
    private protected override StoreyForces WorstWind(PlanAxis axis)
    {
        if (Added.Loads.Any(given => LoadSet.Cases[LoadSet.IndexOf(given.CaseName)].Type == ActionType.Wind))
            return base.WorstWind(axis);
        WindDirection[] directions =
            Check.Defined(axis) == PlanAxis.X ? [WindDirection.PlusX, WindDirection.MinusX] : [WindDirection.PlusY, WindDirection.MinusY];
        Length[] levels = [.. SeismicMasses.Select(storey => storey.Level)];
        return directions.SelectMany(Wind.CasesFor).Select(wind => wind.StoreyForcesWithFriction(levels))
            .OrderByDescending(forces => forces.BaseShear.Newtons).First();
    }
}
