namespace Ntc2018.Actions;

/// <summary>kh and kv (coefficienti sismici) of a pseudo-static analysis, §7.11. The forces are these coefficients times the weights.</summary>
[TypeFormatterSource]
public sealed class PseudoStaticCoefficients : IExplainable
{
    private const double OverturningIncrease = 1.5;
    private const double LeastOfEmbeddedWall = 0.2;
    private const double VerticalShare = 0.5;

    private readonly EarthworkRule _rule;
    private readonly double _beta;
    private readonly bool _isGiven;

    private PseudoStaticCoefficients(SeismicGround ground, EarthworkRule rule, double beta, bool isGiven)
    {
        (Ground, _rule, _beta, _isGiven) = (ground, rule, beta, isGiven);
        Reduction = Earthwork switch
        {
            Earthwork.RetainingWallOverturning => Math.Min(OverturningIncrease * beta, 1),
            Earthwork.EmbeddedWall => Math.Max(beta, LeastOfEmbeddedWall),
            _ => beta,
        };
        bool isStateAssumed = !isGiven && rule.DependsOnLimitState && ground.Site.Hazard.LimitState is null;
        Notes = ground.Notes.With(!isStateAssumed ? null : new Note("seismic.limit-state-assumed", rule.Rule[ground.Edition], new(
            "The hazard has no limit state, so β is that of SLV. At SLD it is greater: 0.47 against 0.38.",
            "La pericolosità non ha uno stato limite, quindi β è quello dello SLV. Allo SLD è maggiore: 0,47 contro 0,38.")));
    }

    /// <summary>The ground whose peak acceleration amax = S·ag is used.</summary>
    public SeismicGround Ground { get; }

    /// <summary>What is checked.</summary>
    public Earthwork Earthwork => _rule.Kind;

    /// <summary>β (coefficiente di riduzione) as it multiplies amax: after the increase for overturning, and at least 0.2 for an embedded wall.</summary>
    public double Reduction { get; }

    /// <summary>kh = β·amax/g (coefficiente sismico orizzontale).</summary>
    public double Horizontal => Reduction * Ground.AgS / Measure.StandardGravity;

    /// <summary>The size of kv = ±0.5·kh (coefficiente sismico verticale). Check it both upwards and downwards.</summary>
    public double Vertical => VerticalShare * Horizontal;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        GroundSteps ground = Ground.Steps();
        var sheet = new Worksheet(new("Pseudo-static coefficients", "Coefficienti sismici pseudostatici"), Ground.Edition).After(ground.Calculation);
        sheet.Choice(new("Work", "Opera"), _rule.Name, _rule.Rule);
        var peak = sheet.Add("a_max", new("Peak acceleration at the site", "Accelerazione orizzontale massima attesa al sito"), Ground.AgS, Measure.Gravity,
            _rule.Rule, $"{ground.S} · {ground.Hazard.Ag}");
        var beta = sheet.Add(_rule.Symbol, new("Reduction of the peak acceleration", "Coefficiente di riduzione dell'accelerazione massima"), _beta,
            Measure.None, _isGiven ? null : _rule.Rule);
        FormattableString reduction = $"{beta}";
        if (Earthwork == Earthwork.RetainingWallOverturning)
            reduction = $"min({OverturningIncrease} · {beta}; 1)";
        else if (Earthwork == Earthwork.EmbeddedWall)
            reduction = $"max({beta}; {LeastOfEmbeddedWall})";
        var kh = sheet.Add("k_h", new("Horizontal coefficient", "Coefficiente sismico orizzontale"), Horizontal, Measure.None, _rule.Rule,
            $"{reduction} · {peak}");
        sheet.Add("k_v", new("Vertical coefficient, with either sign", "Coefficiente sismico verticale, con entrambi i segni"), Vertical, Measure.None,
            Earthwork == Earthwork.EmbeddedWall ? null : _rule.Rule, $"{VerticalShare} · {kh}");
        return sheet.Finish(Notes);
    }

    /// <summary>kh and kv.</summary>
    public override string ToString() => Phrase.Of($"{Earthwork}: kh = {Horizontal}, kv = ±{Vertical}").English;

    internal static PseudoStaticCoefficients Of(SeismicGround ground, Earthwork earthwork, double? reduction)
    {
        EarthworkRule rule = EarthworkRule.For(earthwork);
        (Clause clause, double? tabulated) = (rule.Rule[ground.Edition], rule.Tabulated(ground));
        if (earthwork == Earthwork.RetainingWallOverturning && ground.Edition == Edition.Ntc2008)
        {
            throw Check.Invalid("not-in-2008", nameof(earthwork), new(
                "The increase of βm for overturning is a rule of NTC 2018. Give RetainingWall with your βm for this check.",
                "L'incremento di βm per il ribaltamento è una regola delle NTC 2018. Indicare RetainingWall con il βm di questa verifica."));
        }

        if (reduction is { } given)
        {
            double beta = Check.Within(Check.Positive(given, Measure.None, nameof(reduction)), tabulated ?? 0, 1, Measure.None, clause, new(
                "β is a share of the peak acceleration, and the code's value may only be raised.",
                "β è una frazione dell'accelerazione massima, e il valore di norma può solo essere aumentato."), nameof(reduction));
            return new(ground, rule, beta, isGiven: true);
        }

        Phrase why = rule.WhyNoValue(ground);
        return tabulated is { } value ? new(ground, rule, value, isGiven: false) : throw Check.Invalid("reduction-missing", nameof(earthwork), Phrase.Of(
            $"{why} ({clause}). Give the reduction yourself.", $"{why} ({clause}). Indicare il coefficiente di riduzione."), clause);
    }
}
