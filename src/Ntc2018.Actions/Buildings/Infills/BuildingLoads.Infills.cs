namespace Ntc2018.Actions;

public sealed partial class BuildingLoads
{
    /// <summary>
    /// The earthquake out of their plane on the external walls (tamponature) of each storey, §7.2.3, from the building's earthquake at SLV
    /// and the worse of its two periods. A hazard with no limit state counts as SLV.
    /// </summary>
    /// <param name="elementPeriod">Ta of an infill, from 0 to 4 s. Without it the peak of the floor spectrum is taken, with a note.</param>
    /// <exception cref="ArgumentOutOfRangeException">The period is outside that range.</exception>
    /// <exception cref="InvalidOperationException">The building has no walls, or no earthquake at SLV.</exception>
    public InfillDemand Infills(Duration? elementPeriod = null)
    {
        SeismicStaticAnalysis[] analyses = [.. AnalysesAtLifeSafety.Select(each => each.Analysis)];
        if (analyses.Length == 0)
        {
            throw Check.BadState("no-earthquake", new(
                "Infills are checked at SLV, and the building has no earthquake there. Add one, or give Infills the ground and T1.",
                "Le tamponature si verificano allo SLV, dove l'edificio non ha sisma. Aggiungerlo, oppure passare a Infills il terreno e T1."));
        }

        bool isFrame = StructureKind is not (null or SeismicStructure.Other);
        return new(InfillsOf(analyses[0].Ground, analyses.Select(analysis => analysis.Period.Seconds), elementPeriod) with { IsFrame = isFrame });
    }

    /// <summary>The same for a building that has no static analysis, because it is tall or irregular; or for a joined block, with T1 of the whole.</summary>
    /// <param name="ground">The ground with the hazard of SLV.</param>
    /// <param name="buildingPeriod">T1 across the walls, above zero and up to 4 s. <see cref="InfillDemand.WithBuildingPeriods"/> covers both axes.</param>
    /// <param name="elementPeriod">Ta of an infill, from 0 to 4 s. Without it the peak of the floor spectrum is taken, with a note.</param>
    /// <exception cref="ArgumentException">The ground is of another edition or limit state, or a period is outside its range.</exception>
    /// <exception cref="InvalidOperationException">The building has no walls.</exception>
    public InfillDemand Infills(SeismicGround ground, Duration buildingPeriod, Duration? elementPeriod = null)
    {
        Check.SameEdition(Check.NotNull(ground).Edition, Edition, nameof(ground));
        return IsLifeSafety(ground)
            ? new(InfillsOf(ground, [BuildingPeriods.CheckPeriod(buildingPeriod, Edition, nameof(buildingPeriod))], elementPeriod))
            : throw Check.Invalid("other-limit-state", nameof(ground), new(
                "Infills are checked at SLV, but ground has another hazard. For other limit states use its floor spectra.",
                "Le tamponature si verificano allo SLV, ma ground ha un'altra pericolosità. Per gli altri stati limite usarne gli spettri di piano."));
    }

    private InfillInputs InfillsOf(SeismicGround ground, IEnumerable<double> periods, Duration? elementPeriod)
    {
        FloorBuildUp walls = WallBuildUp ?? throw Check.BadState("no-walls", new(
            "The building has no walls. Give their build-up to WithWalls.", "L'edificio non ha tamponature. Indicarne la stratigrafia con WithWalls."));
        double[] levels = [.. Model.Weights.MainLevels(0)];
        return new(ground, walls, levels, FloorCount, [.. periods.Distinct().Select(BuildingPeriods.Of)], elementPeriod)
        {
            RisesAboveEaves = Limit.Above(Building.Top, Building.EavesHeight.Meters),
        };
    }
}
