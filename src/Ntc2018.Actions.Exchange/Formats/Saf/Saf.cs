namespace Ntc2018.Actions.Exchange;

/// <summary>Writes the load sheets of the Structural Analysis Format (.xlsx).</summary>
public static class Saf
{
    private const int MostTerms = 99;
    private const double LastingSnowFromMeters = 1000;

    // The workbook is built in memory, at about 30 bytes a cell.
    private const int MostCells = 10_000_000;

    // Its ψ are the greatest, so a program that makes its own combinations from the groups errs on the safe side.
    private const string UnlistedLoadType = "Storage";

    private static readonly NameRule Names = new("SAF", NameRule.LongestInCell);

    /// <summary>Writes the sheets Model, StructuralLoadGroup, StructuralLoadCase and StructuralLoadCombination, with explicit factors.</summary>
    /// <param name="stream">Left open. Nothing is written if an argument is refused.</param>
    /// <param name="combinations">A whole set, a short or reduced list, or a union; at most 99 terms each and 10,000,000 cells in all.</param>
    /// <param name="selfWeightCase">The G1 case for which the program generates the weight of its members. Unless given, there is none.</param>
    /// <exception cref="ArgumentException">
    /// The list is too long, two names are alike, the self-weight case is not a G1, or the stream is read-only.
    /// </exception>
    public static void Write(Stream stream, CombinationList combinations, string? selfWeightCase = null)
    {
        if (!Check.NotNull(stream).CanWrite)
            throw EnglishOnly.Invalid(nameof(stream), $"stream cannot be written to. Give an open, writable stream.");
        var export = CombinationExport.For(combinations, Names, null, selfWeightCase, MostTerms);
        string[] headings =
        [
            "Name", "Description", "Category", "Type",
            .. Enumerable.Range(1, export.MostTerms).Select(i => ModelText.Number(i))
                .SelectMany(i => new[] { $"Load factor {i}", $"Multiplier {i}", $"Load case name {i}" }),
        ];
        if (combinations.Count * headings.Length > MostCells)
        {
            throw EnglishOnly.Invalid(nameof(combinations),
                $"{combinations.Count} rows of {headings.Length} columns are more than {MostCells} cells. Write the ReducedList or the ShortList.");
        }

        XlsxFile.Write(
            stream,
            ("Model", Model(export)),
            ("StructuralLoadGroup", combinations.LoadSet.Actions.Select(Group).Prepend(["Name", "Load group type", "Relation", "Load type"])),
            ("StructuralLoadCase", Cases(export).Prepend(["Name", "Action type", "Load group", "Load type", "Duration"])),
            ("StructuralLoadCombination", combinations.Select(combination => Row(export, combination)).Prepend([.. headings])));
    }

    /// <summary>Creates or replaces a file, whole or not at all. See <see cref="Write(Stream, CombinationList, string)"/>.</summary>
    public static void Write(string path, CombinationList combinations, string? selfWeightCase = null) =>
        AtomicFile.Write(path, stream => Write(stream, combinations, selfWeightCase));

    private static IEnumerable<object?[]> Model(CombinationExport export)
    {
        string preamble = string.Join("\n", export.Preamble);
        return
        [
            ["Description", preamble.Length <= NameRule.LongestInCell ? preamble : $"Notes: {CombinationExport.CodesOf(export.Combinations)}"],
            ["SAF Version", "2.2.0"],
            ["Global coordinate system", "Z vertical"],
            ["LCS of cross-section", "ZYX"],
            ["System of units", "Metric"],
            ["National code", "EC-UNI-EN (Italian NA)"],
        ];
    }

    private static string GroupName(int index) => "LG" + ModelText.Number(index + 1);

    private static object?[] Group(LoadItem action, int index)
    {
        ActionClass kind = action.First.Class;
        string relation = ((action as LoadGroup)?.Kind, kind) switch
        {
            (LoadGroupKind.Exclusive, _) => "Exclusive",
            (LoadGroupKind.Together, ActionClass.Permanent) => "Together",
            _ => "Standard",
        };
        string[] types = [.. action.Leaves.Select(GroupLoadType).Distinct()];
        return [GroupName(index), $"{kind}", relation, kind != ActionClass.Variable ? null : types.Length == 1 ? types[0] : UnlistedLoadType];
    }

    private static string GroupLoadType(LoadCase load) => load.Category switch
    {
        UseCategory.A => "Domestic",
        UseCategory.B1 or UseCategory.B2 => "Offices",
        >= UseCategory.C1 and <= UseCategory.C5 => "Congregation",
        UseCategory.D1 or UseCategory.D2 => "Shopping",
        UseCategory.F => "Vehicle < 30kN",
        UseCategory.G => "Vehicle > 30kN",
        UseCategory.H => "Roofs",
        _ => load.Type is ActionType.Wind or ActionType.Snow or ActionType.Thermal ? CaseTypes.Of(load).Saf : UnlistedLoadType,
    };

    private static IEnumerable<object?[]> Cases(CombinationExport export) => export.Combinations.LoadSet.Actions.SelectMany((action, i) =>
        action.Leaves.Select(load => new object?[]
        {
            load.Name,
            $"{(load.Class == ActionClass.Seismic ? ActionClass.Variable : load.Class)}",
            GroupName(i),
            export.HasSelfWeight(load) ? "Self weight" : CaseTypes.Of(load).Saf,
            LoadDuration(load),
        }));

    // The classes of §4.4.4; the longer one where it leaves a choice or is silent.
    private static string? LoadDuration(LoadCase load) => load switch
    {
        { Class: ActionClass.Permanent or ActionClass.Accidental } => null,
        { Class: ActionClass.Seismic } => "Instantaneous",
        { Type: ActionType.Wind } => "Short",
        { Altitude: { } meters } when Limit.Below(meters, LastingSnowFromMeters) => "Short",
        { Type: ActionType.OtherVariable } or { Category: UseCategory.E1 or UseCategory.E2 or UseCategory.K } => "Long",
        _ => "Medium",
    };

    private static object?[] Row(CombinationExport export, Combination combination) =>
    [
        combination.Name,
        export.Description(combination),
        combination switch
        {
            { Kind: CombinationKind.SeismicMasses } => "Not defined",
            { Kind: CombinationKind.Accidental } => "ALS (Accidental Limit State)",
            { LimitState: LimitStateClass.Ultimate } => "ULS (Ultimate Limit State)",
            _ => "SLS (Serviceability Limit State)",
        },
        "Linear",
        .. export.Terms(combination).SelectMany(term => new object[] { term.Factor, 1.0, term.Case.Name }),
    ];
}
