namespace Ntc2018.Actions;

/// <summary>An acceleration spectrum (spettro di risposta): elastic, or for design after <see cref="Design(double)"/>.</summary>
[TypeFormatterSource]
public sealed partial class ResponseSpectrum : IExplainable
{
    /// <summary>The longest period for which the code's spectra hold, in seconds.</summary>
    internal const double LongestPeriod = 4.0;

    private static readonly Citation Scope = Citation.Decree("§3.2.3.2");

    private readonly SpectrumDamping _damping;

    internal ResponseSpectrum(SeismicGround ground, SeismicComponent component, SpectrumDamping damping, double? q, BehaviourFactor? derivation = null)
    {
        (Ground, Component, _damping, BehaviourFactor, Derivation) = (ground, component, damping, q, derivation);
        double floor = HasFloor ? DesignSpectrumRule.FloorShare * ground.Site.Hazard.Ag : 0;
        double eta = Reduction is { } factor ? 1 / factor : damping.Eta;
        Shape = IsVertical ? VerticalSpectrumRule.Shape(ground, eta, floor) : ground.Shape(eta, floor);
        Notes = ground.Notes
            .With(derivation?.Notes ?? Lists.NoNotes)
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
    public double Amplification => IsVertical ? VerticalSpectrumRule.Fv(Ground.Site.Hazard) : Ground.Fo;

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
            Phrase origin = IsOfStudy ? new(" from site response", " da risposta sismica locale") : Phrase.Empty;
            return Phrase.Of($"{component} {kind} spectrum{origin}{state}", $"Spettro {kind} {component}{origin}{state}");
        }
    }

    /// <summary>How q follows from the kind of structure; null if q was given as a number.</summary>
    internal BehaviourFactor? Derivation { get; }

    /// <summary>This spectrum and, if it comes from a site response study, the code's for the same categories, damping and q.</summary>
    internal IReadOnlyList<ResponseSpectrum> BesideTheCode =>
        IsOfStudy ? [this, new(Ground.WithoutSiteResponse, Component, _damping, BehaviourFactor, Derivation)] : [this];

    internal bool IsVertical => Component == SeismicComponent.Vertical;

    internal bool HasFloor => BehaviourFactor is not null && !DesignSpectrumRule.IsElastic(Ground.Site);

    /// <summary>q, where 1/q takes the place of η.</summary>
    internal double? Reduction => BehaviourFactor is { } q && DesignSpectrumRule.ReplacesDamping(Ground.Site, q) ? q : null;

    internal SpectrumDamping EffectiveDamping => Reduction is null ? _damping : SpectrumDamping.Standard;

    private bool IsOfStudy => Ground.HasSiteResponse && !IsVertical;

    /// <summary>The same spectrum for another damping. Outside 5% to 28% the 2018 result carries a note.</summary>
    /// <param name="damping">ξ (smorzamento viscoso), from 0 to 100% of critical.</param>
    /// <exception cref="ArgumentOutOfRangeException">The damping is outside that range.</exception>
    public ResponseSpectrum WithDamping(Ratio damping) => new(Ground, Component, SpectrumDamping.Of(damping), BehaviourFactor, Derivation);

    /// <summary>
    /// Sd (spettro di progetto): 1/q takes the place of η, and no ordinate is below 0.2·ag.
    /// If the hazard is that of SLO, or of SLD in 2008, the design spectrum is the elastic one and has no floor.
    /// </summary>
    /// <param name="behaviourFactor">q; at least 1. It is 1 at SLO; at SLD it is at most 1.5, and in 2008 either 1 or 1.5.</param>
    /// <exception cref="ArgumentOutOfRangeException">The factor is outside its range.</exception>
    public ResponseSpectrum Design(double behaviourFactor) =>
        new(Ground, Component, _damping, DesignSpectrumRule.CheckFactor(Ground.Site, behaviourFactor));

    /// <summary>Sd, as <see cref="Design(double)"/>, with q from the kind of structure. Its steps and notes go with the spectrum.</summary>
    /// <param name="behaviourFactor">From <see cref="BehaviourFactors"/>.</param>
    /// <exception cref="ArgumentException">The spectrum is vertical or of NTC 2008, or its limit state does not accept that q.</exception>
    public ResponseSpectrum Design(BehaviourFactor behaviourFactor)
    {
        Check.SameEdition(Check.NotNull(behaviourFactor).Edition, Edition, nameof(behaviourFactor));
        return !IsVertical
            ? new(Ground, Component, _damping, DesignSpectrumRule.CheckFactor(Ground.Site, behaviourFactor.Value), behaviourFactor)
            : throw Check.Invalid("vertical-spectrum", nameof(behaviourFactor), new(
                "Tab. 7.3.II is for horizontal motion, but the spectrum is vertical. Give q as a number: 1.5 for a building.",
                "La Tab. 7.3.II vale per il moto orizzontale, ma lo spettro è verticale. Indicare q come numero: 1,5 per un edificio."));
    }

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
        Check.SpanLength(resultsInMetersPerSecondSquared.Length, periodsInSeconds.Length, SpectrumPeriods.OneEach);
        Check.Disjoint(resultsInMetersPerSecondSquared, periodsInSeconds);
        SpectrumShape shape = Shape;
        for (int i = 0; i < periodsInSeconds.Length; i++)
        {
            double t = periodsInSeconds[i];
            resultsInMetersPerSecondSquared[i] = shape.At(Covers(t) ? t : throw NotCovered($"{nameof(periodsInSeconds)}[{i}]", t, Edition));
        }
    }

    /// <summary>The table from 0 to 4 s in steps of 0.05 s, with TB, TC, TD and the period at which the floor starts.</summary>
    public IReadOnlyList<SpectrumOrdinate<Acceleration>> Ordinates() => Ordinates(Duration.FromSeconds(SpectrumPeriods.DefaultStep));

    /// <summary>The table from 0 to 4 s, with TB, TC, TD and the period at which the floor starts whatever the step.</summary>
    /// <param name="step">At least 0.001 s.</param>
    /// <exception cref="ArgumentOutOfRangeException">The step is shorter.</exception>
    public IReadOnlyList<SpectrumOrdinate<Acceleration>> Ordinates(Duration step) =>
        SpectrumPeriods.Ordinates(Periods(SpectrumPeriods.CheckStep(step)), Shape.At);

    /// <inheritdoc/>
    public Calculation Explain() => new SpectrumSteps(this).Calculation;

    /// <summary>The steps to <see cref="At"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The period is outside 0 to 4 s.</exception>
    public Calculation ExplainAt(Duration period)
    {
        var steps = new SpectrumSteps(this);
        var sheet = new Worksheet(new("Ordinate of the spectrum", "Ordinata dello spettro"), Edition).After(steps.Calculation);
        steps.Ordinate(sheet, sheet.Add("T", SpectrumPeriods.Column.Heading, CheckPeriod(period.Seconds), Measure.Seconds));
        return sheet.Finish(Notes);
    }

    /// <summary>The kind of spectrum, its plateau and its corner periods.</summary>
    public override string ToString() => Shape.Tabulated is { } table
        ? Phrase.Of($"{Title}: by ordinates, up to {Measure.Gravity.Show(table.Periods.Max(Shape.At))}").English
        : Phrase.Of($"{Title}: {Measure.Gravity.Show(Shape.At(Shape.TB))} from TB = {Shape.TB} s to TC = {Shape.TC} s, TD = {Shape.TD} s").English;

    internal static double CheckPeriod(double period, Edition edition, string name) => Covers(period) ? period : throw NotCovered(name, period, edition);

    internal double CheckPeriod(double period, string name = "period") => CheckPeriod(period, Edition, name);

    internal IEnumerable<double> Periods(double step) => SpectrumPeriods.Of(step, LongestPeriod, Shape.Corners());

    private static bool Covers(double t) => Limit.AtLeast(t, 0) && Limit.AtMost(t, LongestPeriod);

    private static ArgumentOutOfRangeException NotCovered(string name, double t, Edition edition) => Check.OutOfRange(
        name, t, Measure.Seconds, new("from 0 s to 4 s", "compreso tra 0 s e 4 s"), Scope[edition],
        new("Longer periods need a specific analysis or time histories.", "Periodi più lunghi richiedono un'analisi specifica o storie temporali."),
        0, LongestPeriod);
}
