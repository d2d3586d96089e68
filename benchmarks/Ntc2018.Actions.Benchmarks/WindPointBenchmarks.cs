using BenchmarkDotNet.Attributes;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>The typed path for one point, against the same formula written by hand with UnitsNet and no checks.</summary>
[MemoryDiagnoser]
public class WindPointBenchmarks
{
    private const int Count = 1000;

    private readonly WindExposure _wind = Wind.Site(WindZone.Zone4, Length.Zero).Exposure(ExposureCategory.III);
    private readonly Pressure _referencePressure = Pressure.FromPascals(490);
    private readonly Length[] _heights = [.. Heights.InMeters(Count).Select(z => Length.FromMeters(z))];
    private readonly Pressure[] _results = new Pressure[Count];

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void ByHand()
    {
        for (int i = 0; i < Count; i++)
        {
            double log = Math.Log(Math.Max(_heights[i].Meters, 5) / 0.1);
            _results[i] = _referencePressure * (0.04 * log * (7 + log));
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void At()
    {
        for (int i = 0; i < Count; i++)
            _results[i] = _wind.At(_heights[i]).PeakPressure;
    }
}
