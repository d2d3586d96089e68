namespace Ntc2018.Actions;

/// <summary>The periods, in seconds, at which a spectrum is tabulated.</summary>
internal static class SpectrumPeriods
{
    public const double DefaultStep = 0.05;

    /// <summary>The step of the table in an explanation, which is read rather than interpolated.</summary>
    public const double PrintedStep = 0.5;

    public static TableColumn Column { get; } = new(new("Period", "Periodo"), "T", Measure.Seconds);

    public static Phrase Caption { get; } = new("Ordinates of the spectrum", "Ordinate dello spettro");

    public static double CheckStep(Duration step) =>
        EnglishOnly.AtLeast(step.Seconds, 0.001, Measure.Seconds, null, "Use a longer step, or the batch method.");

    /// <summary>Rising from 0 to <paramref name="last"/>: the multiples of the step and the corners, each once.</summary>
    public static IEnumerable<double> Of(double step, double last, IEnumerable<double> corners)
    {
        List<double> kept = [0, last];
        foreach (double corner in corners)
        {
            if (corner < last && IsNew(corner))
                kept.Add(corner);
        }

        return kept.Concat(Enumerable.Range(1, (int)(last / step)).Select(i => Math.Round(i * step, 12)).Where(IsNew)).OrderBy(t => t);

        bool IsNew(double t) => !kept.Exists(other => Limit.On(t, other));
    }
}
