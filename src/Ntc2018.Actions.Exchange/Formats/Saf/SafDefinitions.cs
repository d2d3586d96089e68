namespace Ntc2018.Actions.Exchange;

/// <summary>The sheets of SAF that define load groups, cases and combinations.</summary>
internal static class SafDefinitions
{
    // Its ψ are the greatest, so a program that makes its own combinations from the groups errs on the safe side.
    private const string UnlistedLoadType = "Storage";

    /// <param name="export">The cases and combinations.</param>
    /// <param name="prefix">What sets the names of the groups apart from the model's own.</param>
    public static SafTable[] Of(CombinationExport export, string prefix)
    {
        string[] headings =
        [
            "Name", "Description", "Category", "Type",
            .. Enumerable.Range(1, export.MostTerms).Select(i => ModelText.Number(i))
                .SelectMany(i => new[] { $"Load factor {i}", $"Multiplier {i}", $"Load case name {i}" }),
        ];
        CombinationExport.CheckCells(export.Combinations, headings.Length, SafTable.MostCells);
        (LoadItem Action, string Name)[] groups =
            [.. export.Combinations.LoadSet.Actions.Select((action, i) => (action, $"{prefix}LG{ModelText.Number(i + 1)}"))];
        return
        [
            new(SafTable.Groups, ["Name", "Load group type", "Relation", "Load type"], groups.Select(group => Group(group.Action, group.Name))),
            new(SafTable.Cases, ["Name", "Action type", "Load group", "Load type", "Duration"],
                groups.SelectMany(group => group.Action.Leaves.SelectMany(export.WithTwin).Select(load => Case(export, load, group.Name)))),
            new(SafTable.Combinations, headings, export.Combinations.Select(combination => Row(export, combination))),
        ];
    }

    private static object?[] Group(LoadItem action, string name)
    {
        ActionClass kind = action.First.Class;
        string relation = ((action as LoadGroup)?.Kind, kind) switch
        {
            (LoadGroupKind.Exclusive, _) => "Exclusive",
            (LoadGroupKind.Together, ActionClass.Permanent) => "Together",
            _ => "Standard",
        };
        string[] types = [.. action.Leaves.Select(GroupLoadType).Distinct()];
        return [name, $"{kind}", relation, kind != ActionClass.Variable ? null : types.Length == 1 ? types[0] : UnlistedLoadType];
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

    private static object?[] Case(CombinationExport export, LoadCase load, string group) =>
    [
        export.Names[load.Name],
        $"{(load.Class == ActionClass.Seismic ? ActionClass.Variable : load.Class)}",
        group,
        load == export.SelfWeight ? "Self weight" : CaseTypes.Of(load).Saf,
        DurationOf(load),
    ];

    // The format has the field for variable cases only, and no class longer than Long.
    private static string? DurationOf(LoadCase load) => load.Class is ActionClass.Permanent or ActionClass.Accidental
        ? null
        : $"{(load.Duration == LoadDuration.Permanent ? LoadDuration.Long : load.Duration)}";

    private static object?[] Row(CombinationExport export, Combination combination) =>
    [
        export.Names[combination.Name],
        export.Description(combination),
        combination switch
        {
            { Kind: CombinationKind.SeismicMasses } => "Not defined",
            { Kind: CombinationKind.Accidental } => "ALS (Accidental Limit State)",
            { LimitState: LimitStateClass.Ultimate } => "ULS (Ultimate Limit State)",
            _ => "SLS (Serviceability Limit State)",
        },
        combination.Kind == CombinationKind.Accidental ? null : "Linear",
        .. export.Terms(combination).SelectMany(term => new object[] { term.Factor, 1.0, export.Names[term.Case.Name] }),
    ];
}
