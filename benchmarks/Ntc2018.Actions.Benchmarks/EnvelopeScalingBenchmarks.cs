using BenchmarkDotNet.Attributes;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>Ten times the rows, or ten times the cases, should cost ten times as much. All three tables are too large for the caches.</summary>
[MemoryDiagnoser]
public class EnvelopeScalingBenchmarks
{
    private const int Rows = 500_000;

    private readonly CombinationSet _few = Models.Loads().Fundamental(FactorSet.A1);
    private readonly CombinationSet _many = Models.Loads(copies: 10).Fundamental(FactorSet.A1);
    private readonly double[] _effects = Models.Effects(Models.Loads(), 10 * Rows);
    private readonly double[] _min = new double[10 * Rows];
    private readonly double[] _max = new double[10 * Rows];

    [Benchmark(Baseline = true)]
    public void TwelveCases() => _few.Envelope(_effects.AsSpan(0, 12 * Rows), _min.AsSpan(0, Rows), _max.AsSpan(0, Rows));

    [Benchmark]
    public void TenTimesTheRows() => _few.Envelope(_effects, _min, _max);

    [Benchmark]
    public void TenTimesTheCases() => _many.Envelope(_effects, _min.AsSpan(0, Rows), _max.AsSpan(0, Rows));
}
