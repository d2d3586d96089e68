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
    private static readonly ActionStates Absent = new([], mayBeAbsent: true);

    private readonly Alternatives _forms;

    private FactoredAction(ActionClass actionClass, IEnumerable<ActionForm?> forms, CombinationRule rule, bool isShort)
    {
        Class = actionClass;
        Forms = [.. forms.OfType<ActionForm>().Where(form => form.Major > 0)];
        _forms = new([.. Forms.Select(form => form.Ways)]);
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
        BeforeAmbiguous = CanLead && accompanying.Any(form => form.IsAmbiguous)
            ? new(accompanying.Where(form => !form.IsAmbiguous).Select(form => (form.Ways, form.Minor)), mayBeAbsent)
            : Background;
        Unled = CanLead ? Absent : Background;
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
    /// <param name="loads">The cases.</param>
    /// <param name="rule">The expression.</param>
    /// <param name="isShort">Every action is present and unfavourable, and patterns are fully loaded.</param>
    /// <param name="kept">For each case, whether it may act.</param>
    public static FactoredAction[] Of(LoadSet loads, CombinationRule rule, bool isShort, bool[] kept)
    {
        LoadItem[] items = [.. loads.Actions.Where(item => rule.Admits(item.First))];
        IEnumerable<FactoredAction> plain = items.Where(IsPlain)
            .Select(item => new FactoredAction(item.First.Class, FormsOf(item).Select(form => Form(form, Ways(form))), rule, isShort));
        IEnumerable<FactoredAction> special = items.Where(item => item.First.Class is ActionClass.Accidental or ActionClass.Seismic)
            .GroupBy(item => item.First.Axis)
            .Select(same => new FactoredAction(same.First().First.Class, [Form(same.First(), Merged(same))], rule, isShort));
        return [.. special, .. plain];

        bool IsPlain(LoadItem item) => item.First.Class == ActionClass.Variable || (item.First.Class == ActionClass.Permanent && Ways(item) is not null);

        Selection? Merged(IGrouping<EarthquakeAxis?, LoadItem> same) => same.Key is null
            ? Selection.Of(LoadGroupKind.Exclusive, [.. same.Select(Ways)])
            : Selection.Of(LoadGroupKind.Together, [.. same.Select(item => Selection.Of(LoadGroupKind.Reversible, [Ways(item)]))]);

        Selection? Ways(LoadItem item) => Selection.Of(item, loads, kept, kind => kind switch
        {
            LoadGroupKind.Pattern when isShort => LoadGroupKind.Together,
            LoadGroupKind.Reversible when rule.Kind == CombinationKind.SeismicMasses => LoadGroupKind.Together,
            _ => kind,
        });

        ActionForm? Form(LoadItem item, Selection? ways)
        {
            (double major, double minor) = rule.Factors(item.First);
            return ways is null ? null : new(ways, major, minor);
        }
    }

    /// <summary>The place of the form that acts, or −1.</summary>
    public int FormIn(CaseFactors factors) => _forms.In(factors);

    private static IEnumerable<LoadItem> FormsOf(LoadItem item) =>
        item is LoadGroup { Kind: LoadGroupKind.Exclusive } group ? group.Members.SelectMany(FormsOf) : [item];
}
