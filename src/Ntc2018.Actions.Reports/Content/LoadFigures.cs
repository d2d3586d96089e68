namespace Ntc2018.Actions.Reports;

/// <summary>The drawings of those loads of a structure that no other figure shows.</summary>
internal static class LoadFigures
{
    public static IEnumerable<ReportItem> Of(LoadChapter chapter, StructureLoads loads) => (chapter.Subject switch
    {
        LoadSubject.Snow => Drawable(loads).Where(each => each.Content.IsDrift || each.Content.IsLocalEffect).Select(each => Figure.Of(each)),
        LoadSubject.Wind when !chapter.Parts.Any(part => part.Result is BuildingWind) => StrongestWind(loads),
        LoadSubject.Given => Given(loads),
        _ => [],
    }).Select(figure => new FigureItem(figure));

    private static IEnumerable<StructureLoadCase> Drawable(StructureLoads loads) => loads.Cases.Where(each => each.Content.Loads.Count <= Figure.MostLoads);

    private static LoadCase Declared(StructureLoads loads, StructureLoadCase each) => loads.LoadSet.Cases[loads.LoadSet.IndexOf(each.Name)];

    private static IEnumerable<Figure> StrongestWind(StructureLoads loads) => Drawable(loads).Where(each => Declared(loads, each).Type == ActionType.Wind)
        .OrderByDescending(each => Math.Round(each.Resultant.Newtons.Norm)).Take(1).Select(each => Figure.Of(each));

    // The earthquake's cases hold the inertia of the caller's loads, which is not a load that was given.
    private static IEnumerable<Figure> Given(StructureLoads loads) =>
        from each in Drawable(loads)
        where Declared(loads, each).Class != ActionClass.Seismic
        let given = each.Content.Loads.Where(load => load.IsGiven).ToArray()
        where given.Length > 0
        select Figure.OfLoads(each, given, Phrase.Of($"Loads added to {each.Name}", $"Carichi aggiunti in {each.Name}"), ReportLanguage.English);
}
