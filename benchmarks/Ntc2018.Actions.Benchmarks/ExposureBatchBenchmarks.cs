using BenchmarkDotNet.Attributes;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>ce(z) and qp(z) for 100,000 heights, checks included, against the loop that a user would write.</summary>
[MemoryDiagnoser]
public class ExposureBatchBenchmarks
{
    private readonly WindExposure _wind = Wind.Site(WindZone.Zone4, Length.Zero).Exposure(ExposureCategory.III);
    private readonly double[] _heights = Heights.InMeters(100_000);
    private readonly double[] _results = new double[100_000];

    [Benchmark(Baseline = true)]
    public void ScalarMathLog()
    {
        double[] heights = _heights, results = _results;
        for (int i = 0; i < heights.Length; i++)
        {
            double log = Math.Log(Math.Max(heights[i], 5) / 0.1);
            results[i] = 0.04 * log * (7 + log);
        }
    }

    [Benchmark]
    public void ExposureCoefficients() => _wind.ExposureCoefficients(_heights, _results);

    [Benchmark]
    public void PeakPressures() => _wind.PeakPressures(_heights, _results);
}
