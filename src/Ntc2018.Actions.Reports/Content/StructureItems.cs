namespace Ntc2018.Actions.Reports;

/// <summary>The chapters of a structure: its site and shape, each action, and the combinations.</summary>
internal static class StructureItems
{
    /// <summary>The points of the three snow diagrams of a duopitch roof.</summary>
    private const int MostDrawnPoints = 11;

    public static IEnumerable<ReportItem> Of(StructureLoads loads)
    {
        LoadChapter[] chapters = [.. loads.ActionChapters().Where(chapter => chapter.Parts.Length > 0)];
        CombinationSet[] sets = FactorTables.Sets(loads.LoadSet);
        var governing = new GoverningLoads(loads, sets);

        // The site and the shape come first, and the actions that start from them need not point back.
        CalculationSection[] site =
            [.. Sections(chapters).Where(section => section.Place is not null).GroupBy(section => section.ToString()).Select(same => same.First())];
        CalculationSection[] shape = [.. Sections(chapters.Where(chapter => chapter.Subject == LoadSubject.Geometry))];
        HashSet<string> first = [.. site.Concat(shape).Select(section => section.ToString())];
        SitePlace? place = site.FirstOrDefault()?.Place;
        List<ReportItem> items =
        [
            new StructureItem(loads, new(loads, chapters, place, governing)),
            new ChapterItem(place is null ? new("Geometry", "Geometria") : new("Site and geometry", "Sito e geometria"))
            {
                Opening = Openings.Of(LoadSubject.Geometry, loads, []),
                IsOptional = true,
            },
            new CalculationItem(new(Phrase.Empty, null, Merged(site), Lists.NoNotes)) { Covers = site },
            new CalculationItem(new(Phrase.Empty, null, shape, Lists.NoNotes)),
            new FigureItem(Figure.OfSite(loads, place, ReportLanguage.English)),
        ];
        foreach (LoadChapter chapter in chapters.Where(chapter => chapter.Subject != LoadSubject.Geometry))
        {
            items.Add(Heading(chapter, loads));
            foreach ((Calculation steps, IExplainable? result) in chapter.Parts)
            {
                IEnumerable<CalculationSection> own = steps.Sections.Where(section => !first.Contains(section.ToString()));
                items.AddRange(ResultItems.Of(new(steps.Title, steps.Edition, result is SnowRoof ? own.Select(WithoutDrawnTables) : own, steps.Notes), result));
            }

            items.AddRange(LoadFigures.Of(chapter, loads));
        }

        return
        [
            .. items, Heading(new(LoadSubject.Combinations), loads), new CalculationItem(Cases(loads)),
            FactorTables.AfterCases(loads.LoadSet, sets), new CalculationItem(governing.Explain()),
        ];
    }

    /// <summary>Some items, followed by the comparison of the editions if they hold one shape under both and lack it.</summary>
    public static IReadOnlyList<ReportItem> WithComparison(List<ReportItem> items)
    {
        StructureLoads[] structures = [.. items.OfType<StructureItem>().Select(item => item.Loads).Distinct().OrderBy(loads => loads.Edition)];
        if (structures is not [{ Edition: Edition.Ntc2008 } earlier, { Edition: Edition.Ntc2018 } later]
            || items.Any(item => item is ComparedItem) || !Corners(earlier).SetEquals(Corners(later)))
        {
            return items;
        }

        var chapter = new ChapterItem(new("Comparison of the editions", "Confronto tra le edizioni"));
        return [.. items, chapter, .. ResultItems.Of(EditionComparison.Of(earlier, later))];

        static HashSet<Vec3> Corners(StructureLoads loads) => [.. loads.Surfaces.SelectMany(surface => surface.Pieces).SelectMany(piece => piece.Vertices)];
    }

    private static ChapterItem Heading(LoadChapter chapter, StructureLoads loads) =>
        new(chapter.Title, loads.Edition)
        { Opening = Openings.Of(chapter.Subject, loads, [.. chapter.Parts.Select(part => part.Result).OfType<IExplainable>()]) };

    private static IEnumerable<CalculationSection> Sections(IEnumerable<LoadChapter> chapters) =>
        chapters.SelectMany(chapter => chapter.Parts).SelectMany(part => part.Steps.Sections);

    private static CalculationSection[] Merged(CalculationSection[] site) =>
        site.Length == 0 ? [] : [new(new("Site", "Sito"), site.SelectMany(section => section.Steps), site.SelectMany(section => section.Tables))];

    // The figure of a simple roof has every number of its diagrams, and the table of cases has their resultants.
    private static CalculationSection WithoutDrawnTables(CalculationSection snow) =>
        snow.Steps.Count > 0 && snow.Tables.All(table => table.Rows.Count <= MostDrawnPoints) ? new(snow.Title, snow.Steps, []) : snow;

    // The wind's own tables have given the resultants of a building's wind cases.
    private static Calculation Cases(StructureLoads loads)
    {
        IEnumerable<WindLoadCase> tabulated = loads is BuildingLoads building ? WindFrame.Directions.SelectMany(building.Wind.CasesFor) : [];
        HashSet<string> wind = [.. tabulated.Select(each => each.Name)];
        if (loads.Cases.Any(each => wind.Contains(each.Name) && each.Content.Loads.Any(load => load.IsGiven)))
            wind.Clear();
        var seeWind = new Phrase("Wind: see the table of each direction", "Vento: si veda la tabella di ogni direzione");
        return LoadChapter.Table(
            loads.Edition, new("Load cases", "Condizioni di carico"),
            new("Characteristic resultants in model axes, about the centre of the plan at ground level",
                "Risultanti caratteristiche negli assi del modello, rispetto al centro della pianta al suolo"),
            null, [new(new("Name", "Nome")), new(new("Description", "Descrizione")), .. LoadResultant.Columns],
            loads.Cases.GroupBy(each => wind.Contains(each.Name) ? null : each).Select(object?[] (same) => same.Key is { } single
                ? [single.Name, single.Description, .. single.Resultant.Cells]
                : [Names.Range(same.Select(each => each.Name)), seeWind, .. new object?[LoadResultant.Columns.Length]])).Steps;
    }
}
