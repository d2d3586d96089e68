namespace Ntc2018.Actions;

/// <summary>What was given for a <see cref="Roof"/>, in metres and degrees.</summary>
internal sealed record RoofForm(RoofShape Shape, double Degrees = 0)
{
    public const double Steepest = 80;

    /// <summary>The pitch on the side +X or +Y of a duopitch roof, if it was given apart.</summary>
    public double? RightDegrees { get; init; }

    /// <summary>The pitch over the short sides of a hipped roof.</summary>
    public double? EndDegrees { get; init; }

    /// <summary>A side along the eaves: the low one of a monopitch or sawtooth roof, otherwise <see cref="Left"/>.</summary>
    public BuildingSide Eaves { get; init; } = BuildingSide.MinusY;

    public int Bays { get; init; } = 1;

    public double? Rise { get; init; }

    public double? Parapet { get; init; }

    public double? Radius { get; init; }

    public double? ChamferDegrees { get; init; }

    public double Overhang { get; init; }

    public bool HasSnowGuards { get; init; }

    /// <summary>The side where the cross-section starts: -X or -Y.</summary>
    public BuildingSide Left => Eaves.FacesX() ? BuildingSide.MinusX : BuildingSide.MinusY;

    public PlanAxis Ridge => Eaves.FacesX() ? PlanAxis.Y : PlanAxis.X;

    /// <summary>Whether the roof is a row of strips, and not just the lowest or the highest of a few planes.</summary>
    public bool IsFolded => Shape is RoofShape.MultiSpan or RoofShape.Sawtooth or RoofShape.Vault;

    public Phrase Description => Phrase.Join("", [Body, Edge, HasSnowGuards ? new(", with snow guards", ", con paraneve") : Phrase.Empty]);

    private Phrase Body => Shape switch
    {
        RoofShape.Hipped => Phrase.Of($"hipped roof at {Degrees}°, ends at {EndDegrees}°", $"copertura a padiglione a {Degrees}°, testate a {EndDegrees}°"),
        RoofShape.MonoPitch => Phrase.Of(
            $"monopitch roof at {Degrees}°, low on side {Eaves.Label()}", $"copertura a falda singola a {Degrees}°, gronda bassa sul lato {Eaves.Label()}"),
        RoofShape.DuoPitch when RightDegrees is { } right => Phrase.Of(
            $"duopitch roof at {Degrees}° and {right}° along {Ridge}", $"copertura a falda doppia a {Degrees}° e {right}° lungo {Ridge}"),
        RoofShape.DuoPitch => Phrase.Of($"duopitch roof at {Degrees}° along {Ridge}", $"copertura a falda doppia a {Degrees}° lungo {Ridge}"),
        RoofShape.MultiSpan => Phrase.Of(
            $"roof of {Bays} duopitch bays at {Degrees}° along {Ridge}", $"copertura di {Bays} campate a falda doppia a {Degrees}° lungo {Ridge}"),
        RoofShape.Sawtooth => Phrase.Of(
            $"sawtooth roof of {Bays} bays at {Degrees}°, low on side {Eaves.Label()}",
            $"copertura a shed di {Bays} campate a {Degrees}°, gronda bassa sul lato {Eaves.Label()}"),
        RoofShape.Vault => Phrase.Of($"vault rising {Rise} m along {Ridge}", $"volta cilindrica con freccia di {Rise} m lungo {Ridge}"),
        _ => new("flat roof", "copertura piana"),
    };

    private Phrase Edge => this switch
    {
        { Parapet: { } hp } => Phrase.Of($" with a parapet of {hp} m", $" con parapetto di {hp} m"),
        { Radius: { } r } => Phrase.Of($" with edges curved to {r} m", $" con raccordi curvi di raggio {r} m"),
        { ChamferDegrees: { } a } => Phrase.Of($" with edges chamfered at {a}°", $" con raccordi piani a {a}°"),
        { Overhang: > 0 } => Phrase.Of($" with an overhang of {Overhang} m", $" con sporto di {Overhang} m"),
        _ => Phrase.Empty,
    };
}
