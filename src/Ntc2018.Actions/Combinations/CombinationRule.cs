namespace Ntc2018.Actions;

/// <summary>One expression of §2.5.3 with its factors.</summary>
/// <param name="Kind">The expression.</param>
/// <param name="Edition">The edition of Tab. 2.6.I.</param>
/// <param name="Column">The column of Tab. 2.6.I, for the fundamental combination.</param>
/// <param name="Earthquake">The limit state of the seismic cases, for the seismic combination.</param>
internal sealed record CombinationRule(CombinationKind Kind, Edition Edition, FactorSet? Column = null, LimitStateClass? Earthquake = null)
{
    public static readonly Citation PartialFactorTable = Citation.Decree("§2.6.1 Tab. 2.6.I");
    public static readonly Citation Directions = Citation.Decree("§7.3.5 [7.3.10]", in2008: "§7.3.5");

    private const double OtherDirections = 0.3;

    private static readonly Dictionary<FactorSet, PartialFactors> Columns = new()
    {
        [FactorSet.EQU] = new(G1: (1.1, 0.9), G2: (1.5, 0.8), Q: 1.5),
        [FactorSet.A1] = new(G1: (1.3, 1.0), G2: (1.5, 0.8), Q: 1.5),
        [FactorSet.A2] = new(G1: (1.0, 1.0), G2: (1.3, 0.8), Q: 1.3),
    };

    private static readonly Expression[] Expressions =
    [
        new("", new("Fundamental combination", "Combinazione fondamentale"), Citation.Decree("§2.5.3 [2.5.1]"),
            "γG1·G1 + γG2·G2 + γP·P + γQ1·Qk1 + Σ γQj·ψ0j·Qkj", _ => 1, psi => psi.Combination),
        new("CH", new("Characteristic combination", "Combinazione caratteristica (rara)"), Citation.Decree("§2.5.3 [2.5.2]"),
            "G1 + G2 + P + Qk1 + Σ ψ0j·Qkj", _ => 1, psi => psi.Combination),
        new("FR", new("Frequent combination", "Combinazione frequente"), Citation.Decree("§2.5.3 [2.5.3]"),
            "G1 + G2 + P + ψ11·Qk1 + Σ ψ2j·Qkj", psi => psi.Frequent, psi => psi.QuasiPermanent),
        new("QP", new("Quasi-permanent combination", "Combinazione quasi permanente"), Citation.Decree("§2.5.3 [2.5.4]"),
            "G1 + G2 + P + Σ ψ2j·Qkj", null, psi => psi.QuasiPermanent),
        new("E", new("Seismic combination", "Combinazione sismica"), Citation.Decree("§2.5.3 [2.5.5]"),
            "E + G1 + G2 + P + Σ ψ2j·Qkj", null, psi => psi.QuasiPermanent),
        new("ACC", new("Accidental combination", "Combinazione eccezionale"), Citation.Decree("§2.5.3 [2.5.6]"),
            "G1 + G2 + P + Ad + Σ ψ2j·Qkj", null, psi => psi.QuasiPermanent),
        new("MASS", new("Seismic masses", "Masse sismiche"), Citation.Decree("§2.5.3 [2.5.7]", in2008: "§3.2.4"),
            "G1 + G2 + Σ ψ2j·Qkj", null, psi => psi.QuasiPermanent),
    ];

    public LimitStateClass LimitState => Earthquake
        ?? (Kind is >= CombinationKind.Characteristic and <= CombinationKind.QuasiPermanent ? LimitStateClass.Serviceability : LimitStateClass.Ultimate);

    /// <summary>What the names of the combinations start with: "ULS_A1".</summary>
    public string Prefix => Kind == CombinationKind.SeismicMasses ? Row.Tag : $"{LimitStateName}_{Column}{Row.Tag}";

    public Phrase Title => Kind == CombinationKind.SeismicMasses ? Row.Title
        : Column is null ? Phrase.Of($"{Row.Title}, {LimitStateName}") : Phrase.Of($"{Row.Title}, {LimitStateName} {Column}");

    public Citation Source => Row.Source;

    public string Formula => Row.Formula;

    public bool HasLeadingVariable => Row.Leading is not null;

    private Expression Row => Expressions[(int)Kind - 1];

    private Phrase LimitStateName => LimitState == LimitStateClass.Ultimate ? new("ULS", "SLU") : new("SLS", "SLE");

    /// <summary>Whether the expression has a term for this case.</summary>
    public bool Admits(LoadCase load) => load.Class switch
    {
        ActionClass.Accidental => Kind == CombinationKind.Accidental,
        ActionClass.Seismic => load.LimitState == Earthquake,
        _ => load.Type != ActionType.Prestress || Kind != CombinationKind.SeismicMasses,
    };

    /// <summary>Unfavourable and favourable for a permanent case; leading and accompanying for the others.</summary>
    public (double Major, double Minor) Factors(LoadCase load) => !Admits(load) ? (0, 0) : load.Class switch
    {
        ActionClass.Permanent => Permanent(load),
        ActionClass.Variable => (Design((Row.Leading ?? Row.Accompanying)(load.Psi!)), Design(Row.Accompanying(load.Psi!))),
        ActionClass.Seismic => (1, OtherDirections),
        _ => (1, 1),
    };

    private (double, double) Permanent(LoadCase load)
    {
        (double unfavourable, double favourable) = Column is not { } column || load.Type == ActionType.Prestress ? (1, 1)
            : load.Type == ActionType.Structural || load.IsWellDefined ? Columns[column].G1
            : Edition == Edition.Ntc2008 ? (Columns[column].G2.Unfavourable, 0)
            : Columns[column].G2;
        return (unfavourable, load.MayBeAbsent && Kind != CombinationKind.SeismicMasses ? 0 : favourable);
    }

    // In decimal, so that 1.5 · 0.7 is 1.05 and not 1.0499999999999998 in a model file.
    private double Design(double psi) => (double)((decimal)psi * (decimal)(Column is { } column ? Columns[column].Q : 1));

    private sealed record PartialFactors((double Unfavourable, double Favourable) G1, (double Unfavourable, double Favourable) G2, double Q);

    private sealed record Expression(string Tag, Phrase Title, Citation Source, string Formula, Func<Psi, double>? Leading, Func<Psi, double> Accompanying);
}
