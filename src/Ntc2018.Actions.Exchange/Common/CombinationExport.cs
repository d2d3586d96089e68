using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>A list of combinations that has passed every check of a format, so that writing it cannot stop half way.</summary>
internal sealed class CombinationExport
{
    /// <summary>What follows the name of a G1 case in that of its twin, which holds the weight of the model alone.</summary>
    public const string WeightSuffix = "_SW";

    private const string Parameter = "combinations";

    private static readonly Phrase CaseKind = new("case", "dal caso"), CombinationKind = new("combination", "dalla combinazione");

    /// <param name="combinations">The list.</param>
    /// <param name="rule">What the format can hold.</param>
    /// <param name="names">The names in the file, none of them claimed yet.</param>
    /// <param name="selfWeight">The case in which the program weighs the model, if any.</param>
    /// <param name="weighsApart">Whether that weight is in a twin of the case, with the same factors.</param>
    public CombinationExport(CombinationList combinations, NameRule rule, FileNames names, LoadCase? selfWeight, bool weighsApart = false)
    {
        Twinned = weighsApart ? selfWeight : null;
        SelfWeight = Twinned is null ? selfWeight : LoadCase.Structural(Twinned.Name + WeightSuffix);
        (Combinations, Names, NoteCodes) = (combinations, names, CodesOf(combinations.Notes));
        names.CheckSpectra(combinations.LoadSet);
        Cases = [.. combinations.LoadSet.Cases.Where(load => !names.IsSpectrum(load)).SelectMany(WithTwin)];
        foreach (LoadCase load in Cases)
            names.Claim(load.Name, CaseKind);
        foreach (Combination combination in combinations)
        {
            names.Claim(combination.Name, CombinationKind);
            int terms = Terms(combination).Count;
            MostTerms = terms <= rule.MostTerms ? Math.Max(MostTerms, terms) : throw Check.Invalid("too-many-terms", Parameter, Phrase.Of(
                $"{combination.Name} has {terms} terms, but {rule.Format} is only known to read {rule.MostTerms}. Merge cases that always act together.",
                $"{combination.Name} ha {terms} termini, ma risulta che {rule.Format} ne legga {rule.MostTerms}. Unire i casi che agiscono sempre insieme."));
        }
    }

    public CombinationList Combinations { get; }

    public FileNames Names { get; }

    public LoadCase? SelfWeight { get; }

    /// <summary>The case of the load set that <see cref="SelfWeight"/> is the twin of; null if that is in the load set itself.</summary>
    public LoadCase? Twinned { get; }

    /// <summary>The cases that the file defines: all but those that a response spectrum replaces.</summary>
    public IReadOnlyList<LoadCase> Cases { get; }

    /// <summary>The most terms in one combination.</summary>
    public int MostTerms { get; }

    /// <summary>What a reader of the file must know: its origin, who carries the self-weight, and the notes.</summary>
    public IEnumerable<object> Preamble =>
    [
        Origin,
        SelfWeight is null
            ? "No case includes the weight that the program computes for its members."
            : $"Case {SelfWeight} includes the weight that the program computes for its members: do not apply that weight again.",
        .. Combinations.Notes,
    ];

    public Phrase Origin => Phrase.Of($"Ntc2018.Actions, NTC {(int)Combinations.Edition}. {Combinations}.");

    private string NoteCodes { get; }

    /// <summary>For a file of cases and combinations alone, in which only a case that is named takes the self-weight.</summary>
    public static CombinationExport For(CombinationList combinations, NameRule rule, Encoding? encoding, string? selfWeightCase, ExportOptions? options = null)
    {
        CheckSize(combinations);
        LoadCase? selfWeight = SelfWeightOf(combinations.LoadSet, selfWeightCase, options is null ? nameof(selfWeightCase) : nameof(options));
        return new(combinations, rule, new(rule, encoding, options ?? ExportOptions.Default, null), selfWeight);
    }

    /// <summary>The checks of a data format, which tells names apart exactly: the size of the list and the name of each case.</summary>
    public static void CheckList(CombinationList combinations, NameRule rule, Encoding? encoding)
    {
        CheckSize(combinations);
        foreach (LoadCase load in combinations.LoadSet.Cases)
            rule.Require(load.Name, encoding, Parameter);
    }

    public static void CheckSize(CombinationList combinations)
    {
        if (Check.NotNull(combinations).Count <= Check.MostItems)
            return;
        Phrase count = CombinationList.Show(combinations.Count);
        throw Check.Invalid("too-many-combinations", Parameter, Phrase.Of(
            $"There are {count} combinations, and at most {Check.MostItems} can be written. Write the ReducedList or the ShortList.",
            $"Le combinazioni sono {count} e se ne possono scrivere al massimo {Check.MostItems}. Scrivere la ReducedList o la ShortList."));
    }

    /// <summary>A table with a row for each combination and columns for each term or case grows with their product.</summary>
    public static void CheckCells(CombinationList combinations, int columns, int mostCells)
    {
        if (combinations.Count * columns > mostCells)
        {
            throw Check.Invalid("too-many-cells", Parameter, Phrase.Of(
                $"{combinations.Count} rows of {columns} columns are more than {mostCells} cells. Write the ReducedList or the ShortList.",
                $"{combinations.Count} righe di {columns} colonne superano le {mostCells} celle. Scrivere la ReducedList o la ShortList."));
        }
    }

    public static string CodesOf(IEnumerable<Note> notes) => string.Join(" ", notes.Select(note => note.Code).Distinct());

    /// <summary>The expression, in ASCII and with no separator of any format: "NTC 2018 Fundamental combination ULS A1".</summary>
    public static string Title(Combination combination) =>
        Phrase.Of($"NTC {(int)combination.Plan.Rule.Edition} {combination.Plan.Rule.Title}").English.Replace(",", "");

    public static LoadCase? SelfWeightOf(LoadSet loads, string? name, string parameter)
    {
        LoadCase? load = name is null ? null : loads.Cases[loads.IndexOf(name, parameter)];
        return load is null or { Type: ActionType.Structural } ? load : throw Check.Invalid("self-weight-not-structural", parameter, Phrase.Of(
            $"'{load}' is {load.Type}, but self-weight is a G1. Name a Structural case.",
            $"'{load}' è di tipo {load.Type}, ma il peso proprio è un G1. Indicare un caso Structural."));
    }

    /// <summary>The title, and the codes of the list's notes for a format without comments.</summary>
    public string Description(Combination combination) => NoteCodes.Length == 0 ? Title(combination) : $"{Title(combination)}. Notes: {NoteCodes}";

    /// <summary>A combination of nothing still bounds an envelope, and programs need a term: it gets the first case, times zero.</summary>
    public IReadOnlyList<CombinationTerm> Terms(Combination combination) => combination.Terms.Count == 0 ? [new(Combinations.LoadSet.Cases[0], 0)]
        : Twinned is null ? combination.Terms
        : [.. combination.Terms.SelectMany(term => WithTwin(term.Case).Select(load => new CombinationTerm(load, term.Factor)))];

    /// <summary>A case of the load set, and then its twin if it has one.</summary>
    public IEnumerable<LoadCase> WithTwin(LoadCase load) => load == Twinned ? [load, SelfWeight!] : [load];
}
