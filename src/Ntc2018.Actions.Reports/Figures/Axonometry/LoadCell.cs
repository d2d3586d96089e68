namespace Ntc2018.Actions.Reports;

/// <summary>A convex part of a surface over which the sum of the patches is linear.</summary>
internal sealed record LoadCell(LoadedSurface Surface, Outline Outline, Traction Traction)
{
    /// <summary>The size of the load at each corner, in pascals.</summary>
    public IEnumerable<double> Sizes => Outline.Vertices.Select(vertex => At(vertex).Norm);

    public Vec3 At(Vec3 point) => Traction.At(point, Outline.Normal);

    /// <summary>Cuts patches that overlap into cells that do not, each with the sum of the loads on it.</summary>
    public static IEnumerable<LoadCell> Of(IEnumerable<LoadPatch> patches) =>
        from same in patches.GroupBy(patch => (Surface: patch.Surface!, patch.Piece))
        from part in PatchOverlay.Cells(same.Key.Surface.Pieces[same.Key.Piece], same.Select(patch => (patch.Traction, patch)))
        let cell = new LoadCell(same.Key.Surface, part.Cell, part.Patches.Aggregate(default(Traction), (sum, each) => sum + each.Tag))
        where cell.Sizes.Max() > 1e-6
        select cell;

    /// <summary>The cell in strips across the slope of its load, each nearly uniform.</summary>
    public IEnumerable<Outline> Strips(double step)
    {
        Vec3 direction = At(Outline.Centroid), rise = new(Traction.PerX.Dot(direction), Traction.PerY.Dot(direction), Traction.PerZ.Dot(direction));
        int count = (int)Math.Ceiling((Sizes.Max() - Sizes.Min()) / step);
        Outline? rest = Outline;
        for (int i = 1; i < count && rest is not null && rise.Norm > 0; i++)
        {
            Vec3 uphill = rise.Unit();
            (double low, double high) = (Outline.Vertices.Min(uphill.Dot), Outline.Vertices.Max(uphill.Dot));
            (Outline? strip, rest) = rest.Split(new(uphill, low + ((high - low) * i / count)));
            if (strip is not null)
                yield return strip;
        }

        if (rest is not null)
            yield return rest;
    }
}
