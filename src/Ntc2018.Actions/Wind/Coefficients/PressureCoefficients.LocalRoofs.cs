namespace Ntc2018.Actions;

// Flat, monopitch, duopitch and hipped roofs: the local coefficients.
public static partial class PressureCoefficients
{
    internal const double GentlestChamfer = 30;

    internal static readonly Citation LocalFlatRule = Citation.Circolare("§C3.3.8.1.2 Tab. C3.3.IV");
    internal static readonly Citation LocalHippedRule = Citation.Circolare("§C3.3.8.1.5 Tab. C3.3.XIV");

    private static readonly Citation LocalMonoAcrossRule = Citation.Circolare("§C3.3.8.1.3 Tab. C3.3.VII");
    private static readonly Citation LocalMonoAlongRule = Citation.Circolare("§C3.3.8.1.3 Tab. C3.3.VIII");
    private static readonly Citation LocalDuoAcrossRule = Citation.Circolare("§C3.3.8.1.4 Tab. C3.3.XI");
    private static readonly Citation LocalDuoAlongRule = Citation.Circolare("§C3.3.8.1.4 Tab. C3.3.XII");

    /// <summary>The local cpe of a flat roof with sharp edges (spigoli vivi): "F", "G", "H" and "I".</summary>
    /// <param name="loadedArea">A (area di incidenza): cpe,1 up to 1 m², cpe,10 from 10 m².</param>
    /// <exception cref="ArgumentOutOfRangeException">The area is not positive.</exception>
    public static ZoneCoefficients LocalFlatRoof(Area loadedArea) => LocalFlatRoofWithParapet(0, loadedArea);

    /// <summary>The local cpe of a flat roof with a parapet (parapetto): "F", "G", "H" and "I".</summary>
    /// <param name="parapetToHeight">hp/h, with h up to the roof; zero or more. The values at 0.10 hold beyond it.</param>
    /// <param name="loadedArea">A (area di incidenza): cpe,1 up to 1 m², cpe,10 from 10 m².</param>
    /// <exception cref="ArgumentOutOfRangeException">The ratio is negative or the area not positive.</exception>
    public static ZoneCoefficients LocalFlatRoofWithParapet(double parapetToHeight, Area loadedArea) => LocalFlat(
        LocalTables.Parapet, loadedArea,
        new("h_p/h", new("Relative height of the parapet", "Altezza relativa del parapetto"), Check.NotNegative(parapetToHeight, Measure.None), Measure.None));

    /// <summary>The local cpe of a flat roof with curved edges (raccordi curvi): "F", "G", "H" and "I".</summary>
    /// <param name="radiusToHeight">r/h; zero or more. The values at 0.20 hold beyond it.</param>
    /// <param name="loadedArea">A (area di incidenza): cpe,1 up to 1 m², cpe,10 from 10 m².</param>
    /// <exception cref="ArgumentOutOfRangeException">The ratio is negative or the area not positive.</exception>
    public static ZoneCoefficients LocalFlatRoofWithCurvedEdges(double radiusToHeight, Area loadedArea) => LocalFlat(
        LocalTables.CurvedEdge, loadedArea,
        new("r/h", new("Relative radius of the edge", "Raggio relativo del raccordo"), Check.NotNegative(radiusToHeight, Measure.None), Measure.None));

    /// <summary>The local cpe of a flat roof with chamfered or mansard edges (raccordi piani): "F", "G", "H" and "I".</summary>
    /// <param name="slope">The chamfer's angle to the horizontal, from 30° to 90°, which is a sharp edge.</param>
    /// <param name="loadedArea">A (area di incidenza): cpe,1 up to 1 m², cpe,10 from 10 m².</param>
    /// <exception cref="ArgumentOutOfRangeException">The slope is outside that range or the area not positive.</exception>
    public static ZoneCoefficients LocalFlatRoofWithChamferedEdges(Angle slope, Area loadedArea) => LocalFlat(
        LocalTables.Chamfer, loadedArea,
        CoefficientInput.Pitch(Check.Within(slope.Degrees, GentlestChamfer, 90, Measure.Degrees, LocalFlatRule[Edition.Ntc2018], BeyondTheCode)));

    /// <summary>
    /// The local cpe of a monopitch roof: "F", "G" and "H" with the wind perpendicular to the ridge; "Fa" (high corner), "Fb" (low corner),
    /// "G", "H" and "I" with the wind parallel. Within ±5° the result is <see cref="LocalFlatRoof"/>.
    /// </summary>
    /// <param name="pitch">α, up to 75° either way: positive if the wind meets the low eaves (Θ = 0°), negative if the high ones (Θ = 180°).</param>
    /// <param name="wind">The direction of the wind.</param>
    /// <param name="loadedArea">A (area di incidenza): cpe,1 up to 1 m², cpe,10 from 10 m².</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range, the direction undefined or the area not positive.</exception>
    public static ZoneCoefficients LocalMonoPitchRoof(Angle pitch, RidgeWind wind, Area loadedArea)
    {
        Citation rule = IsAcross(wind) ? LocalMonoAcrossRule : LocalMonoAlongRule;
        double a = RoofPitch(pitch, -SteepestRoof, rule);
        ZoneTable table = !IsAcross(wind) ? LocalTables.MonoPitchAlong : a > 0 ? LocalTables.Rising : LocalTables.Falling;
        return LocalPitched(Titled(MonoTitle, wind), rule, a, loadedArea, (x, area) => table.At(Math.Abs(x), area));
    }

    /// <summary>
    /// The local cpe of a duopitch roof: "F" to "J" with the wind perpendicular to the ridge, where the lower or upper values of F, G and H
    /// pair with either of I and J; "F" to "I" with the wind parallel. Within ±5° the result is <see cref="LocalFlatRoof"/>.
    /// </summary>
    /// <param name="pitch">α, from -45° to 75°; negative for a valley (impluvio).</param>
    /// <param name="wind">The direction of the wind.</param>
    /// <param name="loadedArea">A (area di incidenza): cpe,1 up to 1 m², cpe,10 from 10 m².</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range, the direction undefined or the area not positive.</exception>
    public static ZoneCoefficients LocalDuoPitchRoof(Angle pitch, RidgeWind wind, Area loadedArea)
    {
        Citation rule = IsAcross(wind) ? LocalDuoAcrossRule : LocalDuoAlongRule;
        double a = RoofPitch(pitch, DeepestValley, rule);
        ZoneTable[] tables = !IsAcross(wind) ? [LocalTables.DuoPitchAlong] : a > 0 ? [LocalTables.Rising, LocalTables.BehindRidge] : [LocalTables.Valley];
        return LocalPitched(Titled(DuoTitle, wind), rule, a, loadedArea, (x, area) => tables.SelectMany(table => table.At(x, area)));
    }

    /// <summary>The local cpe of a hipped roof, "F" to "N", for either direction. Up to 5° the result is <see cref="LocalFlatRoof"/>.</summary>
    /// <param name="pitch">α of the windward face, which decides every zone; from 0° to 75°.</param>
    /// <param name="loadedArea">A (area di incidenza): cpe,1 up to 1 m², cpe,10 from 10 m².</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range or the area not positive.</exception>
    public static ZoneCoefficients LocalHippedRoof(Angle pitch, Area loadedArea) => LocalPitched(
        HippedTitle, LocalHippedRule, RoofPitch(pitch, 0, LocalHippedRule), loadedArea,
        (x, area) => LocalTables.HippedWindward.At(x, area).Concat(LocalTables.HippedOthers.At(x, area)));

    private static ZoneCoefficients LocalFlat(ZoneTable edge, Area loadedArea, CoefficientInput argument) =>
        Local(FlatTitle, LocalFlatRule, argument, loadedArea, (x, area) => edge.At(x, area).Append(new("I", -0.2, 0.2)));

    private static ZoneCoefficients LocalPitched(Phrase title, Citation rule, double a, Area loadedArea,
        Func<double, double, IEnumerable<ZoneCoefficient>> table) =>
        IsFlat(a) ? LocalFlatRoof(loadedArea) : Local(title, rule, CoefficientInput.Pitch(a), loadedArea, table);
}
