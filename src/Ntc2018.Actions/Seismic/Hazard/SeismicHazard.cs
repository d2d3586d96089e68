namespace Ntc2018.Actions;

/// <summary>The hazard of a site on level rock for one return period (pericolosità sismica di base): ag, Fo and Tc*.</summary>
[TypeFormatterSource]
public sealed class SeismicHazard : IExplainable
{
    // The code bounds only Fo, from below. The other bounds lie well outside the Ministry's grid and catch wrong units.
    internal const double LeastAcceleration = 0.001, GreatestAcceleration = 1;
    internal const double LeastAmplification = 2.2, GreatestAmplification = 5;
    internal const double LeastCornerPeriod = 0.05, GreatestCornerPeriod = 1;

    private readonly Func<Calculation>? _lookUp;

    /// <summary>A hazard whose values come from elsewhere, such as an earlier report.</summary>
    /// <param name="peakGroundAcceleration">ag, from 0.001 g to 1 g. The Ministry's tables print it in g/10.</param>
    /// <param name="amplification">Fo, from 2.2 to 5.</param>
    /// <param name="cornerPeriod">Tc*, from 0.05 s to 1 s.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public SeismicHazard(Acceleration peakGroundAcceleration, double amplification, Duration cornerPeriod)
        : this(
            Check.Within(
                peakGroundAcceleration.MetersPerSecondSquared, LeastAcceleration * Measure.StandardGravity, GreatestAcceleration * Measure.StandardGravity,
                Measure.Gravity, null,
                new("Check the unit: the Ministry's tables give ag in g/10.", "Controllare l'unità: le tabelle ministeriali danno ag in g/10.")),
            Check.Within(amplification, LeastAmplification, GreatestAmplification, Measure.None, null, new(
                "§3.2.3.2.1 sets the minimum; the Ministry's values stay under 3.3.",
                "Il minimo è fissato dal §3.2.3.2.1; i valori ministeriali non superano 3,3.")),
            Check.Within(cornerPeriod.Seconds, LeastCornerPeriod, GreatestCornerPeriod, Measure.Seconds, null, new(
                "Give Tc*, the period on rock, and check its unit.", "Indicare Tc*, il periodo su suolo rigido, e controllarne l'unità.")),
            Lists.NoNotes, null)
    {
    }

    /// <param name="ag">In m/s².</param>
    /// <param name="fo">Fo.</param>
    /// <param name="tcStar">In seconds.</param>
    /// <param name="notes">The notes of the look-up.</param>
    /// <param name="lookUp">Its steps, which end with ag, Fo and TC*; null for given values.</param>
    internal SeismicHazard(double ag, double fo, double tcStar, IReadOnlyList<Note> notes, Func<Calculation>? lookUp)
    {
        (Ag, Amplification, TcStar) = (ag, fo, tcStar);
        Notes = notes;
        _lookUp = lookUp;
    }

    /// <summary>ag (accelerazione orizzontale massima del sito).</summary>
    public Acceleration PeakGroundAcceleration => Acceleration.FromMetersPerSecondSquared(Ag);

    /// <summary>Fo, or F0 (fattore di amplificazione massima dello spettro).</summary>
    public double Amplification { get; }

    /// <summary>Tc* (periodo di inizio del tratto a velocità costante), on rock.</summary>
    public Duration CornerPeriod => Duration.FromSeconds(TcStar);

    /// <summary>TR (periodo di ritorno) of a look-up, after limiting to 30 to 2475 years; null for given values.</summary>
    public double? ReturnPeriodYears { get; internal init; }

    /// <summary>The limit state, if it is known. It decides which behaviour factors a design spectrum accepts.</summary>
    public SeismicLimitState? LimitState { get; internal init; }

    /// <summary>The edition of the reference period that gave TR; null if there was none, as both editions share the hazard.</summary>
    public Edition? Edition { get; internal init; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal static Phrase Title { get; } = new("Seismic hazard", "Pericolosità sismica di base");

    /// <summary>The symbol, the name and the unit of ag, Fo and Tc*.</summary>
    internal static IReadOnlyList<(string Symbol, Phrase Name, Measure Unit)> Parameters { get; } =
    [
        ("a_g", new("Peak acceleration on rock", "Accelerazione orizzontale massima del sito"), Measure.Gravity),
        ("F_o", new("Peak amplification of the spectrum", "Fattore di amplificazione massima dello spettro"), Measure.None),
        ("T_C*", new("Corner period on rock", "Periodo di inizio del tratto a velocità costante su suolo rigido"), Measure.Seconds),
    ];

    /// <summary>ag, in m/s².</summary>
    internal double Ag { get; }

    internal double AgOverG => Ag / Measure.StandardGravity;

    internal double TcStar { get; }

    /// <summary>The same values as the hazard of a limit state, so that its rules for the design spectrum apply.</summary>
    /// <exception cref="ArgumentException">The limit state is undefined, or the hazard was looked up for another.</exception>
    public SeismicHazard WithLimitState(SeismicLimitState limitState) => Edition is not null && limitState != LimitState
        ? throw Check.Invalid("other-limit-state", nameof(limitState), Phrase.Of(
            $"limitState = {limitState}, but this hazard was looked up for {LimitState}. Take that limit state's own hazard.",
            $"limitState = {limitState}, ma questa pericolosità è stata ricavata per {LimitState}. Usare quella dello stato limite voluto."))
        : new(Ag, Amplification, TcStar, Notes, _lookUp)
        {
            ReturnPeriodYears = ReturnPeriodYears,
            LimitState = Check.Defined(limitState),
            Edition = Edition
        };

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>ag, Fo and Tc*.</summary>
    public override string ToString() => Phrase.Of($"ag = {AgOverG} g, Fo = {Amplification}, Tc* = {TcStar} s").English;

    /// <summary>A look-up prints its own way to the three values, so the steps that are handed on are made from the values themselves.</summary>
    internal HazardSteps Steps()
    {
        var sheet = new Worksheet(Title, null);
        (CalculationStep ag, CalculationStep fo, CalculationStep tcStar) = (Given(0, Ag), Given(1, Amplification), Given(2, TcStar));
        return new(_lookUp?.Invoke() ?? sheet.Finish(Notes), ag, fo, tcStar);

        CalculationStep Given(int i, double value) => sheet.Add(Parameters[i].Symbol, Parameters[i].Name, value, Parameters[i].Unit);
    }

    /// <summary>The same hazard, after the notes and the steps of the look-up that found its place.</summary>
    internal SeismicHazard From(IReadOnlyList<Note> notes, Func<Calculation> origin) =>
        new(Ag, Amplification, TcStar, notes.With(Notes), () => new Worksheet(Title, Edition).After(origin()).After(Explain()).Finish(notes))
        {
            ReturnPeriodYears = ReturnPeriodYears,
            LimitState = LimitState,
            Edition = Edition,
        };
}
