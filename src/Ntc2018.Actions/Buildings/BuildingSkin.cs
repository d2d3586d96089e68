namespace Ntc2018.Actions;

/// <summary>The faces of a building as loaded surfaces. The chords of a vault are one folded surface.</summary>
internal sealed class BuildingSkin
{
    private readonly LoadedSurface[] _ofFace;

    public BuildingSkin(Building building)
    {
        double level = RoofLevel(building);
        BuildingFace[] chords = [.. building.Faces.Where(face => face.Kind == BuildingFaceKind.Roof && building.Roof.Shape == RoofShape.Vault)];
        LoadedSurface? vault = chords.Length == 0 ? null : Surface(new("Vault", "Volta"), BuildingFaceKind.Roof, chords.SelectMany(chord => chord.Pieces));
        _ofFace = [.. building.Faces.Select(face => (face.Kind == BuildingFaceKind.Roof ? vault : null) ?? Surface(face.Name, face.Kind, face.Pieces))];
        All = [.. _ofFace.Distinct()];
        Roofs = [.. All.Where(surface => surface.Kind == LoadedSurfaceKind.Roof)];

        LoadedSurface Surface(Phrase name, BuildingFaceKind kind, IEnumerable<Outline> pieces) => kind switch
        {
            BuildingFaceKind.Roof => new(name, LoadedSurfaceKind.Roof, pieces, building.Placement) { Level = level },
            BuildingFaceKind.Parapet => new(name, LoadedSurfaceKind.Parapet, pieces, building.Placement),
            _ => new(name, LoadedSurfaceKind.Wall, pieces, building.Placement),
        };
    }

    public LoadedSurface[] All { get; }

    public LoadedSurface[] Roofs { get; }

    /// <summary>The mean height of the roof over its plan, where its mass is lumped.</summary>
    public static double RoofLevel(Building building)
    {
        Outline[] slopes = [.. building.Faces.Where(face => face.Kind == BuildingFaceKind.Roof).Select(face => face.Local)];
        return slopes.Sum(slope => slope.Centroid.Z * slope.Area * slope.Normal.Z) / slopes.Sum(slope => slope.Area * slope.Normal.Z);
    }

    /// <summary>Patches that cover a face with a load for each unit of true area.</summary>
    public IEnumerable<LoadPatch> Covered(BuildingFace face, Traction traction) => face.Pieces.Select(piece => new LoadPatch(Of(face), piece, traction));

    public LoadedSurface Of(BuildingFace face) => _ofFace[face.Index];

    /// <summary>The net pressure of each zone, and any friction.</summary>
    public CaseLoads Loaded(WindLoadCase wind)
    {
        IEnumerable<LoadPatch> pressures = wind.Zones.Select((zone, i) => new LoadPatch(Of(zone.Face), PieceUnder(zone), new(default, Pressure: zone.Pascals))
            .Part(zone.Polygon.Local, wind.CutsOf(i)));
        IEnumerable<LoadPatch> friction = wind.Building.Faces.SelectMany(face => wind.FrictionOn(face) is { Norm: > 0 } drag ? Covered(face, new(drag)) : []);
        return new(wind.Name, wind.Description, [.. pressures, .. friction]);
    }

    // The pieces of a wall stand side by side, from left to right.
    private static Outline PieceUnder(WindPressureZone zone)
    {
        IReadOnlyList<Outline> pieces = zone.Face.Pieces;
        Vec3 right = Vec3.Up.Cross(zone.Face.Local.Normal);
        (int first, int last) = (0, pieces.Count - 1);
        while (first < last)
        {
            int middle = (first + last) / 2;
            (first, last) = right.Dot(zone.Polygon.Local.Centroid) <= pieces[middle].Vertices.Max(right.Dot) ? (first, middle) : (middle + 1, last);
        }

        return pieces[first];
    }
}
