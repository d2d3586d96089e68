namespace Ntc2018.Actions;

/// <summary>One planar face of a building's envelope.</summary>
[TypeFormatterSource]
public sealed class BuildingFace
{
    internal BuildingFace(int index, BuildingFaceKind kind, BuildingSide? side, double pitch, ModelPolygon polygon) =>
        (Index, Kind, Side, Pitch, Polygon) = (index, kind, side, Angle.FromDegrees(pitch), polygon);

    /// <summary>Wall, roof or parapet.</summary>
    public BuildingFaceKind Kind { get; }

    /// <summary>The side of a wall or parapet, or the side along a slope's eaves. Null for a flat roof.</summary>
    public BuildingSide? Side { get; }

    /// <summary>α, the angle to the horizontal: 90° for a wall, negative for a slope that falls from its eaves to a valley.</summary>
    public Angle Pitch { get; }

    /// <summary>The face, in model coordinates.</summary>
    public ModelPolygon Polygon { get; }

    /// <summary>A name that no other face of the building has: "Wall +X", "Slope -Y", "Roof".</summary>
    public Phrase Name => (Kind, Side?.Label()) switch
    {
        (_, null) => new("Roof", "Copertura"),
        (BuildingFaceKind.Wall, var side) => Phrase.Of($"Wall {side}", $"Parete {side}"),
        (BuildingFaceKind.Roof, var side) => Phrase.Of($"Slope {side}", $"Falda {side}"),
        (_, var side) => Phrase.Of($"Parapet {side}", $"Parapetto {side}"),
    };

    /// <summary>The place in <see cref="Building.Faces"/>.</summary>
    internal int Index { get; }

    /// <summary>The face in the building's axes.</summary>
    internal Outline Local => Polygon.Local;

    /// <summary>The name and the area.</summary>
    public override string ToString() => $"{Name}, {Measure.SquareMeters.Show(Local.Area)}";
}
