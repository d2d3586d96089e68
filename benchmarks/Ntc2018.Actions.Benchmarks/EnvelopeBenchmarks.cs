using BenchmarkDotNet.Attributes;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>The envelope of 1,000,000 rows × 12 cases on one thread, checks included, against only reading the effects.</summary>
[MemoryDiagnoser]
public class EnvelopeBenchmarks
{
    private const int Rows = 1_000_000;

    private static readonly LoadSet Loads = Models.Loads();

    private readonly CombinationSet _uls = Loads.Fundamental(FactorSet.A1);
    private readonly double[] _effects = Models.Effects(Loads, Rows);
    private readonly double[] _min = new double[Rows];
    private readonly double[] _max = new double[Rows];

    [Benchmark(Baseline = true)]
    public double VectorisedRead() => Models.Read(_effects);

    [Benchmark]
    public void Envelope() => _uls.Envelope(_effects, _min, _max);
}
