namespace Ntc2018.Actions;

/// <summary>The tributary regions of one member on one surface.</summary>
internal sealed record MemberStrip(SurfaceChart Chart, List<Tributary> Regions)
{
    /// <summary>Whether it takes only the weight of a wall, or all but that weight. Null if it takes every load.</summary>
    public bool? IsForWeight { get; init; }

    public bool Takes(LoadPatch patch) => patch.Surface == Chart.Surface && (IsForWeight is null || IsForWeight == WallWeights.IsWeight(patch));

    /// <summary>The true area of the surface in the regions, in m², and its sum as a vector along the outward normals.</summary>
    public (double Area, Vec3 Vector) Measure()
    {
        (double area, Vec3 vector) = (0, default);
        foreach ((Uv[] drawn, Outline piece) in Chart.Pieces.Zip(Chart.Surface.Pieces, (drawn, piece) => (drawn, piece)))
        {
            double part = Chart.Enlargement(piece) * Tributary.Within(Regions, drawn).Sum(region => region.Polygon.Area());
            (area, vector) = (area + part, vector + (part * piece.Normal));
        }

        return (area, vector);
    }
}
