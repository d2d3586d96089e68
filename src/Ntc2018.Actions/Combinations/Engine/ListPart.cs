using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>The combinations that a list takes from one plan.</summary>
/// <param name="Plan">The plan.</param>
/// <param name="Chosen">Their indexes, in rising order; null for all.</param>
/// <param name="Caveats">What a reader must know of the choice.</param>
internal sealed record ListPart(CombinationPlan Plan, BigInteger[]? Chosen = null, Note[]? Caveats = null)
{
    public BigInteger Count => Chosen?.Length ?? Plan.Count;

    public IEnumerable<Combination> Combinations => Indexes.Select(Plan.At);

    public IEnumerable<Note> Notes => Plan.Notes.Concat(Caveats ?? []);

    private IEnumerable<BigInteger> Indexes => Chosen ?? Plan.Indexes();

    public static ListPart Of(CombinationPlan plan, IEnumerable<BigInteger> indexes, params Note[] caveats) =>
        new(plan, [.. indexes.OrderBy(index => index)], caveats);

    /// <summary>Whether a combination of the same load set and rule is here.</summary>
    public bool Holds(Combination combination) =>
        Chosen is null ? combination.Factors.Cases.All(Plan.Uses) : Array.BinarySearch(Chosen, combination.Index) >= 0;

    public ListPart Filter(Func<Combination, bool> predicate) =>
        new(Plan, [.. Combinations.Where(predicate).Select(c => c.Index)], [.. Caveats ?? [], CombinationNotes.FilteredList(Plan.Rule)]);

    /// <summary>With a part of the same load set and rule.</summary>
    public ListPart Union(ListPart other)
    {
        if (Chosen is null && Plan.Covers(other.Plan))
            return this;
        if (other.Chosen is null && other.Plan.Covers(Plan))
            return other;
        CombinationList.CheckHeld(BigInteger.Max(Count, other.Count));
        CombinationPlan plan = Plan.Covers(other.Plan) ? Plan : other.Plan.Covers(Plan) ? other.Plan : Plan.Whole;
        return Of(plan, Indexes.Union(other.Indexes), [.. Notes.Union(other.Notes).Except(plan.Notes)]);
    }
}
