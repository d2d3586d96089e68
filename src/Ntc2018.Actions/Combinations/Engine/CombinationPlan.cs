using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>
/// Numbers the combinations of one rule without listing them. The list is a run of blocks, one for each leading form and a last
/// with no leader. Inside a block, the states of the actions are the digits of the index.
/// </summary>
internal sealed class CombinationPlan
{
    private readonly List<Block> _blocks = [];

    /// <param name="loads">The cases.</param>
    /// <param name="rule">The expression.</param>
    /// <param name="isShort">Every action is present and unfavourable, and patterns are fully loaded.</param>
    public CombinationPlan(LoadSet loads, CombinationRule rule, bool isShort)
    {
        LoadSet = loads;
        Rule = rule;
        Prefix = rule.Prefix;
        Actions = FactoredAction.Of(loads, rule, isShort);
        Notes = CombinationNotes.Of(loads, rule);
        for (int i = 0; i < Actions.Length; i++)
        {
            foreach (ActionForm form in Actions[i].CanLead ? Actions[i].Forms : [])
                Add(new(Count, i, form, new([(form.Ways, form.Major)], mayBeAbsent: false)));
        }

        if (_blocks.Count == 0 || (rule.HasLeadingVariable && !isShort))
            Add(new(Count, -1, null, null));
    }

    public LoadSet LoadSet { get; }

    public CombinationRule Rule { get; }

    public string Prefix { get; }

    public FactoredAction[] Actions { get; }

    public IReadOnlyList<Note> Notes { get; }

    public BigInteger Count { get; private set; }

    public IEnumerable<BigInteger> Indexes()
    {
        for (BigInteger index = 0; index < Count; index++)
            yield return index;
    }

    /// <summary>The indexes of the short list, found one by one.</summary>
    public IEnumerable<BigInteger> ShortIndexes(out BigInteger count)
    {
        var plan = new CombinationPlan(LoadSet, Rule, isShort: true);
        count = plan.Count;
        return plan.Indexes().Select(index => IndexOf(plan.At(index).FactorArray));
    }

    public Combination At(BigInteger index)
    {
        int at = _blocks.Count - 1;
        while (_blocks[at].Start > index)
            at--;
        Block block = _blocks[at];
        double[] factors = new double[LoadSet.Cases.Count];
        BigInteger rest = index - block.Start;
        for (int i = Actions.Length - 1; i >= 0; i--)
        {
            ActionStates states = States(block, i);
            rest = BigInteger.DivRem(rest, states.Count, out BigInteger digit);
            states.Write(digit, factors);
        }

        return new(this, index, factors, block.Form?.Ways.Cases ?? []);
    }

    /// <summary>The inverse of <see cref="At"/>.</summary>
    public BigInteger IndexOf(double[] factors)
    {
        Block block = LedBy(factors, ambiguous: false) ?? LedBy(factors, ambiguous: true) ?? _blocks[_blocks.Count - 1];
        BigInteger index = 0;
        for (int i = 0; i < Actions.Length; i++)
        {
            ActionStates states = States(block, i);
            index = (index * states.Count) + states.IndexOf(factors);
        }

        return block.Start + index;
    }

    /// <summary>The index of the combination that makes sign · effect greatest. <paramref name="factors"/> receives its factors.</summary>
    public BigInteger Governing(double[] effects, int sign, double[] factors)
    {
        WriteGoverning(effects, sign, factors);
        return IndexOf(factors);
    }

    /// <summary>Each action takes its worst background state; then the one that gains most by leading leads.</summary>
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
                double factor = action.Class == ActionClass.Permanent && effect >= 0 ? form.Major : form.Minor;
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

    private void Add(Block block)
    {
        _blocks.Add(block);
        Count += Enumerable.Range(0, Actions.Length).Aggregate(BigInteger.One, (product, i) => product * States(block, i).Count);
    }

    private Block? LedBy(double[] factors, bool ambiguous)
    {
        foreach (Block block in _blocks)
        {
            if (block.Form is { } form && form.IsAmbiguous == ambiguous && Math.Abs(form.Ways.FactorIn(factors)) == form.Major)
                return block;
        }

        return null;
    }

    private ActionStates States(Block block, int action) =>
        block.Form is null ? Actions[action].Unled
        : action == block.Leader ? block.Leading!
        : block.Form.IsAmbiguous && action < block.Leader ? Actions[action].BeforeAmbiguous
        : Actions[action].Background;

    private sealed record Block(BigInteger Start, int Leader, ActionForm? Form, ActionStates? Leading);
}
