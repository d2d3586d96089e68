namespace Ntc2018.Actions;

/// <summary>What an <see cref="InfillDemand"/> is worked out from.</summary>
/// <param name="Ground">At SLV.</param>
/// <param name="Walls">The infills.</param>
/// <param name="Levels">The top of each storey in metres, from the lowest. The last is H.</param>
/// <param name="FloorCount">n, for the participation of the first mode.</param>
/// <param name="Periods">T1 along each axis, or once if they are equal.</param>
/// <param name="ElementPeriod">Ta, if it is known.</param>
internal sealed record InfillInputs(
    SeismicGround Ground, FloorBuildUp Walls, double[] Levels, int FloorCount, BuildingPeriods[] Periods, Duration? ElementPeriod)
{
    public bool IsFrame { get; init; }

    /// <summary>Whether the building has parapets or gables.</summary>
    public bool RisesAboveEaves { get; init; }

    public ElementFactor Factor { get; init; } = ElementFactor.For(NonStructuralElement.Wall);

    /// <summary>Whether the form for any construction counts beside that of frames. NTC 2008 has one formula for all.</summary>
    public bool TakesBothForms => !IsFrame && Ground.Edition == Edition.Ntc2018;

    /// <summary>The greatest demand at a height in metres, over the periods and the forms.</summary>
    public ElementDemand DemandAt(double z) => Rules(new(z, Levels.Last()))
        .Select(rule => new FloorSpectrum(rule).Demand(Factor, ElementPeriod)).OrderByDescending(demand => demand.Acceleration.MetersPerSecondSquared).First();

    private IEnumerable<FloorRule> Rules(ElementPlace place)
    {
        foreach (BuildingPeriods periods in Periods)
        {
            yield return Ground.FrameRule(place, periods);
            if (TakesBothForms)
            {
                yield return SimplifiedFloorRule.OfFirstMode(Ground.Horizontal(), place, periods.Nominal, FloorCount, SpectrumDamping.Standard) with
                {
                    Periods = periods,
                };
            }
        }
    }
}
