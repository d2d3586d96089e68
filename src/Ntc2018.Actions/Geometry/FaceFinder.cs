namespace Ntc2018.Actions;

/// <summary>Finds the face under a facet on a building of any shape, by trying the convex pieces near it. Everything is in the building's axes.</summary>
internal sealed class FaceFinder
{
    private readonly Piece[][] _slices;
    private readonly Vec3 _across;
    private readonly double _slicesPerMeter, _bulge;

    public FaceFinder(Building building)
    {
        BuildingSolid solid = building.Solid;
        double span = solid.DepthFrom(solid.Roof.Left);
        List<Piece>[] slices = [.. solid.Profile.Select(_ => new List<Piece>())];
        (_across, _slicesPerMeter, _slices) = (solid.Across, slices.Length / span, new Piece[slices.Length][]);
        _bulge = solid.Roof.Rise is { } rise ? RoofProfile.Bulge(span, rise) : 0;
        foreach (BuildingFace face in building.Faces)
        {
            foreach (Outline outline in face.Pieces)
            {
                var piece = new Piece(face.Index, outline.Normal, outline.Normal.Dot(outline.Centroid), Edges(outline));
                for (int i = Slice(outline.Vertices.Min(_across.Dot)), last = Slice(outline.Vertices.Max(_across.Dot)); i <= last; i++)
                    slices[i].Add(piece);
            }
        }

        for (int i = 0; i < slices.Length; i++)
            _slices[i] = [.. slices[i]];
    }

    /// <summary>The nearest face that fits, or <see cref="FacetMatcher.None"/>; of two as near, the earlier.</summary>
    /// <param name="point">The centroid of the facet.</param>
    /// <param name="normal">Its normal, of any length.</param>
    /// <param name="least">What the square of the product of the two normals must exceed.</param>
    /// <param name="tolerance">How far the point may be from the face.</param>
    public int FaceOf(Vec3 point, Vec3 normal, double least, double tolerance)
    {
        double reach = tolerance + _bulge, at = _across.Dot(point), nearest = double.MaxValue;
        int found = FacetMatcher.None;
        for (int i = Slice(at - reach), last = Slice(at + reach); i <= last; i++)
        {
            foreach (Piece piece in _slices[i])
            {
                // Each test is written so that NaN fails it.
                double along = piece.Normal.Dot(normal), off = Math.Abs(piece.Normal.Dot(point) - piece.Offset);
                if (along * Math.Abs(along) > least && off <= reach && piece.Beyond(point) is var beyond && beyond <= reach)
                {
                    double distance = Math.Sqrt((off * off) + (beyond * beyond));
                    if (Limit.Below(distance, nearest) || (Limit.AtMost(distance, nearest) && piece.Face < found))
                        (found, nearest) = (piece.Face, distance);
                }
            }
        }

        return found;
    }

    private static HalfSpace[] Edges(Outline outline) =>
    [
        .. outline.Vertices.Select((a, i) => (Start: a, Outward: (outline.Vertices[(i + 1) % outline.Vertices.Count] - a).Cross(outline.Normal)))
            .Where(edge => Limit.Above(edge.Outward.Norm, 0)).Select(edge => new HalfSpace(edge.Outward.Unit(), edge.Outward.Unit().Dot(edge.Start))),
    ];

    private int Slice(double at) => at > 0 ? (int)Math.Min(at * _slicesPerMeter, _slices.Length - 1) : 0;

    private sealed record Piece(int Face, Vec3 Normal, double Offset, HalfSpace[] Edges)
    {
        public double Beyond(Vec3 point)
        {
            double most = 0;
            foreach (HalfSpace edge in Edges)
                most = Math.Max(most, edge.Excess(point));
            return most;
        }
    }
}
