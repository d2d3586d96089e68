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

    public static double[] Effects(LoadSet loads, int rows)
    {
        var random = new Random(1);
        double[] effects = new double[loads.Cases.Count * rows];
        for (int i = 0; i < effects.Length; i++)
            effects[i] = (200 * random.NextDouble()) - 100;
        return effects;
    }
}
