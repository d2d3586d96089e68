namespace Ntc2018.Actions;

/// <summary>In 2008 a face is one zone, and each band of the building takes the wind at its own height.</summary>
internal sealed class Zoning2008(WindFrame frame, HeightBands bands) : IZoning
{
    private readonly (double Top, double Reference)[] _bands = bands.Everywhere(frame.H, frame.Building.Solid.Eaves);

    public Citation WallSource => PressureCoefficients.WallRule;

    public Citation RoofSource => frame.CrossesBays ? PressureCoefficients.MultiSpanRule2008 : WallSource;

    public IEnumerable<ZoneCoefficients> Derived => frame.Building.Faces
        .Where(face => face.Kind == BuildingFaceKind.Roof && Role(face) == ZoneCoefficient.Windward)
        .Select(Inclination).Distinct().Select(degrees => PressureCoefficients.Surface2008(Angle.FromDegrees(degrees)));

    public Layout<ZoneLabel> Of(BuildingFace face)
    {
        var pitch = Angle.FromDegrees(Inclination(face));
        ZoneCoefficients surface = frame.CrossesBays && face.Number > 0
            ? PressureCoefficients.MultiSpanRoof2008(pitch, frame.BayOf(face))
            : PressureCoefficients.Surface2008(pitch);
        return ZoneLabel.Banded(surface[Role(face)], _bands);
    }

    private static double Inclination(BuildingFace face) => Math.Abs(face.Pitch.Degrees);

    // A slope of a valley roof looks away from its own eaves.
    private string Role(BuildingFace face) => frame.Role(face.Pitch.Degrees < 0 ? face.Side?.Opposite() : face.Side);
}
