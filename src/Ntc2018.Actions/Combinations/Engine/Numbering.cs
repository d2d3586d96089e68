using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>
/// Numbers the combinations of some actions without listing them. The list is a run of blocks, one for each leading form and a last
/// with no leader. Inside a block, the states of the actions are the digits of the index.
/// </summary>
internal sealed class Numbering
{
    private const int NoLeader = -1;

    private readonly FactoredAction[] _actions;
    private readonly LeaderTree? _leaders;
    private readonly BigInteger _led;

    /// <param name="actions">The actions.</param>
    /// <param name="leaderIsOptional">Whether there is a block with no leader even though some action can lead.</param>
    public Numbering(FactoredAction[] actions, bool leaderIsOptional)
    {
        _actions = actions;
        _leaders = actions.Length > 0 ? new(actions, 0, actions.Length) : null;
        _led = _leaders?.Count ?? 0;
        Count = _led + (leaderIsOptional || _led.IsZero ? MixedRadix.Product(Radices(NoLeader, null)) : 0);
    }

    public BigInteger Count { get; }

    public (CaseFactors Factors, Selection? Leader) At(BigInteger index)
    {
        (int leader, int place, BigInteger start) = index < _led ? _leaders!.Holding(index) : (NoLeader, 0, _led);
        ActionForm? form = leader == NoLeader ? null : _actions[leader].Forms[place];
        BigInteger[] digits = Radices(leader, form);
        MixedRadix.Split(index - start, digits);
        var terms = new List<(int, double)>(_actions.Length);
        for (int i = 0; i < _actions.Length; i++)
        {
            if (i == leader)
                form!.Ways.Write(digits[i], form.Major, terms);
            else
                States(i, leader, form).Write(digits[i], terms);
        }

        return (new(terms), form?.Ways);
    }

    /// <summary>The inverse of <see cref="At"/>.</summary>
    public BigInteger IndexOf(CaseFactors factors)
    {
        (int leader, int place) = LeaderOf(factors);
        ActionForm? form = leader == NoLeader ? null : _actions[leader].Forms[place];
        var digits = new BigInteger[_actions.Length];
        for (int i = 0; i < digits.Length; i++)
            digits[i] = i == leader ? form!.Ways.IndexOf(factors) : States(i, leader, form).IndexOf(factors);
        return (form is null ? _led : _leaders!.StartOf(leader, place)) + MixedRadix.Join(Radices(leader, form), digits);
    }

    /// <summary>The form that has its leading factor. An ambiguous one leads only if no other does, and then the first.</summary>
    private (int Action, int Form) LeaderOf(CaseFactors factors)
    {
        (int Action, int Form) ambiguous = (NoLeader, 0);
        for (int i = 0; i < _actions.Length; i++)
        {
            int place = _actions[i].CanLead ? _actions[i].FormIn(factors) : -1;
            if (place < 0 || _actions[i].Forms[place] is var form && Math.Abs(form.Ways.FactorIn(factors)) != form.Major)
                continue;
            if (!form.IsAmbiguous)
                return (i, place);
            if (ambiguous.Action == NoLeader)
                ambiguous = (i, place);
        }

        return ambiguous;
    }

    private BigInteger[] Radices(int leader, ActionForm? form)
    {
        var radices = new BigInteger[_actions.Length];
        for (int i = 0; i < radices.Length; i++)
            radices[i] = i == leader ? form!.Ways.Count : States(i, leader, form).Count;
        return radices;
    }

    private ActionStates States(int action, int leader, ActionForm? form) =>
        form is null ? _actions[action].Unled
        : form.IsAmbiguous && action < leader ? _actions[action].BeforeAmbiguous
        : _actions[action].Background;
}
