namespace Ntc2018.Actions;

/// <summary>VR (periodo di riferimento) and the return periods of the four limit states.</summary>
[TypeFormatterSource]
public sealed class SeismicReferencePeriod : IExplainable
{
    private const double Floor = 35;
    private const double ShortestPhaseLife = 5;
    private const double PlausibleCoefficient = 10;

    private static readonly double[] UseCoefficients = [0.7, 1.0, 1.5, 2.0];
    private static readonly Citation LifeRule = Citation.Decree("§2.4.1 Tab. 2.4.I");
    private static readonly Citation UseRule = Citation.Decree("§2.4.3 Tab. 2.4.II");
    private static readonly Citation PeriodRule = Citation.Decree("§2.4.3 [2.4.1]");
    private static readonly Citation FloorRule = Citation.Mixed(Citation.Circolare("§C2.4.3 Tab. C2.4.I"), Citation.Decree("§2.4.3"));
    private static readonly Citation ReturnRule = Citation.Mixed(Citation.Decree("§3.2.1 [3.2.0]"), Citation.Circolare("§C3.2.1"));
    private static readonly Citation PriorityRule = Citation.Circolare("§C3.2.1 [C.3.2.3]", in2008: "§C3.2.1");

    private readonly Inputs _inputs;

    private SeismicReferencePeriod(Inputs inputs)
    {
        _inputs = inputs;
        double product = inputs.Life * inputs.Cu;
        Years = inputs.HasFloor ? Math.Max(product, Floor) : product;
        Notes = Lists.NoNotes.With(Limit.Below(product, Floor) ? FloorNote(product) : null);
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => _inputs.Edition;

    /// <summary>VN (vita nominale).</summary>
    public double NominalLifeYears => _inputs.Life;

    /// <summary>The use class (classe d'uso).</summary>
    public UseClass UseClass => _inputs.Class;

    /// <summary>CU (coefficiente d'uso).</summary>
    public double UseCoefficient => _inputs.Cu;

    /// <summary>VR = VN·CU; at least 35 in 2008 and after <see cref="WithMinimumPeriod"/>.</summary>
    public double Years { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The same structure with VR of at least 35 years, as in Tab. C2.4.I of the Circolare. 2008 always has this floor.</summary>
    public SeismicReferencePeriod WithMinimumPeriod() => new(_inputs with { HasFloor = true });

    /// <summary>The same structure with a greater CU, such as 2.5 where a collapse can cause a major accident (incidente rilevante).</summary>
    /// <param name="coefficient">CU; from that of the use class to 10, or to 2 in 2008, which has no such rule.</param>
    /// <exception cref="ArgumentOutOfRangeException">The coefficient is outside that range.</exception>
    public SeismicReferencePeriod WithUseCoefficient(double coefficient) => new(_inputs with
    {
        Cu = Check.Within(
            coefficient, UseCoefficients[(int)UseClass - 1], Edition == Edition.Ntc2008 ? UseCoefficients.Last() : PlausibleCoefficient,
            Measure.None, UseRule[Edition], new(
                "For less, choose a lower use class. Only NTC 2018 provides for more than 2.",
                "Per un valore minore scegliere una classe d'uso inferiore. Solo le NTC 2018 prevedono valori oltre 2.")),
    });

    /// <summary>The same structure in a construction phase (fase di costruzione): VN becomes its length, and at least 5 years.</summary>
    /// <param name="duration">PN, the planned length of the phase.</param>
    /// <exception cref="ArgumentException">The duration is not positive, or the edition is 2008, which has no such rule.</exception>
    public SeismicReferencePeriod WithConstructionPhase(Duration duration)
    {
        if (Edition == Edition.Ntc2008)
        {
            throw Check.Invalid("not-in-2008", nameof(duration), new(
                "NTC 2008 treats a construction phase as a provisional work. Give a nominal life of up to 10 years.",
                "Le NTC 2008 trattano una fase di costruzione come opera provvisoria. Indicare una vita nominale fino a 10 anni."));
        }

        double years = Check.Positive(duration.Seconds, Measure.Days) / ConstructionPhase.Year;
        return new(_inputs with { Life = Math.Max(years, ShortestPhaseLife), Phase = years });
    }

    /// <summary>The same structure when serviceability has priority: P*VR replaces PVR. It changes nothing where CU is 1 or less.</summary>
    public SeismicReferencePeriod WithServiceabilityPriority() => new(_inputs with { HasPriority = true });

    /// <summary>PVR (probabilità di superamento) in VR, as a fraction; P*VR if serviceability has priority.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit state is undefined.</exception>
    public double ExceedanceProbability(SeismicLimitState limitState)
    {
        double p = LimitStateRule.For(limitState).Probability;
        return IsReduced ? 1 - Math.Pow(1 - (p / UseCoefficient), UseCoefficient) : p;
    }

    /// <summary>TR (periodo di ritorno), unrounded. A hazard look-up limits it to 30 to 2475 years.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit state is undefined.</exception>
    public double ReturnPeriodYears(SeismicLimitState limitState) => -Years / Math.Log(1 - ExceedanceProbability(limitState));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Reference period of the seismic action", "Periodo di riferimento dell'azione sismica"), Edition);
        var life = new Phrase("Nominal life", "Vita nominale");
        var length = new Phrase("Length of the construction phase", "Durata della fase di costruzione");
        var vn = _inputs.Phase is { } phase
            ? sheet.Add("V_N", life, NominalLifeYears, Measure.Years, LifeRule,
                $"max({sheet.Add("P_N", length, phase, Measure.Years)}; {ShortestPhaseLife})")
            : sheet.Add("V_N", life, NominalLifeYears, Measure.Years, LifeRule);
        sheet.Choice(new("Use class", "Classe d'uso"), UseClass);
        var cu = sheet.Add("C_U", new("Use coefficient", "Coefficiente d'uso"), UseCoefficient, Measure.None, UseRule);
        FormattableString product = $"{vn} · {cu}", floored = $"max({product}; {Floor})";
        var vr = sheet.Add("V_R", new("Reference period", "Periodo di riferimento"), Years, Measure.Years,
            _inputs.HasFloor ? FloorRule : PeriodRule, _inputs.HasFloor ? floored : product);
        foreach (LimitStateRule rule in LimitStateRule.All)
        {
            Phrase name = Phrase.Of($"Probability of exceedance, {rule.Name}", $"Probabilità di superamento, {rule.Name}");
            double probability = ExceedanceProbability(rule.State);
            var p = IsReduced
                ? sheet.Add($"P*_VR,{rule.Name}", name, probability, Measure.None, PriorityRule, $"1 − (1 − {rule.Probability} / {cu})^{cu}")
                : sheet.Add($"P_VR,{rule.Name}", name, probability, Measure.None, LimitStateRule.Table);
            sheet.Add($"T_R,{rule.Name}", Phrase.Of($"Return period, {rule.Name}", $"Periodo di ritorno, {rule.Name}"),
                ReturnPeriodYears(rule.State), Measure.Years, ReturnRule, $"−{vr} / ln(1 − {p})");
        }

        return sheet.Finish(Notes);
    }

    /// <summary>VN, the class and VR.</summary>
    public override string ToString() => Phrase.Of($"VN = {NominalLifeYears} years, class {UseClass}: VR = {Years} years").English;

    internal static SeismicReferencePeriod Of(double nominalLifeYears, UseClass useClass, Edition edition)
    {
        double life = Check.Defined(edition) == Edition.Ntc2008
            ? Check.Positive(nominalLifeYears, Measure.Years)
            : Check.AtLeast(nominalLifeYears, NominalLife.Temporary, Measure.Years, LifeRule[edition], new(
                "For a construction phase, go on with WithConstructionPhase.", "Per una fase di costruzione proseguire con WithConstructionPhase."));
        return new(new Inputs(life, useClass, UseCoefficients[(int)Check.Defined(useClass) - 1], edition, HasFloor: edition == Edition.Ntc2008));
    }

    // Below CU = 1 the formula would raise the probabilities, and has no real value for SLO.
    private bool IsReduced => _inputs.HasPriority && Limit.Above(UseCoefficient, 1);

    private Note FloorNote(double product) => _inputs.HasFloor
        ? new("seismic.reference-period-raised", FloorRule[Edition], Phrase.Of(
            $"VN · CU = {product} years is raised to the minimum VR of 35 years.",
            $"VN · CU = {product} anni è elevato al valore minimo VR = 35 anni."))
        : new("seismic.reference-period-below-35", FloorRule[Edition], Phrase.Of(
            $"VR = {product} years follows the decree, which has no minimum. The Circolare's table gives at least 35 years.",
            $"VR = {product} anni segue il decreto, che non fissa un minimo. La tabella della Circolare indica almeno 35 anni."));

    private sealed record Inputs(double Life, UseClass Class, double Cu, Edition Edition, bool HasFloor)
    {
        public double? Phase { get; init; }

        public bool HasPriority { get; init; }
    }
}
