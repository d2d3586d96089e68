using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The pieces of all the surfaces of a structure, numbered.</summary>
internal sealed class SurfaceIndex
{
    public const int None = -1;

    private readonly Dictionary<LoadedSurface, int> _firstPieces = [];

    public SurfaceIndex(IReadOnlyList<LoadedSurface> surfaces)
    {
        List<Piece> pieces = [];
        foreach (LoadedSurface surface in surfaces)
        {
            _firstPieces.Add(surface, pieces.Count);
            pieces.AddRange(surface.Pieces.Select(outline => new Piece(surface, outline)));
        }

        Pieces = [.. pieces];
    }

    public Piece[] Pieces { get; }

    /// <summary>The boxes of the pieces.</summary>
    public BoxTree Tree => field ??= new(Pieces.Select(piece => Box.Around(piece.Outline.Vertices)));

    public int PieceOf(LoadPatch patch) => _firstPieces[patch.Surface!] + patch.Piece;

    /// <summary>The patches among some loads, by the number of their piece.</summary>
    public LoadPatch[][] ByPiece(IEnumerable<AppliedLoad> loads)
    {
        ILookup<int, LoadPatch> patches = loads.OfType<LoadPatch>().ToLookup(PieceOf);
        return [.. Pieces.Select((_, i) => patches[i].ToArray())];
    }

    /// <summary>Room for the answers of <see cref="Near"/>.</summary>
    public int[] Buffer() => new int[Pieces.Length];

    /// <summary>The pieces whose boxes meet one, in their order.</summary>
    public int[] Near(Box box, int[] buffer) => [.. buffer.Take(Tree.Find(box, buffer)).OrderBy(i => i)];

    internal sealed class Piece(LoadedSurface surface, Outline outline)
    {
        private readonly HalfSpace[] _sides = outline.Prism(Sight(surface, outline));

        public LoadedSurface Surface => surface;

        public Outline Outline => outline;

        public Vec3 Normal { get; } = outline.Normal;

        public double Offset { get; } = outline.Normal.Dot(outline.Centroid);

        public bool IsTwoSided { get; } = surface.IsTwoSided;

        /// <summary>Farther than this beyond the edge of a roof, a point is on an overhang, whose loads are others, whatever the tolerance.</summary>
        public double Margin { get; } = surface.Kind == LoadedSurfaceKind.Roof ? FacetMatcher.WidestVerge + Limit.Tolerance : double.MaxValue;

        /// <summary>The direction in which things are projected on the piece: from above for a roof, so that its slopes share out the plan.</summary>
        public Vec3 LineOfSight => Sight(surface, outline);

        /// <summary>How far a point is outside the edges; zero inside.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

        /// <summary>The distance of a point from the piece's plane.</summary>
        public double Off(Vec3 point) => Math.Abs(Normal.Dot(point) - Offset);

        private static Vec3 Sight(LoadedSurface surface, Outline outline) => surface.Kind == LoadedSurfaceKind.Roof ? Vec3.Up : outline.Normal;
    }
}
