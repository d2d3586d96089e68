namespace Ntc2018.Actions;

/// <summary>§C3.3.8.1.2: any roof up to 5°, a shallow vault, and any vault with the wind along its axis.</summary>
internal sealed class FlatRoofZones(WindFrame frame, Area? loadedArea) : RoofZones(frame, loadedArea)
{
    public override IReadOnlyList<ZoneCoefficients> Tables { get; } = [loadedArea is { } area ? Local(frame, area) : PressureCoefficients.FlatRoof()];

    public override Layout<ZoneLabel> Of(BuildingFace face) => Strips(Tables[0]);

    private static ZoneCoefficients Local(WindFrame frame, Area area)
    {
        Building building = frame.Building;
        if (building.Roof.Form.Radius is { } radius)
            return PressureCoefficients.LocalFlatRoofWithCurvedEdges(radius / frame.H, area);
        if (building.Roof.ChamferSlope is { } slope)
            return PressureCoefficients.LocalFlatRoofWithChamferedEdges(slope, area);

        // Only the part of a parapet that stands above the whole roof shelters it.
        double level = building.Faces.Where(face => face.Kind == BuildingFaceKind.Roof).SelectMany(face => face.Local.Vertices).Max(vertex => vertex.Z);
        return PressureCoefficients.LocalFlatRoofWithParapet(Math.Max(building.Solid.Eaves - level + building.Solid.Parapet, 0) / level, area);
    }
}
