namespace Ntc2018.Actions;

/// <summary>The vertical component of an earthquake, as one acceleration on every mass.</summary>
internal sealed class VerticalShake(ResponseSpectrum spectrum, Duration? period)
{
    private static readonly Citation Rule = Citation.Decree("§3.2.3.1, §7.2.2", in2008: "§3.2.3.1, §7.2.1");

    public ResponseSpectrum Spectrum => spectrum;

    public SeismicLimitState State => EarthquakeInputs.StateOf(spectrum);

    /// <summary>The acceleration over g. Without a period, the greatest of the spectrum, which a large q can move to T = 0.</summary>
    public double Share { get; } = (period is { } given ? spectrum.At(given) : Greatest(spectrum)).StandardGravity;

    public Calculation Explain(Phrase title, SeismicWeights weights)
    {
        var sheet = new Worksheet(title, spectrum.Edition).After(spectrum.Explain());
        if (period is { } given)
            sheet.Add("T_v", new("Period of the vertical mode", "Periodo del modo verticale"), given.Seconds, Measure.Seconds);
        Phrase ordinate = period is null
            ? new("Greatest ordinate of the vertical spectrum", "Ordinata massima dello spettro verticale")
            : new("Ordinate of the vertical spectrum", "Ordinata dello spettro verticale");
        CalculationStep sv = sheet.Add("S_v", ordinate, Share * Measure.StandardGravity, Measure.Gravity, Rule);
        CalculationStep w = sheet.Add("W", new("Total weight", "Peso complessivo"), weights.Storeys.Sum(storey => storey.Newtons), Measure.Kilonewtons);
        sheet.Add("F_z", new("Total vertical force", "Forza verticale complessiva"), Share * w.SI, Measure.Kilonewtons, Rule, $"{sv} · {w}");
        return sheet.Finish(Lists.NoNotes);
    }

    private static Acceleration Greatest(ResponseSpectrum spectrum) =>
        Enumerable.Range(0, 101).Select(step => spectrum.At(Duration.FromSeconds(step / 100.0))).OrderBy(ordinate => ordinate.StandardGravity).Last();
}
