namespace Ntc2018.Actions.Tests;

[Trait("Category", "Batch")]
public sealed class WindBatchTests
{
    private static readonly WindExposure Suburb = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III);

    [Theory]
    [InlineData(ExposureCategory.I, 1.0)]
    [InlineData(ExposureCategory.II, 1.5)]
    [InlineData(ExposureCategory.III, 1.0)]
    [InlineData(ExposureCategory.IV, 1.2)]
    [InlineData(ExposureCategory.V, 1.5)]
    public void Batch_agrees_with_scalar_at_every_length_and_tail(ExposureCategory category, double ct)
    {
        WindExposure wind = Suburb.Site.Exposure(category).WithTopography(ct);
        var random = new Random(3);
        double[] edges = [0, -1e-10, 200, 200 + 1e-10,
            .. Enumerable.Range(1, 7).Select(n => Math.Pow(2, n)).SelectMany(z => new[] { z, Math.BitDecrement(z) })];
        double[] heights = [.. edges, .. Enumerable.Range(0, 3000).Select(_ => 200 * Math.Pow(random.NextDouble(), 2))];
        foreach (int length in Enumerable.Range(0, 70).Append(heights.Length))
        {
            double[] ce = new double[length], qp = new double[length];
            wind.ExposureCoefficients(heights.AsSpan(0, length), ce);
            wind.PeakPressures(heights.AsSpan(0, length), qp);
            for (int i = 0; i < length; i++)
            {
                double expected = wind.At(M(heights[i])).ExposureCoefficient;
                Assert.Equal(expected, ce[i], 1e-12);
                Assert.Equal(expected, qp[i] / 490, 1e-12);
            }
        }
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(-0.001)]
    [InlineData(200.001)]
    public void A_bad_height_is_named_wherever_it_is(double bad)
    {
        for (int at = 0; at < 37; at++)
        {
            double[] heights = [.. Enumerable.Repeat(10.0, 37)];
            heights[at] = bad;
            Expect.OutOfRange("heightsInMeters", () => Suburb.ExposureCoefficients(heights, new double[37]), $"heightsInMeters[{at}]");
        }
    }

    [Fact]
    public void Wrong_spans_are_refused()
    {
        double[] shared = new double[9];
        Expect.Refused("results", () => Suburb.ExposureCoefficients(shared, new double[8]), "has 8 values but needs 9");
        Expect.Refused("resultsInPascals", () => Suburb.PeakPressures(shared.AsSpan(0, 5), shared.AsSpan(4)), "overlaps heightsInMeters");
    }

    [Fact]
    public void Neither_path_allocates()
    {
        double[] heights = [.. Enumerable.Range(0, 101).Select(i => (double)i)], results = new double[101];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Suburb.PeakPressures(heights, results);
            foreach (double z in heights)
                results[0] = Suburb.At(M(z)).PressureFor(0.8).Pascals;
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }
}
