using System.Numerics;
using System.Runtime.InteropServices;

namespace Ntc2018.Actions;

public sealed partial class CombinationSet
{
    private static readonly Phrase OneForEachPair = new(
        "one for each pair of components and each row", "uno per ogni coppia di componenti e ogni riga");

    private static readonly Phrase OneForEachExtreme = new(
        "one for each component and row, or none in both spans of keys",
        "uno per ogni componente e ogni riga, oppure nessuno in entrambi gli elenchi di chiavi");

    private static readonly Phrase OneForEachForce = new("Give the number of effects in a row.", "Indicare il numero di effetti di una riga.");

    internal GoverningProgram Governor => field ??= new(_plan);

    /// <summary>Only the combinations that give the minimum or the maximum of some row, in the order of the full list.</summary>
    /// <param name="effects">effects[case * rows + row].</param>
    /// <exception cref="ArgumentException">The length is not a multiple of the number of cases, or an effect is not finite.</exception>
    public CombinationList ReducedList(ReadOnlySpan<double> effects) => ReducedList(effects, 1);

    /// <summary>Only the combinations that give the minimum or the maximum of some component of some row, in the order of the full list.</summary>
    /// <param name="effects">effects[(component * cases + case) * rows + row].</param>
    /// <param name="components">From 1 to 1,000.</param>
    /// <exception cref="ArgumentException">The length is not a multiple of components × cases, or an effect is not finite.</exception>
    public CombinationList ReducedList(ReadOnlySpan<double> effects, int components)
    {
        var table = new EffectTable(LoadSet, effects, components: CheckComponents(components));
        return Reduced(Governor.Keys.Exist ? IndexesByKey(table) : IndexesByRow(table));
    }

    /// <summary>The concomitant values (valori concomitanti) of every row: N in the combinations that give the least and the greatest M.</summary>
    /// <param name="effects">The effect that governs, M: effects[case * rows + row].</param>
    /// <param name="companions">The effect that goes with it, N, laid out in the same way.</param>
    /// <param name="atMin">For each row, the companion where the effect is least.</param>
    /// <param name="atMax">For each row, the companion where the effect is greatest.</param>
    /// <exception cref="ArgumentException">A length is wrong, spans overlap, or a value is not finite, which leaves NaN in all results.</exception>
    public void Concomitant(ReadOnlySpan<double> effects, ReadOnlySpan<double> companions, Span<double> atMin, Span<double> atMax)
    {
        CheckResults(effects, atMin, atMax, nameof(atMin), nameof(atMax));
        Check.Disjoint(atMin, companions);
        Check.Disjoint(atMax, companions);
        var table = new EffectTable(LoadSet, effects, atMin.Length);
        var other = new EffectTable(LoadSet, companions, atMin.Length, nameof(companions));
        Governor.Run(table, other, 0, table.Rows, new(atMin, atMax, [], []));
    }

    /// <summary>
    /// Every component of every row in one pass: its extremes, the values of the other components that go with each (valori concomitanti),
    /// and a key to each governing combination, which <see cref="Resolve"/> turns into a <see cref="Combination"/>.
    /// </summary>
    /// <param name="effects">effects[(component * cases + case) * rows + row]: the usual span of each component, one after another.</param>
    /// <param name="components">From 1 to 1,000: six for the forces in a section.</param>
    /// <param name="atMin">atMin[(c * components + k) * rows + row] is component k where component c is least. For k = c it is the minimum.</param>
    /// <param name="atMax">The same where c is greatest.</param>
    /// <param name="minKeys">minKeys[c * rows + row] is the key of the combination that makes c least. Empty if keys are not wanted.</param>
    /// <param name="maxKeys">The same for the greatest.</param>
    /// <exception cref="ArgumentException">
    /// A length is wrong, spans overlap, keys are asked of a set of about 10^14 combinations or more,
    /// or an effect is not finite, which leaves NaN in all results.
    /// </exception>
    public void ConcomitantEnvelope(
        ReadOnlySpan<double> effects, int components, Span<double> atMin, Span<double> atMax, Span<long> minKeys, Span<long> maxKeys)
    {
        var table = new EffectTable(LoadSet, effects, components: CheckComponents(components));
        ConcomitantEnvelope(table, 0, table.Rows, new(atMin, atMax, minKeys, maxKeys));
    }

    /// <summary>The same for a run of rows, so that threads can share one table of effects without copying it.</summary>
    /// <param name="effects">effects[(component * cases + case) * rows + row], for all rows.</param>
    /// <param name="components">From 1 to 1,000.</param>
    /// <param name="firstRow">The first row of the run. The results are laid out for the rows of the run alone.</param>
    /// <param name="atMin">components × components values for each row of the run.</param>
    /// <param name="atMax">As many again.</param>
    /// <param name="minKeys">One key for each component and row of the run, or none.</param>
    /// <param name="maxKeys">As many again.</param>
    /// <exception cref="ArgumentException">The run is outside the table, or as for the whole table.</exception>
    public void ConcomitantEnvelope(
        ReadOnlySpan<double> effects, int components, int firstRow, Span<double> atMin, Span<double> atMax, Span<long> minKeys, Span<long> maxKeys)
    {
        var table = new EffectTable(LoadSet, effects, components: CheckComponents(components));
        int rows = atMin.Length / (components * components);
        table.CheckRun(firstRow, rows, nameof(firstRow));
        ConcomitantEnvelope(table, firstRow, rows, new(atMin, atMax, minKeys, maxKeys));
    }

    /// <summary>
    /// The combination of a key. Equal keys mean equal combinations. A key is never zero, and holds in any process
    /// for a set that is declared in the same way, with the same version of the library.
    /// </summary>
    /// <exception cref="ArgumentException">The key is not of this set. A checksum of 12 bits tells, so it misses one other set in 4,000.</exception>
    public Combination Resolve(long key)
    {
        double[]? factors = Governor.Keys.Factors(key);
        Combination? combination = factors is null ? null : _plan.At(_plan.IndexOf(factors));
        return combination is not null && combination.FactorArray.SequenceEqual(factors!) ? combination : throw Check.Invalid("foreign-key", nameof(key),
            Phrase.Of(
                $"The key {key} does not come from this set. Resolve it with the set whose ConcomitantEnvelope wrote it.",
                $"La chiave {key} non proviene da questo insieme. Risolverla con l'insieme il cui ConcomitantEnvelope l'ha scritta."));
    }

    /// <summary>The reduced list of these combinations.</summary>
    internal CombinationList Reduced(IEnumerable<BigInteger> indexes) => new(LoadSet, [ListPart.Of(_plan, indexes, CombinationNotes.ReducedList(_plan.Rule))]);

    private static int CheckComponents(int components) => (int)Check.Within(components, 1, 1000, Measure.None, null, OneForEachForce, nameof(components));

    private void ConcomitantEnvelope(EffectTable table, int firstRow, int rows, BatchResults results)
    {
        long extremes = (long)table.Components * rows, keys = results.MinKeys.IsEmpty ? 0 : extremes;
        Check.SpanLength(results.AtMin.Length, extremes * table.Components, OneForEachPair, "atMin");
        CheckResults(table.Values, results.AtMin, results.AtMax, "atMin", "atMax");
        CheckKeys(results.MinKeys, keys, table, results, "minKeys");
        CheckKeys(results.MaxKeys, keys, table, results, "maxKeys");
        Check.Disjoint(MemoryMarshal.Cast<long, double>(results.MaxKeys), MemoryMarshal.Cast<long, double>(results.MinKeys), "maxKeys", "minKeys");
        if (keys > 0 && !Governor.Keys.Exist)
        {
            throw Check.Invalid("too-many-for-keys", "minKeys", new(
                "This set has too many combinations for a key to tell them apart. Give empty spans of keys, and ask Governing for the rows that matter.",
                "L'insieme ha troppe combinazioni perché una chiave le distingua. Indicare elenchi di chiavi vuoti e usare Governing per le righe di interesse."));
        }

        Governor.Run(table, table, firstRow, rows, results);
    }

    private static void CheckKeys(Span<long> keys, long length, EffectTable table, BatchResults results, string name)
    {
        Check.SpanLength(keys.Length, length, OneForEachExtreme, name);
        Span<double> memory = MemoryMarshal.Cast<long, double>(keys);
        Check.Disjoint(memory, table.Values, name, "effects");
        Check.Disjoint(memory, results.AtMin, name, "atMin");
        Check.Disjoint(memory, results.AtMax, name, "atMax");
    }

    private IEnumerable<BigInteger> IndexesByKey(EffectTable table)
    {
        const int KeysAtOnce = 4096, LeastRun = 64;
        int run = Math.Max(KeysAtOnce / table.Components, LeastRun);
        var distinct = new KeySet();
        long[] keys = new long[2 * table.Components * Math.Min(run, table.Rows)];
        for (int first = 0; first < table.Rows; first += run)
        {
            int rows = Math.Min(run, table.Rows - first), count = table.Components * rows;
            Governor.Run(table, default, first, rows, new([], [], keys.AsSpan(0, count), keys.AsSpan(count, count)));
            distinct.Add(keys.AsSpan(0, 2 * count));
        }

        return distinct.Keys.Select(key => _plan.IndexOf(Governor.Keys.Factors(key)!));
    }

    private HashSet<BigInteger> IndexesByRow(EffectTable table)
    {
        double[] values = NewRow(), factors = NewRow();
        var indexes = new HashSet<BigInteger>();
        for (int i = 0; i < table.Components * table.Rows; i++)
        {
            table.Read(i % table.Rows, values, i / table.Rows);
            indexes.Add(_plan.Governing(values, -1, factors));
            indexes.Add(_plan.Governing(values, 1, factors));
        }

        return indexes;
    }
}
