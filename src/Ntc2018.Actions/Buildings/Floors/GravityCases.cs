namespace Ntc2018.Actions;

/// <summary>The permanent and imposed cases of a building.</summary>
internal static class GravityCases
{
    private const string FloorsPart = "floors";

    private static readonly Citation SelfWeight = Citation.Decree("§3.1.2");
    private static readonly Citation Reductions = Citation.Decree("§3.1.4.1");

    public static void Add(LoadDraft draft, BuildingInputs inputs, BuildingSkin skin)
    {
        Carrier[] carriers =
        [
            .. skin.All.Select(surface =>
                surface.Kind == LoadedSurfaceKind.Roof ? new Carrier(surface, inputs.Roof, inputs.RoofUse) : new(surface, inputs.Walls)),
            .. Floors(draft, inputs),
        ];
        draft.Add(LoadCase.Structural("G1"), new CaseLoads("G1", new("Structural permanent loads", "Pesi propri strutturali"),
            [.. carriers.SelectMany(carrier => Weight(carrier.Surface, carrier.BuildUp?.StructuralLoad))]));
        draft.Add(LoadCase.NonStructural("G2"), new CaseLoads("G2", new("Non-structural permanent loads", "Carichi permanenti non strutturali"),
            [.. carriers.SelectMany(carrier => Weight(carrier.Surface, carrier.BuildUp?.NonStructuralLoad))]));
        foreach (var same in carriers.Where(c => c.Use is not null).GroupBy(c => (c.Use!.Category, c.Part)).OrderBy(same => same.Key.Category))
            AddImposed(draft, inputs, same.Key.Category, same.Key.Part, same);
    }

    /// <summary>Each build-up and imposed load, once.</summary>
    public static IEnumerable<IExplainable> Sources(BuildingInputs inputs) => new IExplainable?[] { inputs.Roof, inputs.RoofUse }
        .Concat(inputs.Floors.SelectMany(floor => new IExplainable?[] { floor.BuildUp, floor.Use, floor.Reduction }))
        .Append(inputs.Walls).OfType<IExplainable>().Distinct();

    /// <summary>The notes on what the cases hold and leave out.</summary>
    public static IEnumerable<Note> Notes(BuildingInputs inputs)
    {
        Edition edition = inputs.Edition;
        yield return new("building.self-weight", SelfWeight[edition], inputs.Walls is null
            ? new("Permanent loads and seismic masses hold only the build-ups of the roof and floors. Walls, beams and columns must be added.",
                "Carichi permanenti e masse sismiche comprendono solo le stratigrafie di copertura e solai. Vanno aggiunti tamponature, travi e pilastri.")
            : new("Permanent loads and seismic masses hold only the build-ups given. Beams and columns that are not in them must be added.",
                "Carichi permanenti e masse sismiche comprendono solo le stratigrafie assegnate. Vanno aggiunti travi e pilastri non compresi in esse."));
        if (inputs.Floors.Select(floor => (floor.BuildUp, floor.Use)).Append((BuildUp: inputs.Roof, Use: inputs.RoofUse))
            .Any(each => each.BuildUp.HasPartitions && each.Use.Category > UseCategory.B2) || inputs.Walls?.HasPartitions == true)
        {
            yield return new("building.partitions", PartitionRule.Source[edition], new(
                "An equivalent partition load is used outside dwellings and offices, where the code asks for the real layout.",
                "Il carico equivalente dei divisori è usato fuori da abitazioni e uffici, dove la norma richiede la disposizione effettiva."));
        }

        if (inputs.Floors.Any(floor => floor.Reduction is not null))
        {
            yield return new("building.reduced-imposed", Reductions[edition], new(
                "Imposed loads are reduced for one tributary area or number of storeys. Members that carry less need the full load; masses take it all.",
                "I sovraccarichi sono ridotti per un'area di influenza o un numero di piani. Le membrature che portano meno richiedono il carico intero, usato anche per le masse."));
        }
    }

    private static IEnumerable<Carrier> Floors(LoadDraft draft, BuildingInputs inputs)
    {
        Dictionary<string, int> seen = [];
        foreach (BuildingFloor floor in inputs.Floors)
        {
            int number = seen[floor.Label.English] = seen.TryGetValue(floor.Label.English, out int earlier) ? earlier + 1 : 1;
            var surface = new LoadedSurface(
                number == 1 ? floor.Label : Phrase.Of($"{floor.Label} ({number})"), LoadedSurfaceKind.Floor, floor.Pieces(inputs.Building.Solid),
                draft.Placement)
            {
                Level = floor.Meters,
            };

            // Snow keeps people off the roof, but not out of the attic.
            bool staysWithSnow = inputs.KeepsMaintenanceOffSnow && floor.Use.Category == UseCategory.H;
            yield return new(draft.Add(surface), floor.BuildUp, floor.Use, floor.ChequerboardPart ?? (staysWithSnow ? FloorsPart : null),
                floor.Reduction?.Factor ?? 1);
        }
    }

    private static IEnumerable<LoadPatch> Weight(LoadedSurface surface, Pressure? weight) =>
        weight is { Pascals: > 0 and var pascals } ? surface.Covered(Traction.Down(pascals)) : [];

    private static void AddImposed(LoadDraft draft, BuildingInputs inputs, UseCategory category, string? part, IEnumerable<Carrier> carriers)
    {
        string name = part is null ? $"Q_{category}" : $"Q_{category}_{part}", label = ImposedLoadTable.Label(category, inputs.Edition);
        LoadCase declared = category == inputs.RoofUse.Category && inputs.RoofPsi is { } psi
            ? LoadCase.Imposed(name, category, psi.Combination, psi.Frequent, psi.QuasiPermanent)
            : LoadCase.Imposed(name, category);
        Phrase description = Phrase.Of($"Imposed load, category {label}", $"Sovraccarico, categoria {label}");
        draft.Add(declared, new CaseLoads(name, part is null ? description : Phrase.Of($"{description}, {part}"),
        [
            .. carriers.SelectMany(carrier =>
                carrier.Surface.CoveredInPlan(Traction.Down(carrier.Use!.Distributed.Pascals)).Select(patch => patch.Reduced(carrier.Reduction))),
        ]));
    }

    private sealed record Carrier(LoadedSurface Surface, FloorBuildUp? BuildUp, ImposedLoad? Use = null, string? Part = null, double Reduction = 1);
}
