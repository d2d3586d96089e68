namespace Ntc2018.Actions;

/// <summary>One row of Tab. 3.2.I: the acronym, which both languages use, and PVR.</summary>
internal sealed record LimitStateRule(SeismicLimitState State, string Name, double Probability)
{
    public static readonly Citation Table = Citation.Decree("§3.2.1 Tab. 3.2.I");

    public static IReadOnlyList<LimitStateRule> All { get; } =
    [
        new(SeismicLimitState.Operational, "SLO", 0.81),
        new(SeismicLimitState.Damage, "SLD", 0.63),
        new(SeismicLimitState.LifeSafety, "SLV", 0.10),
        new(SeismicLimitState.CollapsePrevention, "SLC", 0.05),
    ];

    public static Phrase Heading { get; } = new("Limit state", "Stato limite");

    public static LimitStateRule For(SeismicLimitState limitState) => All[(int)Check.Defined(limitState) - 1];
}
