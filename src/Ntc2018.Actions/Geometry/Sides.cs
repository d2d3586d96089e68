namespace Ntc2018.Actions;

/// <summary>What each <see cref="BuildingSide"/> means.</summary>
internal static class Sides
{
    private static readonly (string Label, Vec3 Normal, BuildingSide Opposite)[] Table =
    [
        ("+X", new(1, 0, 0), BuildingSide.MinusX),
        ("-X", new(-1, 0, 0), BuildingSide.PlusX),
        ("+Y", new(0, 1, 0), BuildingSide.MinusY),
        ("-Y", new(0, -1, 0), BuildingSide.PlusY),
    ];

    public static IReadOnlyList<BuildingSide> All { get; } = [BuildingSide.PlusX, BuildingSide.MinusX, BuildingSide.PlusY, BuildingSide.MinusY];

    public static int Index(this BuildingSide side) => (int)side - 1;

    public static string Label(this BuildingSide side) => Table[side.Index()].Label;

    public static Vec3 Normal(this BuildingSide side) => Table[side.Index()].Normal;

    public static BuildingSide Opposite(this BuildingSide side) => Table[side.Index()].Opposite;

    public static bool FacesX(this BuildingSide side) => side is BuildingSide.PlusX or BuildingSide.MinusX;
}
