namespace Ntc2018.Actions;

/// <summary>A wall, a roof slope or a floor of a structure: something that patches of load lie on.</summary>
[TypeFormatterSource]
public sealed class LoadedSurface
{
    internal LoadedSurface(Phrase name, LoadedSurfaceKind kind, IEnumerable<Outline> pieces, Placement placement)
    {
        (Name, Kind, Pieces, Placement) = (name, kind, [.. pieces], placement);
        Normal = Pieces.Aggregate(default(Vec3), (sum, piece) => sum + (piece.Area * piece.Normal)).Unit();
        IsFolded = Pieces.Any(piece => piece.Normal.Cross(Normal).Norm > Limit.Tolerance);
    }

    /// <summary>A name that no other surface of the structure has: "Wall +X", "Slope -Y", "Floor at 3 m".</summary>
    public Phrase Name { get; }

    /// <summary>Wall, roof, parapet or floor.</summary>
    public LoadedSurfaceKind Kind { get; }

    /// <summary>The convex polygons that make up the surface, in model coordinates. They lie in one plane, except on a vault.</summary>
    public IReadOnlyList<ModelPolygon> Polygons => field ??= Pieces.Select(piece => new ModelPolygon(piece, Placement)).Freeze();

    /// <summary><see cref="Polygons"/> in the structure's axes.</summary>
    internal Outline[] Pieces { get; }

    internal Placement Placement { get; }

    /// <summary>Outwards, or up on a floor; the mean of the pieces if <see cref="IsFolded"/>.</summary>
    internal Vec3 Normal { get; }

    /// <summary>Whether the pieces lie in several planes. They never overlap when seen along <see cref="Normal"/>.</summary>
    internal bool IsFolded { get; }

    /// <summary>Whether a facet may face either way: true of floors, and of canopies, free walls and signs, which have no inside.</summary>
    internal bool IsTwoSided { get => field || Kind == LoadedSurfaceKind.Floor; init; }

    /// <summary>The height at which the mass of a floor or a roof is lumped; null where it goes to the nearest levels.</summary>
    internal double? Level { get; init; }

    /// <summary>Which of several joined blocks the surface belongs to.</summary>
    internal int Block { get; init; }

    internal double PlanArea => Pieces.Sum(piece => piece.Area * piece.Normal.Z);

    private Dictionary<Outline, int> Places => field ??= Enumerable.Range(0, Pieces.Length).ToDictionary(i => Pieces[i]);

    /// <summary>The name and the area.</summary>
    public override string ToString() => $"{Name}, {Measure.SquareMeters.Show(Pieces.Sum(piece => piece.Area))}";

    /// <summary>The place of a piece in <see cref="Pieces"/>.</summary>
    internal int IndexOf(Outline piece) => Pieces.Length == 1 ? 0 : Places[piece];

    /// <summary>Patches that cover the surface with a load for each unit of true area.</summary>
    internal IEnumerable<LoadPatch> Covered(Traction traction) => Pieces.Select(piece => new LoadPatch(this, piece, traction));

    /// <summary>Patches that cover the surface with a load for each unit of plan area.</summary>
    internal IEnumerable<LoadPatch> CoveredInPlan(Traction traction) => Pieces.Select(piece => new LoadPatch(this, piece, piece.Normal.Z * traction));
}
