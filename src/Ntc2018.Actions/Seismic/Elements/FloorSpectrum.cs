namespace Ntc2018.Actions;

/// <summary>
/// Sa, the peak acceleration of an element at one place in a building, against the element's own period (spettro di risposta di piano), §C7.2.3.
/// Go on with <see cref="Demand(NonStructuralElement, Duration?)"/> for the force.
/// </summary>
[TypeFormatterSource]
public sealed class FloorSpectrum : IExplainable
{
    private static readonly Phrase PeriodName = new("Period of the element", "Periodo dell'elemento");

    private readonly FloorRule _rule;
    private readonly IReadOnlyList<Note> _notesOfEveryPeriod;

    internal FloorSpectrum(FloorRule rule)
    {
        _rule = rule;
        _notesOfEveryPeriod = rule.Notes.With(SeismicRanges.Period.Of(rule.Periods.Nominal));
        Notes = NotesWhere(Periods(SpectrumPeriods.DefaultStep), rule.At);
    }

    /// <summary>The ground that shakes the building.</summary>
    public SeismicGround Ground => _rule.Ground;

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Ground.Edition;

    /// <summary>z, the height of the element's centroid above the foundation level; null where modes were given.</summary>
    public Length? Level => _rule.Place is { } place ? Length.FromMeters(place.Z) : null;

    /// <summary>H, the height of the building above the foundation level; null where modes were given.</summary>
    public Length? BuildingHeight => _rule.Place is { } place ? Length.FromMeters(place.H) : null;

    /// <summary>T1: as given, or the longest period of the modes.</summary>
    public Duration BuildingPeriod => Duration.FromSeconds(_rule.Periods.Nominal);

    /// <summary>The lower end of the range of T1; T1 itself unless a range was given.</summary>
    public Duration ShortestBuildingPeriod => Duration.FromSeconds(_rule.Periods.Shortest);

    /// <summary>The upper end of the range of T1; T1 itself unless a range was given.</summary>
    public Duration LongestBuildingPeriod => Duration.FromSeconds(_rule.Periods.Longest);

    /// <summary>Whether <see cref="WithExactPeriod"/> was called.</summary>
    public bool IsPeriodExact => _rule.Periods.IsExact;

    /// <summary>The spectrum that the building's modes respond to; null for the formula of framed buildings.</summary>
    public ResponseSpectrum? BuildingSpectrum => (_rule as ModesFloorRule)?.Spectrum;

    /// <summary>The modes as given, or the linear first mode; none for the formula of framed buildings.</summary>
    public IReadOnlyList<(Duration Period, double Participation, double Shape)> Modes =>
        ((_rule as ModesFloorRule)?.Modes ?? []).Select(mode => (Duration.FromSeconds(mode.Period), mode.Participation, mode.Shape)).Freeze();

    /// <summary>β of the general form, if it was given.</summary>
    public double? Exponent => (_rule as ModalFloorRule)?.Exponent;

    /// <summary>ξ of the element; null for the formula of framed buildings, which has none.</summary>
    public Ratio? ElementDamping => _rule is ModesFloorRule modes ? Ratio.FromDecimalFractions(modes.ElementDamping.Fraction) : null;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal Phrase Title => _rule.Title;

    /// <summary>
    /// The same spectrum with each ordinate the worst over a range of T1: shorter for the stiffness of infills, longer for cracking and yielding.
    /// Higher modes keep their ratio to T1.
    /// </summary>
    /// <param name="shortest">Above zero and up to T1.</param>
    /// <param name="longest">From T1 to 4 s.</param>
    /// <exception cref="ArgumentOutOfRangeException">A period is outside its range.</exception>
    public FloorSpectrum WithBuildingPeriods(Duration shortest, Duration longest) =>
        new(_rule with { Periods = _rule.Periods.WithRange(shortest, longest, Edition) });

    /// <summary>
    /// The same spectrum with only the rows of Tab. C7.2.II that hold T1 or its range, however near 0.5 s or 1 s it is. The other formulas have no jumps.
    /// </summary>
    public FloorSpectrum WithExactPeriod() => new(_rule with { Periods = _rule.Periods with { IsExact = true } });

    /// <summary>Sa at the period of an element.</summary>
    /// <param name="elementPeriod">Ta, from 0 to 4 s.</param>
    /// <exception cref="ArgumentOutOfRangeException">The period is outside that range.</exception>
    public Acceleration At(Duration elementPeriod) => Acceleration.FromMetersPerSecondSquared(_rule.At(CheckPeriod(elementPeriod)));

    /// <summary>The table from 0 to 4 s in steps of 0.05 s, with the periods at which the curve bends or peaks.</summary>
    public IReadOnlyList<SpectrumOrdinate<Acceleration>> Ordinates() => Ordinates(Duration.FromSeconds(SpectrumPeriods.DefaultStep));

    /// <summary>The table from 0 to 4 s, with the periods at which the curve bends or peaks whatever the step.</summary>
    /// <param name="step">At least 0.001 s.</param>
    /// <exception cref="ArgumentOutOfRangeException">The step is shorter.</exception>
    public IReadOnlyList<SpectrumOrdinate<Acceleration>> Ordinates(Duration step) =>
        SpectrumPeriods.Ordinates(Periods(SpectrumPeriods.CheckStep(step)), _rule.At);

    /// <summary>The demand on an element, with its qa from Tab. C7.2.I.</summary>
    /// <param name="element">The kind of element.</param>
    /// <param name="elementPeriod">Ta, from 0 to 4 s. Without it the peak of the spectrum is taken.</param>
    /// <exception cref="ArgumentOutOfRangeException">The element is undefined or the period outside its range.</exception>
    public ElementDemand Demand(NonStructuralElement element, Duration? elementPeriod = null) => Demand(ElementFactor.For(element), elementPeriod);

    /// <summary>The demand on an element with the engineer's own qa.</summary>
    /// <param name="behaviourFactor">qa, from 1 to 3.</param>
    /// <param name="elementPeriod">Ta, from 0 to 4 s. Without it the peak of the spectrum is taken.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public ElementDemand Demand(double behaviourFactor, Duration? elementPeriod = null) => Demand(ElementFactor.Given(behaviourFactor), elementPeriod);

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(Title, Edition);
        _rule.Explain(sheet);
        sheet.Table(
            SpectrumPeriods.Caption, _rule.Source,
            [new(PeriodName, "T_a", Measure.Seconds), new(SpectrumPeriods.AccelerationName, "S_a", Measure.Gravity)],
            Periods(SpectrumPeriods.PrintedStep).Select(t => new object[] { t, _rule.At(t) }));
        return sheet.Finish(Notes);
    }

    /// <summary>The steps to <see cref="At"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The period is outside 0 to 4 s.</exception>
    public Calculation ExplainAt(Duration elementPeriod)
    {
        double ta = CheckPeriod(elementPeriod);
        var sheet = new Worksheet(Title, Edition);
        ExplainOrdinate(sheet, ta, PeriodName);
        return sheet.Finish(NotesWhere([ta], _rule.At));
    }

    /// <summary>The formulation, T1 and the ordinate of a rigid element.</summary>
    public override string ToString() =>
        Phrase.Of($"{Title}, T1 = {_rule.Periods.Nominal} s: {Measure.Gravity.Show(_rule.At(0))} on a rigid element").English;

    internal ElementDemand Demand(ElementFactor factor, Duration? elementPeriod)
    {
        if (elementPeriod is { } given)
        {
            double ta = CheckPeriod(given);
            return new(Edition, _rule.At(ta), factor, given, NotesWhere([ta], _rule.At), sheet => ExplainOrdinate(sheet, ta, PeriodName));
        }

        double worst = _rule.PeakPeriod(), peak = _rule.At(worst);
        var name = new Phrase("Period of the element, not given: that of the peak", "Periodo dell'elemento, non indicato: quello del picco");
        return new(Edition, peak, factor, null, NotesWhere(Periods(SpectrumPeriods.DefaultStep), _ => peak), sheet => ExplainOrdinate(sheet, worst, name));
    }

    private CalculationStep ExplainOrdinate(Worksheet sheet, double ta, Phrase name)
    {
        sheet.Choice(new("Formulation", "Formulazione"), Title, _rule.Source);
        FloorRule.OrdinateSteps ordinate = _rule.Explain(sheet);
        return ordinate(sheet, sheet.Add("T_a", name, ta, Measure.Seconds));
    }

    // Modes alone miss the motion of the ground itself, which governs low in a building.
    private IReadOnlyList<Note> NotesWhere(IEnumerable<double> periods, Func<double, double> sa) => _notesOfEveryPeriod.With(
        _rule is not ModesFloorRule modes || periods.All(t => Limit.AtLeast(sa(t), modes.OnGround.At(t))) ? null : new Note(
            "seismic.floor-spectrum-below-ground", _rule.Source[Edition], new(
                "The formula gives less than the elastic spectrum of the ground, as it does low in a building and at long periods. Consider the greater.",
                "La formula dà meno dello spettro elastico al suolo, come accade ai piani bassi e ai periodi lunghi. Valutare di adottare il maggiore.")));

    private double CheckPeriod(Duration elementPeriod) => Math.Max(ResponseSpectrum.CheckPeriod(elementPeriod.Seconds, Edition, nameof(elementPeriod)), 0);

    private IEnumerable<double> Periods(double step) => SpectrumPeriods.Of(step, ResponseSpectrum.LongestPeriod, _rule.Corners());
}
