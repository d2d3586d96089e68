namespace Ntc2018.Actions;

/// <summary>An acceleration spectrum (spettro di risposta): elastic, or for design after <see cref="Design"/>.</summary>
[TypeFormatterSource]
public sealed class ResponseSpectrum : IExplainable
{
    /// <summary>The longest period for which the code's spectra hold, in seconds.</summary>
    internal const double LongestPeriod = 4.0;

    private static readonly Citation Scope = Citation.Decree("§3.2.3.2");
    private static readonly Citation Branches = Citation.Decree("§3.2.3.2.1 [3.2.2]", in2008: "§3.2.3.2.1");

    private readonly SpectrumDamping _damping;

    internal ResponseSpectrum(SeismicGround ground, SeismicComponent component, SpectrumDamping damping, double? q)
    {
        (Ground, Component, _damping, BehaviourFactor) = (ground, component, damping, q);
        SeismicHazard hazard = ground.Site.Hazard;
        double floor = HasFloor ? DesignSpectrumRule.FloorShare * hazard.Ag : 0;
        double eta = Reduction is { } factor ? 1 / factor : damping.Eta;
        double peak = IsVertical ? hazard.Ag * ground.TopographicAmplification * VerticalSpectrumRule.Fv(hazard) : ground.AgS * hazard.Amplification;

        // [3.2.8] has Fo, not Fv, in its first branch, as [3.2.2] has.
        double start = peak / hazard.Amplification;
        Shape = IsVertical
            ? new(start, peak * eta, VerticalSpectrumRule.TB, VerticalSpectrumRule.TC, VerticalSpectrumRule.TD, floor)
            : new(start, peak * eta, ground.TB, ground.TC, ground.TD, floor);
        Notes = ground.Notes
            .With(IsVertical ? VerticalSpectrumRule.NoteFor(ground.Site) : null)
            .With(Reduction is null ? damping.NoteFor(Edition) : null)
            .With(q is null ? [] : DesignSpectrumRule.Notes(ground.Site, component, damping, q.Value));
    }

    /// <summary>The ground that this spectrum starts from.</summary>
    public SeismicGround Ground { get; }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Ground.Edition;

    /// <summary>Horizontal or vertical.</summary>
    public SeismicComponent Component { get; }

    /// <summary>ξ (smorzamento), the damping that the ordinates stand for: 5% unless changed, and 5% wherever 1/q replaces η.</summary>
    public Ratio Damping => Ratio.FromDecimalFractions(EffectiveDamping.Fraction);

    /// <summary>η, from <see cref="Damping"/>; at least 0.55.</summary>
    public double DampingFactor => EffectiveDamping.Eta;

    /// <summary>q (fattore di comportamento; fattore di struttura in 2008), or null for an elastic spectrum.</summary>
    public double? BehaviourFactor { get; }

    /// <summary>Fo, or Fv for the vertical component.</summary>
    public double Amplification => IsVertical ? VerticalSpectrumRule.Fv(Ground.Site.Hazard) : Ground.Site.Hazard.Amplification;

    /// <summary>TB, where the constant-acceleration branch starts.</summary>
    public Duration PeriodB => Duration.FromSeconds(Shape.TB);

    /// <summary>TC, where the constant-velocity branch starts.</summary>
    public Duration PeriodC => Duration.FromSeconds(Shape.TC);

    /// <summary>TD, where the constant-displacement branch starts.</summary>
    public Duration PeriodD => Duration.FromSeconds(Shape.TD);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal SpectrumShape Shape { get; }

    /// <summary>The code's symbol for the ordinates, in markup.</summary>
    internal string Symbol => (IsVertical ? "S_v" : "S_") + (BehaviourFactor is null ? "e" : "d");

    /// <summary>"Horizontal design spectrum, SLV", for a heading or a legend.</summary>
    internal Phrase Title
    {
        get
        {
            Phrase component = IsVertical ? new("Vertical", "verticale") : new("Horizontal", "orizzontale");
            Phrase kind = BehaviourFactor is null ? new("elastic", "elastico") : new("design", "di progetto");
            string state = Ground.Site.Hazard.LimitState is { } known ? ", " + LimitStateRule.For(known).Name : "";
            return Phrase.Of($"{component} {kind} spectrum{state}", $"Spettro {kind} {component}{state}");
        }
    }

    private bool IsVertical => Component == SeismicComponent.Vertical;

    private bool HasFloor => BehaviourFactor is not null && !DesignSpectrumRule.IsElastic(Ground.Site);

    private double? Reduction => BehaviourFactor is { } q && DesignSpectrumRule.ReplacesDamping(Ground.Site, q) ? q : null;

    private SpectrumDamping EffectiveDamping => Reduction is null ? _damping : SpectrumDamping.Standard;

    private Citation Source => HasFloor ? DesignSpectrumRule.Reduced
        : BehaviourFactor is not null ? DesignSpectrumRule.Unreduced
        : IsVertical ? VerticalSpectrumRule.Branches : Branches;

    /// <summary>The same spectrum for another damping. Outside 5% to 28% the 2018 result carries a note.</summary>
    /// <param name="damping">ξ (smorzamento viscoso), from 0 to 100% of critical.</param>
    /// <exception cref="ArgumentOutOfRangeException">The damping is outside that range.</exception>
    public ResponseSpectrum WithDamping(Ratio damping) => new(Ground, Component, SpectrumDamping.Of(damping), BehaviourFactor);

    /// <summary>
    /// Sd (spettro di progetto): 1/q takes the place of η, and no ordinate is below 0.2·ag.
    /// If the hazard is that of SLO, or of SLD in 2008, the design spectrum is the elastic one and has no floor.
    /// </summary>
    /// <param name="behaviourFactor">q; at least 1. It is 1 at SLO; at SLD it is at most 1.5, and in 2008 either 1 or 1.5.</param>
    /// <exception cref="ArgumentOutOfRangeException">The factor is outside its range.</exception>
    public ResponseSpectrum Design(double behaviourFactor) =>
        new(Ground, Component, _damping, DesignSpectrumRule.CheckFactor(Ground.Site, behaviourFactor));

    /// <summary>The ordinate at a period. Allocates nothing.</summary>
    /// <param name="period">T, from 0 to 4 s.</param>
    /// <exception cref="ArgumentOutOfRangeException">The period is outside that range.</exception>
    public Acceleration At(Duration period) => Acceleration.FromMetersPerSecondSquared(Shape.At(CheckPeriod(period.Seconds)));

    /// <summary>The ordinates at many periods, equal to those of <see cref="At"/>. Allocates nothing.</summary>
    /// <param name="periodsInSeconds">Periods from 0 to 4.</param>
    /// <param name="resultsInMetersPerSecondSquared">Receives one ordinate a period. After an exception its content is unspecified.</param>
    /// <exception cref="ArgumentException">The spans differ in length or overlap, or a period (named by its index) is out of range.</exception>
    public void Accelerations(ReadOnlySpan<double> periodsInSeconds, Span<double> resultsInMetersPerSecondSquared)
    {
        EnglishOnly.SpanLength(resultsInMetersPerSecondSquared.Length, periodsInSeconds.Length, "one for each period");
        Check.Disjoint(resultsInMetersPerSecondSquared, periodsInSeconds);
        SpectrumShape shape = Shape;
        for (int i = 0; i < periodsInSeconds.Length; i++)
        {
            double t = periodsInSeconds[i];
            resultsInMetersPerSecondSquared[i] = shape.At(Covers(t) ? t : throw NotCovered($"{nameof(periodsInSeconds)}[{i}]", t));
        }
    }

    /// <summary>The table from 0 to 4 s in steps of 0.05 s, with TB, TC, TD and the period at which the floor starts.</summary>
    public IReadOnlyList<SpectrumOrdinate<Acceleration>> Ordinates() => Ordinates(Duration.FromSeconds(SpectrumPeriods.DefaultStep));

    /// <summary>The table from 0 to 4 s, with TB, TC, TD and the period at which the floor starts whatever the step.</summary>
    /// <param name="step">At least 0.001 s.</param>
    /// <exception cref="ArgumentOutOfRangeException">The step is shorter.</exception>
    public IReadOnlyList<SpectrumOrdinate<Acceleration>> Ordinates(Duration step) => Periods(SpectrumPeriods.CheckStep(step))
        .Select(t => new SpectrumOrdinate<Acceleration>(t, Acceleration.FromMetersPerSecondSquared(Shape.At(t)), Shape.At(t),
            Measure.Gravity)).Freeze();

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(Title, Edition).After(Ground.Explain());
        if (IsVertical)
            VerticalSpectrumRule.Explain(sheet, Ground.Site.Hazard);
        (var ag, var fo) = (sheet["ag"], sheet["Fo"]);
        FormattableString horizontal = $"{ag} · {sheet["S"]}";
        FormattableString peak = $"{horizontal} · {fo}", start = horizontal;
        if (IsVertical)
        {
            peak = $"{ag} · {sheet["ST"]} · {sheet["Fv"]}";
            start = $"{peak} / {fo}";
        }

        Phrase factorName = Edition == Edition.Ntc2008 ? new("Structure factor", "Fattore di struttura") : new("Behaviour factor",
            "Fattore di comportamento");
        var scale = Reduction is { } q ? sheet.Add("q", factorName, q, Measure.None) : _damping.Explain(sheet);
        sheet.Add(Symbol + ",0", new("Ordinate at T = 0", "Ordinata per T = 0"), Shape.Start, Measure.Gravity, Source, start);
        sheet.Add(Symbol + ",B", new("Ordinate of the constant-acceleration branch", "Ordinata del tratto ad accelerazione costante"),
            Shape.Plateau, Measure.Gravity, Source, $"{peak} {(Reduction is null ? "·" : "/")} {scale}");
        if (HasFloor)
        {
            sheet.Add(Symbol + ",min", new("Least ordinate", "Ordinata minima"), Shape.Floor, Measure.Gravity, Source,
                $"{DesignSpectrumRule.FloorShare} · {ag}");
        }

        sheet.Table(SpectrumPeriods.Caption, Source, [SpectrumPeriods.Column, new(new("Acceleration", "Accelerazione"), Symbol, Measure.Gravity)],
            Periods(SpectrumPeriods.PrintedStep).Select(t => new object[] { t, Shape.At(t) }));
        return sheet.Finish(Notes);
    }

    /// <summary>The steps to <see cref="At"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The period is outside 0 to 4 s.</exception>
    public Calculation ExplainAt(Duration period)
    {
        var sheet = new Worksheet(new("Ordinate of the spectrum", "Ordinata dello spettro"), Edition).After(Explain());
        ExplainOrdinate(sheet, sheet.Add("T", SpectrumPeriods.Column.Heading, CheckPeriod(period.Seconds), Measure.Seconds));
        return sheet.Finish(Notes);
    }

    /// <summary>The kind of spectrum, its plateau and its corner periods.</summary>
    public override string ToString() => Phrase.Of(
        $"{Title}: {Measure.Gravity.Show(Shape.At(Shape.TB))} from TB = {Shape.TB} s to TC = {Shape.TC} s, TD = {Shape.TD} s").English;

    /// <summary>Adds the ordinate at a period to a sheet that comes straight after this spectrum's explanation.</summary>
    internal CalculationStep ExplainOrdinate(Worksheet sheet, CalculationStep period)
    {
        string name = Symbol.Replace("_", "");
        FormattableString branch = Shape.FormulaAt(period, sheet[name + ",0"], sheet[name + ",B"], [sheet["TB"], sheet["TC"], sheet["TD"]]);
        FormattableString formula = branch;
        if (HasFloor)
            formula = $"max({branch}; {sheet[name + ",min"]})";
        return sheet.Add(Symbol, new("Spectral acceleration", "Accelerazione spettrale"), Shape.At(period.SI), Measure.Gravity, Source, formula);
    }

    internal double CheckPeriod(double period, string name = "period") => Covers(period) ? period : throw NotCovered(name, period);

    private static bool Covers(double t) => Limit.AtLeast(t, 0) && Limit.AtMost(t, LongestPeriod);

    private ArgumentOutOfRangeException NotCovered(string name, double t) => EnglishOnly.OutOfRange(
        name, t, Measure.Seconds, "from 0 s to 4 s", Scope[Edition], "Longer periods need a specific analysis or time histories.");

    private IEnumerable<double> Periods(double step) => SpectrumPeriods.Of(step, LongestPeriod, Shape.Corners());
}
