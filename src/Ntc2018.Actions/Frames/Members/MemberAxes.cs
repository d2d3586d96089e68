namespace Ntc2018.Actions;

/// <summary>Unit vectors of a member, in model axes: along it, out of the surface that it carries, and across it in that surface.</summary>
internal sealed record MemberAxes(Vec3 Along, Vec3 Outward, Vec3 Across)
{
    public static MemberAxes Of(Bar bar, IEnumerable<MemberStrip> strips, Placement placement)
    {
        Vec3 along = placement.VectorToModel(bar.Direction);
        Vec3[] candidates = [placement.VectorToModel(SurfaceNormal(strips)), Vec3.Up, new(1, 0, 0)];
        Vec3 outward = candidates.Select(normal => normal - (normal.Dot(along) * along)).First(normal => normal.Norm > 1e-6).Unit();
        Vec3 left = outward.Cross(along);
        return new(along, outward, left.Z > Closeness.ShortestStretch ? -left : left);
    }

    /// <summary>The mean normal of the roofs and floors; with none, that of the wall with the greatest share.</summary>
    private static Vec3 SurfaceNormal(IEnumerable<MemberStrip> strips)
    {
        ILookup<bool, Vec3> upright = strips.ToLookup(strip => strip.Chart.IsUpright, strip => strip.Measure().Vector);
        Vec3 above = upright[false].Aggregate(default(Vec3), (sum, area) => sum + area);
        return above.Norm > 1e-6 ? above : upright[true].OrderByDescending(area => Math.Round(area.Norm, 6)).FirstOrDefault();
    }
}
