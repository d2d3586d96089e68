using Point = Ntc2018.Actions.FrameCase.Point;
using Segment = Ntc2018.Actions.FrameCase.Segment;

namespace Ntc2018.Actions;

/// <summary>
/// Rounded coordinates leave stretches a fraction of a millimetre long, and crumbs of force at the ends of members.
/// They would clutter a file and show in an envelope, so each joins the stretch beside it. No force is lost.
/// </summary>
internal static class Slivers
{
    public static Segment[] Absorb(List<Segment> summed)
    {
        var kept = new List<Segment>(summed.Count);
        foreach (Segment next in summed)
        {
            if (kept.Count > 0 && kept[kept.Count - 1] is var last && last.Member == next.Member && last.To == next.From
                && Math.Min(last.Length, next.Length) < Closeness.ShortestStretch)
            {
                Segment longer = last.Length >= next.Length ? last : next;
                kept[kept.Count - 1] = WithForce(longer with { From = last.From, To = next.To }, last.Force + next.Force);
            }
            else
            {
                kept.Add(next);
            }
        }

        return [.. kept];
    }

    /// <summary>Moves each force that is less than the load on the millimetre beside it into that stretch, and returns the others.</summary>
    public static Point[] Absorb(List<Point> points, Segment[] segments)
    {
        List<Point> kept = [];
        int i = 0;
        foreach (Point point in points.Where(point => point.Force != default))
        {
            while (i < segments.Length && (segments[i].Member < point.Member || (segments[i].Member == point.Member && Limit.Below(segments[i].To, point.At))))
                i++;
            if (i < segments.Length && segments[i] is var beside && beside.Member == point.Member && Limit.AtMost(beside.From, point.At)
                && point.Force.Norm < Closeness.ShortestStretch * Math.Min(beside.Length, 1) * beside.Force.Norm / beside.Length)
            {
                segments[i] = WithForce(beside, beside.Force + point.Force);
            }
            else
            {
                kept.Add(point);
            }
        }

        return [.. kept];
    }

    private static Segment WithForce(Segment segment, Vec3 force)
    {
        Vec3 more = 1 / segment.Length * (force - segment.Force);
        return segment with { AtFrom = segment.AtFrom + more, AtTo = segment.AtTo + more };
    }
}
