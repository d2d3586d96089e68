using static Ntc2018.Actions.Tests.Cases;

namespace Ntc2018.Actions.Tests;

[Trait("Category", "Batch")]
public sealed class EnvelopeBatchTests
{
    private static readonly CombinationSet Small = Uls(G1, W, Blast);

    [Fact]
    public void Every_length_and_tail_is_right()
    {
        foreach (int rows in Enumerable.Range(0, 40).Concat([255, 256, 257, 1031, 5000]))
        {
            double[] effects = new RandomLoads(rows).Effects(3, rows), min = new double[rows], max = new double[rows], first = [.. effects.Take(rows)];
            Small.Envelope(effects, min, max);
            Small.First().Effects(effects, first);
            for (int row = 0; row < rows; row++)
            {
                double g = effects[row], w = effects[rows + row];
                Assert.Equal(Math.Min(g, 1.3 * g) + Math.Min(0, 1.5 * w), min[row], 1e-12);
                Assert.Equal(Math.Max(g, 1.3 * g) + Math.Max(0, 1.5 * w), max[row], 1e-12);
                Assert.Equal((1.3 * g) + (1.5 * w), first[row], 1e-12);
            }
        }
    }

    [Fact]
    public void Hundreds_of_pattern_cases_are_no_problem()
    {
        const int Rows = 1045, Count = 200;
        double[] effects = new RandomLoads(1).Effects(Count, Rows), min = new double[Rows], max = new double[Rows];
        Uls(Spans(Count)).Envelope(effects, min, max);
        for (int row = 0; row < Rows; row++)
        {
            double[] values = [.. Enumerable.Range(0, Count).Select(i => effects[(i * Rows) + row])];
            Assert.Equal(1.5 * values.Where(v => v < 0).Sum(), min[row], 1e-10);
            Assert.Equal(1.5 * values.Where(v => v > 0).Sum(), max[row], 1e-10);
        }
    }

    [Fact]
    public void Threads_share_one_table_and_get_the_same_bits()
    {
        const int Rows = 1001, Run = 143;
        CombinationSet set = Uls(G1, Spans(3), LoadGroup.Reversible(T));
        double[] effects = new RandomLoads(2).Effects(5, Rows), min = new double[Rows], max = new double[Rows], low = new double[Rows], high = new double[Rows];
        set.Envelope(effects, min, max);
        Parallel.For(0, Rows / Run, i => set.Envelope(effects, i * Run, low.AsSpan(i * Run, Run), high.AsSpan(i * Run, Run)));
        Assert.Equal(min, low);
        Assert.Equal(max, high);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(-1.1e150)]
    public void A_bad_effect_is_named_wherever_it_is_and_leaves_no_plausible_result(double bad)
    {
        const int Rows = 15;
        for (int at = 0; at < 3 * Rows; at++)
        {
            double[] effects = new double[3 * Rows], min = new double[Rows], max = new double[Rows];
            effects[at] = bad;
            Expect.OutOfRange("effects", () =>
                Small.Envelope(effects, min, max), $"effects[{at}]", $"case '{Small.LoadSet.Cases[at / Rows]}', row {at % Rows}.");
            Assert.All(min.Concat(max), value => Assert.True(double.IsNaN(value)));
        }
    }

    [Fact]
    public void Every_batch_method_refuses_a_NaN()
    {
        double[] bad = [0, 0, 0, double.NaN, 0, 0], good = new double[6], a = new double[2], b = new double[2];
        const string Place = "case 'W', row 1";
        Expect.OutOfRange("effects", () => Small.Envelope(bad, 1, new double[1], new double[1]), Place, "finite");
        Expect.OutOfRange("effects", () => Small.ReducedList(bad), Place);
        Expect.OutOfRange("effects", () => Small.Governing(bad, 1), Place);
        Expect.OutOfRange("effects", () => Small.First().Effects(bad, a), Place);
        Expect.OutOfRange("effects", () => Small.Concomitant(bad, good, a, b), Place);
        Expect.OutOfRange("companions", () => Small.Concomitant(good, bad, a, b), Place);
        Small.Envelope([0, 0, 1e150, -1e150, 0, 0], a, b);
        Assert.Equal((1.5 * -1e150, 1.5 * 1e150), (a[1], b[0]));
    }

    [Fact]
    public void Wrong_spans_are_refused()
    {
        double[] six = new double[6], other = new double[6], a = new double[2], b = new double[2];
        Expect.Refused("effects", () => Small.Envelope(new double[7], a, b), "has 7 values but needs 6", "3 cases of 2 rows");
        Expect.Refused("effects", () => Small.ReducedList(new double[7]), "not a multiple of the 3 cases");
        Expect.Refused("max", () => Small.Envelope(six, a, new double[3]), "has 3 values but needs 2", "one for each row");
        Expect.Refused("max", () => Small.Envelope(six, 0, a, a), "overlaps min");
        Expect.Refused("min", () => Small.Envelope(six, six.AsSpan(0, 2), b), "overlaps effects");
        Expect.Refused("max", () => Small.Envelope(six, a, six.AsSpan(4)), "overlaps effects");
        Expect.Refused("results", () => Small.First().Effects(six, six.AsSpan(4)), "overlaps effects");
        Expect.Refused("atMax", () => Small.Concomitant(six, other, a, a), "overlaps atMin");
        Expect.Refused("atMin", () => Small.Concomitant(six, other, other.AsSpan(4), b), "overlaps companions");
        Expect.Refused("atMax", () => Small.Concomitant(six, other, a, other.AsSpan(4)), "overlaps companions");
        Expect.Refused("companions", () => Small.Concomitant(six, new double[3], a, b), "needs 6");
        Expect.OutOfRange("firstRow", () => Small.Envelope(six, 1, a, b), "from 0 to 0", "2 rows");
        Expect.OutOfRange("firstRow", () => Small.Envelope(six, int.MaxValue, a, b));
        Expect.OutOfRange("row", () => Small.Governing(six, -1), "from 0 to 1");
        Expect.OutOfRange("row", () => Small.Governing(six, 2));
    }

    [Fact]
    public void The_envelope_allocates_nothing()
    {
        CombinationSet set = Uls(G1, Spans(3));
        double[] effects = new double[4000], min = new double[1000], max = new double[1000];
        set.Envelope(effects, min, max);
        long before = GC.GetAllocatedBytesForCurrentThread();
        set.Envelope(effects, min, max);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
