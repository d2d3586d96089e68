using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>Loads a mesh that is known only by the centroids, normals and areas of its facets.</summary>
internal sealed class FacetSampler(LoadModel model, Length? tolerance)
{
    private const int IndicesShown = 10;

    private static readonly Phrase OneEach = new("one for each facet", "uno per ogni faccia");
    private static readonly Phrase ThreeEach = new("x, y and z for each facet", "x, y e z per ogni faccia");

    private readonly SurfaceIndex _index = model.Index;
    private readonly Placement _placement = model.Placement;
    private readonly PieceFinder _finder = new(model.Index, tolerance);

    public void Fill(
        LoadPatch[][] patches, ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals, ReadOnlySpan<double> areasInSquareMeters,
        Span<double> resultsInNewtons)
    {
        Check.SpanLength(areasInSquareMeters.Length, FacetMatcher.Count(centroidsInMeters, normals), OneEach);
        Check.SpanLength(resultsInNewtons.Length, normals.Length, ThreeEach);
        Check.Disjoint(resultsInNewtons, centroidsInMeters);
        Check.Disjoint(resultsInNewtons, normals);
        Check.Disjoint(resultsInNewtons, areasInSquareMeters);
        ReadOnlySpan<Vec3> centroids = FacetMatcher.Vectors(centroidsInMeters), directions = FacetMatcher.Vectors(normals);
        for (int i = 0; i < areasInSquareMeters.Length; i++)
        {
            double area = areasInSquareMeters[i];
            if (area is not (>= 0 and <= Check.Largest))
                throw BadArea($"{nameof(areasInSquareMeters)}[{i}]", area);
            Vec3 point = _placement.PointToLocal(centroids[i]), normal = _placement.VectorToLocal(directions[i]).Unit();
            int piece = _finder.Find(point, normal);
            if (piece == SurfaceIndex.None)
                throw Refusal(Unmatched(centroidsInMeters, normals), nameof(centroidsInMeters));
            Vec3 outwards = normal.Dot(_index.Pieces[piece].Normal) < 0 ? -normal : normal;
            Vec3 force = area * _placement.VectorToModel(PascalsAt(patches[piece], point, outwards));
            (resultsInNewtons[3 * i], resultsInNewtons[(3 * i) + 1], resultsInNewtons[(3 * i) + 2]) = (force.X, force.Y, force.Z);
        }
    }

    public IReadOnlyList<int> Unmatched(ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals)
    {
        List<int> unmatched = [];
        for (int i = 0, count = FacetMatcher.Count(centroidsInMeters, normals); i < count; i++)
        {
            Vec3 point = _placement.PointToLocal(FacetMatcher.Vectors(centroidsInMeters)[i]);
            if (_finder.Find(point, _placement.VectorToLocal(FacetMatcher.Vectors(normals)[i]).Unit()) == SurfaceIndex.None)
                unmatched.Add(i);
        }

        return unmatched.Freeze();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 PascalsAt(LoadPatch[] patches, Vec3 point, Vec3 normal)
    {
        Vec3 sum = default;
        foreach (LoadPatch patch in patches)
        {
            if (IsInside(patch.Cuts, point))
                sum += patch.Traction.At(point, normal);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsInside(HalfSpace[] cuts, Vec3 point)
    {
        foreach (HalfSpace cut in cuts)
        {
            if (cut.Excess(point) > 0)
                return false;
        }

        return true;
    }

    private static ArgumentOutOfRangeException BadArea(string name, double area) => Check.OutOfRange(
        name, area, Measure.SquareMeters, new("finite, and zero or more", "finita e non negativa"), null, new("Check the mesh.", "Controllare la mesh."),
        min: 0);

    private ArgumentException Refusal(IReadOnlyList<int> unmatched, string name)
    {
        (string first, double reach) = (string.Join(", ", unmatched.Take(IndicesShown)), _finder.Reach - Limit.Tolerance);
        return Check.Invalid("facets-off-structure", name, Phrase.Of(
            $"Facets {first} ({unmatched.Count} in all) are not on the envelope: no face within {reach} m has an outward normal within {PieceFinder.NormalDegrees}° of the given one. Check the placement, the units and that normals point outwards, and declare any overhang or balcony. FacetsOffBuilding lists them all.",
            $"Le facce {first} ({unmatched.Count} in tutto) non sono sull'involucro: nessuna superficie entro {reach} m ha la normale uscente entro {PieceFinder.NormalDegrees}° da quella data. Controllare posizionamento, unità e verso delle normali, e dichiarare sporti e balconi. FacetsOffBuilding le elenca tutte."));
    }
}
