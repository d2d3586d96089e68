namespace Ntc2018.Actions;

/// <summary>One of the mutually exclusive forms of an action, with the two factors of <see cref="CombinationRule.Factors"/>.</summary>
internal sealed record ActionForm(Selection Ways, double Major, double Minor)
{
    /// <summary>Leading and accompanying look the same, as they do when ψ0 = 1.</summary>
    public bool IsAmbiguous => Major == Minor;
}

/// <summary>One action under one rule. Forms whose factors are all zero are left out.</summary>
internal sealed class FactoredAction
{
    private FactoredAction(ActionClass actionClass, IEnumerable<ActionForm> forms, CombinationRule rule, bool isShort)
    {
        Class = actionClass;
        Forms = [.. forms.Where(form => form.Major > 0)];
        bool isVariable = Class == ActionClass.Variable;
        CanLead = isVariable ? rule.HasLeadingVariable : Class != ActionClass.Permanent;
        if (Class == ActionClass.Permanent)
        {
            (Selection ways, double major, double minor) = Forms[0];
            double[] factors = isShort ? [major] : [major, minor];
            Background = BeforeAmbiguous = Unled = new(factors.Distinct().Where(f => f > 0).Select(f => (ways, f)), factors.Contains(0));
            return;
        }

        ActionForm[] accompanying = [.. Forms.Where(form => form.Minor > 0)];
        bool mayBeAbsent = isVariable && (!isShort || accompanying.Length == 0);
        Background = new(accompanying.Select(form => (form.Ways, form.Minor)), mayBeAbsent);
        BeforeAmbiguous = CanLead ? new(accompanying.Where(form => !form.IsAmbiguous).Select(form => (form.Ways, form.Minor)), mayBeAbsent) : Background;
        Unled = CanLead ? new([], mayBeAbsent: true) : Background;
    }

    public ActionClass Class { get; }

    public ActionForm[] Forms { get; }

    public bool CanLead { get; }

    /// <summary>The states while another action leads.</summary>
    public ActionStates Background { get; }

    /// <summary>The states while a later action leads in an ambiguous form. Of several such forms the first leads, or the list would repeat.</summary>
    public ActionStates BeforeAmbiguous { get; }

    /// <summary>The states while no action leads.</summary>
    public ActionStates Unled { get; }

    /// <summary>The actions of a load set. All accidental items make one action, and so do the earthquake and the torque of an axis.</summary>
    public static FactoredAction[] Of(LoadSet loads, CombinationRule rule, bool isShort)
    {
        LoadItem[] items = [.. loads.Actions.Where(item => rule.Admits(item.First))];
        IEnumerable<FactoredAction> plain = items.Where(item => item.First.Class is ActionClass.Permanent or ActionClass.Variable)
            .Select(item => new FactoredAction(item.First.Class, Alternatives(item).Select(form => Form(form, Ways(form))), rule, isShort));
        IEnumerable<FactoredAction> special = items.Where(item => item.First.Class is ActionClass.Accidental or ActionClass.Seismic)
            .GroupBy(item => item.First.Axis)
            .Select(same => new FactoredAction(same.First().First.Class, [Form(same.First(), Merged(same))], rule, isShort));
        return [.. special, .. plain];

        Selection Merged(IGrouping<EarthquakeAxis?, LoadItem> same) => same.Key is null
            ? new(LoadGroupKind.Exclusive, same.Select(Ways))
            : new(LoadGroupKind.Together, same.Select(item => new Selection(LoadGroupKind.Reversible, [Ways(item)])));

        Selection Ways(LoadItem item) => Selection.Of(item, loads, kind => kind switch
        {
            LoadGroupKind.Pattern when isShort => LoadGroupKind.Together,
            LoadGroupKind.Reversible when rule.Kind == CombinationKind.SeismicMasses => LoadGroupKind.Together,
            _ => kind,
        });

        ActionForm Form(LoadItem item, Selection ways)
        {
            (double major, double minor) = rule.Factors(item.First);
            return new(ways, major, minor);
        }
    }

    private static IEnumerable<LoadItem> Alternatives(LoadItem item) =>
        item is LoadGroup { Kind: LoadGroupKind.Exclusive } group ? group.Members.SelectMany(Alternatives) : [item];
}
