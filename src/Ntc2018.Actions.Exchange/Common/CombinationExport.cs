using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>A list of combinations that has passed every check of a format, so that writing it cannot stop half way.</summary>
internal sealed class CombinationExport
{
    private const int MostWritten = 1_000_000;
    private const string Parameter = "combinations";

    private readonly LoadCase? _selfWeight;

    private CombinationExport(CombinationList combinations, LoadCase? selfWeight) =>
        (Combinations, _selfWeight, NoteCodes) = (combinations, selfWeight, CodesOf(combinations));

    public CombinationList Combinations { get; }

    public IReadOnlyList<LoadCase> Cases => Combinations.LoadSet.Cases;

    /// <summary>The most terms in one combination.</summary>
    public int MostTerms { get; private set; }

    /// <summary>What a reader of the file must know: its origin, who carries the self-weight, and the notes.</summary>
    public IEnumerable<object> Preamble =>
    [
        Phrase.Of($"Ntc2018.Actions, NTC {(int)Combinations.Edition}. {Combinations}."),
        _selfWeight is null
            ? "No case includes the weight that the program computes for its members."
            : $"Case {_selfWeight} includes the weight that the program computes for its members: do not apply that weight again.",
        .. Combinations.Notes,
    ];

    private string NoteCodes { get; }

    /// <summary>For a FEM program, which tells names apart without regard to case and to spaces at their ends.</summary>
    public static CombinationExport For(
        CombinationList combinations, NameRule rule, Encoding? encoding, string? selfWeightCase = null, int mostTerms = int.MaxValue)
    {
        CheckList(combinations, rule, encoding);
        var export = new CombinationExport(combinations, selfWeightCase is null ? null : SelfWeight(combinations.LoadSet, selfWeightCase));
        var taken = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (LoadCase load in export.Cases)
            Claim(load.Name, "case");
        foreach (Combination combination in combinations)
        {
            Claim(combination.Name, "combination");
            int terms = Math.Max(combination.FactorArray.Count(factor => factor != 0), 1);
            export.MostTerms = terms <= mostTerms ? Math.Max(export.MostTerms, terms) : throw EnglishOnly.Invalid(Parameter,
                $"{combination.Name} has {terms} terms, but {rule.Format} is only known to read {mostTerms}. Merge cases that always act together.");
        }

        return export;

        void Claim(string name, string kind)
        {
            if (taken.TryGetValue(name.Trim(), out string? owner))
                throw rule.Refusal(owner, $"the program would not tell it from the {kind} '{name}'", Parameter);
            taken.Add(name.Trim(), name);
        }
    }

    /// <summary>The checks that every format needs: the size of the list and the name of each case.</summary>
    public static void CheckList(CombinationList combinations, NameRule rule, Encoding? encoding)
    {
        CheckSize(combinations);
        foreach (LoadCase load in combinations.LoadSet.Cases)
            rule.Require(load.Name, encoding, Parameter);
    }

    public static void CheckSize(CombinationList combinations)
    {
        if (Check.NotNull(combinations).Count > MostWritten)
        {
            throw EnglishOnly.Invalid(Parameter,
                $"There are {combinations.Count} combinations, and at most {MostWritten} can be written. Write the ReducedList or the ShortList.");
        }
    }

    public static string CodesOf(CombinationList combinations) => string.Join(" ", combinations.Notes.Select(note => note.Code).Distinct());

    /// <summary>The expression, in ASCII and with no separator of any format: "NTC 2018 Fundamental combination ULS A1".</summary>
    public static string Title(Combination combination) =>
        Phrase.Of($"NTC {(int)combination.Plan.Rule.Edition} {combination.Plan.Rule.Title}").English.Replace(",", "");

    /// <summary>The title, and the codes of the list's notes for a format without comments.</summary>
    public string Description(Combination combination) => NoteCodes.Length == 0 ? Title(combination) : $"{Title(combination)}. Notes: {NoteCodes}";

    public bool HasSelfWeight(LoadCase load) => load == _selfWeight;

    /// <summary>A combination of nothing still bounds an envelope, and programs need a term: it gets the first case, times zero.</summary>
    public IReadOnlyList<CombinationTerm> Terms(Combination combination) => combination.Terms.Count > 0 ? combination.Terms : [new(Cases[0], 0)];

    private static LoadCase SelfWeight(LoadSet loads, string selfWeightCase)
    {
        LoadCase load = loads.Cases[loads.IndexOf(selfWeightCase, nameof(selfWeightCase))];
        return load.Type == ActionType.Structural
            ? load
            : throw EnglishOnly.Invalid(nameof(selfWeightCase), $"'{load}' is {load.Type}, but self-weight is a G1. Name a Structural case.");
    }
}
