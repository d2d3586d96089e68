namespace Ntc2018.Actions;

public sealed partial class BuildingLoads
{
    /// <summary>The earthquake along an axis against the factored wind case with the greatest base shear along it, without friction.</summary>
    /// <exception cref="ArgumentException">There is no earthquake, or the axis is undefined.</exception>
    public LateralComparison WindAgainstEarthquake(PlanAxis axis)
    {
        SeismicStaticAnalysis earthquake = Earthquake(axis);
        StoreyForces worst = Wind.Cases.Where(wind => (wind.Direction is WindDirection.PlusX or WindDirection.MinusX) == (axis == PlanAxis.X))
            .Select(wind => wind.StoreyForces(SeismicMasses.Select(storey => storey.Level))).OrderByDescending(forces => forces.BaseShear.Newtons).First();
        return LateralComparison.Of(worst, earthquake);
    }
}
