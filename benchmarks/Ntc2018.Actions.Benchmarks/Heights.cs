namespace Ntc2018.Actions.Benchmarks;

internal static class Heights
{
    /// <summary>Heights spread at random over the code's range, the same in every run.</summary>
    public static double[] InMeters(int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(_ => 200 * random.NextDouble())];
    }
}
