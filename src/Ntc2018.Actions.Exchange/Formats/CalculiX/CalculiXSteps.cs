using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Exchange;

/// <summary>The steps that <see cref="CalculiX.Write(TextWriter, CalculiXSteps)"/> writes, in the order in which they were added.</summary>
[TypeFormatterSource]
public sealed class CalculiXSteps
{
    private const double AbsoluteZero = -273.15;

    // CalculiX drops the blanks of a name and reads 80 characters; a name that starts with a digit could be a node's number.
    private static readonly Regex SetName = new(@"\A[A-Za-z][A-Za-z0-9_.\-]{0,79}\z");

    internal CalculiXSteps(StepPlan plan) => Plan = plan;

    /// <summary>The name of the case or combination of each step. The solver numbers the steps in this order.</summary>
    public IReadOnlyList<string> Names => field ??= Plan.Steps.Select(step => step.Name).Freeze();

    /// <summary>The notes of the structure and of the combinations. They are written as comments.</summary>
    public IReadOnlyList<Note> Notes => Plan.Notes;

    internal StepPlan Plan { get; }

    private StructureLoads Loads => Plan.Loader.Loads;

    /// <summary>The same steps, and one more for each case, unfactored.</summary>
    /// <param name="cases">Some or all of <see cref="BuildingLoads.Cases"/>.</param>
    /// <exception cref="ArgumentException">There is no case, or one is not a case of this building.</exception>
    public CalculiXSteps WithCases(IEnumerable<BuildingLoadCase> cases) => WithCases((IEnumerable<StructureLoadCase>)cases);

    /// <summary>The same steps, and one more for each case of any structure, unfactored.</summary>
    /// <param name="cases">Some or all of <see cref="StructureLoads.Cases"/>.</param>
    /// <exception cref="ArgumentException">There is no case, or one is not a case of this structure.</exception>
    public CalculiXSteps WithCases(IEnumerable<StructureLoadCase> cases)
    {
        HashSet<StructureLoadCase> own = [.. Loads.Cases];
        return With([], Check.NotEmpty(cases).Select(load => own.Contains(load)
            ? new StepPlan.Step(load.Name, load, [(Loads.LoadSet.IndexOf(load.Name), 1)])
            : throw Check.Invalid("another-load-set", nameof(cases), Phrase.Of(
                $"'{load.Name}' is not one of this building's Cases. Give a combination to WithCombinations.",
                $"'{load.Name}' non è tra i Cases di questa struttura. Una combinazione va data a WithCombinations."))));
    }

    /// <summary>The same steps, and one more for each combination, with its loads factored.</summary>
    /// <param name="combinations">A <see cref="CombinationList"/> or single combinations of the building's load set; at most 1,000,000.</param>
    /// <exception cref="ArgumentException">There is no combination, there are too many, or one is from another load set.</exception>
    public CalculiXSteps WithCombinations(IEnumerable<Combination> combinations)
    {
        var list = combinations as CombinationList;
        if (list is not null)
            CombinationExport.CheckSize(list);
        Combination[] all = Check.NotEmpty(Check.NotNull(combinations).Take(Check.MostItems + 1), nameof(combinations));
        if (all.Length > Check.MostItems)
        {
            throw Check.Invalid("too-many-combinations", nameof(combinations), Phrase.Of(
                $"There are more than {Check.MostItems} combinations. Write the ReducedList or the ShortList.",
                $"Le combinazioni sono più di {Check.MostItems}. Scrivere la ReducedList o la ShortList."));
        }

        return With(list?.Notes ?? all.SelectMany(combination => combination.Notes), all.Select(combination => combination.Plan.LoadSet == Loads.LoadSet
            ? new StepPlan.Step(combination.Name, combination, combination.Terms.Select(term => (Loads.LoadSet.IndexOf(term.Case.Name), term.Factor)))
            : throw Check.Invalid("another-load-set", nameof(combinations), Phrase.Of(
                $"{combination.Name} comes from another load set. Use the LoadSet of the finished building.",
                $"{combination.Name} proviene da un altro insieme di carichi. Usare il LoadSet della struttura completa."))));
    }

    /// <summary>
    /// The same steps, each of which sets the temperature of the structure to the initial one plus its ΔTu, in °C.
    /// The model needs *EXPANSION in its materials, and *INITIAL CONDITIONS with the same temperature.
    /// </summary>
    /// <param name="nodeSet">The model's set of all nodes of the structure: a letter, then at most 79 letters, digits, '_', '.' or '-'.</param>
    /// <param name="initial">The temperature at which the model is free of strain.</param>
    /// <exception cref="ArgumentException">The name is not such a name, or the temperature is not finite or is below absolute zero.</exception>
    public CalculiXSteps WithTemperature(string nodeSet, Temperature initial) => new(Plan with
    {
        Temperature = (
            CheckSet(nodeSet, nameof(nodeSet)),
            Check.AtLeast(initial.DegreesCelsius, AbsoluteZero, Measure.Celsius, null, new("Check its unit.", "Controllarne l'unità di misura."))),
    });

    /// <summary>
    /// The same steps with gravity on some elements, times each step's factor of G1. The building's G1 already holds the build-ups,
    /// so name only members that are not in them, such as columns. The model's unit of time must be the second.
    /// </summary>
    /// <param name="elementSet">The model's set of those elements, whose materials have a *DENSITY. Named like a node set.</param>
    /// <exception cref="ArgumentException">The name is not a name of a set, or the structure has no G1 case.</exception>
    public CalculiXSteps WithSelfWeight(string elementSet)
    {
        LoadCase weight = Loads.LoadSet.Cases.FirstOrDefault(load => load.Type == ActionType.Structural) ?? throw Check.Invalid(
            "self-weight-without-case", nameof(elementSet), new(
                "The structure has no G1 case, so gravity would have no factor. Give it one, or add gravity in the model.",
                "La struttura non ha un caso G1, quindi la gravità non avrebbe un coefficiente. Aggiungerlo, o applicare la gravità nel modello."));
        return new(Plan with { SelfWeight = (CheckSet(elementSet, nameof(elementSet)), Loads.LoadSet.IndexOf(weight.Name)) });
    }

    /// <summary>The same steps, each ending with these lines in place of any given before: "*NODE PRINT, NSET=BASE", "RF".</summary>
    /// <exception cref="ArgumentException">There is no line, the first is not a keyword, or one is not printable ASCII.</exception>
    public CalculiXSteps WithOutput(params string[] lines)
    {
        string[] own = Check.NotEmpty(lines);
        return Regex.IsMatch(own[0], @"\A\*[A-Za-z]") && own.All(line => line.All(letter => letter is >= ' ' and <= '~'))
            ? new(Plan with { Output = own })
            : throw Check.Invalid("output-not-keywords", nameof(lines), new(
                "lines must start with a keyword, such as *NODE PRINT, and be printable ASCII. Give each line apart.",
                "lines deve iniziare con una parola chiave, come *NODE PRINT, e contenere solo ASCII stampabile. Indicare ogni riga a parte."));
    }

    /// <summary>
    /// The same steps for a mesh that covers only part of the building. The loads on the rest are left out, and the file says so.
    /// </summary>
    public CalculiXSteps WithPartialMesh() => new(Plan with { IsPartial = true });

    /// <summary>The number of steps and the mesh.</summary>
    public override string ToString() => Phrase.Of($"{Plan.Steps.Count} steps for {Plan.Loader.Target}").English;

    private static string CheckSet(string name, string parameter) => SetName.IsMatch(Check.NotNull(name, parameter))
        ? name
        : throw Check.Invalid("set-name", parameter, Phrase.Of(
            $"'{name}' cannot name a set. Use a letter, then at most 79 letters, digits, '_', '.' or '-'.",
            $"'{name}' non è un nome valido per un set. Usare una lettera seguita da non più di 79 lettere, cifre, '_', '.' o '-'."));

    private CalculiXSteps With(IEnumerable<Note> notes, IEnumerable<StepPlan.Step> steps) =>
        new(Plan with { Steps = [.. Plan.Steps, .. steps], Notes = Plan.Notes.With(notes) });
}
