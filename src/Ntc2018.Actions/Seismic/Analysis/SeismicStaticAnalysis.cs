namespace Ntc2018.Actions;

/// <summary>The forces of a linear static analysis (analisi lineare statica) in one direction, for a building that is regular in height.</summary>
[TypeFormatterSource]
public sealed class SeismicStaticAnalysis : IExplainable
{
    private static readonly Citation Rule = Citation.Decree("§7.3.3.2");
    private static readonly Citation Distribution = Citation.Decree("§7.3.3.2 [7.3.7]", in2008: "§7.3.3.2");
    private static readonly Phrase ModalAnalysis = new("Use a modal analysis with this spectrum.", "Eseguire un'analisi modale con questo spettro.");

    private readonly double[] _levels;
    private readonly double[] _weights;
    private readonly double _sd;

    // Without a spectrum, this is the simplified method of low seismicity.
    private SeismicStaticAnalysis(
        SeismicGround ground, ResponseSpectrum? spectrum, IEnumerable<Length> levels, IEnumerable<Mass> masses, double period,
        FundamentalPeriod? periodEstimate = null, int? floorCount = null, bool isEstimate = false)
    {
        (Ground, Spectrum, PeriodEstimate, Period, IsEstimate) = (ground, spectrum, periodEstimate, Duration.FromSeconds(period), isEstimate);
        _levels = StoreyForces.CheckLevels(levels);
        if (Limit.AtMost(_levels[0], 0))
        {
            throw Check.OutOfRange(
                $"{nameof(levels)}[0]", _levels[0], Measure.Meters, new("above the foundation level", "sopra il piano di fondazione"), Rule[Edition],
                new("Leave out what rests on the ground.", "Escludere ciò che poggia sul terreno."), min: 0);
        }

        _weights = [.. Check.NotEmpty(masses).Select((mass, i) => Check.Positive(mass.Kilograms, Measure.Tonnes,
            $"{nameof(masses)}[{i}]") * Measure.StandardGravity)];
        Check.SpanLength(_weights.Length, _levels.Length, StoreyForces.OneEach, nameof(masses));

        _sd = spectrum?.Shape.At(period) ?? LowSeismicityRule.Acceleration(Edition);
        CorrectionFactor = Limit.Below(period, 2 * ground.TC) && (floorCount ?? _levels.Length) >= 3 ? 0.85 : 1.0;
        Notes = (spectrum?.Notes ?? ground.Notes.With(LowSeismicityRule.Notes(ground.Site))).With(isEstimate ? EstimateNote() : null).With(Slips());
        double shear = _sd * _weights.Sum() * CorrectionFactor / Measure.StandardGravity;
        double[] moments = [.. _weights.Select((weight, i) => _levels[i] * weight)];
        double total = moments.Sum();
        Forces = new StoreyForces(Edition, _levels, [.. moments.Select(moment => shear * moment / total)], Notes, ExplainForces);
    }

    /// <summary>The ground that the analysis starts from.</summary>
    public SeismicGround Ground { get; }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Ground.Edition;

    /// <summary>T1, the fundamental period.</summary>
    public Duration Period { get; }

    /// <summary>Sd(T1), or the fixed value of the low-seismicity method.</summary>
    public Acceleration SpectralAcceleration => Acceleration.FromMetersPerSecondSquared(_sd);

    /// <summary>λ: 0.85 if T1 is below 2·TC and there are at least three levels, otherwise 1.</summary>
    public double CorrectionFactor { get; }

    /// <summary>W (peso complessivo), the weight of all the masses.</summary>
    public Force Weight => Force.FromNewtons(_weights.Sum());

    /// <summary>Fh (taglio alla base).</summary>
    public Force BaseShear => Forces.BaseShear;

    /// <summary>Fi (forze di piano), with the storey shears and overturning moments.</summary>
    public StoreyForces Forces { get; }

    /// <summary>Whether the forces come from <see cref="Seismic.StaticEstimate"/>, and so serve for comparison only.</summary>
    public bool IsEstimate { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>Null for the simplified method of low seismicity.</summary>
    internal ResponseSpectrum? Spectrum { get; }

    /// <summary>Null if T1 was given.</summary>
    internal FundamentalPeriod? PeriodEstimate { get; }

    /// <summary>The storey torques of the accidental eccentricity (eccentricità accidentale).</summary>
    /// <param name="width">The mean size of the plan perpendicular to the forces.</param>
    /// <param name="irregularInfills">Whether the non-structural elements are strongly irregular in plan, which doubles the eccentricity.</param>
    /// <exception cref="ArgumentOutOfRangeException">The width is not positive.</exception>
    public AccidentalTorsion Torsion(Length width, bool irregularInfills = false) =>
        new(this, Check.Positive(width.Meters, Measure.Meters), irregularInfills);

    /// <inheritdoc/>
    public Calculation Explain() => Forces.Explain();

    /// <summary>T1, Sd, λ and the base shear.</summary>
    public override string ToString()
    {
        (Phrase sd, Phrase fh) = (Measure.Gravity.Show(_sd), Measure.Kilonewtons.Show(BaseShear.Newtons));
        return Phrase.Of($"{(IsEstimate ? "Estimate, not for design. " : "")}T1 = {Period.Seconds} s, Sd = {sd}, λ = {CorrectionFactor}: Fh = {fh}").English;
    }

    // floorCount is the number of levels that counts for λ, where two masses are one level: an attic floor and the roof on it.
    internal static SeismicStaticAnalysis Of(
        ResponseSpectrum spectrum, IEnumerable<Length> levels, IEnumerable<Mass> masses, Duration period, FundamentalPeriod? estimate,
        string periodName = "period", int? floorCount = null)
    {
        SeismicGround ground = Seismic.CheckHorizontal(spectrum).Ground;
        Clause clause = Rule[ground.Edition];
        if (spectrum.Derivation is { IsRegularInHeight: false })
        {
            throw Check.Invalid("irregular-in-height", nameof(spectrum), Phrase.Of(
                $"spectrum has the q of a building that is not regular in height, but static analysis needs one that is ({clause}). {ModalAnalysis}",
                $"spectrum ha il q di un edificio non regolare in altezza, ma l'analisi statica richiede la regolarità ({clause}). {ModalAnalysis}"), clause);
        }

        (double t1, double longest) = (Check.Positive(period.Seconds, Measure.Seconds, periodName), LongestPeriod(ground));
        if (Limit.Above(t1, longest))
        {
            Phrase limit = Phrase.Of($"min(2.5·TC; TD) = {Measure.Seconds.Show(longest)}", $"min(2,5·TC; TD) = {Measure.Seconds.Show(longest)}");
            throw Check.OutOfRange(periodName, t1, Measure.Seconds, Phrase.Of($"at most {limit}", $"al più {limit}"), clause, ModalAnalysis, 0, longest);
        }

        return new(ground, spectrum, levels, masses, spectrum.CheckPeriod(t1, periodName), estimate, floorCount);
    }

    internal static SeismicStaticAnalysis Estimate(
        ResponseSpectrum spectrum, IEnumerable<Length> levels, IEnumerable<Mass> masses, Duration period, int? floorCount = null)
    {
        double t1 = Seismic.CheckHorizontal(spectrum).CheckPeriod(Check.Positive(period.Seconds, Measure.Seconds));
        return new(spectrum.Ground, spectrum, levels, masses, t1, null, floorCount, isEstimate: true);
    }

    internal static SeismicStaticAnalysis OfLowSeismicity(SeismicGround ground, IEnumerable<Length> levels, IEnumerable<Mass> masses, Duration period) =>
        new(LowSeismicityRule.CheckGround(ground), null, levels, masses, Check.Positive(period.Seconds, Measure.Seconds));

    private static double LongestPeriod(SeismicGround ground) => Math.Min(2.5 * ground.TC, ground.TD);

    private Note EstimateNote() => new("seismic.static-estimate", Rule[Edition], new(
        "These forces are an estimate, for comparison only: design needs a modal analysis. Higher modes are left out, and raise the upper shears most.",
        "Queste forze sono una stima, solo per confronto: il progetto richiede un'analisi modale. Mancano i modi superiori, che pesano di più in sommità."));

    // A single mass may be a light one on a pole.
    private IEnumerable<Note> Slips() => new[]
    {
        (_levels.Length > 1 ? SeismicRanges.StoreyMass : SeismicRanges.StoreyMass with { Least = 0 }).Of(_weights.Max() / Measure.StandardGravity),
        SeismicRanges.TopLevel.Of(_levels.Last()),
        SeismicRanges.Period.Of(Period.Seconds),
    }.OfType<Note>();

    private Calculation ExplainForces()
    {
        Phrase title = IsEstimate
            ? new("Static estimate, for comparison only", "Stima statica, solo per confronto")
            : new("Linear static analysis", "Analisi lineare statica");
        SpectrumSteps? spectrum = Spectrum is null ? null : new(Spectrum);
        var sheet = new Worksheet(title, Edition).After(spectrum?.Calculation ?? Ground.Explain());
        var t1 = ExplainPeriod(sheet);
        if (spectrum is not null && !IsEstimate)
        {
            sheet.Choice(new("Assumed, as the method requires", "Ipotesi richiesta dal metodo"),
                new Phrase("regular in height", "costruzione regolare in altezza"), Rule);
            sheet.Add("T_1,max", new("Longest period for the method", "Periodo massimo per il metodo"), LongestPeriod(Ground), Measure.Seconds, Rule,
                $"min(2.5 · {spectrum.Corners.TC}; {spectrum.Corners.TD})");
        }

        var sd = spectrum?.Ordinate(sheet, t1) ?? sheet.Add(
            "S_d", new("Acceleration of the simplified method", "Accelerazione del metodo semplificato"), _sd, Measure.Gravity, LowSeismicityRule.Rule);
        var w = sheet.Add("W", new("Total weight", "Peso complessivo"), Weight.Newtons, Measure.Kilonewtons, formula: $"Σ W_i");
        var lambda = sheet.Add("λ",
            new("0.85 if T1 < 2·TC with at least three levels, otherwise 1", "0,85 se T1 < 2·TC con almeno tre orizzontamenti, altrimenti 1"),
            CorrectionFactor, Measure.None, Rule);
        sheet.Add("F_h", new("Total horizontal force", "Forza orizzontale complessiva"), BaseShear.Newtons, Measure.Kilonewtons, Rule,
            $"{sd} · {w} · {lambda}");
        sheet.Table(
            new("Each level takes Fi = Fh · zi · Wi / Σ(zj · Wj)", "Ogni livello riceve Fi = Fh · zi · Wi / Σ(zj · Wj)"), Distribution,
            [
                new(new("Level", "Quota"), "z_i", Measure.Meters),
                new(new("Weight", "Peso"), "W_i", Measure.Kilonewtons),
                new(new("Force", "Forza"), "F_i", Measure.Kilonewtons),
            ],
            Forces.Storeys.Select((storey, i) => new object[] { _levels[i], _weights[i], storey.Force.Newtons }));
        return sheet.Finish(Notes);
    }

    private CalculationStep ExplainPeriod(Worksheet sheet)
    {
        if (PeriodEstimate is null)
            return sheet.Add("T_1", FundamentalPeriod.Name, Period.Seconds, Measure.Seconds);
        (Calculation estimate, CalculationStep t1) = PeriodEstimate.Steps();
        sheet.After(estimate);
        return t1;
    }
}
