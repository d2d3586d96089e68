namespace Ntc2018.Actions;

/// <summary>A face of a building in its own axes.</summary>
/// <param name="Kind">Wall, roof or parapet.</param>
/// <param name="Side">See <see cref="BuildingFace.Side"/>.</param>
/// <param name="Degrees">The pitch.</param>
/// <param name="Outline">The whole face, which need not be convex.</param>
internal sealed record FaceShape(BuildingFaceKind Kind, BuildingSide? Side, double Degrees, Outline Outline)
{
    /// <summary>Convex pieces that cover the face once. Several lie side by side, from left to right as seen from outside.</summary>
    public IReadOnlyList<Outline> Pieces { get; init; } = [Outline];

    /// <summary>The bay, or the chord of a vault, counted from 1 on the side -X or -Y; 0 for a face that has no like.</summary>
    public int Number { get; init; }

    public bool IsChord { get; init; }
}
