using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ntc2018.Actions;

/// <summary>Finds the face of a building that each facet of a mesh lies on. The answer never depends on the order of the facets.</summary>
internal sealed class FacetMatcher
{
    public const int None = -1;

    private const int Walls = 4;
    private const int IndicesShown = 10;
    private const double NormalDegrees = 5;

    // Half a thick wall. A roof that stands out farther is an overhang, whose underside takes wind too, whatever the tolerance.
    public const double WidestVerge = 0.25;

    private static readonly Phrase EachFacet = new("one for each facet", "uno per ogni elemento");
    private static readonly Phrase Triples = new("x, y and z for each facet", "x, y e z per ogni elemento");
    private static readonly double Alignment = Math.Pow(Math.Cos(NormalDegrees * Math.PI / 180), 2) - Limit.Tolerance;

    private readonly BuildingSolid _solid;
    private readonly Placement _placement;
    private readonly double _tolerance, _reach, _lowestRoof, _length, _width, _verge;

    // Null for a convex or valley roof that ends at the walls, where a few comparisons find the face.
    private readonly FaceFinder? _finder;

    public FacetMatcher(Building building, Length? tolerance)
    {
        (_solid, _placement, _length, _width) = (building.Solid, building.Placement, building.Solid.Length, building.Solid.Width);
        _tolerance = Check.NotNegative(tolerance?.Meters ?? 0.01, Measure.Meters, nameof(tolerance));
        _reach = _tolerance + Limit.Tolerance;
        _lowestRoof = _solid.LowestRoofLevel;
        RoofForm roof = _solid.Roof;
        _verge = roof.Overhang + WidestVerge + Limit.Tolerance;
        _finder = roof.IsFolded || roof.Overhang > 0 || (roof.Parapet is not null && roof.Shape != RoofShape.Flat) ? building.Finder : null;
    }

    /// <summary>The place in <see cref="Building.Faces"/> of the face under a facet given in model coordinates, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FaceOf(Vec3 centroid, Vec3 normal, out Vec3 local) =>
        _finder is null ? OnPlain(centroid, normal, out local) : OnShaped(centroid, normal, out local);

    /// <summary>Which of some levels a facet lies at, facing up or down inside the plan, or <see cref="None"/>. The nearest wins.</summary>
    public int FloorOf(double[] levels, Vec3 local, Vec3 normal)
    {
        int floor = None;
        if (IsOverPlan(local, _reach) && normal.Z * normal.Z > Alignment * normal.Dot(normal))
        {
            double nearest = _reach;
            for (int i = 0; i < levels.Length; i++)
            {
                if (Math.Abs(local.Z - levels[i]) < nearest)
                    (floor, nearest) = (i, Math.Abs(local.Z - levels[i]));
            }
        }

        return floor;
    }

    /// <summary>The value at one point; a point off the envelope is refused.</summary>
    public double At<T>(ModelPoint point, ModelDirection normal, T load)
        where T : struct, IFacetLoad
    {
        int face = FaceOf(Check.NotNull(point).Meters, Check.NotNull(normal).Vector, out Vec3 local);
        return face != None ? load.At(face, local) : throw Check.Invalid("off-envelope", nameof(point), Phrase.Of(
            $"point = {point} with normal {normal} is {OffEnvelope}.", $"point = {point} con normale {normal} è {OffEnvelope}."));
    }

    /// <summary>One value a facet; facets off the envelope are refused by index.</summary>
    public void Fill<T>(ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals, Span<double> results, string resultsName, T load)
        where T : struct, IFacetLoad
    {
        Check.SpanLength(results.Length, Count(centroidsInMeters, normals), EachFacet, resultsName);
        Check.Disjoint(results, centroidsInMeters, resultsName);
        Check.Disjoint(results, normals, resultsName);
        ReadOnlySpan<Vec3> points = Vectors(centroidsInMeters);
        if (!(_finder is null ? TryFillPlain(points, Vectors(normals), results, load) : TryFillShaped(points, Vectors(normals), results, load)))
            throw Refusal(Unmatched(centroidsInMeters, normals), "Building.FacetsOffEnvelope");
    }

    public IReadOnlyList<int> Unmatched(ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals)
    {
        List<int> unmatched = [];
        for (int i = 0, count = Count(centroidsInMeters, normals); i < count; i++)
        {
            if (FaceOf(Vectors(centroidsInMeters)[i], Vectors(normals)[i], out _) == None)
                unmatched.Add(i);
        }

        return unmatched.Freeze();
    }

    /// <summary>The number of facets, once the two spans are found to agree.</summary>
    public static int Count(ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals)
    {
        Check.SpanLength(centroidsInMeters.Length, (centroidsInMeters.Length + 2L) / 3 * 3, Triples);
        Check.SpanLength(normals.Length, centroidsInMeters.Length, Triples);
        return normals.Length / 3;
    }

    /// <summary>A span of x, y and z in turn, as vectors.</summary>
    public static ReadOnlySpan<Vec3> Vectors(ReadOnlySpan<double> triples) => MemoryMarshal.Cast<double, Vec3>(triples);

    private Phrase OffEnvelope => Phrase.Of(
        $"not on the envelope: no face within {_tolerance} m has an outward normal within {NormalDegrees}° of the given one. {Advice}",
        $"fuori dall'involucro: nessuna superficie entro {_tolerance} m ha la normale uscente entro {NormalDegrees}° da quella data. {Advice}");

    private static Phrase Advice => new(
        "Check the placement, the units and that normals point outwards. If the roof stands out from the walls, declare it with Roof.WithOverhang",
        "Controllare la posizione, le unità e che le normali siano uscenti. Se la copertura sporge dalle pareti, dichiararlo con Roof.WithOverhang");

    /// <summary>The error for facets that lie nowhere, with the public method that lists them.</summary>
    public ArgumentException Refusal(IReadOnlyList<int> unmatched, string lister)
    {
        string first = string.Join(", ", unmatched.Take(IndicesShown));
        return Check.Invalid("off-envelope", "centroidsInMeters", Phrase.Of(
            $"Facets {first} ({unmatched.Count} in all) are {OffEnvelope}. {lister} lists them all.",
            $"Gli elementi {first} ({unmatched.Count} in tutto) sono {OffEnvelope}. {lister} li elenca tutti."));
    }

    // The loop is kept free of calls, which would push its values out of the registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryFillPlain<T>(ReadOnlySpan<Vec3> centroids, ReadOnlySpan<Vec3> normals, Span<double> results, T load)
        where T : struct, IFacetLoad
    {
        for (int i = 0; i < results.Length; i++)
        {
            int face = OnPlain(centroids[i], normals[i], out Vec3 local);
            if (face == None)
                return false;
            results[i] = load.At(face, local);
        }

        return true;
    }

    private bool TryFillShaped<T>(ReadOnlySpan<Vec3> centroids, ReadOnlySpan<Vec3> normals, Span<double> results, T load)
        where T : struct, IFacetLoad
    {
        for (int i = 0; i < results.Length; i++)
        {
            int face = OnShaped(centroids[i], normals[i], out Vec3 local);
            if (face == None)
                return false;
            results[i] = load.At(face, local);
        }

        return true;
    }

    private int OnShaped(Vec3 centroid, Vec3 normal, out Vec3 local)
    {
        Vec3 p = local = _placement.PointToLocal(centroid), n = _placement.VectorToLocal(normal);
        int face = _finder!.FaceOf(p, n, Alignment * n.Dot(n), _reach);
        return face >= Walls && face < Walls + _solid.Planes.Length && !IsOverPlan(p, _verge) ? None : face;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OnPlain(Vec3 centroid, Vec3 normal, out Vec3 local)
    {
        Vec3 p = local = _placement.PointToLocal(centroid), n = _placement.VectorToLocal(normal);
        double least = Alignment * n.Dot(n), reach = _reach, toEndX = _length - p.X, toEndY = _width - p.Y;

        // Each test is written so that NaN fails it.
        if (!IsOverPlan(p, reach))
            return None;
        BuildingSide side;
        double inside, wall;
        if (n.X * n.X > least)
        {
            (side, inside, wall) = n.X > 0 ? (BuildingSide.PlusX, toEndX, _length) : (BuildingSide.MinusX, p.X, 0);
        }
        else if (n.Y * n.Y > least)
        {
            (side, inside, wall) = n.Y > 0 ? (BuildingSide.PlusY, toEndY, _width) : (BuildingSide.MinusY, p.Y, 0);
        }
        else
        {
            return OnRoof(p, n, least);
        }

        return inside <= reach && p.Z >= -reach ? OnWall(side, wall, p) : None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOverPlan(Vec3 p, double reach) => p.X >= -reach && _length - p.X >= -reach && p.Y >= -reach && _width - p.Y >= -reach;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OnWall(BuildingSide side, double wall, Vec3 p)
    {
        if (p.Z <= _lowestRoof)
            return side.Index();
        double above = p.Z - _solid.PlaneLevel(side.FacesX() ? p with { X = wall } : p with { Y = wall }, out _);
        if (above > _solid.Parapet + _reach)
            return None;
        return _solid.Parapet > 0 && Limit.Above(above, 0) ? Walls + _solid.Planes.Length + side.Index() : side.Index();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fits(Vec3 faceNormal, double above, Vec3 n, double least)
    {
        double along = faceNormal.Dot(n);
        return along * Math.Abs(along) > least && Math.Abs(above) * faceNormal.Z <= _reach;
    }

    // The face over the point in plan comes first. On a ridge, hip or valley, or just across one, the normal tells which face is meant.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OnRoof(Vec3 p, Vec3 n, double least)
    {
        if (_reach > _verge && !IsOverPlan(p, _verge))
            return None;
        double level = _solid.PlaneLevel(p, out int slope);
        if (Fits(_solid.Planes[slope].Normal, p.Z - level, n, least))
            return Walls + slope;
        for (int i = 0; i < _solid.Planes.Length; i++)
        {
            ref readonly BuildingSolid.RoofPlane plane = ref _solid.Planes[i];
            double own = _solid.Eaves + plane.Rise(p);
            if (Fits(plane.Normal, p.Z - own, n, least) && Fits(plane.Normal, level - own, n, least))
                return Walls + i;
        }

        return None;
    }
}
