namespace Ntc2018.Actions;

/// <summary>The notes and the one explanation of a whole building.</summary>
internal static class BuildingExplanation
{
    private static readonly Citation SelfWeight = Citation.Decree("§3.1.2");
    private static readonly Citation MassRule = Citation.Decree("§2.5.3 [2.5.7]", in2008: "§3.2.4");
    private static readonly Citation StaticAnalysis = Citation.Decree("§7.3.3.2");
    private static readonly TableColumn LevelColumn = new(new("Level", "Quota"), "z", Measure.Meters);

    public static IReadOnlyList<Note> Notes(BuildingInputs inputs, BuildingCases cases)
    {
        Edition edition = inputs.Edition;
        bool hasMisplacedPartitions = cases.Surfaces.All.Any(s => s.BuildUp?.HasPartitions == true && s.Use?.Category is not <= UseCategory.B2);
        return Lists.NoNotes.With(Gravity(inputs).SelectMany(part => part.Notes)).With(cases.Snow.Notes).With(inputs.Wind.Notes)
            .With(cases.Earthquakes.SelectMany(earthquake => earthquake.Analysis.Notes))
            .With(inputs.RoofPsi is null ? [] : cases.LoadSet.Characteristic().Notes.Where(note => note.Code == CombinationNotes.GivenPsi))
            .With(new Note("building.self-weight", SelfWeight[edition], inputs.Walls is null
                ? new("Permanent loads and seismic masses hold only the build-ups of the roof and floors. Walls, beams and columns must be added.",
                    "Carichi permanenti e masse sismiche comprendono solo le stratigrafie di copertura e solai. Vanno aggiunti tamponature, travi e pilastri.")
                : new("Permanent loads and seismic masses hold only the build-ups given. Beams and columns that are not in them must be added.",
                    "Carichi permanenti e masse sismiche comprendono solo le stratigrafie assegnate. Vanno aggiunti travi e pilastri non compresi in esse.")))
            .With(!hasMisplacedPartitions ? null : new Note("building.partitions", PartitionRule.Source[edition], new(
                "An equivalent partition load is used outside dwellings and offices, where the code asks for the real layout.",
                "Il carico equivalente dei divisori è usato fuori da abitazioni e uffici, dove la norma richiede la disposizione effettiva.")))
            .With(inputs.Earthquake is null ? null : new Note("building.static-analysis", StaticAnalysis[edition], new(
                "The earthquake is a linear static analysis. It assumes a building regular in height, founded at ground level, and has no vertical component.",
                "Il sisma è trattato con l'analisi lineare statica. Si assume un edificio regolare in altezza, fondato al piano di campagna, senza componente verticale.")));
    }

    public static Calculation Of(BuildingLoads loads) => loads.Chapters().SelectMany(chapter => chapter.Parts)
        .Aggregate(new Worksheet(new("Load analysis", "Analisi dei carichi"), loads.Edition), (all, part) => all.After(part.Steps)).Finish(loads.Notes);

    public static IEnumerable<BuildingChapter> Chapters(BuildingLoads loads, BuildingInputs inputs, BuildingCases cases)
    {
        yield return new(new("Geometry", "Geometria"), (inputs.Building.Describe(), null));
        yield return new(new("Permanent and imposed loads", "Carichi permanenti e sovraccarichi"),
            [.. Gravity(inputs).Select(Part), .. Floors(inputs) is { } floors ? [(floors, null)] : Array.Empty<(Calculation, IExplainable?)>()]);
        yield return new(new("Snow", "Azione della neve"), [.. cases.Snow.Roofs.Select(Part)]);
        yield return new(new("Wind", "Azione del vento"), Part(inputs.Wind));
        if (inputs.Temperature is { } temperature)
            yield return new(new("Temperature", "Azione della temperatura"), Part(temperature));
        if (cases.Earthquakes.Length > 0)
        {
            yield return new(new("Earthquake", "Azione sismica"),
            [
                (Masses(inputs, cases.Masses), null), Part(cases.Earthquakes[0].Analysis.Spectrum!),
                .. cases.Earthquakes.Select(earthquake => (earthquake.Explain(), earthquake.Analysis)),
            ]);
        }

        LoadSet set = cases.LoadSet;
        yield return new(new("Load cases and combinations", "Condizioni di carico e combinazioni"),
        [
            (Cases(inputs, cases), null),
            .. new[] { set.Fundamental(FactorSet.A1), set.Characteristic(), set.Frequent(), set.QuasiPermanent() }.Select(loads.RoofEnvelope).Select(Part),
            .. cases.Earthquakes.Take(1).Select(earthquake => (set.Seismic(earthquake.LimitState).Explain().WithoutNotes(), (IExplainable?)null)),
        ]);

        static (Calculation, IExplainable?) Part(IExplainable result) => (result.Explain(), result);
    }

    private static IEnumerable<IExplainable> Gravity(BuildingInputs inputs) =>
        new IExplainable?[] { inputs.Roof, inputs.RoofUse }
            .Concat(inputs.Floors.SelectMany(floor => new IExplainable[] { floor.BuildUp, floor.Use })).Append(inputs.Walls).OfType<IExplainable>().Distinct();

    private static Calculation? Floors(BuildingInputs inputs) => inputs.Floors.Count == 0 ? null : Tabulated(
        inputs, new("Floors", "Solai"), new("Loads on each floor", "Carichi su ogni solaio"), null,
        [
            LevelColumn, new(new("Build-up", "Stratigrafia")), new(new("Category", "Categoria")),
            new(new("Structural", "Strutturale"), "G_1", Measure.KilonewtonsPerSquareMeter),
            new(new("Non-structural", "Non strutturale"), "G_2", Measure.KilonewtonsPerSquareMeter),
            new(new("Imposed", "Sovraccarico"), "q_k", Measure.KilonewtonsPerSquareMeter),
        ],
        inputs.Floors.Select(floor => new object[]
        {
            floor.Level, floor.BuildUp.Name, ImposedLoadTable.Label(floor.Use.Category, inputs.Edition),
            floor.BuildUp.StructuralLoad.Pascals, floor.BuildUp.NonStructuralLoad.Pascals, floor.Use.Distributed.Pascals,
        }));

    private static Calculation Masses(BuildingInputs inputs, BuildingMasses masses) => Tabulated(
        inputs, new("Seismic masses", "Masse sismiche"), Phrase.Of($"W = {masses.Loads.Description}"), MassRule,
        [LevelColumn, new(new("Weight", "Peso"), "W", Measure.Kilonewtons), new(new("Mass", "Massa"), "m", Measure.Tonnes)],
        masses.Storeys.Select(storey => new object[] { storey.Level.Meters, storey.Weight.Newtons, storey.Mass.Kilograms }));

    private static Calculation Cases(BuildingInputs inputs, BuildingCases cases) => Tabulated(
        inputs, new("Load cases", "Condizioni di carico"),
        new("Characteristic resultants, in model axes", "Risultanti caratteristiche, negli assi del modello"), null,
        [new(new("Name", "Nome")), new(new("Description", "Descrizione")), .. LoadResultant.Columns.Take(3)],
        cases.All.Select(loads => (object[])[loads.Name, loads.Description, .. loads.Resultant.Cells.Take(3)]));

    private static Calculation Tabulated(BuildingInputs inputs, Phrase title, Phrase caption, Citation? source, TableColumn[] columns,
        IEnumerable<object[]> rows)
    {
        var sheet = new Worksheet(title, inputs.Edition);
        sheet.Table(caption, source, columns, rows);
        return sheet.Finish(Lists.NoNotes);
    }
}
