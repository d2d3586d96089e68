using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The faces of a building cut into patches, with a quick way from a point to its patch.</summary>
internal sealed class Partition<T>
{
    private readonly List<(BuildingFace Face, Outline Outline, T Label)> _patches = [];

    // A link is the index of a node, or the complement of the index of a patch.
    private readonly (HalfSpace Cut, int Inside, int Outside)[] _nodes;
    private readonly int[] _roots;

    public Partition(Building building, Func<BuildingFace, Layout<T>> layoutOf)
    {
        List<(HalfSpace, int, int)> nodes = [];
        _roots = [.. building.Faces.Select(face => Link(face, face.Local, layoutOf(face)))];
        _nodes = [.. nodes];

        int Link(BuildingFace face, Outline outline, Layout<T> layout)
        {
            if (layout.Inside is null)
            {
                _patches.Add((face, outline, layout.Label!));
                return ~(_patches.Count - 1);
            }

            (Outline? inside, Outline? outside) = outline.Split(layout.Cut);
            if (inside is null || outside is null)
                return Link(face, outline, inside is null ? layout.Outside! : layout.Inside);
            nodes.Add((layout.Cut, Link(face, inside, layout.Inside), Link(face, outside, layout.Outside!)));
            return nodes.Count - 1;
        }
    }

    public IReadOnlyList<(BuildingFace Face, Outline Outline, T Label)> Patches => _patches;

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
