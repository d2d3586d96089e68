namespace Ntc2018.Actions.Sites;

/// <summary>The hazard of one site at the four limit states. Each knows its limit state, and starts a chain with <see cref="Seismic.Site"/>.</summary>
[TypeFormatterSource]
public sealed class LimitStateHazards : IExplainable
{
    private readonly SeismicHazard[] _hazards;

    internal LimitStateHazards(SeismicReferencePeriod referencePeriod, SeismicHazard[] hazards)
    {
        ReferencePeriod = referencePeriod;
        _hazards = hazards;
        Notes = Lists.NoNotes.With(hazards.SelectMany(hazard => hazard.Notes));
    }

    /// <summary>VR, which gave the return periods.</summary>
    public SeismicReferencePeriod ReferencePeriod { get; }

    /// <summary>The edition of the reference period. Give the same one to <see cref="Seismic.Site"/>.</summary>
    public Edition Edition => ReferencePeriod.Edition;

    /// <summary>The hazard at SLO.</summary>
    public SeismicHazard Operational => this[SeismicLimitState.Operational];

    /// <summary>The hazard at SLD.</summary>
    public SeismicHazard Damage => this[SeismicLimitState.Damage];

    /// <summary>The hazard at SLV.</summary>
    public SeismicHazard LifeSafety => this[SeismicLimitState.LifeSafety];

    /// <summary>The hazard at SLC.</summary>
    public SeismicHazard CollapsePrevention => this[SeismicLimitState.CollapsePrevention];

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The hazard at a limit state.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit state is undefined.</exception>
    public SeismicHazard this[SeismicLimitState limitState] => _hazards[(int)Check.Defined(limitState) - 1];

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Seismic hazard at the limit states", "Pericolosità sismica per gli stati limite"), Edition);
        foreach (SeismicHazard hazard in _hazards)
            sheet.After(hazard.Explain());
        sheet.Table(
            new("Parameters of the spectra", "Parametri degli spettri"), null,
            [new(LimitStateRule.Heading), new(HazardPlace.PeriodName, "T_R", Measure.Years), .. HazardPlace.Columns],
            _hazards.Select((h, i) => new object?[] { LimitStateRule.All[i].Name, h.ReturnPeriodYears, h.Ag, h.Amplification, h.TcStar }));
        return sheet.Finish(Notes);
    }

    /// <summary>ag at each limit state.</summary>
    public override string ToString() =>
        "ag: " + string.Join(", ", LimitStateRule.All.Select(rule => $"{rule.Name} {Measure.Gravity.Show(this[rule.State].Ag)}"));

    /// <summary>The same hazards, after the notes and the steps of the look-up that found their place.</summary>
    internal LimitStateHazards From(IReadOnlyList<Note> notes, Func<Calculation> origin) =>
        new(ReferencePeriod, [.. _hazards.Select(h => h.From(notes, origin))]);
}
