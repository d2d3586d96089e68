namespace Ntc2018.Actions.Reports;

/// <summary>What a result puts in a report: its calculation, with each figure after the section that it shows.</summary>
internal static class ResultItems
{
    public static IEnumerable<ReportItem> Of(IExplainable result) =>
        result is BuildingLoads loads ? OfBuilding(loads) : Of(result.Explain(), result);

    /// <summary>The one figure of a result, if it has one.</summary>
    public static Figure? FigureOf(IExplainable? result) => result switch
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

    private static IEnumerable<ReportItem> Of(Calculation steps, IExplainable? result) => result switch
    {
        BuildingWind wind => OfDirections(steps, wind),
        _ when FigureOf(result) is { } figure => [new CalculationItem(steps), new FigureItem(figure)],
        _ => [new CalculationItem(steps)],
    };

    // The notes of the building as a whole belong to none of its parts, so an item without sections carries them.
    private static IEnumerable<ReportItem> OfBuilding(BuildingLoads loads) =>
    [
        .. loads.Chapters()
            .SelectMany(chapter => chapter.Parts.SelectMany(part => Of(part.Steps, part.Result)).Prepend(new ChapterItem(chapter.Title))),
        new CalculationItem(new Calculation(Phrase.Empty, loads.Edition, [], loads.Notes)),
    ];

    // The explanation ends with one section for each direction. Each longer start of it prints only the section that is new.
    private static IEnumerable<ReportItem> OfDirections(Calculation whole, BuildingWind wind)
    {
        WindDirection[] directions = [.. WindFrame.Directions];
        int shared = whole.Sections.Count - directions.Length;
        return
        [
            Part(whole.Sections.Take(shared), Lists.NoNotes),
            new FigureItem(Figure.Of(wind.Exposure.At(wind.Building.Height))),
            .. directions.SelectMany((direction, i) => new ReportItem[]
            {
                Part(whole.Sections.Take(shared + i + 1), whole.Notes),
                new FigureItem(Figure.Of(wind, direction)),
            }),
        ];

        CalculationItem Part(IEnumerable<CalculationSection> sections, IReadOnlyList<Note> notes) =>
            new(new Calculation(whole.Title, whole.Edition, sections, notes));
    }
}
