namespace Ntc2018.Actions.Exchange;

/// <summary>A spectrum as points between which a program interpolates linearly.</summary>
internal static class SpectrumTable
{
    // At this step a chord is within about 0.1% of the 1/T branch of a vertical spectrum, the most curved in common use.
    private const double StepInSeconds = 0.01;

    public static (double Seconds, double InG)[] Of(ResponseSpectrum spectrum) =>
    [
        .. Check.NotNull(spectrum).Ordinates(Duration.FromSeconds(StepInSeconds))
            .Select(point => (point.Period.Seconds, Measure.Gravity.FromSI(point.Value.MetersPerSecondSquared))),
    ];
}
