using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>
/// Every combination of one expression of §2.5.3, and their envelope (inviluppo). Each permanent action is favourable or unfavourable;
/// each variable action is absent, accompanying or the one leading. No envelope lists the combinations, so their number does not matter.
/// </summary>
/// <remarks>
/// A span of effects holds one block of rows for each case, in declaration order: effects[case * rows + row]. Any unit will do,
/// and rows may differ in unit. Every method may be called from several threads at once.
/// </remarks>
[SuppressMessage("Naming", "CA1710", Justification = "Engineers speak of a set of combinations.")]
public sealed partial class CombinationSet : CombinationList
{
    private readonly CombinationPlan _plan;

    internal CombinationSet(CombinationPlan plan)
        : base(plan.LoadSet, [new(plan)])
    {
        _plan = plan;
        UnusedCases = LoadSet.Cases.Where((_, i) => !Uses(i)).Freeze();
    }

    /// <summary>The expression.</summary>
    public CombinationKind Kind => _plan.Rule.Kind;

    /// <summary>ULS or SLS.</summary>
    public LimitStateClass LimitState => _plan.Rule.LimitState;

    /// <summary>The column of Tab. 2.6.I of a fundamental set; otherwise null.</summary>
    public FactorSet? FactorSet => _plan.Rule.Column;

    /// <summary>The declared cases that enter no combination of this set. A note says why.</summary>
    public IReadOnlyList<LoadCase> UnusedCases { get; }

    internal CombinationPlan Plan => _plan;

    /// <summary>
    /// The list that engineers print: all loads present and unfavourable, each action leading in turn, with every exclusive choice and sign.
    /// It misses uplift and pattern loading, and carries a note that says so.
    /// </summary>
    /// <exception cref="InvalidOperationException">Even this list has more than 1,000,000 combinations.</exception>
    public CombinationList ShortList()
    {
        IEnumerable<BigInteger> indexes = _plan.ShortIndexes(out BigInteger count);
        CheckHeld(count);
        return new(LoadSet, [ListPart.Of(_plan, indexes, CombinationNotes.ShortList(_plan.Rule))]);
    }

    /// <summary>
    /// The combinations in which only some cases act, with their names and exact envelopes: one of several exclusive limit states, for example.
    /// Null if that leaves an earthquake or the accidental action with no case.
    /// </summary>
    /// <param name="keeps">Whether a case may act. A permanent case may be left out only if it may be absent.</param>
    /// <param name="notes">What to say, given the cases that no longer act.</param>
    internal CombinationSet? Only(Func<LoadCase, bool> keeps, Func<LoadCase[], IEnumerable<Note>> notes) =>
        _plan.Only(keeps, notes) is { } plan ? new(plan) : null;

    private bool Uses(int index) => _plan.Uses(index);
}
