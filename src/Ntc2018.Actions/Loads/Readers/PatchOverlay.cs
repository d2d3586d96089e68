namespace Ntc2018.Actions;

/// <summary>Cuts a piece of a surface into cells that no patch's edge crosses, so that every load is linear over each.</summary>
internal static class PatchOverlay
{
    /// <summary>The cells, each with the patches that cover it.</summary>
    public static IEnumerable<(Outline Cell, (T Tag, LoadPatch Patch)[] Patches)> Cells<T>(Outline piece, IEnumerable<(T Tag, LoadPatch Patch)> patches)
    {
        Stack<(Outline Cell, (T Tag, LoadPatch Patch)[] Patches)> open = new([(piece, [.. patches])]);
        while (open.Count > 0)
        {
            (Outline cell, (T Tag, LoadPatch Patch)[] candidates) = open.Pop();
            (T Tag, LoadPatch Patch)[] present = [.. candidates.Where(each => each.Patch.Cuts.All(cut => Reaches(cell, cut)))];
            HalfSpace[] crossing = [.. present.SelectMany(each => each.Patch.Cuts).Where(cut => Reaches(cell, cut.Opposite))];
            if (crossing.Length == 0)
            {
                yield return (cell, present);
                continue;
            }

            (Outline? inside, Outline? outside) = cell.Split(crossing[crossing.Length / 2]);
            open.Push((outside!, present));
            open.Push((inside!, present));
        }
    }

    // By more than the margin that decides who owns a border, so that rounding makes no sliver.
    private static bool Reaches(Outline cell, HalfSpace cut)
    {
        for (int i = 0; i < cell.Vertices.Count; i++)
        {
            if (cut.Excess(cell.Vertices[i]) < -100 * Limit.Tolerance)
                return true;
        }

        return false;
    }
}
