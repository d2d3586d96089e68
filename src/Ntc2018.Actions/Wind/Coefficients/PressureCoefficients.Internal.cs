namespace Ntc2018.Actions;

// Internal pressure, in both editions.
public static partial class PressureCoefficients
{
    internal const double ThroughNet2008 = 1.2, LeastDominantShare = 0.75;

    internal static readonly Citation InternalRule = Citation.Circolare("§C3.3.8.5", in2008: "§C3.3.10.1");

    internal static readonly ZoneCoefficient EvenPorosity = new(ZoneCoefficient.Interior, -0.3, 0.2);

    private static readonly Phrase InternalTitle = new("Internal pressure", "Pressione interna");

    private static readonly ZoneCoefficient[][] Internal2008Cases =
    [
        [new(ZoneCoefficient.Interior, 0)],
        [new(ZoneCoefficient.Interior, -0.2, 0.2)],
        [new(ZoneCoefficient.Interior, 0.8)],
        [new(ZoneCoefficient.Interior, -0.5)],
        [new(ZoneCoefficient.Interior, -0.2, 0.2), new(ZoneCoefficient.Windward, ThroughNet2008), new(ZoneCoefficient.Leeward, -ThroughNet2008)],
    ];

    /// <summary>
    /// cpi (coefficiente di pressione interna), as zone "Interior"; positive is overpressure. A face with at least twice the openings of
    /// all the others is dominant and gives 0.75 of its cpe, or 0.90 from three times; otherwise cpi is -0.3 or +0.2.
    /// A building with two faces more than 30% open is a canopy instead.
    /// </summary>
    /// <param name="dominantOpenings">The area of the openings in the face that has most.</param>
    /// <param name="otherOpenings">The area of the openings in all the other faces together.</param>
    /// <param name="dominantCoefficient">cpe at the openings of that face.</param>
    /// <exception cref="ArgumentOutOfRangeException">An area is negative or the coefficient not finite.</exception>
    public static ZoneCoefficients Internal(Area dominantOpenings, Area otherOpenings, double dominantCoefficient)
    {
        double most = Check.NotNegative(dominantOpenings.SquareMeters, Measure.SquareMeters);
        double rest = Check.NotNegative(otherOpenings.SquareMeters, Measure.SquareMeters);
        double cpe = Check.Finite(dominantCoefficient, Measure.None);
        return new(
            InternalTitle, InternalRule,
            [
                new("A_d", new("Openings in the face that has most", "Aperture della superficie che ne ha di più"), most, Measure.SquareMeters),
                new("A_r", new("Openings in the other faces", "Aperture delle altre superfici"), rest, Measure.SquareMeters),
                new("c_pe", new("External coefficient of that face", "Coefficiente esterno di tale superficie"), cpe, Measure.None),
            ],
            [DominantShare(most, rest) is { } share ? new(ZoneCoefficient.Interior, share * cpe) : EvenPorosity]);
    }

    /// <summary>
    /// cpi of the 2009 Circolare, as zone "Interior"; positive is overpressure. With two opposite walls open there are also
    /// "Windward" and "Leeward": the net coefficients, external and internal together, of the elements normal to the wind.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The case is undefined.</exception>
    public static ZoneCoefficients Internal2008(WallOpenings2008 openings) => new(
        InternalTitle, InternalRule, [], Internal2008Cases[(int)Check.Defined(openings) - 1], Edition.Ntc2008,
        openings != WallOpenings2008.Airtight ? null : new("wind.airtight", InternalRule[Edition.Ntc2008], new(
            "cpi = 0 for a sealed building is in the draft of the Circolare, not in its final text.",
            "cpi = 0 per le costruzioni stagne figura nella bozza della Circolare, non nel testo definitivo.")));

    /// <summary>cpi over the cpe of the dominant face; null if no face is dominant.</summary>
    internal static double? DominantShare(double most, double rest) =>
        Limit.AtMost(most, 0) ? null : new Bands<double?>().Below(2, null).Below(3, LeastDominantShare).Beyond(0.90).At(most / Math.Abs(rest));
}
