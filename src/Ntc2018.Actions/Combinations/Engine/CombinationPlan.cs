using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>
/// The combinations of one rule, or those of them in which only some cases act.
/// An index is always that in the whole plan, so a combination has one name wherever it appears.
/// </summary>
internal sealed class CombinationPlan
{
    private readonly Numbering _numbering;
    private readonly bool[] _kept;
    private readonly bool[] _used;

    /// <param name="loads">The cases.</param>
    /// <param name="rule">The expression.</param>
    /// <param name="isShort">Every action is present and unfavourable, and patterns are fully loaded.</param>
    public CombinationPlan(LoadSet loads, CombinationRule rule, bool isShort)
        : this(loads, rule, isShort, [.. loads.Cases.Select(_ => true)], null) => Notes = CombinationNotes.Of(loads, rule);

    private CombinationPlan(LoadSet loads, CombinationRule rule, bool isShort, bool[] kept, CombinationPlan? whole)
    {
        LoadSet = loads;
        Rule = rule;
        Prefix = rule.Prefix;
        Whole = whole ?? this;
        Actions = FactoredAction.Of(loads, rule, isShort, kept);
        _kept = kept;
        _numbering = new(Actions, leaderIsOptional: rule.HasLeadingVariable && !isShort);
        _used = new bool[kept.Length];
        foreach (int load in Actions.SelectMany(action => action.Forms).SelectMany(form => form.Ways.Cases))
            _used[load] = true;
    }

    public LoadSet LoadSet { get; }

    public CombinationRule Rule { get; }

    public string Prefix { get; }

    /// <summary>The plan that leaves no case out; this one, unless it comes from <see cref="Only"/>.</summary>
    public CombinationPlan Whole { get; }

    public FactoredAction[] Actions { get; }

    public IReadOnlyList<Note> Notes { get; private set; } = Lists.NoNotes;

    public BigInteger Count => _numbering.Count;

    /// <summary>Whether a case acts in some combination.</summary>
    public bool Uses(int load) => _used[load];

    /// <summary>Whether the expression has a term for a case, and the case was not left out.</summary>
    public bool Admits(int load) => _kept[load] && Rule.Admits(LoadSet.Cases[load]);

    /// <summary>Whether every combination of another plan of the same load set and rule is also here.</summary>
    public bool Covers(CombinationPlan other) => Enumerable.Range(0, _used.Length).All(load => _used[load] || !other._used[load]);

    /// <summary>The combinations in which only some cases act, or null if an action that is never absent would be left with nothing.</summary>
    /// <param name="keeps">Whether a case may act. A permanent case may be left out only if it may be absent.</param>
    /// <param name="notes">What to say, given the cases that no longer act.</param>
    public CombinationPlan? Only(Func<LoadCase, bool> keeps, Func<LoadCase[], IEnumerable<Note>> notes)
    {
        var plan = new CombinationPlan(LoadSet, Rule, isShort: false, [.. LoadSet.Cases.Select((load, i) => _kept[i] && keeps(load))], Whole);
        plan.Notes = Notes.With(notes([.. LoadSet.Cases.Where((_, i) => Uses(i) && !plan.Uses(i))]));
        return plan.Actions.Any(action => action.Class is ActionClass.Accidental or ActionClass.Seismic && action.Forms.Length == 0) ? null : plan;
    }

    public IEnumerable<BigInteger> Indexes()
    {
        for (BigInteger index = 0; index < Count; index++)
            yield return Whole == this ? index : Whole._numbering.IndexOf(_numbering.At(index).Factors);
    }

    /// <summary>The indexes of the short list, found one by one.</summary>
    public IEnumerable<BigInteger> ShortIndexes(out BigInteger count)
    {
        var plan = new CombinationPlan(LoadSet, Rule, isShort: true, _kept, Whole);
        count = plan.Count;
        return plan.Indexes();
    }

    public Combination At(BigInteger index)
    {
        (CaseFactors factors, Selection? leader) = Whole._numbering.At(index);
        return new(this, index, factors, leader?.Cases ?? []);
    }

    /// <summary>The inverse of <see cref="At"/>, from one factor for each declared case.</summary>
    public BigInteger IndexOf(double[] factors) => Whole._numbering.IndexOf(CaseFactors.Of(factors));

    /// <summary>The index of the combination that makes sign · effect greatest. <paramref name="factors"/> receives its factors.</summary>
    public BigInteger Governing(double[] effects, int sign, double[] factors)
    {
        WriteGoverning(effects, sign, factors);
        return IndexOf(factors);
    }

    /// <summary>Each action takes its worst background state; then the one that gains most by leading leads.</summary>
    /// <remarks>A permanent action with no effect is unfavourable in a maximum and favourable in a minimum. Of other equals, the first wins.</remarks>
    public void WriteGoverning(double[] effects, int sign, double[] factors)
    {
        Array.Clear(factors, 0, factors.Length);
        (ActionForm? Form, ActionForm? Replaced, double Gain) leader = (null, null, double.NegativeInfinity);
        foreach (FactoredAction action in Actions)
        {
            // A variable action that adds nothing is absent; the others are always there.
            double floor = action.Class == ActionClass.Variable ? 0 : double.NegativeInfinity;
            (ActionForm? Form, double Factor, double Value) background = (null, 0, floor);
            (ActionForm? Form, double Value) leading = (null, floor);
            foreach (ActionForm form in action.Forms)
            {
                double effect = form.Ways.Greatest(effects, sign);
                bool isUnfavourable = effect > 0 || (effect == 0 && sign > 0);
                double factor = action.Class == ActionClass.Permanent && isUnfavourable ? form.Major : form.Minor;
                if (factor * effect > background.Value)
                    background = (form, factor, factor * effect);
                if (form.Major * effect > leading.Value)
                    leading = (form, form.Major * effect);
            }

            background.Form?.Ways.WriteGreatest(effects, sign, background.Factor, factors);
            if (action.CanLead && leading.Form is not null && leading.Value - background.Value > leader.Gain)
                leader = (leading.Form, background.Form, leading.Value - background.Value);
        }

        foreach (int index in leader.Replaced?.Ways.Cases ?? [])
            factors[index] = 0;
        leader.Form?.Ways.WriteGreatest(effects, sign, leader.Form.Major, factors);
    }
}
