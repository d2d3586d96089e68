namespace Ntc2018.Actions;

/// <summary>In 2008 a face is one zone, and each band of the building takes the wind at its own height.</summary>
internal sealed class Zoning2008(WindFrame frame, HeightBands bands) : IZoning
{
    public Citation WallSource => PressureCoefficients.WallRule;

    public Citation RoofSource => WallSource;

    public IEnumerable<ZoneCoefficients> Derived =>
        frame.Building.Faces.Where(face => face.Kind == BuildingFaceKind.Roof && Role(face) == ZoneCoefficient.Windward).Select(Surface);

    public Layout<ZoneLabel> Of(BuildingFace face) => ZoneLabel.Banded(Surface(face)[Role(face)], bands.Everywhere(frame.H, frame.Building.Solid.Eaves));

    private static ZoneCoefficients Surface(BuildingFace face) => PressureCoefficients.Surface2008(Angle.FromDegrees(Math.Abs(face.Pitch.Degrees)));

    // A slope of a valley roof looks away from its own eaves.
    private string Role(BuildingFace face) => frame.Role(face.Pitch.Degrees < 0 ? face.Side?.Opposite() : face.Side);
}
