using System.Numerics;

namespace Ntc2018.Actions.Exchange;

/// <summary>One side of one component of one row: the unit that an envelope is made of.</summary>
internal readonly record struct ExtremeAt(int Row, int Component, bool IsMaximum)
{
    public int Sign => IsMaximum ? 1 : -1;
}

/// <summary>Every extreme of a table, with a reference to its combination. The concomitant values follow from that when they are asked for.</summary>
internal sealed class GoverningTable
{
    private const int Run = 8 * CaseValues.PageRows, MostCachedFactors = 2_000_000;

    private readonly CaseMatch _match;
    private readonly ModificationFactors? _kmod;
    private readonly int _rows;

    // The sets that are searched. Over kmod, each is followed by its stages.
    private readonly (CombinationSet Set, int Whole)[] _sources;
    private readonly Found[] _found;
    private readonly Dictionary<(int Source, long Key), Combination> _resolved = [];

    public GoverningTable(CaseMatch match, ModificationFactors? kmod)
    {
        (_match, _kmod, _rows) = (match, kmod, match.Table.Places.Count);
        _sources = [.. match.Sets.SelectMany((set, whole) => (kmod is null ? [] : set.Stages).Except([set]).Prepend(set).Select(stage => (stage, whole)))];
        _found = new Found[2 * match.Table.Components.Count * _rows];
        int run = Math.Min(Run, _rows);
        (double[] effects, double[] values, long[] keys) = (new double[match.Cases.Length * run], new double[2 * run], new long[2 * run]);
        for (int component = 0; component < match.Table.Components.Count; component++)
        {
            for (int first = 0; first < _rows; first += Run)
                Search(component, first, Math.Min(Run, _rows - first), effects, values, keys);
        }
    }

    /// <summary>The extreme, over the kmod of its combination if there is one.</summary>
    public double ValueOf(ExtremeAt at) => _found[Index(at)].Value;

    public Combination CombinationOf(ExtremeAt at) => Resolve(_found[Index(at)], at);

    /// <summary>The row in which an extreme is worst; of equals, the first.</summary>
    public ExtremeAt Worst(IEnumerable<int> rows, int component, bool isMaximum) => rows
        .Select(row => new ExtremeAt(row, component, isMaximum)).Aggregate((worst, at) => at.Sign * ValueOf(at) > at.Sign * ValueOf(worst) ? at : worst);

    /// <summary>The combinations that give some extreme, set by set and each in the order of its full list.</summary>
    public CombinationList ReducedList()
    {
        HashSet<BigInteger>[] indexes = [.. _match.Sets.Select(_ => new HashSet<BigInteger>())];
        var seen = new HashSet<(int, long)>();
        for (int i = 0; i < _found.Length; i++)
        {
            Found found = _found[i];
            if (found.Key == 0 || seen.Add((found.Source, found.Key)))
                indexes[_sources[found.Source].Whole].Add(Resolve(found, new(i % _rows, i / _rows / 2, i / _rows % 2 == 1)).Index);
        }

        return _match.Sets.Select((set, i) => set.Reduced(indexes[i])).Where(list => list.Count > 0).Aggregate((all, next) => all.Union(next));
    }

    private int Index(ExtremeAt at) => (((2 * at.Component) + (at.IsMaximum ? 1 : 0)) * _rows) + at.Row;

    private void Search(int component, int first, int rows, double[] buffer, double[] values, long[] keys)
    {
        Span<double> effects = buffer.AsSpan(0, _match.Cases.Length * rows);
        _match.Gather(component, first, rows, effects);
        bool[] isDemand = new bool[_kmod is null ? 0 : 2 * rows];
        for (int source = 0; source < _sources.Length; source++)
        {
            CombinationSet set = _sources[source].Set;
            int keyed = set.Governor.Keys.Exist ? rows : 0;
            set.ConcomitantEnvelope(effects, 1, values.AsSpan(0, rows), values.AsSpan(rows, rows), keys.AsSpan(0, keyed), keys.AsSpan(rows, keyed));
            bool isStage = source > 0 && _sources[source].Whole == _sources[source - 1].Whole;
            for (int i = 0; i < 2 * rows; i++)
            {
                var at = new ExtremeAt(first + (i < rows ? i : i - rows), component, IsMaximum: i >= rows);
                var found = new Found(values[i], keyed > 0 ? keys[i] : 0, source);
                if (_kmod is not null)
                {
                    // As for a single effect, a side that the whole set does not reach keeps the combination that is nearest to zero.
                    isDemand[i] = isStage ? isDemand[i] : at.Sign * found.Value > 0;
                    if (isStage && !isDemand[i])
                        continue;
                    found = found with { Value = found.Value / _kmod.At(Resolve(found, at).Duration) };
                }

                ref Found worst = ref _found[Index(at)];
                if (source == 0 || at.Sign * found.Value > at.Sign * worst.Value)
                    worst = found;
            }
        }
    }

    private Combination Resolve(Found found, ExtremeAt at)
    {
        CombinationSet set = _sources[found.Source].Set, whole = _match.Sets[_sources[found.Source].Whole];
        if (found.Key == 0)
        {
            double[] effects = [.. _match.Cases.Select((_, load) => _match.Effect(load, at.Row, at.Component))];
            return whole.Plan.At(set.Plan.Governing(effects, at.Sign, new double[effects.Length]));
        }

        lock (_resolved)
        {
            if (_resolved.TryGetValue((found.Source, found.Key), out Combination? known))
                return known;
            if ((long)_resolved.Count * _match.Cases.Length > MostCachedFactors)
                _resolved.Clear();
            return _resolved[(found.Source, found.Key)] = whole.Plan.At(set.Plan.IndexOf(set.Governor.Keys.Factors(found.Key)!));
        }
    }

    /// <summary>The key is zero for a set too large to have keys. Its combination is then found again from the row.</summary>
    private readonly record struct Found(double Value, long Key, int Source);
}
