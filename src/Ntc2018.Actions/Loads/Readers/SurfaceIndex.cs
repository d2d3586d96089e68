namespace Ntc2018.Actions;

/// <summary>The pieces of all the surfaces of a structure, numbered, and the way from a point to the piece that it lies on.</summary>
internal sealed class SurfaceIndex
{
    public const int None = -1;
    public const double NormalDegrees = 5;

    private static readonly double Alignment = Math.Cos(NormalDegrees * Math.PI / 180) - Limit.Tolerance;

    private readonly Dictionary<LoadedSurface, int> _firstPieces = [];
    private readonly BoxTree _tree;

    public SurfaceIndex(IReadOnlyList<LoadedSurface> surfaces)
    {
        List<Piece> pieces = [];
        foreach (LoadedSurface surface in surfaces)
        {
            _firstPieces.Add(surface, pieces.Count);
            pieces.AddRange(surface.Pieces.Select(outline => new Piece(surface, outline)));
        }

        Pieces = [.. pieces];
        _tree = new(Pieces.Select(piece => Box.Around(piece.Outline.Vertices)));
    }

    public Piece[] Pieces { get; }

    /// <summary>A caller's tolerance in metres: 1 cm unless given.</summary>
    public static double Reach(Length? tolerance) => Check.NotNegative(tolerance?.Meters ?? 0.01, Measure.Meters, nameof(tolerance)) + Limit.Tolerance;

    public int PieceOf(LoadPatch patch) => _firstPieces[patch.Surface!] + patch.Piece;

    /// <summary>The patches among some loads, by the number of their piece.</summary>
    public LoadPatch[][] ByPiece(IEnumerable<AppliedLoad> loads)
    {
        ILookup<int, LoadPatch> patches = loads.OfType<LoadPatch>().ToLookup(PieceOf);
        return [.. Pieces.Select((_, i) => patches[i].ToArray())];
    }

    /// <summary>Room for the answers of <see cref="Near"/> and the work of <see cref="Locate"/>.</summary>
    public int[] Buffer() => new int[Pieces.Length];

    /// <summary>The pieces whose boxes meet one, in their order.</summary>
    public int[] Near(Box box, int[] buffer) => [.. buffer.Take(_tree.Find(box, buffer)).OrderBy(i => i)];

    /// <summary>
    /// The piece under a facet, or <see cref="None"/>. Of several within reach, the one that the point is over wins,
    /// then the closer normal, then the nearer plane, then the first.
    /// </summary>
    /// <param name="point">In the structure's axes.</param>
    /// <param name="normal">Of length 1. It must point outwards, unless the surface is two-sided or <paramref name="eitherWay"/> is set.</param>
    /// <param name="reach">From <see cref="Reach"/>.</param>
    /// <param name="buffer">From <see cref="Buffer"/>.</param>
    /// <param name="eitherWay">Whether the facet may face into the structure.</param>
    public int Locate(Vec3 point, Vec3 normal, double reach, int[] buffer, bool eitherWay = false)
    {
        // A point within reach of a plane and of an edge can be that far along both, and more where the plane is steep.
        int count = _tree.Find(new Box(point, point).Grown(8 * reach), buffer), best = None;
        (double Beyond, double Turn, double Off) least = default;
        for (int i = 0; i < count; i++)
        {
            Piece piece = Pieces[buffer[i]];
            double cosine = piece.Normal.Dot(normal), off = Math.Abs(piece.Normal.Dot(point) - piece.Offset);
            if (eitherWay || piece.IsTwoSided)
                cosine = Math.Abs(cosine);
            if (!(cosine > Alignment && off <= reach) || (piece.Beyond(point) is var beyond && beyond > Math.Min(reach, piece.Margin)))
                continue;
            if (best == None || IsBetter((beyond, -cosine, off), least, buffer[i] < best))
                (best, least) = (buffer[i], (beyond, -cosine, off));
        }

        return best;
    }

    private static bool IsBetter((double Beyond, double Turn, double Off) a, (double Beyond, double Turn, double Off) b, bool isEarlier) =>
        !Limit.On(a.Beyond, b.Beyond) ? a.Beyond < b.Beyond
        : !Limit.On(a.Turn, b.Turn) ? a.Turn < b.Turn
        : !Limit.On(a.Off, b.Off) ? a.Off < b.Off
        : isEarlier;

    internal sealed class Piece(LoadedSurface surface, Outline outline)
    {
        private readonly HalfSpace[] _sides = outline.Prism(Sight(surface, outline));

        public LoadedSurface Surface => surface;

        public Outline Outline => outline;

        public Vec3 Normal { get; } = outline.Normal;

        public double Offset { get; } = outline.Normal.Dot(outline.Centroid);

        public bool IsTwoSided { get; } = surface.IsTwoSided;

        /// <summary>Farther than this beyond the edge of a roof, a point is on an overhang, whose loads are others, whatever the tolerance.</summary>
        public double Margin { get; } = surface.Kind == LoadedSurfaceKind.Roof ? 0.25 + Limit.Tolerance : double.MaxValue;

        /// <summary>The direction in which things are projected on the piece: from above for a roof, so that its slopes share out the plan.</summary>
        public Vec3 LineOfSight => Sight(surface, outline);

        /// <summary>How far a point is outside the edges; zero inside.</summary>
        public double Beyond(Vec3 point)
        {
            double most = 0;
            foreach (HalfSpace side in _sides)
            {
                double excess = side.Excess(point);
                most = excess > most ? excess : most;
            }

            return most;
        }

        private static Vec3 Sight(LoadedSurface surface, Outline outline) => surface.Kind == LoadedSurfaceKind.Roof ? Vec3.Up : outline.Normal;
    }
}
