using static Ntc2018.Actions.Tests.Cases;

namespace Ntc2018.Actions.Tests;

[Trait("Category", "Batch")]
public sealed class ConcomitantEnvelopeTests
{
    private static readonly CombinationSet Small = Uls(G1, W, Blast);

    [Fact]
    public void Every_length_and_kind_of_group_agrees_with_brute_force_and_with_the_single_calls()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            var random = new RandomLoads(seed);
            CombinationSet set = random.Set();
            int rows = seed % 10 == 9 ? 64 + (seed / 5) : 1 + (seed % 37), components = 1 + (seed % 3);
            var run = new Run(set, random.Effects(components * set.LoadSet.Cases.Count, rows), components);
            List<double[]> all = new BruteForce(set).Factors();
            var governing = new HashSet<Combination>();
            for (int component = 0; component < components; component++)
            {
                double[] min = new double[rows], max = new double[rows];
                set.Envelope(run.Component(component), min, max);
                for (int row = 0; row < rows; row++)
                {
                    double[] values = [.. all.Select(factors => run.Sum(factors, component, row))];
                    Assert.Equal(values.Min(), min[row], 1e-10);
                    Assert.Equal(values.Max(), max[row], 1e-10);
                    Assert.Equal(values.Min(), run.AtMin[run.At(component, component, row)], 1e-10);
                    Assert.Equal(values.Max(), run.AtMax[run.At(component, component, row)], 1e-10);
                    governing.UnionWith(run.AssertLikeGoverning(component, row));
                }
            }

            Assert.Equal(set.Where(governing.Contains), set.ReducedList(run.Effects, components));
            Assert.Equal(governing.Count, run.MinKeys.Union(run.MaxKeys).Count());
        }
    }

    [Fact]
    public void Effects_that_differ_in_the_last_bit_choose_the_same_combination_on_every_path()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            CombinationSet set = new RandomLoads(seed).Set();
            var random = new Random(seed);
            double[] near = [0, -0.0, 1.9, Math.BitIncrement(1.9), Math.BitDecrement(1.9), -1.9, Math.BitIncrement(-1.9), 1e-17];
            var run = new Run(set, random.GetItems(near, 41 * set.LoadSet.Cases.Count), 1);
            for (int row = 0; row < run.Rows; row++)
                run.AssertLikeGoverning(0, row);
        }
    }

    [Fact]
    public void The_keys_of_a_lasting_set_resolve_to_combinations_of_the_whole()
    {
        CombinationSet whole = Uls(G1, Spans(3), W), set = whole.Lasting(LoadDuration.Medium);
        var run = new Run(set, new RandomLoads(5).Effects(5, 30), 1);
        Assert.All(Enumerable.Range(0, 30).SelectMany(row => run.AssertLikeGoverning(0, row)), combination =>
        {
            Assert.Contains(combination, whole);
            Assert.Equal(0, combination.Factor("W"));
        });
    }

    [Theory]
    [InlineData(4095)]
    [InlineData(4096)]
    [InlineData(8200)]
    public void The_reduced_list_misses_no_row_of_a_long_table(int odd)
    {
        const int Rows = 8201;
        double[] effects = [.. Enumerable.Range(0, 2 * Rows).Select(i => i < Rows ? 1.0 : i == Rows + odd ? -1 : 0)];
        Assert.Equal(["1.3·G1", "1·G1", "1·G1 + 1.5·W"], Uls(G1, W).ReducedList(effects).Select(c => c.Formula).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void One_pair_has_the_bits_of_the_whole_pass()
    {
        CombinationSet set = Uls(G1, Spans(3), LoadGroup.Reversible(T));
        var run = new Run(set, new RandomLoads(3).Effects(10, 77), 2);
        double[] atMin = new double[77], atMax = new double[77];
        set.Concomitant(run.Component(1), run.Component(0), atMin, atMax);
        Assert.Equal(run.AtMin.Skip(run.At(1, 0, 0)).Take(77), atMin);
        Assert.Equal(run.AtMax.Skip(run.At(1, 0, 0)).Take(77), atMax);
    }

    [Fact]
    public void Threads_share_one_table_and_get_the_same_bits()
    {
        const int Rows = 1001, Part = 143;
        CombinationSet set = Uls(G1, Spans(3), LoadGroup.Reversible(T));
        var whole = new Run(set, new RandomLoads(2).Effects(10, Rows), 2);
        Parallel.For(0, Rows / Part, part =>
        {
            (double[] atMin, double[] atMax, long[] minKeys, long[] maxKeys) =
                (new double[4 * Part], new double[4 * Part], new long[2 * Part], new long[2 * Part]);
            set.ConcomitantEnvelope(whole.Effects, 2, part * Part, atMin, atMax, minKeys, maxKeys);
            Assert.Equal(Slice(whole.AtMin), atMin);
            Assert.Equal(Slice(whole.AtMax), atMax);
            Assert.Equal(Slice(whole.MinKeys), minKeys);
            Assert.Equal(Slice(whole.MaxKeys), maxKeys);

            IEnumerable<TItem> Slice<TItem>(TItem[] all) => all.Where((_, i) => i % Rows / Part == part);
        });
    }

    [Fact]
    public void A_key_holds_for_a_set_declared_alike_and_for_no_other()
    {
        long key = new Run(Uls(G1, W), [2, -3], 1).MinKeys[0];
        Assert.Equal("1·G1 + 1.5·W", Uls(G1, W).Resolve(key).Formula);
        Expect.Refused("key", () => Uls(G1, T).Resolve(key), "does not come from this set");
        Expect.Refused("key", () => LoadSet.Of(G1, W).Characteristic().Resolve(key));
        Expect.Refused("key", () => Uls(G1, W).Resolve(0));
        Expect.Refused("key", () => Uls(G1, W).Resolve(key + 1000));
    }

    [Fact]
    public void A_damaged_key_is_refused_or_is_a_combination_of_the_set()
    {
        CombinationSet set = Uls(G1, Spans(2), W);
        long first = new Run(set, new double[4], 1).MinKeys[0] >> 52 << 52;
        var found = new HashSet<Combination>();
        for (long key = first; key < first + 300; key++)
        {
            if (Record.Exception(() => found.Add(set.Resolve(key))) is { } refusal)
                Assert.Equal("foreign-key", InputError.Of(refusal)?.Code);
        }

        Assert.Equal(set.OrderBy(c => c.Name), found.OrderBy(c => c.Name));
    }

    [Fact]
    public void A_set_too_large_for_keys_still_has_concomitant_values_and_a_reduced_list()
    {
        CombinationSet set = Uls(Spans(80));
        double[] effects = [.. Enumerable.Range(0, 160).Select(i => i < 80 ? (i % 2 == 0 ? 1.0 : -1) : i - 80)], atMin = new double[4], atMax = new double[4];
        Expect.Refused("minKeys", () => set.ConcomitantEnvelope(effects, 2, atMin, atMax, new long[2], new long[2]), "too many combinations", "Governing");
        set.ConcomitantEnvelope(effects, 2, atMin, atMax, [], []);

        // 1 + 3 + … + 79 = 1600, and 0 + 2 + … + 78 = 1560.
        Assert.Equal([-60, 1.5 * 1600, 0, 0], atMin);
        Assert.Equal([60, 1.5 * 1560, -1.5, 1.5 * 3160], atMax);
        Assert.Equal(4, set.ReducedList(effects, 2).Count);
    }

    [Fact]
    public void A_bad_effect_is_named_wherever_it_is_and_leaves_no_plausible_result()
    {
        const int Rows = 19;
        for (int at = 0; at < 6 * Rows; at++)
        {
            double[] effects = new double[6 * Rows], atMin = new double[4 * Rows], atMax = new double[4 * Rows];
            long[] minKeys = new long[2 * Rows], maxKeys = new long[2 * Rows];
            effects[at] = at % 2 == 0 ? double.NaN : double.NegativeInfinity;
            string place = $"component {at / Rows / 3}, case '{Small.LoadSet.Cases[at / Rows % 3]}', row {at % Rows}.";
            Expect.OutOfRange("effects", () => Small.ConcomitantEnvelope(effects, 2, atMin, atMax, minKeys, maxKeys), $"effects[{at}]", place);
            Expect.OutOfRange("effects", () => Small.ReducedList(effects, 2), place);
            Assert.All(atMin.Concat(atMax), value => Assert.True(double.IsNaN(value)));
            Assert.All(minKeys.Concat(maxKeys), key => Assert.Equal(0, key));
        }
    }

    [Fact]
    public void Wrong_spans_are_refused()
    {
        (double[] six, double[] a, double[] b, long[] k, long[] l) = (new double[6], new double[4], new double[4], new long[2], new long[2]);
        Expect.OutOfRange("components", () => Small.ConcomitantEnvelope(six, 0, a, b, k, l), "from 1 to");
        Expect.OutOfRange("components", () => Small.ReducedList(six, 1001));
        Expect.Refused("effects", () => Small.ConcomitantEnvelope(new double[9], 2, a, b, k, l), "2 components × 3 cases");
        Expect.Refused("atMin", () => Small.ConcomitantEnvelope(six, 2, new double[2], b, k, l), "needs 4");
        Expect.Refused("atMin", () => Small.ConcomitantEnvelope(six, 2, 0, new double[5], b, k, l), "needs 4");
        Expect.Refused("atMax", () => Small.ConcomitantEnvelope(six, 2, a, new double[2], k, l), "needs 4");
        Expect.Refused("atMax", () => Small.ConcomitantEnvelope(six, 2, a, a, k, l), "overlaps atMin");
        Expect.Refused("atMin", () => Small.ConcomitantEnvelope(six, 2, six.AsSpan(2), b, k, l), "overlaps effects");
        Expect.Refused("minKeys", () => Small.ConcomitantEnvelope(six, 2, a, b, new long[1], l), "needs 2");
        Expect.Refused("maxKeys", () => Small.ConcomitantEnvelope(six, 2, a, b, k, []), "needs 2");
        Expect.Refused("maxKeys", () => Small.ConcomitantEnvelope(six, 2, a, b, [], l), "needs 0");
        Expect.Refused("maxKeys", () => Small.ConcomitantEnvelope(six, 2, a, b, k, k), "overlaps minKeys");
        Expect.OutOfRange("firstRow", () => Small.ConcomitantEnvelope(six, 2, 1, a, b, k, l), "from 0 to 0");
    }

    [Fact]
    public void Nothing_is_allocated()
    {
        CombinationSet set = Uls(G1, Spans(3));
        var run = new Run(set, new double[8000], 2);
        long before = GC.GetAllocatedBytesForCurrentThread();
        set.ConcomitantEnvelope(run.Effects, 2, run.AtMin, run.AtMax, run.MinKeys, run.MaxKeys);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private sealed class Run
    {
        private readonly CombinationSet _set;
        private readonly int _components, _cases;

        public Run(CombinationSet set, double[] effects, int components)
        {
            (_set, _components, _cases, Effects) = (set, components, set.LoadSet.Cases.Count, effects);
            Rows = effects.Length / _cases / components;
            (AtMin, AtMax) = (new double[components * components * Rows], new double[components * components * Rows]);
            (MinKeys, MaxKeys) = (new long[components * Rows], new long[components * Rows]);
            set.ConcomitantEnvelope(effects, components, AtMin, AtMax, MinKeys, MaxKeys);
        }

        public int Rows { get; }

        public double[] Effects { get; }

        public double[] AtMin { get; }

        public double[] AtMax { get; }

        public long[] MinKeys { get; }

        public long[] MaxKeys { get; }

        public ReadOnlySpan<double> Component(int component) => Effects.AsSpan(component * _cases * Rows, _cases * Rows);

        public int At(int governing, int other, int row) => (((governing * _components) + other) * Rows) + row;

        public double Sum(double[] factors, int component, int row) => factors.Select((f, i) => f * Effects[(((component * _cases) + i) * Rows) + row]).Sum();

        public Combination[] AssertLikeGoverning(int component, int row)
        {
            (Combination least, Combination greatest) = _set.Governing(Component(component), row);
            Assert.Equal((least, greatest), (_set.Resolve(MinKeys[(component * Rows) + row]), _set.Resolve(MaxKeys[(component * Rows) + row])));
            for (int other = 0; other < _components; other++)
            {
                Assert.Equal(Sum(Factors(least), other, row), AtMin[At(component, other, row)]);
                Assert.Equal(Sum(Factors(greatest), other, row), AtMax[At(component, other, row)]);
            }

            return [least, greatest];
        }

        private double[] Factors(Combination combination) => [.. _set.LoadSet.Cases.Select(load => combination.Factor(load.Name))];
    }
}
