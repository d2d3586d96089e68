namespace Ntc2018.Actions;

// Flat, monopitch, duopitch and hipped roofs: the global coefficients.
public static partial class PressureCoefficients
{
    internal const double SteepestRoof = 75, DeepestValley = -45;

    internal static readonly Citation FlatRule = Citation.Circolare("§C3.3.8.1.2 Tab. C3.3.III");
    internal static readonly Citation MonoAcrossRule = Citation.Circolare("§C3.3.8.1.3 Tab. C3.3.V");
    internal static readonly Citation DuoAcrossRule = Citation.Circolare("§C3.3.8.1.4 Tab. C3.3.V, C3.3.IX");
    internal static readonly Citation DuoAlongRule = Citation.Circolare("§C3.3.8.1.4 Tab. C3.3.X");
    internal static readonly Citation HippedRule = Citation.Circolare("§C3.3.8.1.5 Tab. C3.3.V, C3.3.IX, C3.3.XIII");

    private const double FlatLimit = 5;

    private static readonly Citation MonoAlongRule = Citation.Circolare("§C3.3.8.1.3 Tab. C3.3.VI");
    private static readonly Phrase FlatTitle = new("Flat roof", "Copertura piana");
    private static readonly Phrase MonoTitle = new("Monopitch roof", "Copertura a falda singola");
    private static readonly Phrase DuoTitle = new("Duopitch roof", "Copertura a falda doppia");
    private static readonly Phrase HippedTitle = new("Hipped roof", "Copertura a padiglione");

    // Tab. C3.3.V
    private static readonly Piecewise SlopeSuction = new((-60, -0.5), (-15, -1.0), (30, -0.4), (45, 0));
    private static readonly Piecewise SlopePressure = new((0, 0), (45, 0.6), (75, 0.8));

    // Tab. C3.3.VI
    private static readonly Piecewise MonoStrip = new((0, -0.8), (15, -1.1));
    private static readonly Piecewise MonoRest = new((0, -0.2), (15, -0.7), (45, -0.9), (75, -0.5));

    // Tab. C3.3.IX. Its first line, -0.85 + (α + 60)/180, starts at -75°.
    private static readonly Piecewise LeewardSlope = new((-75, -0.85 - (15.0 / 180)), (-15, -0.6), (15, -0.6), (45, -0.3));

    // Tab. C3.3.X
    private static readonly Piecewise DuoStrip = new((-30, -1.0), (0, -0.8), (30, -1.0));
    private static readonly Piecewise DuoRest = new((-30, -0.9), (10, -0.5));

    // Tab. C3.3.XIII
    private static readonly Piecewise HippedSide = new((0, -0.6), (30, -1.0), (45, -1.0), (60, -0.6));

    /// <summary>The global cpe of a flat roof (copertura piana), pitched up to 5°: "A", the windward strip min(b/2, h) deep, and "B", the rest.</summary>
    public static ZoneCoefficients FlatRoof() => new(FlatTitle, FlatRule, [], [new("A", -0.8), new("B", -0.2, 0.2)]);

    /// <summary>
    /// The global cpe of a monopitch roof (falda singola): "Windward", the whole slope, with the wind perpendicular to the ridge;
    /// "A" and "B" as on a flat roof with the wind parallel. Within ±5° the result is <see cref="FlatRoof"/>.
    /// </summary>
    /// <param name="pitch">α, up to 75° either way: positive if the wind meets the low eaves, negative if the high ones.</param>
    /// <param name="wind">The direction of the wind.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range or the direction undefined.</exception>
    public static ZoneCoefficients MonoPitchRoof(Angle pitch, RidgeWind wind)
    {
        bool across = IsAcross(wind);
        Citation rule = across ? MonoAcrossRule : MonoAlongRule;
        double signed = RoofPitch(pitch, -SteepestRoof, rule);
        var a = CoefficientInput.Pitch(across ? signed : Math.Abs(signed));
        return IsFlat(signed)
            ? FlatRoof()
            : new(Titled(MonoTitle, wind), rule, [a], across ? [WindwardSlope(a)] : [new("A", a, MonoStrip), new("B", a, MonoRest)]);
    }

    /// <summary>
    /// The global cpe of a duopitch roof (falda doppia): "Windward" and "Leeward" with the wind perpendicular to the ridge;
    /// "A" and "B" as on a flat roof with the wind parallel. Within ±5° the result is <see cref="FlatRoof"/>.
    /// </summary>
    /// <param name="pitch">α, negative for a valley (impluvio): from -75° (-45° with the wind parallel) to 75°.</param>
    /// <param name="wind">The direction of the wind.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range or the direction undefined.</exception>
    public static ZoneCoefficients DuoPitchRoof(Angle pitch, RidgeWind wind)
    {
        bool across = IsAcross(wind);
        Citation rule = across ? DuoAcrossRule : DuoAlongRule;
        var a = CoefficientInput.Pitch(RoofPitch(pitch, across ? LeewardSlope.First : DeepestValley, rule));
        return IsFlat(a.Value) ? FlatRoof() : new(
            Titled(DuoTitle, wind), rule, [a],
            across ? [WindwardSlope(a), new(ZoneCoefficient.Leeward, a, LeewardSlope)] : [new("A", a, DuoStrip), new("B", a, DuoRest)]);
    }

    /// <summary>
    /// The global cpe of a hipped roof (padiglione): "Windward", "Leeward" and "Side". With both pitches up to 5° it is
    /// <see cref="FlatRoof"/>.
    /// </summary>
    /// <param name="pitch">Of the windward and leeward faces, from 0° to 75°; over 5° unless the whole roof is flat.</param>
    /// <param name="sidePitch">Of the two faces over the walls parallel to the wind; the same as <paramref name="pitch"/> unless given.</param>
    /// <exception cref="ArgumentOutOfRangeException">A pitch is outside its range.</exception>
    public static ZoneCoefficients HippedRoof(Angle pitch, Angle? sidePitch = null)
    {
        double a = RoofPitch(pitch, 0, HippedRule), side = RoofPitch(sidePitch ?? pitch, 0, HippedRule, nameof(sidePitch));
        if (IsFlat(a))
        {
            return IsFlat(side) ? FlatRoof() : throw Check.OutOfRange(
                nameof(pitch), a, Measure.Degrees, new("over 5° when the side faces are", "maggiore di 5° se lo sono le falde laterali"),
                HippedRule[Edition.Ntc2018], BeyondTheCode, min: FlatLimit);
        }

        var front = CoefficientInput.Pitch(a);
        var flank = new CoefficientInput("α_l", new("Pitch of the side faces", "Inclinazione delle falde laterali"), side, Measure.Degrees);
        return new(
            HippedTitle, HippedRule, [front, flank],
            [WindwardSlope(front), new(ZoneCoefficient.Leeward, front, LeewardSlope), new(ZoneCoefficient.Side, flank, HippedSide)]);
    }

    internal static bool IsFlat(double degrees) => Limit.AtMost(Math.Abs(degrees), FlatLimit);

    private static bool IsAcross(RidgeWind wind) => Check.Defined(wind) == RidgeWind.Perpendicular;

    private static double RoofPitch(Angle pitch, double least, Citation rule, string name = "pitch") =>
        Check.Within(pitch.Degrees, least, SteepestRoof, Measure.Degrees, rule[Edition.Ntc2018], BeyondTheCode, name);

    private static Phrase Titled(Phrase roof, RidgeWind wind) => IsAcross(wind)
        ? Phrase.Of($"{roof}, wind perpendicular to the ridge", $"{roof}, vento perpendicolare al colmo")
        : Phrase.Of($"{roof}, wind parallel to the ridge", $"{roof}, vento parallelo al colmo");

    // Where only one branch of Tab. C3.3.V exists, it is both values.
    private static ZoneCoefficient WindwardSlope(CoefficientInput a) => new(
        ZoneCoefficient.Windward, a,
        Limit.AtMost(a.Value, SlopeSuction.Last) ? SlopeSuction : SlopePressure,
        Limit.AtLeast(a.Value, SlopePressure.First) ? SlopePressure : SlopeSuction);
}
