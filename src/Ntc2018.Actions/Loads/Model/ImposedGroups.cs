namespace Ntc2018.Actions;

/// <summary>Puts the imposed cases of a structure in the groups that make them the actions of Tab. 2.5.I.</summary>
internal static class ImposedGroups
{
    private const string Maintenance = "Q_H";

    /// <summary>The table has one row for each letter, so the cases of a letter are one action, of which any part may be present.</summary>
    /// <param name="actions">As declared.</param>
    /// <param name="maintenanceExcludesSnow">Whether the roof's Q_H joins the alternatives of the snow.</param>
    public static IEnumerable<LoadItem> Of(IReadOnlyList<LoadItem> actions, bool maintenanceExcludesSnow = false)
    {
        List<List<LoadItem>> groups = [];
        Dictionary<(char, Psi?), List<LoadItem>> letters = [];
        foreach (LoadItem action in maintenanceExcludesSnow ? WithMaintenanceInSnow(actions) : actions)
        {
            if (Letter(action) is { } letter && letters.TryGetValue(letter, out List<LoadItem>? same))
            {
                same.Add(action);
                continue;
            }

            groups.Add([action]);
            if (Letter(action) is { } first)
                letters.Add(first, groups[groups.Count - 1]);
        }

        return groups.Select(same => same.Count == 1 ? same[0] : LoadGroup.Pattern([.. same.SelectMany(PatternMembers)]));
    }

    /// <summary>The notes on what the engineer chose: ψ, and maintenance against snow.</summary>
    public static IEnumerable<Note> Notes(LoadSet set)
    {
        IEnumerable<Note> given = set.Cases.Any(declared => declared.HasGivenPsi)
            ? set.Characteristic().Notes.Where(note => note.Code == CombinationNotes.GivenPsi)
            : [];
        bool excludes = set.Actions.Any(action => action.First.Name == Maintenance && action.Leaves.Any(declared => declared.Type == ActionType.Snow));
        return !excludes ? given : given.Append(new("building.maintenance-or-snow", Psi.Table[set.Edition], new(
            "Maintenance and snow are never on the roof together. This is the designer's assumption: the code does not state it.",
            "Manutenzione e neve non agiscono mai insieme sulla copertura. È un'ipotesi del progettista: la norma non la enuncia.")));
    }

    private static (char, Psi?)? Letter(LoadItem action) =>
        action.First.Category is { } category
            && action.Leaves.All(declared => declared.IsFactoredLike(action.First) && declared.Category?.Letter() == category.Letter())
            ? (category.Letter(), action.First.Psi)
            : null;

    private static IEnumerable<LoadItem> PatternMembers(LoadItem action) =>
        action is LoadGroup { Kind: LoadGroupKind.Pattern } pattern ? pattern.Members : [action];

    private static IEnumerable<LoadItem> WithMaintenanceInSnow(IReadOnlyList<LoadItem> actions)
    {
        LoadItem maintenance = actions.First(action => action.First.Name == Maintenance);
        var snow = (LoadGroup)actions.First(action => action.First.Type == ActionType.Snow);
        return actions.Where(action => action != maintenance).Select(action => action == snow ? LoadGroup.Exclusive([maintenance, .. snow.Members]) : action);
    }
}
