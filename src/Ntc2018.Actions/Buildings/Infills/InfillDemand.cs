namespace Ntc2018.Actions;

/// <summary>The earthquake out of their plane on the infills of each storey (domanda sismica sulle tamponature), at SLV, §7.2.3.</summary>
[TypeFormatterSource]
public sealed class InfillDemand : IExplainable
{
    private static readonly Citation Rule = Citation.Decree("§7.2.3 [7.2.1]", in2008: "§7.2.3");
    private static readonly Citation Forms = Citation.Mixed(Citation.Circolare("§C7.2.3"), Rule);

    private readonly InfillInputs _inputs;

    internal InfillDemand(InfillInputs inputs)
    {
        _inputs = inputs;
        Storeys = inputs.Levels.Select((top, i) => new InfillStorey(i == 0 ? 0 : inputs.Levels[i - 1], top, inputs)).Freeze();
        Governing = Storeys.OrderByDescending(storey => storey.Pressure.Pascals).First();
        Notes = inputs.Walls.Notes.With(Storeys.SelectMany(storey => storey.Demand.Notes)).With(OwnNotes());
    }

    /// <summary>The ground that shakes the building.</summary>
    public SeismicGround Ground => _inputs.Ground;

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Ground.Edition;

    /// <summary>The infills, whose whole weight is wa.</summary>
    public FloorBuildUp BuildUp => _inputs.Walls;

    /// <summary>Whether the building is known to be a frame. If not, a storey takes the greater of the forms for frames and for any building.</summary>
    public bool IsFrame => _inputs.IsFrame;

    /// <summary>The shortest T1 considered.</summary>
    public Duration ShortestBuildingPeriod => Duration.FromSeconds(_inputs.Periods.Min(periods => periods.Shortest));

    /// <summary>The longest T1 considered.</summary>
    public Duration LongestBuildingPeriod => Duration.FromSeconds(_inputs.Periods.Max(periods => periods.Longest));

    /// <summary>The storeys above the ground, from the lowest.</summary>
    public IReadOnlyList<InfillStorey> Storeys { get; }

    /// <summary>The storey with the greatest pressure.</summary>
    public InfillStorey Governing { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The same infills in a building declared to be a frame (struttura a telai), so that only [C7.2.11] applies.</summary>
    public InfillDemand WithFrame() => new(_inputs with { IsFrame = true });

    /// <summary>The same infills with the engineer's own qa in place of 2.</summary>
    /// <param name="behaviourFactor">qa, from 1 to 3.</param>
    /// <exception cref="ArgumentOutOfRangeException">The factor is outside that range.</exception>
    public InfillDemand WithBehaviourFactor(double behaviourFactor) => new(_inputs with { Factor = ElementFactor.Given(behaviourFactor) });

    /// <summary>The same infills with the worst over a range of T1, as in <see cref="FloorSpectrum.WithBuildingPeriods"/>.</summary>
    /// <param name="shortest">Above zero and up to the building's shorter T1.</param>
    /// <param name="longest">From its longer T1 to 4 s.</param>
    /// <exception cref="ArgumentOutOfRangeException">A period is outside its range.</exception>
    public InfillDemand WithBuildingPeriods(Duration shortest, Duration longest) =>
        new(_inputs with { Periods = [.. _inputs.Periods.Select(periods => periods.WithRange(shortest, longest, Edition))] });

    /// <summary>The same infills without the margin at the jumps of Tab. C7.2.II, as in <see cref="FloorSpectrum.WithExactPeriod"/>.</summary>
    public InfillDemand WithExactPeriod() => new(_inputs with { Periods = [.. _inputs.Periods.Select(periods => periods with { IsExact = true })] });

    /// <summary>The steps of the governing storey, and the table of all.</summary>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Earthquake on the infills", "Azione sismica sulle tamponature"), Edition)
            .After(BuildUp.Explain()).After(Governing.Demand.ExplainPressureOn(BuildUp.TotalLoad));
        sheet.Table(
            new("Each storey takes pa = Sa · wa / qa", "Ogni piano riceve pa = Sa · wa / qa"), Rule,
            [
                new(new("From", "Da"), "z_inf", Measure.Meters),
                new(new("To", "A"), "z_sup", Measure.Meters),
                new(new("Centroid", "Baricentro"), "z", Measure.Meters),
                new(SpectrumPeriods.AccelerationName, "S_a", Measure.Gravity),
                new(new("Pressure", "Pressione"), "p_a", Measure.KilonewtonsPerSquareMeter),
            ],
            from s in Storeys
            select new object[] { s.Bottom.Meters, s.Top.Meters, s.Centroid.Meters, s.Demand.Acceleration.MetersPerSecondSquared, s.Pressure.Pascals });
        return sheet.Finish(Notes);
    }

    /// <summary>The number of storeys and the greatest pressure.</summary>
    public override string ToString() =>
        Phrase.Of($"Infills of {Storeys.Count} storeys: up to {Measure.KilonewtonsPerSquareMeter.Show(Governing.Pressure.Pascals)}").English;

    private IEnumerable<Note> OwnNotes()
    {
        if (_inputs.ElementPeriod is null)
        {
            yield return new("building.infill-period", Forms[Edition], new(
                "The period of the infills was not given, so each takes the peak of its floor spectrum. A stiff panel takes much less.",
                "Il periodo delle tamponature non è indicato, quindi si assume il picco dello spettro di piano. Un pannello rigido riceve molto meno."));
        }

        if (_inputs.TakesBothForms)
        {
            yield return new("building.infill-structure", Forms[Edition], new(
                "The building is not known to be a frame, so each storey takes the greater of the floor spectrum for frames and that for any construction.",
                "L'edificio non è dichiarato a telai: ogni piano riceve il maggiore tra lo spettro di piano per telai e quello per costruzioni qualsiasi."));
        }

        if (_inputs.RisesAboveEaves)
        {
            yield return new("building.infill-above-eaves", Forms[Edition], new(
                "Parapets and gables that are free at the top are not covered: they cantilever, with qa = 1. Take them from the floor spectrum at the roof.",
                "Parapetti e timpani liberi in sommità non sono compresi: sono mensole, con qa = 1. Ricavarli dallo spettro di piano in copertura."));
        }
    }
}
