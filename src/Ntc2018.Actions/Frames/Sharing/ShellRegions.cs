namespace Ntc2018.Actions;

/// <summary>Takes the areas of the shells in a surface out of the regions of its bars. Where two shells overlap, the first has the load.</summary>
internal static class ShellRegions
{
    private const int FewShells = 8;

    public static List<Tributary> Carve(List<Tributary> regions, IEnumerable<(int Shell, Uv[] Polygon)> shells)
    {
        Part[] parts = [.. shells.SelectMany(shell => shell.Polygon.ConvexParts().Select(part => new Part(shell.Shell, part.Sides(), part.Bounds())))];
        if (parts.Length == 0)
            return regions;
        var tree = new Nearby<Part>(parts, part => part.Box);
        List<Tributary> carved = [];
        foreach (Tributary region in regions)
            Carve(region, tree.Meeting(region.Polygon.Bounds()), carved);
        return carved;
    }

    /// <summary>A region over many shells is halved first, so that each shell meets only a few pieces.</summary>
    private static void Carve(Tributary region, List<Part> near, List<Tributary> carved)
    {
        Box box = region.Polygon.Bounds();
        near = near.FindAll(part => part.Box.Meets(box) && region.Polygon.Within(part.Sides) is not null);
        if (near.Count > FewShells && box.Size.Norm > near.Min(part => part.Box.Size.Norm) / 2)
        {
            Vec3 middle = box.Centre;
            (Uv[]? low, Uv[]? high) = region.Polygon.Split(UvForm.From(new(middle.X, middle.Y), box.Size.X >= box.Size.Y ? Uv.AlongU : Uv.AlongV));
            foreach (Uv[] half in new[] { low, high }.OfType<Uv[]>())
                Carve(region with { Polygon = half }, near, carved);
            return;
        }

        List<Uv[]> pieces = [region.Polygon];
        foreach (Part part in near)
        {
            List<Uv[]> rest = [];
            foreach (Uv[] piece in pieces)
            {
                if (piece.Carve(part.Sides, rest) is { } inside)
                    carved.Add(new(inside, null, default, part.Shell));
            }

            pieces = rest;
        }

        carved.AddRange(pieces.Select(piece => region with { Polygon = piece }));
    }

    private sealed record Part(int Shell, UvForm[] Sides, Box Box);
}
