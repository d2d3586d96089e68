namespace Ntc2018.Actions;

/// <summary>The roof faces that fall along one axis, from the side -X or -Y to the opposite one, overhangs included.</summary>
/// <param name="Across">That axis, in the building's axes.</param>
/// <param name="Strips">The faces in order. On a hipped roof each reaches the ridge, so the two ends leave a gap between them.</param>
internal sealed record RoofSection(Vec3 Across, IReadOnlyList<RoofSection.Strip> Strips)
{
    /// <summary>Where the roof starts: 0, or minus the overhang.</summary>
    public double From => Strips[0].From;

    public double To => Strips[Strips.Count - 1].To;

    /// <summary>One section, or for a hipped roof two: along X, then along Y. A level roof is one strip along Y.</summary>
    public static IReadOnlyList<RoofSection> Of(IEnumerable<BuildingFace> faces) =>
    [
        .. from face in faces
           where face.Kind == BuildingFaceKind.Roof
           group face by face.Side?.FacesX() == true into axis
           orderby axis.Key descending
           let across = (axis.Key ? BuildingSide.PlusX : BuildingSide.PlusY).Normal()
           select new RoofSection(across, [.. axis.Select(face => Strip.Of(face, across)).OrderBy(strip => strip.From)]),
    ];

    /// <summary>A face by its two ends: their coordinates along the section, and their heights above the ground.</summary>
    public sealed record Strip(BuildingFace Face, double From, double To, double FromLevel, double ToLevel)
    {
        public double Width => To - From;

        public static Strip Of(BuildingFace face, Vec3 across)
        {
            Vec3[] ordered = [.. face.Local.Vertices.OrderBy(across.Dot)];
            return new(face, across.Dot(ordered[0]), across.Dot(ordered.Last()), ordered[0].Z, ordered.Last().Z);
        }
    }
}
