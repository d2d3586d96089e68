namespace Ntc2018.Actions.Reports;

/// <summary>What a result puts in a report: its calculation, with each figure after the section that it shows.</summary>
internal static class ResultItems
{
    public static IEnumerable<ReportItem> Of(IExplainable result) => result switch
    {
        BuildingWind wind => OfDirections(wind),
        _ when FigureOf(result) is { } figure => [new CalculationItem(result.Explain()), new FigureItem(figure)],
        _ => [new CalculationItem(result.Explain())],
    };

    /// <summary>The one figure of a result, if it has one.</summary>
    public static Figure? FigureOf(IExplainable result) => result switch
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
        _ => null,
    };

    // The explanation ends with one section for each direction. Each longer start of it prints only the section that is new.
    private static IEnumerable<ReportItem> OfDirections(BuildingWind wind)
    {
        Calculation whole = wind.Explain();
        WindDirection[] directions = [.. WindFrame.Directions];
        int shared = whole.Sections.Count - directions.Length;
        return
        [
            Start(shared),
            new FigureItem(Figure.Of(wind.Exposure.At(wind.Building.Height))),
            .. directions.SelectMany((direction, i) => new ReportItem[] { Start(shared + i + 1), new FigureItem(Figure.Of(wind, direction)) }),
        ];

        CalculationItem Start(int sections) => new(new Calculation(whole.Title, whole.Edition, whole.Sections.Take(sections), whole.Notes));
    }
}
