using System.Numerics;
using System.Runtime.InteropServices;

namespace Ntc2018.Actions.Benchmarks;

/// <summary>Load sets and results of the size that a FEM model has.</summary>
internal static class Models
{
    /// <summary>Twelve cases for each copy, with every kind of group.</summary>
    public static LoadSet Loads(int copies = 1) => LoadSet.Of([.. Enumerable.Range(0, copies).SelectMany(i => new LoadItem[]
    {
        LoadCase.Structural($"G1 {i}"),
        LoadCase.NonStructural($"G2 {i}"),
        LoadGroup.Pattern(LoadCase.Imposed($"Qa {i}", UseCategory.A), LoadCase.Imposed($"Qb {i}", UseCategory.A)),
        LoadCase.Imposed($"Qc {i}", UseCategory.C1),
        LoadGroup.Exclusive(LoadCase.Imposed($"H {i}", UseCategory.H), LoadCase.Snow($"S {i}", Length.Zero)),
        LoadGroup.Exclusive(LoadCase.Wind($"W+X {i}"), LoadCase.Wind($"W-X {i}"), LoadCase.Wind($"W+Y {i}"), LoadCase.Wind($"W-Y {i}")),
        LoadGroup.Reversible(LoadCase.Thermal($"T {i}")),
    })]);

    /// <summary>The 18 cases and 560 fundamental combinations of a 36 × 20 m shed with a 15° roof.</summary>
    public static LoadSet Shed() => LoadSet.Of(
        LoadCase.Structural("G1"),
        LoadCase.NonStructural("G2"),
        LoadCase.Imposed("Q_H", UseCategory.H),
        LoadGroup.Exclusive([.. Enumerable.Range(1, 3).Select(i => LoadCase.Snow($"S{i}", Length.Zero))]),
        LoadGroup.Exclusive([.. Enumerable.Range(1, 12).Select(i => LoadCase.Wind($"W{i}"))]));

    /// <summary>One pass over the effects. Four independent sums, so that memory sets the pace and not the latency of an addition.</summary>
    public static double Read(ReadOnlySpan<double> effects)
    {
        ReadOnlySpan<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(effects);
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

    public static double[] Effects(LoadSet loads, int rows)
    {
        var random = new Random(1);
        double[] effects = new double[loads.Cases.Count * rows];
        for (int i = 0; i < effects.Length; i++)
            effects[i] = (200 * random.NextDouble()) - 100;
        return effects;
    }
}
