using System.Numerics;
using System.Runtime.InteropServices;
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

    /// <summary>Four independent sums, so that memory sets the pace and not the latency of an addition.</summary>
    [Benchmark(Baseline = true)]
    public double VectorisedRead()
    {
        ReadOnlySpan<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(_effects);
        Vector<double> a = default, b = default, c = default, d = default;
        for (; vectors.Length >= 4; vectors = vectors[4..])
        {
            a += vectors[0];
            b += vectors[1];
            c += vectors[2];
            d += vectors[3];
        }

        return Vector.Sum(a + b + c + d);
    }

    [Benchmark]
    public void Envelope() => _uls.Envelope(_effects, _min, _max);
}
