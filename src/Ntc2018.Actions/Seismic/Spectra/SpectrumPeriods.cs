namespace Ntc2018.Actions;

/// <summary>The periods, in seconds, at which a spectrum is tabulated.</summary>
internal static class SpectrumPeriods
{
    public const double DefaultStep = 0.05;

    /// <summary>The step of the table in an explanation, which is read rather than interpolated.</summary>
    public const double PrintedStep = 0.5;

    public static TableColumn Column { get; } = new(new("Period", "Periodo"), "T", Measure.Seconds);

    public static Phrase Caption { get; } = new("Ordinates of the spectrum", "Ordinate dello spettro");

    public static Phrase AccelerationName { get; } = new("Acceleration", "Accelerazione");

    /// <summary>Why the spans of a batch have one length.</summary>
    public static Phrase OneEach { get; } = new("one for each period", "uno per ogni periodo");

    public static double CheckStep(Duration step) => Check.AtLeast(step.Seconds, 0.001, Measure.Seconds, null, new(
        "Use a longer step, or the batch method.", "Usare un passo più lungo, oppure il metodo per vettori di periodi."));

    /// <summary>Rising from 0 to <paramref name="last"/>: the multiples of the step and the corners, each once.</summary>
    public static IEnumerable<double> Of(double step, double last, IEnumerable<double> corners)
    {
        List<double> kept = [0];
        foreach (double corner in corners.Where(t => Limit.Below(t, last)).OrderBy(t => t))
        {
            if (Limit.Above(corner, kept[kept.Count - 1]))
                kept.Add(corner);
        }

        kept.Add(last);
        return kept.Concat(Enumerable.Range(1, (int)(last / step)).Select(i => Math.Round(i * step, 12)).Where(IsNew)).OrderBy(t => t);

        bool IsNew(double t)
        {
            int next = kept.BinarySearch(t - Limit.Tolerance);
            return next < 0 && ~next < kept.Count && Limit.Above(kept[~next], t);
        }
    }

    /// <summary>A table of accelerations, from a function in m/s².</summary>
    public static IReadOnlyList<SpectrumOrdinate<Acceleration>> Ordinates(IEnumerable<double> periods, Func<double, double> at) => (
        from t in periods
        let value = at(t)
        select new SpectrumOrdinate<Acceleration>(t, Acceleration.FromMetersPerSecondSquared(value), value, Measure.Gravity)).Freeze();
}
