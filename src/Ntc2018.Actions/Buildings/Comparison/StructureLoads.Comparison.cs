namespace Ntc2018.Actions;

public abstract partial class StructureLoads
{
    private const double UltimateWindFactor = 1.5;

    /// <summary>The levels that count for λ.</summary>
    internal virtual int FloorCount => 1;

    private protected IEnumerable<(PlanAxis Axis, SeismicStaticAnalysis Analysis)> AnalysesAtLifeSafety =>
        (Shaking?.Analyses ?? []).Where(each => IsLifeSafety(each.Analysis.Ground));

    private double SeismicWeight => SeismicMasses.Sum(storey => storey.Weight.Newtons);

    /// <summary>
    /// The earthquake along an axis against 1.5 times the wind case with the greatest base shear along it, with any friction.
    /// The earthquake is that of SLV, or the first given if the building has none there.
    /// </summary>
    /// <exception cref="ArgumentException">There is no earthquake, or the axis is undefined.</exception>
    public LateralComparison WindAgainstEarthquake(PlanAxis axis)
    {
        SeismicStaticAnalysis earthquake = AnalysesAtLifeSafety.FirstOrDefault(each => each.Axis == axis).Analysis ?? Earthquake(axis);
        return LateralComparison.Of(WorstWind(axis), earthquake);
    }

    /// <summary>
    /// As <see cref="WindAgainstEarthquake"/>, with a <see cref="Seismic.StaticEstimate"/> on the structure's masses, for a building that static analysis
    /// refuses. The building needs no earthquake, and gains no load case.
    /// </summary>
    /// <param name="axis">One of the structure's own axes.</param>
    /// <param name="spectrum">The horizontal spectrum, usually the design one at SLV.</param>
    /// <param name="period">T1 along that axis; up to 4 s.</param>
    /// <exception cref="ArgumentException">The axis is undefined, the spectrum is vertical or of the other edition, or the period is out of range.</exception>
    /// <exception cref="InvalidOperationException">There is no level, or one has no mass.</exception>
    public LateralComparison WindAgainstEstimate(PlanAxis axis, ResponseSpectrum spectrum, Duration period)
    {
        Check.SameEdition(Check.NotNull(spectrum).Edition, Edition, nameof(spectrum));
        StoreyForces wind = WorstWind(axis);
        if (SeismicMasses.FirstOrDefault(storey => storey.Mass.Kilograms is not (> Limit.Tolerance and <= Check.Largest)) is { } odd)
        {
            throw Check.BadState("level-without-mass", Phrase.Of(
                $"The estimate needs a plausible mass at z = {odd.Level.Meters} m. Check the layers of that build-up.",
                $"La stima richiede una massa plausibile a z = {odd.Level.Meters} m. Controllare gli strati di quella stratigrafia."));
        }

        return LateralComparison.Of(wind, SeismicStaticAnalysis.Estimate(
            spectrum, SeismicMasses.Select(storey => storey.Level), SeismicMasses.Select(storey => storey.Mass), period, FloorCount));
    }

    /// <summary>As <see cref="WindAgainstEarthquake"/>, with the storey shears (tagli di piano) of the engineer's own analysis, such as a modal one.</summary>
    /// <param name="axis">One of the structure's own axes.</param>
    /// <param name="shears">The size of the shear under each level of the seismic masses, from the lowest storey to the highest.</param>
    /// <exception cref="ArgumentException">The axis is undefined, the shears are not one a level, one is negative, or the last is above the first.</exception>
    /// <exception cref="InvalidOperationException">The structure has no level, as a wall has none.</exception>
    public LateralComparison WindAgainstShears(PlanAxis axis, IEnumerable<Force> shears)
    {
        StoreyForces wind = WorstWind(axis);
        return new(wind, GivenEarthquake.OfShears(wind, shears, SeismicWeight), UltimateWindFactor);
    }

    /// <summary>As <see cref="WindAgainstEarthquake"/>, with the storey forces (forze di piano) of the engineer's own analysis.</summary>
    /// <param name="axis">One of the structure's own axes.</param>
    /// <param name="forces">The size of the force at each level of the seismic masses, from the lowest to the highest.</param>
    /// <exception cref="ArgumentException">The axis is undefined, the forces are not one a level, or one is negative.</exception>
    /// <exception cref="InvalidOperationException">The structure has no level, as a wall has none.</exception>
    public LateralComparison WindAgainstForces(PlanAxis axis, IEnumerable<Force> forces)
    {
        StoreyForces wind = WorstWind(axis);
        return new(wind, GivenEarthquake.OfForces(wind, forces, SeismicWeight), UltimateWindFactor);
    }

    private protected static bool IsLifeSafety(SeismicGround ground) => ground.Site.Hazard.LimitState is null or SeismicLimitState.LifeSafety;

    /// <summary>The storey forces, at the levels of the masses, of the wind that gives the greatest base shear along an axis.</summary>
    private protected virtual StoreyForces WorstWind(PlanAxis axis) => WindByStorey.Of(Model, Check.Defined(axis));
}
