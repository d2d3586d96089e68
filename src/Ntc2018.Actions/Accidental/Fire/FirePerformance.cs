namespace Ntc2018.Actions;

/// <summary>A fire performance level and what it requires.</summary>
[TypeFormatterSource]
public sealed class FirePerformance : IExplainable
{
    private const double EvacuationMargin = 2;
    private const double ShortestMinutes = 30;

    // The decree numbers the table as if it were in §3.5.
    private static readonly Citation Table = Citation.Decree("§3.6.1.2 Tab. 3.5.IV", in2008: "§3.6.1.2");
    private static readonly Citation NaturalFire = Citation.Circolare("§C3.6.1.5.4");

    private static readonly Phrase[] Requirements =
    [
        new("No fire resistance is required", "Nessun requisito specifico di resistenza al fuoco"),
        new("Resistance until the occupants reach a safe place outside", "Resistenza fino all'evacuazione degli occupanti in luogo sicuro all'esterno"),
        new("Resistance for a time consistent with managing the emergency", "Resistenza per un periodo congruo con la gestione dell'emergenza"),
        new("Limited structural damage after the fire", "Limitato danneggiamento delle strutture dopo la fine dell'incendio"),
        new("Full functionality after the fire", "Totale funzionalità delle strutture dopo la fine dell'incendio"),
    ];

    private readonly double? _evacuation;

    internal FirePerformance(FirePerformanceLevel level, Edition edition, double? evacuation) =>
        (Level, Edition, _evacuation) = (level, edition, evacuation);

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>The level (livello di prestazione).</summary>
    public FirePerformanceLevel Level { get; }

    /// <summary>What the level requires, in words.</summary>
    public Phrase Requirement => Requirements[(int)Level - 1];

    /// <summary>The time given to <see cref="WithEvacuationTime"/>, or null.</summary>
    public Duration? EvacuationTime => _evacuation is { } seconds ? Duration.FromSeconds(seconds) : null;

    /// <summary>The time from ignition to which a natural fire may be cut; null without <see cref="WithEvacuationTime"/>.</summary>
    public Duration? NaturalFireDuration =>
        _evacuation is { } seconds ? Duration.FromMinutes(Math.Max(EvacuationMargin * seconds / 60, ShortestMinutes)) : null;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Lists.NoNotes.With(UsualAccidental.Evacuation.Of(_evacuation.GetValueOrDefault()));

    /// <summary>Level II with its exposure to a natural fire: twice the evacuation time, and at least 30 minutes.</summary>
    /// <param name="time">The time that the occupants need to leave (tempo di evacuazione).</param>
    /// <exception cref="ArgumentException">The time is not positive, the level is not II, or the edition is 2008, which has no such rule.</exception>
    public FirePerformance WithEvacuationTime(Duration time) => Level == FirePerformanceLevel.II && Edition == Edition.Ntc2018
        ? new(Level, Edition, Check.Positive(time.Seconds, Measure.Minutes))
        : throw Check.Invalid("evacuation-not-at-level", nameof(time), new(
            "The evacuation time limits the fire only at level II of NTC 2018. Check the whole natural fire, or a resistance class.",
            "Il tempo di evacuazione limita l'incendio solo al livello II delle NTC 2018. Verificare l'intero incendio naturale, o una classe di resistenza."));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Performance in fire", "Richieste di prestazione in caso di incendio"), Edition);
        sheet.Choice(new("Performance level", "Livello di prestazione"), Level, Table);
        sheet.Choice(new("Requirement", "Prestazione richiesta"), Requirement, Table);
        if (NaturalFireDuration is { } duration)
        {
            var evacuation = sheet.Add("t_e", new("Evacuation time", "Tempo di evacuazione"), _evacuation.GetValueOrDefault(), Measure.Minutes);
            sheet.Add("t", new("Exposure to the natural fire", "Durata di esposizione all'incendio naturale"), duration.Seconds, Measure.Minutes,
                NaturalFire, $"max({EvacuationMargin} · {evacuation}; {ShortestMinutes})");
        }

        return sheet.Finish(Notes);
    }

    /// <summary>The level and its requirement.</summary>
    public override string ToString() => $"Level {Level}: {Requirement}";
}
