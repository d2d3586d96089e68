namespace Ntc2018.Actions;

/// <summary>
/// Gives line and point loads to a model. One that lies on a member goes to it; otherwise one on a surface goes the way of
/// that surface's load; and one in the air goes to the nearest member or node of a shell.
/// </summary>
internal sealed class ConcentratedLoads(PlacedFrame frame, Dictionary<LoadedSurface, SurfaceLoader> surfaces, HashSet<int> bracing)
{
    private Nearby<Bar> Members => field ??= new([.. frame.Usable.Where(bar => !bracing.Contains(bar.Index))], bar => bar.Bounds);

    private Nearby<FrameNode> ShellNodes =>
        field ??= new([.. frame.Model.Shells.SelectMany(shell => shell.Nodes).Distinct()], node => new(frame.At(node), frame.At(node)));

    /// <summary>The load that was moved farthest, other than along a span: the name of its case, where it was, and how far it went in metres.</summary>
    public (string Case, Vec3 From, double Distance) Farthest { get; private set; } = ("", default, 0);

    public void Add(string name, AppliedLoad load, LoadShares shares)
    {
        SurfaceLoader? surface = load.Surface is not null && surfaces.TryGetValue(load.Surface, out SurfaceLoader? found) ? found : null;
        if (load is not LoadLine line)
        {
            AddPart(name, load, surface, shares);
            return;
        }

        double[] cuts = [.. Cuts(line, surface).Where(share => share is > 0 and < 1).Append(1).OrderBy(share => share)];
        double from = 0;
        foreach (double to in cuts)
        {
            if (to > from && (to == 1 || Limit.Above(Math.Min(to - from, 1 - to), 0)))
            {
                AddPart(name, line.Between(from, to), surface, shares);
                from = to;
            }
        }
    }

    /// <summary>The shares of a line's length at which it may pass from one member or region to another.</summary>
    private IEnumerable<double> Cuts(LoadLine line, SurfaceLoader? surface)
    {
        var path = Bar.Between(line.From, line.To);
        double reach = Closeness.Rounding + (surface is null ? Enumerable.Range(0, 9).Max(i => NearestGap(line.PointAt(i / 8.0))) + frame.Tolerance : 0);
        Box near = path.Bounds.Grown(reach);
        IEnumerable<Vec3> ends = Members.Meeting(near).SelectMany(bar => new[] { bar.Start, bar.End });
        IEnumerable<Vec3> nodes = surface is null ? ShellNodes.Meeting(near).Select(frame.At) : [];
        double[] shares = [.. ends.Concat(nodes).Select(end => path.Along(end) / path.Length).OrderBy(s => s)];
        IEnumerable<double> borders = surface?.Crossed(line).SelectMany(crossed => new[] { crossed.From, crossed.To }) ?? [];
        return shares.Concat(shares.Skip(1).Select((share, i) => (share + shares[i]) / 2)).Concat(borders);
    }

    private void AddPart(string name, AppliedLoad load, SurfaceLoader? surface, LoadShares shares)
    {
        Vec3 at = load.Middle, force = frame.Placement.VectorToModel(load.Newtons);
        Bar? member = Members.IsEmpty ? null : Members.Nearest(at, bar => Remoteness(bar, load));
        bool isOnMember = member is not null && Remoteness(member, load) <= Closeness.Rounding;
        if (!isOnMember && surface?.RegionAt(at) is { } region)
        {
            if (region.Bar is { } carrier)
            {
                AddTo(carrier, point => region.Station.At(surface.Chart.Draw(point)), load, shares);
                return;
            }

            shares.Shells.Add((region.Shell, force));
            Moved(name, at, (frame.Centre(frame.Model.Shells[region.Shell]) - at).Norm);
        }
        else if (NearestNode(at) is { } node && (member is null || Limit.Below((frame.At(node) - at).Norm, member.DistanceTo(at))))
        {
            shares.Nodes.Add((node.Index, force));
            Moved(name, at, (frame.At(node) - at).Norm);
        }
        else
        {
            AddTo(member ?? throw NothingCarries(name), member.Station, load, shares);
            Moved(name, at, member.DistanceTo(at));
        }
    }

    /// <summary>Gives a line or a point to a bar, by the distance along it at which each point arrives.</summary>
    public static void AddTo(Bar bar, Func<Vec3, double> station, AppliedLoad load, LoadShares shares)
    {
        if (load is LoadLine line)
            shares.Add(bar, station(line.From), station(line.To), line);
        else
            shares.Add(bar, station(load.Middle), load.Placement.VectorToModel(load.Newtons));
    }

    private static ArgumentException NothingCarries(string name) => Check.Invalid("load-unsupported", "model", Phrase.Of(
        $"No member is left to carry the line and point loads of {name}. Let one carry them.",
        $"Non resta alcuna asta per i carichi lineari e concentrati di {name}. Lasciarne almeno una portante."));

    /// <summary>A line prefers a member that runs with it to one that only crosses it.</summary>
    private double Remoteness(Bar bar, AppliedLoad load) => bar.DistanceTo(load.Middle)
        + (load is LoadLine line && !bar.Direction.IsParallelTo((line.To - line.From).Unit()) ? frame.Tolerance + Closeness.Rounding : 0);

    private FrameNode? NearestNode(Vec3 point) => ShellNodes.IsEmpty ? null : ShellNodes.Nearest(point, node => (frame.At(node) - point).Norm);

    private double NearestGap(Vec3 point) => Math.Min(
        Members.IsEmpty ? Check.Largest : Members.Nearest(point, bar => bar.DistanceTo(point)).DistanceTo(point),
        NearestNode(point) is { } node ? (frame.At(node) - point).Norm : Check.Largest);

    private void Moved(string name, Vec3 from, double distance) => Farthest = distance > Farthest.Distance ? (name, from, distance) : Farthest;
}
