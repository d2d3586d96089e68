namespace Ntc2018.Actions;

/// <summary>
/// The normal load of every case at every corner of the cells that the patches make of a roof.
/// Each combination is linear over a cell, so its extremes are at these corners.
/// </summary>
internal sealed class RoofCorners
{
    public RoofCorners(LoadModel model)
    {
        SurfaceIndex index = model.Index;
        ILookup<int, (int Case, LoadPatch Patch)> byPiece = model.Cases
            .SelectMany((loads, i) => loads.Loads.OfType<LoadPatch>().Select(patch => (Case: i, Patch: patch)))
            .Where(each => each.Patch.Surface!.Kind == LoadedSurfaceKind.Roof).ToLookup(each => index.PieceOf(each.Patch));
        (LoadedSurface Surface, Vec3 Point, Vec3 Normal, (int Case, LoadPatch Patch)[] Patches)[] corners =
        [
            .. from i in Enumerable.Range(0, index.Pieces.Length)
               let piece = index.Pieces[i]
               where piece.Surface.Kind == LoadedSurfaceKind.Roof
               from cell in PatchOverlay.Cells(piece.Outline, byPiece[i])
               from point in cell.Cell.Vertices
               orderby i, point.X
               select (piece.Surface, point, piece.Normal, cell.Patches),
        ];
        Surfaces = [.. corners.Select(corner => corner.Surface)];
        Pascals = new double[model.Cases.Count * Count];
        for (int i = 0; i < Count; i++)
        {
            foreach ((int number, LoadPatch patch) in corners[i].Patches)
                Pascals[(number * Count) + i] -= patch.PascalsAt(corners[i].Point).Dot(corners[i].Normal);
        }
    }

    public int Count => Surfaces.Length;

    /// <summary>The surface of each corner.</summary>
    public LoadedSurface[] Surfaces { get; }

    /// <summary>Positive inwards, at [case * Count + corner].</summary>
    public double[] Pascals { get; }
}
