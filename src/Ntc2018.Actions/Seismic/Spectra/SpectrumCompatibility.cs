namespace Ntc2018.Actions;

/// <summary>Whether the mean spectrum of a set of time histories matches the elastic spectrum (spettro-compatibilità) at the periods given.</summary>
[TypeFormatterSource]
public sealed class SpectrumCompatibility : IExplainable
{
    private static readonly Citation Rule = Citation.Decree("§3.2.3.6");

    private static readonly (double Least, double Greatest, Phrase Text)[] Tolerances =
    [
        (0.9, double.PositiveInfinity, new("artificial, at most 10% below", "artificiali, scarto in difetto fino al 10%")),
        (0.8, double.PositiveInfinity, new("simulated, at most 20% below", "simulate, scarto in difetto fino al 20%")),
        (0.9, 1.3, new("recorded, at most 10% below and 30% above", "naturali, scarto fino al 10% in difetto e al 30% in eccesso")),
    ];

    private readonly ResponseSpectrum _spectrum;
    private readonly Phrase _tolerance;
    private readonly (double Period, double Ratio)[] _ratios;

    private SpectrumCompatibility(ResponseSpectrum spectrum, AccelerogramKind kind, (double Period, double Ratio)[] ratios)
    {
        (_spectrum, _ratios) = (spectrum, ratios);
        (double least, double greatest, _tolerance) = Tolerances[(int)kind - 1];
        MinRatio = ratios.Min(r => r.Ratio);
        MaxRatio = ratios.Max(r => r.Ratio);
        IsCompatible = Limit.AtLeast(MinRatio, least) && Limit.AtMost(MaxRatio, greatest);
    }

    /// <summary>Whether every ordinate is within the tolerance.</summary>
    public bool IsCompatible { get; }

    /// <summary>The least ratio of the mean spectrum to the elastic one.</summary>
    public double MinRatio { get; }

    /// <summary>The greatest ratio of the mean spectrum to the elastic one.</summary>
    public double MaxRatio { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => _spectrum.Notes;

    private Phrase Verdict => IsCompatible ? new("compatible", "compatibile") : new("not compatible", "non compatibile");

    /// <summary>Compares a mean spectrum with the code's.</summary>
    /// <param name="spectrum">An elastic spectrum at 5% damping.</param>
    /// <param name="kind">Where the histories come from. NTC 2008 has a tolerance only for artificial ones.</param>
    /// <param name="meanSpectrum">The mean 5% ordinates of the set, over <see cref="PeriodRange"/> or, if recorded, the periods of interest.</param>
    /// <exception cref="ArgumentException">The spectrum is of another kind, the edition has no tolerance, or an ordinate is out of range.</exception>
    public static SpectrumCompatibility Of(ResponseSpectrum spectrum, AccelerogramKind kind,
        IEnumerable<(Duration Period, Acceleration Value)> meanSpectrum)
    {
        Clause clause = Rule[Check.NotNull(spectrum).Edition];
        if (spectrum.BehaviourFactor is not null || !SpectrumDamping.Of(spectrum.Damping).IsStandard)
        {
            throw Check.Invalid("not-elastic", nameof(spectrum), Phrase.Of(
                $"spectrum is not elastic at 5% damping ({clause}). Leave out Design and WithDamping.",
                $"spectrum non è elastico con smorzamento del 5% ({clause}). Omettere Design e WithDamping."), clause);
        }

        if (Check.Defined(kind) != AccelerogramKind.Artificial && spectrum.Edition == Edition.Ntc2008)
        {
            throw Check.Invalid("not-in-2008", nameof(kind), Phrase.Of(
                $"kind = {kind}, but {clause} has a tolerance only for artificial histories. Use NTC 2018.",
                $"kind = {kind}, ma {clause} fissa una tolleranza solo per le storie artificiali. Usare le NTC 2018."), clause);
        }

        return new(spectrum, kind, [.. Check.NotEmpty(meanSpectrum).Select((ordinate, i) =>
        {
            string name = $"{nameof(meanSpectrum)}[{i}]";
            double t = spectrum.CheckPeriod(ordinate.Period.Seconds, name);
            return (t, Check.NotNegative(ordinate.Value.MetersPerSecondSquared, Measure.Gravity, name) / spectrum.Shape.At(t));
        })]);
    }

    /// <summary>The periods that artificial and simulated histories must match.</summary>
    /// <param name="limitState">Up to the greater of 2 s and 2·T at SLV and SLC, and up to 1.5·T at SLO and SLD.</param>
    /// <param name="period">T, the elastic period of the structure, or Tis if it is isolated.</param>
    /// <param name="isolated">Whether the structure has base isolation: then the range ends at 1.2·Tis.</param>
    /// <returns>From 0.15 s; only that period if the rule's upper end is shorter.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The limit state is undefined or the period is not positive.</exception>
    public static (Duration From, Duration To) PeriodRange(SeismicLimitState limitState, Duration period, bool isolated = false)
    {
        const double First = 0.15;
        double t = Check.Positive(period.Seconds, Measure.Seconds);
        bool isUltimate = Check.Defined(limitState) >= SeismicLimitState.LifeSafety;
        double last = isolated ? 1.2 * t : isUltimate ? Math.Max(2.0, 2 * t) : 1.5 * t;
        return (Duration.FromSeconds(First), Duration.FromSeconds(Math.Max(last, First)));
    }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Compatibility of the time histories", "Spettro-compatibilità delle storie temporali"),
            _spectrum.Edition).After(_spectrum.Explain());
        sheet.Choice(new("Time histories", "Storie temporali"), _tolerance, Rule);
        sheet.Add("T_min", new("Shortest period compared", "Periodo minimo confrontato"), _ratios.Min(r => r.Period), Measure.Seconds);
        sheet.Add("T_max", new("Longest period compared", "Periodo massimo confrontato"), _ratios.Max(r => r.Period), Measure.Seconds);
        sheet.Add("r_min", new("Least ratio of the mean to the elastic spectrum", "Rapporto minimo tra spettro medio e spettro elastico"),
            MinRatio, Measure.None);
        sheet.Add("r_max", new("Greatest ratio of the mean to the elastic spectrum",
            "Rapporto massimo tra spettro medio e spettro elastico"), MaxRatio, Measure.None);
        sheet.Choice(new("Outcome", "Esito"), Verdict, Rule);
        return sheet.Finish(Notes);
    }

    /// <summary>The ratios and the outcome.</summary>
    public override string ToString() => Phrase.Of($"Ratios from {MinRatio} to {MaxRatio}: {Verdict}").English;
}
