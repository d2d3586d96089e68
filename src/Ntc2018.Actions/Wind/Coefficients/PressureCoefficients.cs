namespace Ntc2018.Actions;

/// <summary>
/// The pressure coefficients (coefficienti di pressione) of buildings. Global ones load the main structure; local ones load cladding,
/// or the structure more finely. The methods follow the 2019 Circolare unless they take an edition or end in 2008.
/// </summary>
public static partial class PressureCoefficients
{
    internal const double MostSlender = 5;

    /// <summary>The loaded area, in m², from which cpe,10 holds.</summary>
    internal const double StructuralArea = 10;

    internal static readonly Citation WallRule = Citation.Circolare("§C3.3.8.1.1 Tab. C3.3.I", in2008: "§C3.3.10.1");
    internal static readonly Citation FrictionTable = Citation.Circolare("§C3.3.8.8 Tab. C3.3.XIX", in2008: "§C3.3.11");

    private static readonly Citation LocalWallRule = Citation.Circolare("§C3.3.8.1.1 Tab. C3.3.II");
    private static readonly Piecewise WindwardWall = new((0, 0.7), (1, 0.8));
    private static readonly Piecewise SideWall = new((0, -0.5), (0.5, -0.9));
    private static readonly Piecewise LeewardWall = new((0, -0.3), (1, -0.5), (5, -0.7));
    private static readonly double[] FrictionByFinish = [0.01, 0.02, 0.04];

    internal static Phrase BeyondTheCode { get; } = new(
        "The code gives no value there: use EN 1991-1-4, CNR-DT 207 or a specific study.",
        "La norma non fornisce valori in questo caso: usare la EN 1991-1-4, le CNR-DT 207 o uno studio specifico.");

    /// <summary>The global cpe of vertical walls (pareti verticali).</summary>
    /// <param name="heightToDepth">h/d, with d along the wind; from 0 to 5. The 2008 values hold for any ratio.</param>
    /// <param name="edition">The edition of the code.</param>
    /// <exception cref="ArgumentOutOfRangeException">The ratio is outside that range or the edition undefined.</exception>
    public static WallCoefficients Walls(double heightToDepth, Edition edition = Edition.Ntc2018)
    {
        bool old = Check.Defined(edition) == Edition.Ntc2008;
        var r = CoefficientInput.Slenderness(old ? Check.NotNegative(heightToDepth, Measure.None) : Slenderness(heightToDepth, WallRule));
        return new(new(
            new("Walls", "Pareti verticali"), WallRule, [r],
            old
                ? [new(ZoneCoefficient.Windward, Struck2008.At(90)), new(ZoneCoefficient.Side, Sheltered2008), new(ZoneCoefficient.Leeward, Sheltered2008)]
                : [new(ZoneCoefficient.Windward, r, WindwardWall), new(ZoneCoefficient.Side, r, SideWall), new(ZoneCoefficient.Leeward, r, LeewardWall)],
            edition));
    }

    /// <summary>The local cpe of vertical walls: "A", "B" and "C" along a side wall, "D" windward, "E" leeward.</summary>
    /// <param name="heightToDepth">h/d, with d along the wind; from 0 to 5.</param>
    /// <param name="loadedArea">A (area di incidenza): cpe,1 up to 1 m², cpe,10 from 10 m².</param>
    /// <exception cref="ArgumentOutOfRangeException">The ratio is outside that range or the area not positive.</exception>
    public static ZoneCoefficients LocalWalls(double heightToDepth, Area loadedArea) => Local(
        new("Walls", "Pareti verticali"), LocalWallRule, CoefficientInput.Slenderness(Slenderness(heightToDepth, LocalWallRule)), loadedArea,
        LocalTables.Walls.At);

    /// <summary>
    /// ze (altezza di riferimento) at a point of a windward wall: h on a low building (h ≤ b); on a tall one, b up to z = b
    /// and, above that, h or the top of the band. Side and leeward walls take h everywhere.
    /// </summary>
    /// <param name="z">The height of the point, from 0 to h.</param>
    /// <param name="height">h, the height of the building.</param>
    /// <param name="width">b, its size across the wind.</param>
    /// <param name="bandTops">For the second criterion, the tops of the bands (tronchi), from the lowest to the highest.</param>
    /// <exception cref="ArgumentException">A size is not positive, a height is above the building, or the bands are out of order.</exception>
    public static Length WindwardReferenceHeight(Length z, Length height, Length width, IEnumerable<Length>? bandTops = null)
    {
        double h = Check.Positive(height.Meters, Measure.Meters), b = Check.Positive(width.Meters, Measure.Meters);
        double level = Check.Within(z.Meters, 0, h, Measure.Meters, null, new("Give a point of the wall.", "Indicare un punto della parete."));
        HeightBands bands = bandTops is null ? HeightBands.None : HeightBands.ByTops(bandTops, h, nameof(bandTops));
        return Length.FromMeters(bands.Windward(h, b).First(band => Limit.AtMost(level, band.Top)).Reference);
    }

    /// <summary>cf (coefficiente d'attrito), the same in both editions.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The finish is undefined.</exception>
    public static double Friction(SurfaceFinish finish) => FrictionByFinish[(int)Check.Defined(finish) - 1];

    private static double Slenderness(double heightToDepth, Citation rule) =>
        Check.Within(heightToDepth, 0, MostSlender, Measure.None, rule[Edition.Ntc2018], BeyondTheCode);

    private static ZoneCoefficients Local(
        Phrase subject, Citation rule, CoefficientInput argument, Area loadedArea, Func<double, double, IEnumerable<ZoneCoefficient>> table)
    {
        CoefficientInput area = CoefficientInput.LoadedArea(loadedArea);
        return new(Phrase.Of($"{subject}, local", $"{subject}, coefficienti locali"), rule, [argument, area], table(argument.Value, area.Value));
    }
}
