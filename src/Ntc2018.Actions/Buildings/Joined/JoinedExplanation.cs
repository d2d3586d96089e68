namespace Ntc2018.Actions;

/// <summary>The chapters on joined buildings: under each subject, the blocks in turn and then what joining them adds.</summary>
internal static class JoinedExplanation
{
    public static IEnumerable<LoadChapter> Chapters(IReadOnlyList<BuildingLoads> blocks, JoinedCases cases, Additions added)
    {
        Edition edition = blocks[0].Edition;
        LoadChapter[][] own = [.. blocks.Select(block => block.ActionChapters().Where(chapter => chapter.Subject != LoadSubject.Earthquake).ToArray())];
        HashSet<string> shared = [.. own.Select(Sections).Aggregate((common, next) => common.Intersect(next))];
        IEnumerable<LoadChapter> all =
        [
            new(LoadSubject.Geometry, Places(blocks)),
            .. own.SelectMany((chapters, i) => chapters.Select(chapter => chapter with
            {
                Parts = [.. chapter.Parts.Select(part => (Titled(part.Steps, PlacedBlock.LabelOf(i), shared), part.Result))],
            })),
            new(LoadSubject.Snow, [.. cases.Snow.Rules.Select(LoadChapter.Part)]),
            new(LoadSubject.Wind, Drags(cases.Wind, edition)),
            .. added.Chapters(edition),
            .. cases.Earthquake is null ? [] : new[] { cases.Earthquake.Chapter() },
        ];
        return all.GroupBy(chapter => chapter.Subject).OrderBy(subject => subject.Key)
            .Select(subject => subject.First() with { Parts = [.. subject.SelectMany(chapter => chapter.Parts)] });
    }

    private static IEnumerable<string> Sections(LoadChapter[] chapters) =>
        chapters.SelectMany(chapter => chapter.Parts).SelectMany(part => part.Steps.Sections).Select(section => section.ToString());

    // What all the blocks have in common keeps its title, and so is printed once.
    private static Calculation Titled(Calculation steps, Phrase block, HashSet<string> shared) => new(
        steps.Title, steps.Edition,
        steps.Sections.Select(s => shared.Contains(s.ToString()) ? s : new CalculationSection(Phrase.Of($"{block}: {s.Title}"), s.Steps, s.Tables)),
        steps.Notes);

    private static (Calculation, IExplainable?) Places(IReadOnlyList<BuildingLoads> blocks) => LoadChapter.Table(
        blocks[0].Edition, new("Blocks", "Corpi di fabbrica"), new("Their origins in the model", "Le loro origini nel modello"), null,
        [
            new(new("Block", "Corpo")), new(new("Origin, x", "Origine, x"), "x", Measure.Meters), new(new("Origin, y", "Origine, y"), "y", Measure.Meters),
            new(new("Rotation", "Rotazione"), "θ", Measure.Degrees),
        ],
        blocks.Select((block, i) =>
            new object[] { PlacedBlock.LabelOf(i), block.Building.Origin.X.Meters, block.Building.Origin.Y.Meters, block.Building.Rotation.Degrees }));

    private static (Calculation, IExplainable?) Drags(JoinedWind wind, Edition edition)
    {
        BuildingSolid box = wind.Enclosure.Solid;
        return LoadChapter.Table(
            edition, new("Overall force of the wind", "Forza complessiva del vento"),
            Phrase.Of($"The blocks against their enclosing box, {box.Length} × {box.Width} × {box.Eaves} m",
                $"I corpi e il volume circoscritto, {box.Length} × {box.Width} × {box.Eaves} m"), null,
            [
                new(new("Direction", "Direzione")), new(new("On the blocks", "Sui corpi"), "F", Measure.Kilonewtons),
                new(new("On the box", "Sul volume circoscritto"), "F_min", Measure.Kilonewtons),
            ],
            wind.Drags.Select(drag => new object[] { drag.Direction, drag.Blocks, drag.Box }));
    }
}
