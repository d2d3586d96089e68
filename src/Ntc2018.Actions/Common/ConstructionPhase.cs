namespace Ntc2018.Actions;

/// <summary>The return period of climatic actions in a construction or transient phase, the same in §3.3.2, §3.4.2 and §3.5.2.</summary>
internal static class ConstructionPhase
{
    /// <summary>The return period of characteristic climatic actions, in years (§2.5.2).</summary>
    public const double StandardReturnPeriod = 50;

    /// <summary>In seconds.</summary>
    public const double Year = 365 * 86400.0;

    private static readonly Bands<double> ReturnPeriods = new Bands<double>().UpTo(0.25, 5).UpTo(1, 10).Beyond(StandardReturnPeriod);

    /// <summary>Whether a return period is that of the characteristic values, which no coefficient changes.</summary>
    public static bool IsStandard(double years) => Limit.On(years, StandardReturnPeriod);

    /// <summary>The least return period, in years. Three months are a quarter of a 365-day year.</summary>
    public static double ReturnPeriod(Duration duration) => ReturnPeriods.At(Check.Positive(duration.Seconds, Measure.Days) / Year);
}
