using System.Numerics;
using BenchmarkDotNet.Attributes;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>1,000 rows × 12 cases: the envelope and what builds on it, against multiplying out a ready list with vectors.</summary>
[MemoryDiagnoser]
public class EnvelopeAgainstListBenchmarks
{
    private const int Rows = 1000;

    private static readonly LoadSet Loads = Models.Loads();
    private static readonly CombinationSet Uls = Loads.Fundamental(FactorSet.A1);

    private readonly (int Start, double Factor)[][] _list =
        [.. Uls.Select(c => c.Terms.Select(term => (Loads.IndexOf(term.Case.Name) * Rows, term.Factor)).ToArray())];

    private readonly double[] _effects = Models.Effects(Loads, Rows);
    private readonly double[] _min = new double[Rows];
    private readonly double[] _max = new double[Rows];

    [Benchmark(Baseline = true)]
    public void MultiplyOutTheList()
    {
        for (int row = 0; row < Rows; row += Vector<double>.Count)
        {
            Vector<double> min = new(double.MaxValue), max = new(double.MinValue);
            foreach ((int Start, double Factor)[] terms in _list)
            {
                Vector<double> sum = default;
                foreach ((int start, double factor) in terms)
                    sum += factor * new Vector<double>(_effects, start + row);
                min = Vector.MinNative(min, sum);
                max = Vector.MaxNative(max, sum);
            }

            min.CopyTo(_min, row);
            max.CopyTo(_max, row);
        }
    }

    [Benchmark]
    public void Envelope() => Uls.Envelope(_effects, _min, _max);

    [Benchmark]
    public void Concomitant() => Uls.Concomitant(_effects, _effects, _min, _max);

    [Benchmark]
    public CombinationList ReducedList() => Uls.ReducedList(_effects);
}
