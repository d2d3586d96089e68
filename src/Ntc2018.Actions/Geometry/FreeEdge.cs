namespace Ntc2018.Actions;

/// <summary>A level edge of an overhang that the roof does not rise towards, in the building's axes. Snow can creep over it.</summary>
/// <param name="Face">The roof face that ends there.</param>
/// <param name="Side">The wall that it stands out from.</param>
/// <param name="Start">One end.</param>
/// <param name="End">The other.</param>
internal sealed record FreeEdge(BuildingFace Face, BuildingSide Side, Vec3 Start, Vec3 End)
{
    public static IReadOnlyList<FreeEdge> Of(Building building) => building.Roof.Form.Overhang == 0 ? [] :
    [
        .. from face in building.Faces
           where face.Kind == BuildingFaceKind.Roof && face.Pitch.Degrees >= 0
           from side in Sides.All
           where (face.Side ?? side) == side
           let edge = building.Solid.Near(side, -building.Roof.Form.Overhang)
           let ends = face.Local.Vertices.Where(vertex => Limit.On(edge.Excess(vertex), 0)).ToArray()
           where ends.Length == 2
           select new FreeEdge(face, side, ends[0], ends[1]),
    ];
}
