using System.Numerics;
using BenchmarkDotNet.Attributes;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>Listing the fundamental combinations of 12 cases, against only allocating as many rows of factors.</summary>
[MemoryDiagnoser]
public class EnumerationBenchmarks
{
    private static readonly LoadSet Loads = Models.Loads();

    private readonly CombinationSet _uls = Loads.Fundamental(FactorSet.A1);

    [Benchmark(Baseline = true)]
    public double[][] AllocateTheFactors()
    {
        double[][] rows = new double[(int)_uls.Count][];
        for (int i = 0; i < rows.Length; i++)
            rows[i] = new double[Loads.Cases.Count];
        return rows;
    }

    [Benchmark]
    public Combination Enumerate() => _uls.Last();

    [Benchmark]
    public int EnumerateWithNamesAndTerms() => _uls.Sum(c => c.Name.Length + c.Terms.Count);

    [Benchmark]
    public BigInteger Count() => _uls.LoadSet.Fundamental(FactorSet.A1).Count;
}
