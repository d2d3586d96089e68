namespace Ntc2018.Actions.Reports;

/// <summary>What a result puts in a report: its calculation, with each figure after the section that it shows.</summary>
internal static class ResultItems
{
    public static IEnumerable<ReportItem> Of(IExplainable result) => result switch
    {
        StructureLoads loads => StructureItems.Of(loads),
        EditionComparison comparison => [new ComparedItem(comparison.Ntc2008), new ComparedItem(comparison.Ntc2018), new CalculationItem(comparison.Explain())],
        _ => Of(result.Explain(), result),
    };

    /// <summary>Some steps, with the figures of the result that they explain.</summary>
    public static IEnumerable<ReportItem> Of(Calculation steps, IExplainable? result) => result switch
    {
        BuildingWind wind => WindItems.Of(steps, wind),
        _ when FigureOf(result) is { } figure => [new CalculationItem(steps), new FigureItem(figure)],
        _ => [new CalculationItem(steps)],
    };

    /// <summary>The one figure of a result, if it has one.</summary>
    private static Figure? FigureOf(IExplainable? result) => result switch
    {
        WindPoint point => Figure.Of(point),
        WindLoadCase loadCase => Figure.Of(loadCase),
        CladdingPressures cladding => Figure.Of(cladding),
        SnowRoof roof => Figure.Of(roof),
        ResponseSpectrum spectrum => Figure.Of(spectrum),
        DisplacementSpectrum spectrum => Figure.Of(spectrum),
        StoreyForces forces => Figure.Of(forces),
        SeismicStaticAnalysis analysis => Figure.Of(analysis.Forces),
        LateralComparison comparison => Figure.Of(comparison),
        DynamicResponse response => Figure.Of(response),
        WindExposure { Response: { } response } => Figure.Of(response),
        FloorSpectrum spectrum => Figure.Of(spectrum),
        InfillDemand demand => Figure.Of(demand),
        _ => null,
    };
}
