namespace Ntc2018.Actions;

// The external coefficients of the 2009 Circolare.
public static partial class PressureCoefficients
{
    internal const double Sheltered2008 = -0.4;
    internal const double MultiSpanDrag2008 = 0.10;

    internal static readonly Citation MultiSpanRule2008 = Citation.Circolare("§C3.3.10.2");

    private static readonly Piecewise Struck2008 = new((20, Sheltered2008), (60, 0.8));
    private static readonly (double Windward, double Leeward)[] SpanFactors2008 = [(1, 1), (0.75, 1), (0.75, 0.75)];

    /// <summary>
    /// cpe(α) of the 2009 Circolare for a wall or any part of a flat, pitched or curved roof: "Windward" if the surface rises
    /// against the wind, "Leeward" if it falls away from it, "Side" if it is parallel to it (vento radente).
    /// </summary>
    /// <param name="pitch">α, the angle to the horizontal, from 0° to 90°, which is a wall.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range.</exception>
    public static ZoneCoefficients Surface2008(Angle pitch)
    {
        var a = CoefficientInput.Pitch(Inclination2008(pitch, WallRule));
        return new(
            new("External pressure", "Pressione esterna"), WallRule, [a],
            [new(ZoneCoefficient.Windward, a, Struck2008), new(ZoneCoefficient.Leeward, Sheltered2008), new(ZoneCoefficient.Side, Sheltered2008)],
            Edition.Ntc2008);
    }

    /// <summary>
    /// The cpe of the "Windward" and "Leeward" slopes of one of a row of identical roofs (coperture multiple), for its own elements,
    /// with the wind perpendicular to the ridges.
    /// </summary>
    /// <param name="pitch">α, from 0° to 90°.</param>
    /// <param name="span">Counted from windward, from 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static ZoneCoefficients MultiSpanRoof2008(Angle pitch, int span)
    {
        double a = Inclination2008(pitch, MultiSpanRule2008);
        (double windward, double leeward) = SpanFactors2008[SpanIndex(span)];
        return new(
            new("Multi-span roof", "Coperture multiple"), MultiSpanRule2008, [CoefficientInput.Pitch(a), CoefficientInput.Span(span)],
            [new(ZoneCoefficient.Windward, windward * Struck2008.At(a)), new(ZoneCoefficient.Leeward, leeward * Sheltered2008)], Edition.Ntc2008);
    }

    /// <summary>
    /// The overall action (azione d'insieme) on a row of identical roofs: "Windward" on the very first slope, "Leeward" on the very last,
    /// and "Tangential", a horizontal action on the plan area of the whole roof, for <see cref="WindPoint.FrictionFor(double)"/>.
    /// </summary>
    /// <param name="pitch">α, from 0° to 90°.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range.</exception>
    public static ZoneCoefficients MultiSpanOverall2008(Angle pitch) => new(
        new("Multi-span roof, overall action", "Coperture multiple, azione d'insieme"), MultiSpanRule2008,
        [CoefficientInput.Pitch(Inclination2008(pitch, MultiSpanRule2008))],
        [.. MultiSpanRoof2008(pitch, 1).Zones, new(ZoneCoefficient.Tangential, MultiSpanDrag2008)], Edition.Ntc2008);

    private static double Inclination2008(Angle pitch, Citation rule) =>
        Check.Within(pitch.Degrees, 0, 90, Measure.Degrees, rule[Edition.Ntc2008], new(
            "Give the unsigned angle to the horizontal.", "Indicare l'angolo sull'orizzontale, senza segno."));
}
