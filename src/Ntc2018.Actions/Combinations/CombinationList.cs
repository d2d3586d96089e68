using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>
/// Combinations of one load set, in a stable order and free of duplicates: a whole <see cref="CombinationSet"/>, a short list,
/// a reduced or filtered list, or a union of these. Each combination is made when it is reached, so foreach and Take work on a list of any size.
/// </summary>
/// <remarks>
/// Above 1,000,000 combinations, whatever asks for the size as a collection (ToList, ToArray, Count(), Any())
/// throws <see cref="InvalidOperationException"/> at once. <see cref="Count"/> always works.
/// </remarks>
[SuppressMessage("Naming", "CA1710", Justification = "Engineers speak of a list of combinations.")]
[TypeFormatterSource]
public class CombinationList : ICollection<Combination>, IExplainable
{
    private const int MostDigits = 40;

    private readonly ListPart[] _parts;

    internal CombinationList(LoadSet loads, ListPart[] parts)
    {
        _parts = parts;
        LoadSet = loads;
        Count = parts.Aggregate(BigInteger.Zero, (sum, part) => sum + part.Count);
        Notes = Lists.NoNotes.With(parts.SelectMany(part => part.Notes));
    }

    /// <summary>Every declared case and group, whether or not it enters these combinations.</summary>
    public LoadSet LoadSet { get; }

    /// <summary>The edition of the factors.</summary>
    public Edition Edition => LoadSet.Edition;

    /// <summary>The exact number of combinations, found without listing them.</summary>
    public BigInteger Count { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    int ICollection<Combination>.Count => CheckHeld(Count);

    bool ICollection<Combination>.IsReadOnly => true;

    /// <summary>
    /// These combinations and the others, each once: ULS and SLS for one model file, or the reduced lists of several chunks of results.
    /// </summary>
    /// <exception cref="ArgumentException">The other list comes from another load set.</exception>
    public CombinationList Union(CombinationList other) => Check.NotNull(other).LoadSet == LoadSet
        ? new(LoadSet, [.. _parts.Concat(other._parts).GroupBy(part => part.Plan.Rule).Select(same => same.Aggregate((a, b) => a.Union(b)))])
        : throw Check.Invalid("other-load-set", nameof(other), new(
            "The lists come from different load sets, so their names would clash. Make both from one LoadSet.",
            "Gli elenchi provengono da insiemi di carichi diversi e i nomi si sovrapporrebbero. Ricavarli entrambi dallo stesso LoadSet."));

    /// <summary>
    /// The combinations that meet a condition, with their names and in their order, as a list that can be explained and exported.
    /// It may be empty, and carries a note that it is not the whole list.
    /// </summary>
    /// <param name="predicate">Called once for each combination, before this method returns.</param>
    /// <exception cref="ArgumentNullException">The predicate is null.</exception>
    /// <exception cref="InvalidOperationException">This list has more than 1,000,000 combinations.</exception>
    public CombinationList Filter(Func<Combination, bool> predicate)
    {
        Check.NotNull(predicate);
        CheckHeld(Count);
        return new(LoadSet, [.. _parts.Select(part => part.Filter(predicate))]);
    }

    /// <summary>The expression, the factors of each case, and at most 200 combinations. For a whole set these are its short list.</summary>
    public Calculation Explain() => CombinationExplanation.Of(_parts, Notes);

    /// <inheritdoc/>
    public IEnumerator<Combination> GetEnumerator() => _parts.SelectMany(part => part.Combinations).GetEnumerator();

    /// <summary>The expressions and the count.</summary>
    public override string ToString() => Phrase.Of($"{Phrase.Join("; ", _parts.Select(part => part.Plan.Rule.Title))}: {Show(Count)} in all").English;

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    bool ICollection<Combination>.Contains(Combination item) =>
        item?.Plan.LoadSet == LoadSet && _parts.Any(part => part.Plan.Rule == item.Plan.Rule && part.Holds(item));

    void ICollection<Combination>.CopyTo(Combination[] array, int arrayIndex)
    {
        var all = new List<Combination>(CheckHeld(Count));
        foreach (Combination combination in this)
            all.Add(combination);
        all.CopyTo(array, arrayIndex);
    }

    void ICollection<Combination>.Add(Combination item) => throw ReadOnly();

    bool ICollection<Combination>.Remove(Combination item) => throw ReadOnly();

    void ICollection<Combination>.Clear() => throw ReadOnly();

    /// <summary>Refuses to hold or write out more combinations than anyone can use.</summary>
    internal static int CheckHeld(BigInteger count) => count <= Check.MostItems ? (int)count : throw Check.BadState("too-many-combinations", Phrase.Of(
        $"There are {Show(count)} combinations, and at most {Check.MostItems} can be held at once. Use Envelope for the extremes, ReducedList for those that govern, or the Count property for their number.",
        $"Le combinazioni sono {Show(count)} e se ne possono elencare al più {Check.MostItems}. Usare Envelope per gli estremi, ReducedList per quelle che governano o la proprietà Count per il loro numero."));

    /// <summary>A count in full, or its order of magnitude if it would not fit a line.</summary>
    internal static Phrase Show(BigInteger count)
    {
        double digits = Math.Round(BigInteger.Log10(count));
        return digits < MostDigits ? Phrase.From(count) : Phrase.Of($"about 10^{digits}", $"circa 10^{digits}");
    }

    private static NotSupportedException ReadOnly()
    {
        Phrase text = new(
            "A list of combinations cannot be changed. Copy it with ToList.", "Un elenco di combinazioni non è modificabile. Copiarlo con ToList.");
        return new InputError("read-only", text).On(new NotSupportedException(text.English));
    }
}
