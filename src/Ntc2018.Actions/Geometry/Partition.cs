using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The faces of a building cut into convex patches, with a quick way from a point to its patch.</summary>
internal sealed class Partition<T>
{
    private readonly List<(BuildingFace Face, Outline Outline, T Label)> _patches = [];
    private readonly List<(HalfSpace Cut, bool Inside)[]> _paths = [];

    // A link is the index of a node, or the complement of the index of a patch.
    private readonly (HalfSpace Cut, int Inside, int Outside)[] _nodes;
    private readonly int[] _roots;

    public Partition(Building building, Func<BuildingFace, Layout<T>> layoutOf)
    {
        List<(HalfSpace, int, int)> nodes = [];
        _roots = [.. building.Faces.Select(face => LinkPieces(face, 0, face.Pieces.Count, layoutOf(face), []))];
        _nodes = [.. nodes];

        int LinkPieces(BuildingFace face, int first, int count, Layout<T> layout, (HalfSpace, bool)[] path)
        {
            if (count == 1)
                return Link(face, face.Pieces[first], layout, path);
            int half = count / 2;
            Vec3 right = Vec3.Up.Cross(face.Local.Normal);
            var seam = new HalfSpace(right, face.Pieces[first + half - 1].Vertices.Max(right.Dot));
            nodes.Add((
                seam, LinkPieces(face, first, half, layout, [.. path, (seam, true)]),
                LinkPieces(face, first + half, count - half, layout, [.. path, (seam, false)])));
            return nodes.Count - 1;
        }

        int Link(BuildingFace face, Outline outline, Layout<T> layout, (HalfSpace, bool)[] path)
        {
            if (layout.Inside is null)
            {
                _patches.Add((face, outline, layout.Label!));
                _paths.Add(path);
                return ~(_patches.Count - 1);
            }

            (Outline? inside, Outline? outside) = outline.Split(layout.Cut);
            if (inside is null || outside is null)
                return Link(face, outline, inside is null ? layout.Outside! : layout.Inside, path);
            nodes.Add((
                layout.Cut, Link(face, inside, layout.Inside, [.. path, (layout.Cut, true)]),
                Link(face, outside, layout.Outside!, [.. path, (layout.Cut, false)])));
            return nodes.Count - 1;
        }
    }

    public IReadOnlyList<(BuildingFace Face, Outline Outline, T Label)> Patches => _patches;

    /// <summary>The cuts that lead from its face to a patch, and on which side of each it lies.</summary>
    public IReadOnlyList<(HalfSpace Cut, bool Inside)> CutsOf(int patch) => _paths[patch];

    /// <summary>The index of the patch at a point of a face. A point on a cut is inside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PatchAt(int face, Vec3 point)
    {
        int link = _roots[face];
        while (link >= 0)
        {
            ref readonly var node = ref _nodes[link];
            link = Limit.AtMost(node.Cut.Excess(point), 0) ? node.Inside : node.Outside;
        }

        return ~link;
    }
}
