using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>
/// Counts the combinations that each run of actions leads. The runs form a balanced tree, so that the start of a block is found
/// in a few products and none is stored: with thousands of actions each start has thousands of digits.
/// </summary>
internal sealed class LeaderTree
{
    private readonly int _first;
    private readonly LeaderTree? _left;
    private readonly LeaderTree? _right;

    // The states of the run while a later action leads, and while one of the run does.
    private readonly Tally _background;
    private readonly Tally _led;

    // For a single action: the ways of the leading forms before each form.
    private readonly Tally[] _forms = [];

    public LeaderTree(FactoredAction[] actions, int first, int count)
    {
        _first = first;
        if (count > 1)
        {
            _left = new(actions, first, count / 2);
            _right = new(actions, first + (count / 2), count - (count / 2));
            _background = _left._background.Times(_right._background);
            _led = _left._led.Times(_right._background.Plain).Plus(_left._background.Times(_right._led));
            return;
        }

        FactoredAction action = actions[first];
        _background = new(action.Background.Count, action.BeforeAmbiguous.Count);
        _forms = new Tally[action.CanLead ? action.Forms.Length : 0];
        for (int i = 0; i < _forms.Length; i++)
        {
            _forms[i] = _led;
            BigInteger ways = action.Forms[i].Ways.Count;
            _led = _led.Plus(action.Forms[i].IsAmbiguous ? new(0, ways) : new(ways, 0));
        }
    }

    /// <summary>The combinations that have a leader.</summary>
    public BigInteger Count => _led.Total;

    /// <summary>The block that holds a combination which has a leader.</summary>
    public (int Action, int Form, BigInteger Start) Holding(BigInteger index) => Last((_, _, start) => start <= index);

    public BigInteger StartOf(int action, int form) => Last((a, f, _) => a < action || (a == action && f <= form)).Start;

    /// <summary>The last block that meets a condition which all earlier blocks meet too.</summary>
    private (int Action, int Form, BigInteger Start) Last(Func<int, int, BigInteger, bool> isReached)
    {
        LeaderTree node = this;
        Tally before = new(1, 1);
        BigInteger after = 1, start = 0;
        while (node is { _left: { } left, _right: { } right })
        {
            BigInteger afterLeft = right._background.Plain * after;
            BigInteger rightStart = start + (before.Times(left._led).Total * afterLeft);
            if (isReached(right._first, 0, rightStart))
                (node, start, before) = (right, rightStart, before.Times(left._background));
            else
                (node, after) = (left, afterLeft);
        }

        (int form, int beyond, BigInteger formStart) = (0, node._forms.Length, start);
        while (beyond - form > 1)
        {
            int middle = (form + beyond) / 2;
            BigInteger middleStart = start + (before.Times(node._forms[middle]).Total * after);
            if (isReached(node._first, middle, middleStart))
                (form, formStart) = (middle, middleStart);
            else
                beyond = middle;
        }

        return (node._first, form, formStart);
    }

    /// <summary>Two counts: where the leading form differs from its accompanying one, and where it is ambiguous.</summary>
    private readonly record struct Tally(BigInteger Plain, BigInteger Ambiguous)
    {
        public BigInteger Total => Plain + Ambiguous;

        public Tally Plus(Tally other) => new(Plain + other.Plain, Ambiguous + other.Ambiguous);

        public Tally Times(Tally other) => new(Plain * other.Plain, Ambiguous * other.Ambiguous);

        public Tally Times(BigInteger factor) => new(Plain * factor, Ambiguous * factor);
    }
}
