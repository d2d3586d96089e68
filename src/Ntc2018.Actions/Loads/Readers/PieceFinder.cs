using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>
/// Finds the piece of a surface that each facet of a mesh lies on. Of several within reach, the one that the point is over wins, then the
/// closer normal, then the nearer plane, then the first. The answer never depends on the order of the facets, but a mesher's order is quickest.
/// </summary>
/// <param name="index">The pieces.</param>
/// <param name="tolerance">How far a point may be from its piece; 1 cm unless given.</param>
/// <param name="eitherWay">Whether a facet may face into the structure. One on a two-sided surface always may.</param>
internal sealed class PieceFinder(SurfaceIndex index, Length? tolerance, bool eitherWay = false)
{
    public const double NormalDegrees = 5;

    // A point within reach of a plane and of an edge can be that far along both, and more where the plane is steep.
    private const double BoxReaches = 8;

    private static readonly double Alignment = Math.Cos(NormalDegrees * Math.PI / 180) - Limit.Tolerance;
    private static readonly double RivalAlignment = Math.Cos(2.01 * NormalDegrees * Math.PI / 180);

    private readonly SurfaceIndex.Piece[] _pieces = index.Pieces;
    private readonly int[] _buffer = index.Buffer();
    private readonly int[]?[] _rivals = new int[]?[index.Pieces.Length];
    private int _last;

    public double Reach { get; } = Check.NotNegative(tolerance?.Meters ?? 0.01, Measure.Meters, nameof(tolerance)) + Limit.Tolerance;

    /// <summary>The piece under a facet, or <see cref="SurfaceIndex.None"/>. The point is in the structure's axes, and the normal has length 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(in Vec3 point, in Vec3 normal)
    {
        // A facet that fits the last one's piece can fit only that piece's few rivals besides.
        if (!Fits(_pieces[_last], point, normal, out _))
            return Search(point, normal);
        int[] rivals = _rivals[_last] ??= RivalsOf(_last);
        foreach (int rival in rivals)
        {
            if (Fits(_pieces[rival], point, normal, out _))
                return Search(point, normal);
        }

        return _last;
    }

    private static bool IsBetter(Fit a, Fit b, bool isEarlier) =>
        !Limit.On(a.Beyond, b.Beyond) ? a.Beyond < b.Beyond
        : !Limit.On(a.Cosine, b.Cosine) ? a.Cosine > b.Cosine
        : !Limit.On(a.Off, b.Off) ? a.Off < b.Off
        : isEarlier;

    private int Search(in Vec3 point, in Vec3 normal)
    {
        (int best, Fit closest) = (SurfaceIndex.None, default);
        for (int i = 0, count = index.Tree.Find(new Box(point, point).Grown(BoxReaches * Reach), _buffer); i < count; i++)
        {
            if (Fits(_pieces[_buffer[i]], point, normal, out Fit fit) && (best == SurfaceIndex.None || IsBetter(fit, closest, _buffer[i] < best)))
                (best, closest) = (_buffer[i], fit);
        }

        _last = Math.Max(best, 0);
        return best;
    }

    // Each test is written so that NaN fails it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fits(SurfaceIndex.Piece piece, in Vec3 point, in Vec3 normal, out Fit fit)
    {
        double cosine = piece.Normal.Dot(normal), off = Math.Abs(piece.Normal.Dot(point) - piece.Offset);
        if (eitherWay || piece.IsTwoSided)
            cosine = Math.Abs(cosine);
        double beyond = cosine > Alignment && off <= Reach ? piece.Beyond(point) : double.NaN;
        fit = new(beyond, cosine, off);
        return beyond <= Reach && beyond <= piece.Margin;
    }

    private int[] RivalsOf(int piece) =>
    [
        .. index.Near(Box.Around(_pieces[piece].Outline.Vertices).Grown(2 * BoxReaches * Reach), _buffer)
            .Where(other => other != piece && Math.Abs(_pieces[other].Normal.Dot(_pieces[piece].Normal)) > RivalAlignment),
    ];

    private readonly record struct Fit(double Beyond, double Cosine, double Off);
}
