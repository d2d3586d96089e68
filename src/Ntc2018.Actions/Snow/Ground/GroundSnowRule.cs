namespace Ntc2018.Actions;

/// <summary>qsk from the zone and the altitude: one of the four formulas of §3.4.2.</summary>
/// <param name="Name">The zone's name.</param>
/// <param name="Lowland">The load up to 200 m, in Pa.</param>
/// <param name="Factor">The factor of the formula above 200 m, in Pa.</param>
/// <param name="Scale">The altitude that divides as, in m.</param>
/// <param name="Number">The formula's number in 2018.</param>
internal sealed record GroundSnowRule(Phrase Name, double Lowland, double Factor, double Scale, string Number)
{
    public const double HighestAltitude = 1500;

    public static readonly Citation Source = Citation.Decree("§3.4.2");

    private const double LowlandAltitude = 200;

    private static readonly GroundSnowRule[] Zones =
    [
        new(new("I Alpine", "I - Alpina"), 1500, 1390, 728, "[3.4.2]"),
        new(new("I Mediterranean", "I - Mediterranea"), 1500, 1350, 602, "[3.4.3]"),
        new(Phrase.Verbatim("II"), 1000, 850, 481, "[3.4.4]"),
        new(Phrase.Verbatim("III"), 600, 510, 481, "[3.4.5]"),
    ];

    public static Phrase LoadName { get; } = new("Ground snow load", "Carico della neve al suolo");

    public static GroundSnowRule For(SnowZone zone) => Zones[(int)zone - 1];

    // The load drops slightly just above 200 m. The decree does not smooth it.
    public double At(double altitude) =>
        Limit.AtMost(altitude, LowlandAltitude) ? Lowland : Factor * (1 + Math.Pow(Math.Min(altitude, HighestAltitude) / Scale, 2));

    public CalculationStep Explain(Worksheet sheet, CalculationStep altitude)
    {
        FormattableString capped = $"min({altitude}; {HighestAltitude})";
        object height = Limit.Above(altitude.SI, HighestAltitude) ? capped : altitude;
        FormattableString formula = $"{Factor / 1000} · (1 + ({height} / {Scale})^2)";
        return sheet.Add("q_sk", LoadName, At(altitude.SI), Measure.KilonewtonsPerSquareMeter,
            Citation.Decree($"§3.4.2 {Number}", in2008: "§3.4.2"), Limit.AtMost(altitude.SI, LowlandAltitude) ? null : formula);
    }
}
