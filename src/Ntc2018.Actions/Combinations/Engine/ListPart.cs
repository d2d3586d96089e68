using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>The combinations that a list takes from one plan.</summary>
/// <param name="Plan">The plan.</param>
/// <param name="Chosen">Their indexes, in rising order; null for all.</param>
/// <param name="Caveats">What a reader must know of the choice.</param>
internal sealed record ListPart(CombinationPlan Plan, BigInteger[]? Chosen = null, Note[]? Caveats = null)
{
    public BigInteger Count => Chosen?.Length ?? Plan.Count;

    public IEnumerable<Combination> Combinations => (Chosen ?? Plan.Indexes()).Select(Plan.At);

    public IEnumerable<Note> Notes => Plan.Notes.Concat(Caveats ?? []);

    public static ListPart Of(CombinationPlan plan, IEnumerable<BigInteger> indexes, params Note[] caveats) =>
        new(plan, [.. indexes.OrderBy(index => index)], caveats);

    public bool Holds(BigInteger index) => Chosen is null || Array.BinarySearch(Chosen, index) >= 0;

    public ListPart Union(ListPart other) => Chosen is null || other.Chosen is null
        ? new(Plan)
        : Of(Plan, Chosen.Union(other.Chosen), [.. Caveats!.Union(other.Caveats!)]);
}
