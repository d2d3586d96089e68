namespace Ntc2018.Actions;

/// <summary>The faces of a building, in their own order, then its floors; and the way from a facet of a mesh to one of them.</summary>
internal sealed class LoadedSurfaces
{
    private readonly double[] _levels;

    public LoadedSurfaces(BuildingInputs inputs)
    {
        Building = inputs.Building;
        _levels = [.. inputs.Floors.Select(floor => floor.Level)];
        (double length, double width) = (Building.Solid.Length, Building.Solid.Width);
        All =
        [
            .. Building.Faces.Select(face => face.Kind == BuildingFaceKind.Roof
                ? new LoadedSurface(face.Local, face, inputs.Roof, inputs.RoofUse)
                : new LoadedSurface(face.Local, face, inputs.Walls, null)),
            .. inputs.Floors.Select(floor => new LoadedSurface(
                new Outline(Vec3.Up, new(0, 0, floor.Level), new(length, 0, floor.Level), new(length, width, floor.Level), new(0, width, floor.Level)),
                null, floor.BuildUp, floor.Use)),
        ];
    }

    public Building Building { get; }

    public LoadedSurface[] All { get; }

    /// <summary>The place in <see cref="All"/> of the surface under a facet given in model coordinates, or <see cref="FacetMatcher.None"/>.</summary>
    public int SurfaceOf(FacetMatcher matcher, Vec3 centroid, Vec3 normal, out Vec3 local)
    {
        int face = matcher.FaceOf(centroid, normal, out local);
        int floor = matcher.FloorOf(_levels, local, normal);
        if (floor == FacetMatcher.None)
            return face;

        // An attic floor meets a shallow roof at the eaves. There the closer normal decides.
        bool isOnRoof = face != FacetMatcher.None && Building.Placement.VectorToModel(All[face].Outline.Normal).Dot(normal) > Math.Abs(normal.Z);
        return isOnRoof ? face : All.Length - _levels.Length + floor;
    }

    public IReadOnlyList<int> Unmatched(FacetMatcher matcher, ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals)
    {
        List<int> unmatched = [];
        for (int i = 0, count = FacetMatcher.Count(centroidsInMeters, normals); i < count; i++)
        {
            if (SurfaceOf(matcher, FacetMatcher.Vectors(centroidsInMeters)[i], FacetMatcher.Vectors(normals)[i], out _) == FacetMatcher.None)
                unmatched.Add(i);
        }

        return unmatched.Freeze();
    }
}
