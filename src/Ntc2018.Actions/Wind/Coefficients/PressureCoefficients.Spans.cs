namespace Ntc2018.Actions;

// Multi-span roofs and cylindrical vaults.
public static partial class PressureCoefficients
{
    internal const double BehindFirstSawtooth = -0.4;
    internal const double FlatVault = 0.05;

    internal static readonly Citation MultiSpanRule = Citation.Circolare("§C3.3.8.1.6 Fig. C3.3.18");
    internal static readonly Citation VaultRule = Citation.Circolare("§C3.3.8.1.7 Fig. C3.3.19");

    private static readonly Phrase MultiSpanTitle = new("Multi-span roof", "Copertura a falde multiple");

    // Spans 1, 2, and 3 onward.
    private static readonly double[] SpanFactors = [1, 0.8, 0.6], GableSpanFactors = [1, 1, 0.6];

    // By f/d. Zone A has one line for a vault on the ground, and two for h/d of 0.5 or more.
    private static readonly Piecewise VaultOnGround = new((0, 0), (0.5, 0.8));
    private static readonly Piecewise VaultSuction = new((0, -0.7), (0.1, -1.2), (0.2, -1.2), (0.3, -0.3));
    private static readonly Piecewise VaultPressure = new((0.2, 0), (0.5, 0.8));
    private static readonly Piecewise VaultCrown = new((0, -0.7), (0.5, -1.2));
    private static readonly Piecewise VaultLeeward = new((0, -0.7), (0.1, -0.4));

    /// <summary>
    /// The reduced global cpe of one span (tratto) of a multi-span roof, with the wind perpendicular to the ridges: "Windward" and,
    /// on a span from ridge to ridge, "Leeward". With the wind parallel each span is an ordinary monopitch or duopitch roof.
    /// Spans of <see cref="MultiSpanLayout.Gables"/> are troughs, NOT bays: three gabled bays have four spans, which are the first slope,
    /// two troughs, and the last slope as the "Windward" half of span 4. <see cref="Roof.MultiSpan"/> counts bays, and does this for you.
    /// </summary>
    /// <param name="layout">The form of the roof.</param>
    /// <param name="pitch">Of the slopes, unsigned: over 5°, up to 75°.</param>
    /// <param name="span">Counted from windward, from 1. On gables, span 1 is the first slope alone and each later one is a trough.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static ZoneCoefficients MultiSpanRoof(MultiSpanLayout layout, Angle pitch, int span) => MultiSpan(layout, pitch, span, null);

    /// <summary>As <see cref="MultiSpanRoof"/>, from the local coefficients: "F" to "H" on a single slope, "F" to "J" from ridge to ridge.</summary>
    /// <param name="layout">The form of the roof.</param>
    /// <param name="pitch">Of the slopes, unsigned: over 5°, up to 75° (45° from ridge to ridge).</param>
    /// <param name="span">Counted from windward, from 1. On gables, span 1 is the first slope alone and each later one is a trough.</param>
    /// <param name="loadedArea">A (area di incidenza): cpe,1 up to 1 m², cpe,10 from 10 m².</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static ZoneCoefficients LocalMultiSpanRoof(MultiSpanLayout layout, Angle pitch, int span, Area loadedArea) =>
        MultiSpan(layout, pitch, span, loadedArea);

    /// <summary>
    /// The cpe of a cylindrical vault (volta cilindrica) with the wind across its axis, at ze = h + f/2: "A" on the windward quarter of the arc,
    /// "B" on the middle half, "C" on the leeward quarter. Up to f/d = 0.05, and for wind along the axis, use the flat roof.
    /// </summary>
    /// <param name="riseToChord">f/d, zero or more. Up to 0.05 the result is <see cref="FlatRoof"/>; over 0.5 it is that of 0.5, with a note.</param>
    /// <param name="heightToChord">h/d, with h up to the springing (imposta); zero or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">A ratio is negative.</exception>
    public static ZoneCoefficients VaultedRoof(double riseToChord, double heightToChord)
    {
        double s = Check.NotNegative(riseToChord, Measure.None), r = Check.NotNegative(heightToChord, Measure.None);
        if (Limit.AtMost(s, FlatVault))
            return FlatRoof();
        double ZoneA(Piecewise raised) => new Piecewise((0, VaultOnGround.At(s)), (0.5, raised.At(s))).At(r);
        double lower = ZoneA(Limit.AtMost(s, VaultSuction.Last) ? VaultSuction : VaultPressure);
        double upper = ZoneA(Limit.AtLeast(s, VaultPressure.First) ? VaultPressure : VaultSuction);
        return new(
            new("Cylindrical vault", "Copertura a volta cilindrica"), VaultRule,
            [new("f/d", new("Rise over chord", "Rapporto tra freccia e corda"), s, Measure.None), CoefficientInput.Slenderness(r)],
            [new("A", lower, upper), new("B", VaultCrown.At(s)), new("C", VaultLeeward.At(s))],
            note: Limit.AtMost(s, VaultCrown.Last) ? null : new("wind.high-vault", VaultRule[Edition.Ntc2018], new(
                "The vault rises more than half its chord. The values for f/d = 0.5 are used: check them against the figure.",
                "La freccia supera metà della corda. Si usano i valori per f/d = 0,5: vanno verificati sulla figura.")));
    }

    private static ZoneCoefficients MultiSpan(MultiSpanLayout layout, Angle pitch, int span, Area? loadedArea)
    {
        double factor = (Check.Defined(layout) == MultiSpanLayout.Gables ? GableSpanFactors : SpanFactors)[SpanIndex(span)];
        bool trough = layout == MultiSpanLayout.Troughs || (layout == MultiSpanLayout.Gables && span > 1);
        double steepest = trough && loadedArea is not null ? -DeepestValley : SteepestRoof;
        double a = Check.Within(pitch.Degrees, 0, steepest, Measure.Degrees, MultiSpanRule[Edition.Ntc2018], BeyondTheCode);
        if (IsFlat(a))
        {
            throw Check.OutOfRange(nameof(pitch), a, Measure.Degrees, new("over 5°", "maggiore di 5°"), MultiSpanRule[Edition.Ntc2018],
                new("Treat the whole as one flat roof.", "Trattare l'insieme come un'unica copertura piana."), min: FlatLimit);
        }

        var signed = Angle.FromDegrees(trough || layout == MultiSpanLayout.SawtoothHighEdgeFirst ? -a : a);
        const RidgeWind Across = RidgeWind.Perpendicular;
        ZoneCoefficients single = loadedArea is { } area
            ? trough ? LocalDuoPitchRoof(signed, Across, area) : LocalMonoPitchRoof(signed, Across, area)
            : trough ? DuoPitchRoof(signed, Across) : MonoPitchRoof(signed, Across);

        // Behind the first tooth of layout (b), a case that is a pressure on a lone slope becomes a fixed suction.
        double Reduced(double cpe) => span > 1 && Limit.Above(cpe, 0) ? BehindFirstSawtooth : factor * cpe;
        return new(
            MultiSpanTitle, MultiSpanRule,
            [
                CoefficientInput.Pitch(signed.Degrees), CoefficientInput.Span(span),
                .. loadedArea is { } given ? [CoefficientInput.LoadedArea(given)] : Array.Empty<CoefficientInput>(),
                new("k", new("Factor on the coefficients of a single span", "Fattore sui coefficienti del tratto singolo"), factor, Measure.None,
                    MultiSpanRule),
            ],
            single.Zones.Select(zone => new ZoneCoefficient(
                zone.Name, Math.Min(Reduced(zone.Lower), Reduced(zone.Upper)), Math.Max(Reduced(zone.Lower), Reduced(zone.Upper)))
            {
                IsReversed = Reduced(zone.Lower) > Reduced(zone.Upper),
            }));
    }

    private static int SpanIndex(int span) => (int)Math.Min(Check.AtLeast(span, 1, Measure.None, null, new(
        "Count the spans from windward, starting at 1.", "Contare i tratti da sopravento, a partire da 1.")), 3) - 1;
}
