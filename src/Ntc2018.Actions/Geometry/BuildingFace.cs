namespace Ntc2018.Actions;

/// <summary>One planar face of a building's envelope.</summary>
[TypeFormatterSource]
public sealed class BuildingFace
{
    private readonly FaceShape _shape;

    internal BuildingFace(int index, FaceShape shape, Placement placement) =>
        (Index, _shape, Pitch, Polygon) = (index, shape, Angle.FromDegrees(shape.Degrees), new ModelPolygon(shape.Outline, placement));

    /// <summary>Wall, roof or parapet.</summary>
    public BuildingFaceKind Kind => _shape.Kind;

    /// <summary>The side of a wall or parapet, or the side along a slope's eaves (in a row, the one that it falls towards). Null if flat.</summary>
    public BuildingSide? Side => _shape.Side;

    /// <summary>α, the angle to the horizontal: 90° for a wall, negative for a slope that falls from its eaves to a valley.</summary>
    public Angle Pitch { get; }

    /// <summary>The face, in model coordinates.</summary>
    public ModelPolygon Polygon { get; }

    /// <summary>A name that no other face of the building has: "Wall +X", "Slope -Y", "Roof", "Slope -Y, bay 2", "Vault 7".</summary>
    public Phrase Name => (Kind, Side?.Label()) switch
    {
        _ when _shape.IsChord => Phrase.Of($"Vault {Number}", $"Volta {Number}"),
        _ when IsRiser => Phrase.Of($"Riser, bay {Number}", $"Alzata, campata {Number}"),
        (_, var side) when Number > 0 => Phrase.Of($"Slope {side}, bay {Number}", $"Falda {side}, campata {Number}"),
        (_, null) => new("Roof", "Copertura"),
        (BuildingFaceKind.Wall, var side) => Phrase.Of($"Wall {side}", $"Parete {side}"),
        (BuildingFaceKind.Roof, var side) => Phrase.Of($"Slope {side}", $"Falda {side}"),
        (_, var side) => Phrase.Of($"Parapet {side}", $"Parapetto {side}"),
    };

    /// <summary>The place in <see cref="Building.Faces"/>.</summary>
    internal int Index { get; }

    /// <summary>The face in the building's axes.</summary>
    internal Outline Local => Polygon.Local;

    /// <inheritdoc cref="FaceShape.Pieces"/>
    internal IReadOnlyList<Outline> Pieces => _shape.Pieces;

    /// <inheritdoc cref="FaceShape.Number"/>
    internal int Number => _shape.Number;

    /// <summary>Whether this is the vertical face of a tooth of a sawtooth roof, and not one of the four walls.</summary>
    internal bool IsRiser => Kind == BuildingFaceKind.Wall && Number > 0;

    /// <summary>The name and the area.</summary>
    public override string ToString() => $"{Name}, {Measure.SquareMeters.Show(Local.Area)}";
}
