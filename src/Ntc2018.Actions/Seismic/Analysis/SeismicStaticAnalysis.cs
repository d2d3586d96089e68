namespace Ntc2018.Actions;

/// <summary>The forces of a linear static analysis (analisi lineare statica) in one direction, for a building that is regular in height.</summary>
[TypeFormatterSource]
public sealed class SeismicStaticAnalysis : IExplainable
{
    private const double LowSeismicityLimit = 0.075;

    private static readonly Citation Rule = Citation.Decree("§7.3.3.2");
    private static readonly Citation Distribution = Citation.Decree("§7.3.3.2 [7.3.7]", in2008: "§7.3.3.2");
    private static readonly Citation LowSeismicity = Citation.Decree("§7.0", in2008: "§7");

    private readonly FundamentalPeriod? _estimate;
    private readonly double[] _levels;
    private readonly double[] _weights;
    private readonly double _sd;

    // Without a spectrum, this is the simplified method of low seismicity.
    private SeismicStaticAnalysis(
        SeismicGround ground, ResponseSpectrum? spectrum, IEnumerable<Length> levels, IEnumerable<Mass> masses, double period,
        FundamentalPeriod? estimate, int? floorCount = null)
    {
        (Ground, Spectrum, _estimate, Period) = (ground, spectrum, estimate, Duration.FromSeconds(period));
        _levels = StoreyForces.CheckLevels(levels);
        if (Limit.AtMost(_levels[0], 0))
        {
            throw EnglishOnly.OutOfRange($"{nameof(levels)}[0]", _levels[0], Measure.Meters, "above the foundation level", Rule[Edition],
                "Leave out what rests on the ground.");
        }

        _weights = [.. Check.NotEmpty(masses).Select((mass, i) => Check.Positive(mass.Kilograms, Measure.Tonnes,
            $"{nameof(masses)}[{i}]") * Measure.StandardGravity)];
        EnglishOnly.SpanLength(_weights.Length, _levels.Length, "one for each level", nameof(masses));

        _sd = spectrum?.Shape.At(period) ?? (Edition == Edition.Ntc2008 ? 0.07 : 0.10) * Measure.StandardGravity;
        CorrectionFactor = Limit.Below(period, 2 * ground.TC) && (floorCount ?? _levels.Length) >= 3 ? 0.85 : 1.0;
        Notes = spectrum?.Notes ?? ground.Notes.With(LowSeismicityNote());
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

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>Null for the simplified method of low seismicity.</summary>
    internal ResponseSpectrum? Spectrum { get; }

    /// <summary>The storey torques of the accidental eccentricity (eccentricità accidentale).</summary>
    /// <param name="width">The mean size of the plan perpendicular to the forces.</param>
    /// <param name="irregularInfills">Whether the non-structural elements are strongly irregular in plan, which doubles the eccentricity.</param>
    /// <exception cref="ArgumentOutOfRangeException">The width is not positive.</exception>
    public AccidentalTorsion Torsion(Length width, bool irregularInfills = false) =>
        new(this, Check.Positive(width.Meters, Measure.Meters), irregularInfills);

    /// <inheritdoc/>
    public Calculation Explain() => Forces.Explain();

    /// <summary>T1, Sd, λ and the base shear.</summary>
    public override string ToString() => Phrase.Of(
        $"T1 = {Period.Seconds} s, Sd = {Measure.Gravity.Show(_sd)}, λ = {CorrectionFactor}: Fh = {Measure.Kilonewtons.Show(BaseShear.Newtons)}").English;

    // floorCount is the number of levels that counts for λ, where two masses are one level: an attic floor and the roof on it.
    internal static SeismicStaticAnalysis Of(
        ResponseSpectrum spectrum, IEnumerable<Length> levels, IEnumerable<Mass> masses, Duration period, FundamentalPeriod? estimate,
        string periodName = "period", int? floorCount = null)
    {
        SeismicGround ground = Seismic.CheckHorizontal(spectrum).Ground;
        double t1 = Check.Positive(period.Seconds, Measure.Seconds, periodName);
        return Limit.AtMost(t1, LongestPeriod(ground)) ? new(ground, spectrum, levels, masses, t1, estimate, floorCount) : throw EnglishOnly.OutOfRange(
            periodName, t1, Measure.Seconds, $"at most min(2.5·TC; TD) = {Measure.Seconds.Show(LongestPeriod(ground))}", Rule[ground.Edition],
            "Use a modal analysis with this spectrum.");
    }

    internal static SeismicStaticAnalysis OfLowSeismicity(SeismicGround ground, IEnumerable<Length> levels, IEnumerable<Mass> masses,
        Duration period)
    {
        Clause clause = LowSeismicity[Check.NotNull(ground).Edition];
        if (ground.Site.Hazard.LimitState is { } state and not SeismicLimitState.LifeSafety)
        {
            throw EnglishOnly.Invalid(nameof(ground),
                $"ground has the hazard of {LimitStateRule.For(state).Name}, but the method is for SLV ({clause}). Start from the SLV hazard.");
        }

        if (ground.Edition == Edition.Ntc2018 && Limit.Above(ground.AgS / Measure.StandardGravity, LowSeismicityLimit))
        {
            throw EnglishOnly.Invalid(nameof(ground),
                $"ground has ag·S = {Measure.Gravity.Show(ground.AgS)}, but the method needs at most 0.075 g ({clause}). Use a design spectrum.");
        }

        return new(ground, null, levels, masses, Check.Positive(period.Seconds, Measure.Seconds), null);
    }

    // Within the ranges of SeismicHazard, 2.5·TC is below the 4 s at which the spectrum ends.
    private static double LongestPeriod(SeismicGround ground) => Math.Min(2.5 * ground.TC, ground.TD);

    private Note LowSeismicityNote() => new("seismic.low-seismicity", LowSeismicity[Edition], Edition == Edition.Ntc2008
        ? new("The simplified method holds only in seismic zone 4, which is not checked here, and under the other conditions of the clause.",
            "Il metodo semplificato vale solo in zona sismica 4, qui non verificata, e alle altre condizioni del paragrafo.")
        : new("The simplified method needs ag·S at SLV, forces in two orthogonal directions and the other conditions of the clause.",
            "Il metodo semplificato richiede ag·S allo SLV, forze in due direzioni ortogonali e le altre condizioni del paragrafo."));

    private Calculation ExplainForces()
    {
        var sheet = new Worksheet(new("Linear static analysis", "Analisi lineare statica"),
            Edition).After(Spectrum?.Explain() ?? Ground.Explain());
        var t1 = _estimate is null ? sheet.Add("T_1", FundamentalPeriod.Name, Period.Seconds,
            Measure.Seconds) : sheet.After(_estimate.Explain())["T1"];
        if (Spectrum is not null)
        {
            sheet.Choice(new("Assumed, as the method requires", "Ipotesi richiesta dal metodo"),
                new Phrase("regular in height", "costruzione regolare in altezza"), Rule);
            sheet.Add("T_1,max", new("Longest period for the method", "Periodo massimo per il metodo"), LongestPeriod(Ground),
                Measure.Seconds, Rule,
                $"min(2.5 · {sheet["TC"]}; {sheet["TD"]})");
        }

        var sd = Spectrum?.ExplainOrdinate(sheet, t1)
            ?? sheet.Add("S_d", new("Acceleration of the simplified method", "Accelerazione del metodo semplificato"), _sd, Measure.Gravity,
                LowSeismicity);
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
}
