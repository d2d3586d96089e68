namespace Ntc2018.Actions.Tests;

public sealed class CombinationPropertyTests
{
    [SeededProperty(MaxTest = 200)]
    public void The_list_is_the_brute_force_list_without_its_duplicates(int seed)
    {
        CombinationSet set = new RandomLoads(seed).Set();
        Combination[] all = [.. set];
        Assert.Equal(Keys(new BruteForce(set)), Keys(set));
        Assert.Equal(all.Length, set.Count);
        Assert.Equal(all.Length, all.Select(c => c.Name).Distinct().Count());
        Assert.Equal(set.LoadSet.Cases.Where(load => all.All(c => c.Factor(load.Name) == 0)), set.UnusedCases);
        Assert.All(set.UnusedCases, load => Assert.Contains(set.Notes, note => note.Text.English.Contains(load.Name, StringComparison.Ordinal)));

        CombinationList shortList = set.ShortList();
        Assert.Equal(Keys(new BruteForce(set, allUnfavourable: true)), Keys(shortList));
        Assert.Equal(all.Intersect(shortList), shortList);
    }

    [Trait("Category", "Batch")]
    [SeededProperty(MaxTest = 200)]
    public void The_envelope_is_the_brute_force_one_and_the_governing_combinations_reproduce_it(int seed)
    {
        const int Rows = 15;
        var random = new RandomLoads(seed);
        CombinationSet set = random.Set();
        int cases = set.LoadSet.Cases.Count;
        double[] effects = random.Effects(cases, Rows), companions = random.Effects(cases, Rows);
        double[] min = new double[Rows], max = new double[Rows], atMin = new double[Rows], atMax = new double[Rows];
        set.Envelope(effects, min, max);
        set.Concomitant(effects, companions, atMin, atMax);
        List<double[]> list = new BruteForce(set).Factors();
        var governing = new HashSet<Combination>();
        for (int row = 0; row < Rows; row++)
        {
            double[] values = [.. list.Select(factors => Sum(factors, effects))];
            (Combination least, Combination greatest) = set.Governing(effects, row);
            Assert.Equal(values.Min(), min[row], 1e-11);
            Assert.Equal(values.Max(), max[row], 1e-11);
            Assert.Equal(min[row], Sum(Cases.Factors(set.LoadSet, least), effects), 1e-11);
            Assert.Equal(max[row], Sum(Cases.Factors(set.LoadSet, greatest), effects), 1e-11);
            Assert.Equal(atMin[row], Sum(Cases.Factors(set.LoadSet, least), companions), 1e-11);
            Assert.Equal(atMax[row], Sum(Cases.Factors(set.LoadSet, greatest), companions), 1e-11);
            governing.UnionWith([least, greatest]);

            double Sum(double[] factors, double[] table) => factors.Select((factor, i) => factor * table[(i * Rows) + row]).Sum();
        }

        Assert.Equal(set.Where(governing.Contains).Select(c => c.Name), set.ReducedList(effects).Select(c => c.Name));
    }

    [SeededProperty(MaxTest = 30)]
    public void The_typed_envelope_is_the_batch_one_in_any_unit_and_culture_and_explains_itself(int seed)
    {
        CombinationSet set = new RandomLoads(seed).Set();
        double[] values = [.. set.LoadSet.Cases.Select((_, i) => Between(-9, 9, seed + i))], min = [0], max = [0];
        set.Envelope(values, min, max);
        var effects = set.LoadSet.Cases.Select((c, i) => (c.Name, i % 2 == 0 ? KN(values[i]) : Force.FromNewtons(1000 * values[i]))).ToArray();
        EffectEnvelope<Force> envelope = set.Envelope(effects);
        Assert.Equal(min[0], envelope.Minimum.Kilonewtons, 1e-9);
        Assert.Equal(max[0], envelope.Maximum.Kilonewtons, 1e-9);
        Calculation why = Expect.Explained(envelope);
        Assert.Equal(min[0], why["Ed,min"].Value!.Value, 1e-9);
        Assert.Equal(max[0], why["Ed,max"].Value!.Value, 1e-9);
        Assert.Equal(why.ToString(), Cultures.In("it-IT", () => set.Envelope(effects).Explain().ToString()));
    }

    private static string[] Keys(BruteForce brute) => [.. brute.Factors().Select(BruteForce.Key).Distinct().Order(StringComparer.Ordinal)];

    private static string[] Keys(CombinationList list) => [.. list.Select(c => BruteForce.Key(Cases.Factors(list.LoadSet, c))).Order(StringComparer.Ordinal)];
}
