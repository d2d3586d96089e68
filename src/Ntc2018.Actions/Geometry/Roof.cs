namespace Ntc2018.Actions;

/// <summary>The roof (copertura) of a rectangular <see cref="Building"/>. It ends at the walls unless it is given an overhang.</summary>
[TypeFormatterSource]
public sealed class Roof
{
    private const double Gentlest = 0.1;
    private const int MostBays = 500;

    private static readonly Phrase SteeperIsWall = new(
        "Give the angle to the horizontal; a steeper surface is a wall.", "Indicare l'angolo sull'orizzontale; una superficie più ripida è una parete.");

    private Roof(RoofForm form) => Form = form;

    /// <summary>The form of the roof.</summary>
    public RoofShape Shape => Form.Shape;

    /// <summary>
    /// α (inclinazione): zero if flat or vaulted, negative for a valley, that of the long sides if hipped, the left one of two unequal pitches.
    /// </summary>
    public Angle Pitch => Angle.FromDegrees(Degrees);

    /// <summary>The pitch of a duopitch roof on the side +Y or +X; the same as <see cref="Pitch"/> unless given. Null for other shapes.</summary>
    public Angle? RightPitch => Shape == RoofShape.DuoPitch ? Angle.FromDegrees(Form.RightDegrees ?? Degrees) : null;

    /// <summary>The pitch over the short sides of a hipped roof; null for other shapes.</summary>
    public Angle? EndPitch => AsAngle(Form.EndDegrees);

    /// <summary>The axis that the ridges (colmi), the valley or the vault run along; null if flat or hipped.</summary>
    public PlanAxis? Ridge => Shape is RoofShape.Flat or RoofShape.Hipped ? null : Form.Ridge;

    /// <summary>The side of the low eaves of a monopitch or sawtooth roof; null for other shapes.</summary>
    public BuildingSide? LowSide => Shape is RoofShape.MonoPitch or RoofShape.Sawtooth ? Form.Eaves : null;

    /// <summary>The number of bays (campate) of a multi-span or sawtooth roof; 1 for other shapes.</summary>
    public int Bays => Form.Bays;

    /// <summary>f, the rise (freccia) of a vault; null for other shapes.</summary>
    public Length? Rise => AsLength(Form.Rise);

    /// <summary>hp, the height of the parapet above the eaves; null without one.</summary>
    public Length? ParapetHeight => AsLength(Form.Parapet);

    /// <summary>r, the radius of curved edges; null without them.</summary>
    public Length? EdgeRadius => AsLength(Form.Radius);

    /// <summary>The slope of chamfered edges; null without them.</summary>
    public Angle? ChamferSlope => AsAngle(Form.ChamferDegrees);

    /// <summary>How far the roof reaches beyond each wall, in plan (sporto di gronda); zero unless given.</summary>
    public Length Overhang => Length.FromMeters(Form.Overhang);

    /// <summary>Whether the roof has snow guards (paraneve).</summary>
    public bool HasSnowGuards => Form.HasSnowGuards;

    internal RoofForm Form { get; }

    internal double Degrees => Form.Degrees;

    internal double? ParapetMeters => Form.Parapet;

    internal Phrase Description => Form.Description;

    /// <summary>A flat roof with sharp edges (spigoli vivi).</summary>
    public static Roof Flat() => new(new(RoofShape.Flat));

    /// <summary>A flat roof with a parapet (parapetto) all round.</summary>
    /// <param name="height">hp, above the roof; from 1 cm to 10 km.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is outside that range.</exception>
    public static Roof FlatWithParapet(Length height) => Flat().WithParapet(height);

    /// <summary>A flat roof with curved edges (raccordi curvi). They change coefficients; the faces keep a sharp edge.</summary>
    /// <param name="radius">r; from 1 cm to 10 km.</param>
    /// <exception cref="ArgumentOutOfRangeException">The radius is outside that range.</exception>
    public static Roof FlatWithCurvedEdges(Length radius) => new(new(RoofShape.Flat) { Radius = Building.Size(radius, nameof(radius)) });

    /// <summary>A flat roof with chamfered or mansard edges (raccordi piani). They change coefficients; the faces keep a sharp edge.</summary>
    /// <param name="slope">The chamfer's angle to the horizontal, from 0° to 90°.</param>
    /// <exception cref="ArgumentOutOfRangeException">The slope is outside that range.</exception>
    public static Roof FlatWithChamferedEdges(Angle slope) => new(new(RoofShape.Flat)
    {
        ChamferDegrees = Check.Within(
            slope.Degrees, 0, 90, Measure.Degrees, null, new("Give the angle to the horizontal.", "Indicare l'angolo sull'orizzontale.")),
    });

    /// <summary>
    /// One slope (falda singola). The building's eaves height is that of the LOW edge, and the roof rises from there:
    /// 10° over 12 m from eaves at 4 m ends at 6.12 m. A monopitch canopy, unlike this, is given by its high edge.
    /// </summary>
    /// <param name="pitch">From 0° to 80°.</param>
    /// <param name="lowSide">The side of the low eaves.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range or the side undefined.</exception>
    public static Roof MonoPitch(Angle pitch, BuildingSide lowSide = BuildingSide.MinusY) =>
        new(new(RoofShape.MonoPitch, Pitched(pitch, nameof(pitch), 0)) { Eaves = Check.Defined(lowSide) });

    /// <summary>Two equal slopes (falda doppia) that meet over the middle of the plan.</summary>
    /// <param name="pitch">From -80° to 80°: positive for a ridge (displuvio), negative for a valley (impluvio).</param>
    /// <param name="ridge">The axis that the ridge (colmo) or valley runs along.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range or the axis undefined.</exception>
    public static Roof DuoPitch(Angle pitch, PlanAxis ridge = PlanAxis.X) =>
        new(new(RoofShape.DuoPitch, Pitched(pitch, nameof(pitch), -RoofForm.Steepest)) { Eaves = LeftOf(ridge) });

    /// <summary>Two slopes (falda doppia) that rise from eaves at one level, so that the ridge is nearer the side of the steeper one.</summary>
    /// <param name="leftPitch">On the side -Y, or -X if the ridge runs along Y; from 0.1° to 80°.</param>
    /// <param name="rightPitch">On the opposite side; from 0.1° to 80°.</param>
    /// <param name="ridge">The axis that the ridge (colmo) runs along.</param>
    /// <exception cref="ArgumentOutOfRangeException">A pitch is outside that range or the axis undefined.</exception>
    public static Roof DuoPitch(Angle leftPitch, Angle rightPitch, PlanAxis ridge = PlanAxis.X) =>
        new(new(RoofShape.DuoPitch, Pitched(leftPitch, nameof(leftPitch))) { RightDegrees = Pitched(rightPitch, nameof(rightPitch)), Eaves = LeftOf(ridge) });

    /// <summary>Four slopes (padiglione). The ridge falls where they meet: along the longer side if the pitches are equal.</summary>
    /// <param name="pitch">Over the two long sides (those along X on a square plan); from 0.1° to 80°.</param>
    /// <param name="endPitch">Over the two short sides; the same as <paramref name="pitch"/> unless given.</param>
    /// <exception cref="ArgumentOutOfRangeException">A pitch is outside that range.</exception>
    public static Roof Hipped(Angle pitch, Angle? endPitch = null) =>
        new(new(RoofShape.Hipped, Pitched(pitch, nameof(pitch))) { EndDegrees = Pitched(endPitch ?? pitch, nameof(endPitch)) });

    /// <summary>Equal duopitch bays side by side (copertura a falde multiple), with the valleys at the level of the eaves.</summary>
    /// <param name="bays">The number of ridges, from 2 to 500.</param>
    /// <param name="pitch">Of every slope; from 0.1° to 80°.</param>
    /// <param name="ridge">The axis that the ridges run along.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range or the axis undefined.</exception>
    public static Roof MultiSpan(int bays, Angle pitch, PlanAxis ridge = PlanAxis.X) =>
        new(new(RoofShape.MultiSpan, Pitched(pitch, nameof(pitch))) { Bays = Counted(bays), Eaves = LeftOf(ridge) });

    /// <summary>Equal monopitch bays side by side (copertura a shed). Each rises from the level of the eaves and ends in a vertical face.</summary>
    /// <param name="bays">The number of teeth, from 2 to 500.</param>
    /// <param name="pitch">Of every slope; from 0.1° to 80°.</param>
    /// <param name="lowSide">The side that the slopes fall towards. The vertical faces look the other way.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range or the side undefined.</exception>
    public static Roof Sawtooth(int bays, Angle pitch, BuildingSide lowSide = BuildingSide.MinusY) =>
        new(new(RoofShape.Sawtooth, Pitched(pitch, nameof(pitch))) { Bays = Counted(bays), Eaves = Check.Defined(lowSide) });

    /// <summary>A circular vault (volta cilindrica) that springs from the eaves. Its faces are 24 equal chords.</summary>
    /// <param name="rise">f (freccia), from the eaves to the crown; from 1 cm to half the span.</param>
    /// <param name="ridge">The axis that the crown runs along.</param>
    /// <exception cref="ArgumentOutOfRangeException">The rise is under 1 cm or over 10 km, or the axis undefined.</exception>
    public static Roof Vault(Length rise, PlanAxis ridge = PlanAxis.X) =>
        new(new(RoofShape.Vault) { Rise = Building.Size(rise, nameof(rise)), Eaves = LeftOf(ridge) });

    /// <summary>
    /// The same roof carried on beyond all four walls (sporto di gronda), in place of any earlier overhang.
    /// The eaves height stays that of the roof over the wall, so the edge of a slope is lower.
    /// </summary>
    /// <param name="length">In plan, from the wall to the edge; from 0 to 100 m.</param>
    /// <exception cref="ArgumentException">The length is outside that range, or the roof has a parapet or curved or chamfered edges.</exception>
    public Roof WithOverhang(Length length) =>
        WithOneEdge(Form with { Overhang = Check.Within(length.Meters, 0, 100, Measure.Meters, null, Check.CheckUnit) }, nameof(length));

    /// <summary>
    /// The same roof behind a level parapet (parapetto) all round, in place of any earlier one. Where the roof is higher than its top there is none.
    /// </summary>
    /// <param name="height">hp, above the eaves; from 1 cm to 10 km.</param>
    /// <exception cref="ArgumentException">The height is outside that range, or the roof has an overhang or curved or chamfered edges.</exception>
    public Roof WithParapet(Length height) => WithOneEdge(Form with { Parapet = Building.Size(height, nameof(height)) }, nameof(height));

    /// <summary>The same roof with snow guards (paraneve). They hold the snow, so that μ1 is 0.8 however steep the slope (§3.4.3.1).</summary>
    public Roof WithSnowGuards() => new(Form with { HasSnowGuards = true });

    /// <summary>The form and its dimensions.</summary>
    public override string ToString() => Description.English;

    private static Roof WithOneEdge(RoofForm form, string name) =>
        new[] { form.Overhang > 0, form.Parapet is not null, (form.Radius ?? form.ChamferDegrees) is not null }.Count(has => has) <= 1
            ? new(form)
            : throw Check.Invalid("roof-edges-clash", name, new(
                "A roof has one kind of edge: an overhang, a parapet, a curve or a chamfer. Keep one.",
                "Una copertura ha un solo tipo di bordo: sporto, parapetto, raccordo curvo o raccordo piano. Mantenerne uno."));

    private static double Pitched(Angle pitch, string name, double least = Gentlest) =>
        Check.Within(pitch.Degrees, least, RoofForm.Steepest, Measure.Degrees, null, SteeperIsWall, name);

    private static int Counted(int bays) => (int)Check.Within(bays, 2, MostBays, Measure.None, null, new(
        "For a single bay use DuoPitch or MonoPitch.", "Per una sola campata usare DuoPitch o MonoPitch."));

    private static BuildingSide LeftOf(PlanAxis ridge) => Check.Defined(ridge) == PlanAxis.X ? BuildingSide.MinusY : BuildingSide.MinusX;

    private static Angle? AsAngle(double? degrees) => degrees is { } value ? Angle.FromDegrees(value) : null;

    private static Length? AsLength(double? meters) => meters is { } value ? Length.FromMeters(value) : null;
}
