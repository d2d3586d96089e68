namespace Ntc2018.Actions;

/// <summary>SDe, the elastic displacement spectrum of a horizontal component (spettro di risposta elastico in spostamento).</summary>
[TypeFormatterSource]
public sealed class DisplacementSpectrum : IExplainable
{
    private const double TF = 10.0;

    private static readonly Citation Table = Citation.Decree("§3.2.3.2.3 Tab. 3.2.VII", in2008: "§3.2.3.2.3 Tab. 3.2.VIII");
    private static readonly Citation Branches = Citation.Decree("§3.2.3.2.3 [3.2.10] [3.2.11]", in2008: "§3.2.3.2.3");
    private static readonly Phrase Name = new("Spectral displacement", "Spostamento spettrale");

    private readonly ResponseSpectrum _elastic;
    private readonly double _te;
    private readonly double _dg;
    private readonly double _peakRatio;

    internal DisplacementSpectrum(ResponseSpectrum elastic)
    {
        _elastic = elastic;
        _te = SoilRule.For(Ground.Soil).TE;
        _dg = Ground.Dg;
        _peakRatio = elastic.Amplification * elastic.DampingFactor;
    }

    /// <summary>The ground that this spectrum starts from.</summary>
    public SeismicGround Ground => _elastic.Ground;

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Ground.Edition;

    /// <summary>ξ (smorzamento); 5% unless changed.</summary>
    public Ratio Damping => _elastic.Damping;

    /// <summary>TE, where the spectrum starts to fall towards dg.</summary>
    public Duration PeriodE => Duration.FromSeconds(_te);

    /// <summary>TF, from which the spectrum equals dg.</summary>
    public Duration PeriodF { get; } = Duration.FromSeconds(TF);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => _elastic.Notes;

    /// <inheritdoc cref="ResponseSpectrum.WithDamping"/>
    public DisplacementSpectrum WithDamping(Ratio damping) => new(_elastic.WithDamping(damping));

    /// <summary>The ordinate at a period.</summary>
    /// <param name="period">T; zero or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">The period is negative.</exception>
    public Length At(Duration period) => Length.FromMeters(Meters(Check.NotNegative(period.Seconds, Measure.Seconds)));

    /// <summary>The ordinates at many periods, equal to those of <see cref="At"/>. Allocates nothing.</summary>
    /// <param name="periodsInSeconds">Periods of zero or more.</param>
    /// <param name="resultsInMeters">Receives one ordinate a period. After an exception its content is unspecified.</param>
    /// <exception cref="ArgumentException">The spans differ in length or overlap, or a period (named by its index) is negative.</exception>
    public void Displacements(ReadOnlySpan<double> periodsInSeconds, Span<double> resultsInMeters)
    {
        Check.SpanLength(resultsInMeters.Length, periodsInSeconds.Length, SpectrumPeriods.OneEach);
        Check.Disjoint(resultsInMeters, periodsInSeconds);
        for (int i = 0; i < periodsInSeconds.Length; i++)
        {
            double t = periodsInSeconds[i];
            resultsInMeters[i] = Meters(t is >= 0 and <= Check.Largest ? t : Check.NotNegative(t, Measure.Seconds,
                $"{nameof(periodsInSeconds)}[{i}]"));
        }
    }

    /// <summary>The table from 0 to TF in steps of 0.05 s, with TB, TC, TD and TE.</summary>
    public IReadOnlyList<SpectrumOrdinate<Length>> Ordinates() => Ordinates(Duration.FromSeconds(SpectrumPeriods.DefaultStep));

    /// <summary>The table from 0 to TF, with TB, TC, TD and TE whatever the step.</summary>
    /// <param name="step">At least 0.001 s.</param>
    /// <exception cref="ArgumentOutOfRangeException">The step is shorter.</exception>
    public IReadOnlyList<SpectrumOrdinate<Length>> Ordinates(Duration step) =>
        Periods(SpectrumPeriods.CheckStep(step)).Select(t => new SpectrumOrdinate<Length>(t, Length.FromMeters(Meters(t)), Meters(t),
            Measure.Meters)).Freeze();

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The steps to <see cref="At"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The period is negative.</exception>
    public Calculation ExplainAt(Duration period)
    {
        (Calculation spectrum, SpectrumSteps elastic, var te, var tf) = Steps();
        var sheet = new Worksheet(Name, Edition).After(spectrum);
        var t = sheet.Add("T", SpectrumPeriods.Column.Heading, Check.NotNegative(period.Seconds, Measure.Seconds), Measure.Seconds);
        GroundSteps ground = elastic.Ground;
        FormattableString ratio = $"{ground.Fo} · {elastic.Scale}";
        FormattableString formula = $"{ground.Dg}";
        if (Limit.AtMost(t.SI, _te))
            formula = $"{elastic.Ordinate(sheet, t)} · {ground.G} · ({t} / (2 · π))^2";
        else if (Limit.AtMost(t.SI, TF))
            formula = $"{ground.Dg} · ({ratio} + (1 − {ratio}) · ({t} − {te}) / ({tf} − {te}))";
        sheet.Add("S_De", Name, Meters(t.SI), Measure.Meters, Branches, formula);
        return sheet.Finish(Notes);
    }

    /// <summary>The ordinate at TE and dg.</summary>
    public override string ToString() => Phrase.Of($"Displacement spectrum: {Meters(_te)} m at TE = {_te} s, dg = {_dg} m").English;

    private (Calculation Calculation, SpectrumSteps Elastic, CalculationStep TE, CalculationStep TF) Steps()
    {
        var elastic = new SpectrumSteps(_elastic);
        var sheet = new Worksheet(new("Elastic displacement spectrum", "Spettro di risposta elastico in spostamento"), Edition).After(elastic.Calculation);
        var te = sheet.Add("T_E", new("Start of the falling branch", "Inizio del tratto decrescente"), _te, Measure.Seconds, Table);
        var tf = sheet.Add("T_F", new("End of the falling branch", "Fine del tratto decrescente"), TF, Measure.Seconds, Table);
        sheet.Table(SpectrumPeriods.Caption, Branches, [SpectrumPeriods.Column, new(Name, "S_De", Measure.Meters)],
            Periods(SpectrumPeriods.PrintedStep).Select(t => new object[] { t, Meters(t) }));
        return (sheet.Finish(Notes), elastic, te, tf);
    }

    private double Meters(double t) => Limit.AtMost(t, _te)
        ? _elastic.Shape.At(t) * t * t / (4 * Math.PI * Math.PI)
        : _dg * (_peakRatio + ((1 - _peakRatio) * (Math.Min(t, TF) - _te) / (TF - _te)));

    private IEnumerable<double> Periods(double step) => SpectrumPeriods.Of(step, TF, _elastic.Shape.Corners().Append(_te));
}
