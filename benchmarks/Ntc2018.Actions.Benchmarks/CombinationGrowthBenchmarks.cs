using System.Numerics;
using BenchmarkDotNet.Attributes;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>How the combinations of a load set grow with its cases, against only declaring them.</summary>
[MemoryDiagnoser]
public class CombinationGrowthBenchmarks
{
    private LoadItem[] _cases = [];
    private LoadSet _independent = null!;
    private CombinationSet _exclusive = null!;

    [Params(1000, 10_000)]
    public int Cases { get; set; }

    [GlobalSetup]
    public void Declare()
    {
        _cases = [.. Enumerable.Range(0, Cases).Select(i => LoadCase.Wind($"W{i}"))];
        _independent = LoadSet.Of(_cases);
        _exclusive = LoadSet.Of(LoadCase.Structural("G1"), LoadGroup.Exclusive(_cases)).Fundamental(FactorSet.A1);
    }

    [Benchmark(Baseline = true)]
    public LoadSet DeclareTheCases() => LoadSet.Of(_cases);

    [Benchmark]
    public BigInteger FundamentalOfIndependentCases() => _independent.Fundamental(FactorSet.A1).Count;

    [Benchmark]
    public int EnumerateExclusiveCases() => _exclusive.Sum(c => c.Name.Length + c.Terms.Count);

    [Benchmark]
    public BigInteger ShortListOfExclusiveCases() => _exclusive.ShortList().Count;
}
