namespace Ntc2018.Actions;

/// <summary>The line and point loads of a single member: those in its strip, and those within the tolerance of it that are on no other surface.</summary>
internal static class StripConcentrated
{
    public static void Add(AppliedLoad load, Bar bar, MemberStrip? strip, double tolerance, LoadShares shares)
    {
        // A line that crosses just past an end, as snow at the eaves does, has no other member to go to. One that runs on has the next.
        bool runsAlong = load is LoadLine line && bar.Direction.IsParallelTo((line.To - line.From).Unit());
        double past = runsAlong ? 0 : tolerance;
        if (strip is { Chart: var chart, Regions: [var region] })
        {
            UvForm[] sides = [.. region.Polygon.Sides().Select(side => side.Gradient.IsParallelTo(region.Station.Gradient.Unit()) ? side - past : side)];
            AddInside(load, sides, chart.Draw, point => region.Station.At(chart.Draw(point)), bar, shares);
            return;
        }

        // Here U is the distance along the member, and V that from its axis.
        double reach = load.Surface is null ? tolerance : Closeness.Rounding;
        Bar? path = load is LoadLine whole ? Bar.Between(whole.From, whole.To) : null;
        Vec3 nearest = path?.At(path.Station(bar.At(bar.Length / 2))) ?? load.Middle;
        UvForm[] beside = UvPolygon.Rectangle(-Math.Min(past, reach), bar.Length + Math.Min(past, reach), -reach, reach).Sides();
        if (path is null || runsAlong)
            AddInside(load, beside, point => new(bar.Along(point), Gap(nearest, bar)), bar.Along, bar, shares);
    }

    private static double Gap(Vec3 point, Bar bar) => (point - bar.At(bar.Along(point))).Norm;

    private static void AddInside(AppliedLoad load, UvForm[] sides, Func<Vec3, Uv> draw, Func<Vec3, double> station, Bar bar, LoadShares shares)
    {
        if (load is not LoadLine line)
        {
            if (Limit.AtMost(sides.Excess(draw(load.Middle)), 0))
                ConcentratedLoads.AddTo(bar, station, load, shares);
        }
        else if (sides.Stretch(draw(line.From), draw(line.To)) is var (from, to) && Limit.Above(to, from))
        {
            ConcentratedLoads.AddTo(bar, station, line.Between(from, to), shares);
        }
    }
}
