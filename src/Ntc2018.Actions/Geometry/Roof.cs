namespace Ntc2018.Actions;

/// <summary>The roof (copertura) of a rectangular <see cref="Building"/>. It has no overhang.</summary>
[TypeFormatterSource]
public sealed class Roof
{
    private const double Steepest = 80;
    private const string SteeperIsWall = "Give the angle to the horizontal; a steeper surface is a wall.";

    private Roof(RoofShape shape, double degrees) => (Shape, Degrees) = (shape, degrees);

    /// <summary>The form of the roof.</summary>
    public RoofShape Shape { get; }

    /// <summary>α (inclinazione): zero if flat, negative for a valley, that of the long sides if hipped.</summary>
    public Angle Pitch => Angle.FromDegrees(Degrees);

    internal double Degrees { get; }

    /// <summary>The pitch over the short sides of a hipped roof.</summary>
    internal double? EndDegrees { get; private init; }

    /// <summary>A side along the eaves of a monopitch or duopitch roof: the low one if monopitch.</summary>
    internal BuildingSide Eaves { get; private init; }

    internal double? ParapetMeters { get; private init; }

    internal double? RadiusMeters { get; private init; }

    internal double? ChamferDegrees { get; private init; }

    internal Phrase Description => this switch
    {
        { ParapetMeters: { } hp } => Phrase.Of($"flat roof with a parapet of {hp} m", $"copertura piana con parapetto di {hp} m"),
        { RadiusMeters: { } r } => Phrase.Of($"flat roof with edges curved to {r} m", $"copertura piana con raccordi curvi di raggio {r} m"),
        { ChamferDegrees: { } a } => Phrase.Of($"flat roof with edges chamfered at {a}°", $"copertura piana con raccordi piani a {a}°"),
        { EndDegrees: { } end } => Phrase.Of($"hipped roof at {Degrees}°, ends at {end}°", $"copertura a padiglione a {Degrees}°, testate a {end}°"),
        { Shape: RoofShape.MonoPitch } => Phrase.Of(
            $"monopitch roof at {Degrees}°, low on side {Eaves.Label()}", $"copertura a falda singola a {Degrees}°, gronda bassa sul lato {Eaves.Label()}"),
        { Shape: RoofShape.DuoPitch } => Phrase.Of(
            $"duopitch roof at {Degrees}° along {Ridge}", $"copertura a falda doppia a {Degrees}° lungo {Ridge}"),
        _ => new("flat roof", "copertura piana"),
    };

    private PlanAxis Ridge => Eaves.FacesX() ? PlanAxis.Y : PlanAxis.X;

    /// <summary>A flat roof with sharp edges (spigoli vivi).</summary>
    public static Roof Flat() => new(RoofShape.Flat, 0);

    /// <summary>A flat roof with a parapet (parapetto) all round.</summary>
    /// <param name="height">hp, above the roof; from 1 cm to 10 km.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is outside that range.</exception>
    public static Roof FlatWithParapet(Length height) => new(RoofShape.Flat, 0) { ParapetMeters = Building.Size(height, nameof(height)) };

    /// <summary>A flat roof with curved edges (raccordi curvi). They change coefficients; the faces keep a sharp edge.</summary>
    /// <param name="radius">r; from 1 cm to 10 km.</param>
    /// <exception cref="ArgumentOutOfRangeException">The radius is outside that range.</exception>
    public static Roof FlatWithCurvedEdges(Length radius) => new(RoofShape.Flat, 0) { RadiusMeters = Building.Size(radius, nameof(radius)) };

    /// <summary>A flat roof with chamfered or mansard edges (raccordi piani). They change coefficients; the faces keep a sharp edge.</summary>
    /// <param name="slope">The chamfer's angle to the horizontal, from 0° to 90°.</param>
    /// <exception cref="ArgumentOutOfRangeException">The slope is outside that range.</exception>
    public static Roof FlatWithChamferedEdges(Angle slope) =>
        new(RoofShape.Flat, 0) { ChamferDegrees = EnglishOnly.Within(slope.Degrees, 0, 90, Measure.Degrees, null, "Give the angle to the horizontal.") };

    /// <summary>One slope (falda singola), which rises from the eaves height.</summary>
    /// <param name="pitch">From 0° to 80°.</param>
    /// <param name="lowSide">The side of the low eaves.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range or the side undefined.</exception>
    public static Roof MonoPitch(Angle pitch, BuildingSide lowSide = BuildingSide.MinusY) =>
        new(RoofShape.MonoPitch, Rising(pitch, nameof(pitch))) { Eaves = Check.Defined(lowSide) };

    /// <summary>Two equal slopes (falda doppia) that meet over the middle of the plan.</summary>
    /// <param name="pitch">From -80° to 80°: positive for a ridge (displuvio), negative for a valley (impluvio).</param>
    /// <param name="ridge">The axis that the ridge (colmo) or valley runs along.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range or the axis undefined.</exception>
    public static Roof DuoPitch(Angle pitch, PlanAxis ridge = PlanAxis.X) =>
        new(RoofShape.DuoPitch, EnglishOnly.Within(pitch.Degrees, -Steepest, Steepest, Measure.Degrees, null, SteeperIsWall))
        {
            Eaves = Check.Defined(ridge) == PlanAxis.X ? BuildingSide.MinusY : BuildingSide.MinusX,
        };

    /// <summary>Four slopes (padiglione). The ridge falls where they meet: along the longer side if the pitches are equal.</summary>
    /// <param name="pitch">Over the two long sides (those along X on a square plan); from 0.1° to 80°.</param>
    /// <param name="endPitch">Over the two short sides; the same as <paramref name="pitch"/> unless given.</param>
    /// <exception cref="ArgumentOutOfRangeException">A pitch is outside that range.</exception>
    public static Roof Hipped(Angle pitch, Angle? endPitch = null) =>
        new(RoofShape.Hipped, Rising(pitch, nameof(pitch), 0.1)) { EndDegrees = Rising(endPitch ?? pitch, nameof(endPitch), 0.1) };

    /// <summary>The form and its dimensions.</summary>
    public override string ToString() => Description.English;

    /// <summary>The slopes over a plan: the side that each starts from, and its pitch. A level roof is one slope with no side.</summary>
    internal (BuildingSide? Side, double Degrees)[] Slopes(double length, double width) => Shape switch
    {
        _ when Limit.On(Degrees, 0) => [(null, 0)],
        RoofShape.MonoPitch => [(Eaves, Degrees)],
        RoofShape.DuoPitch => [(Eaves.Opposite(), Degrees), (Eaves, Degrees)],
        _ => [.. Sides.All.Select(side => ((BuildingSide?)side, side.FacesX() == Limit.AtLeast(length, width) ? EndDegrees!.Value : Degrees))],
    };

    private static double Rising(Angle pitch, string name, double least = 0) =>
        EnglishOnly.Within(pitch.Degrees, least, Steepest, Measure.Degrees, null, SteeperIsWall, name);
}
