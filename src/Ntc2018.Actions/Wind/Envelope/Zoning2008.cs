namespace Ntc2018.Actions;

/// <summary>In 2008 a face is one zone, and each band of the building takes the wind at its own height.</summary>
internal sealed class Zoning2008(WindFrame frame, HeightBands bands) : IZoning
{
    public Citation WallSource => PressureCoefficients.WallRule;

    public Citation RoofSource => WallSource;

    public Layout<ZoneLabel> Of(BuildingFace face)
    {
        // A slope of a valley roof looks away from its own eaves.
        BuildingSide? looksTo = face.Pitch.Degrees < 0 ? face.Side?.Opposite() : face.Side;
        ZoneCoefficient cpe = PressureCoefficients.Surface2008(Angle.FromDegrees(Math.Abs(face.Pitch.Degrees)))[frame.Role(looksTo)];
        return ZoneLabel.Banded(cpe, bands.Everywhere(frame.H, frame.Building.Solid.Eaves));
    }
}
