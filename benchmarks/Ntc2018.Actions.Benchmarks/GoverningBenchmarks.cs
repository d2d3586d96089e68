using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>What governs 200,000 rows of a shed, on one thread, checks included. Each stands against only reading the same effects.</summary>
[MemoryDiagnoser]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class GoverningBenchmarks
{
    private const int Rows = 200_000, Components = 6;

    private static readonly CombinationSet Uls = Models.Shed().Fundamental(FactorSet.A1);
    private static readonly int Component = Uls.LoadSet.Cases.Count * Rows;
    private static readonly double[] Effects = Models.Effects(Uls.LoadSet, Components * Rows);

    private readonly double[] _atMin = new double[Components * Components * Rows], _atMax = new double[Components * Components * Rows];
    private readonly long[] _minKeys = new long[Components * Rows], _maxKeys = new long[Components * Rows];
    private readonly double[] _effects = Effects;

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("six")]
    public double ReadSixComponents() => Models.Read(_effects);

    [Benchmark]
    [BenchmarkCategory("six")]
    public void ConcomitantEnvelope() => Uls.ConcomitantEnvelope(_effects, Components, _atMin, _atMax, _minKeys, _maxKeys);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("two")]
    public double ReadTwoComponents() => Models.Read(_effects.AsSpan(0, 2 * Component));

    [Benchmark]
    [BenchmarkCategory("two")]
    public void Concomitant() =>
        Uls.Concomitant(_effects.AsSpan(0, Component), _effects.AsSpan(Component, Component), _atMin.AsSpan(0, Rows), _atMax.AsSpan(0, Rows));

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("one")]
    public double ReadOneComponent() => Models.Read(_effects.AsSpan(0, Component));

    [Benchmark]
    [BenchmarkCategory("one")]
    public CombinationList ReducedList() => Uls.ReducedList(_effects.AsSpan(0, Component));
}
