namespace Ntc2018.Actions;

/// <summary>
/// Loads at one level that add up to a pure torque about the vertical, as an accidental eccentricity does. The torque is all
/// that they stand for, and moving them onto beams would change it, or lose it in one large shell. So it is restored.
/// </summary>
internal static class StoreyTorques
{
    /// <summary>The torque of some loads in N·m, or null if they have a force or no torque.</summary>
    public static double? Of(IEnumerable<AppliedLoad> loads)
    {
        (Vec3 force, double size, double torque) = (default, 0, 0);
        foreach ((Vec3 part, Vec3 at) in loads.SelectMany(load => load.Lump()))
        {
            if (Math.Abs(part.Z) > Limit.Tolerance * part.Norm)
                return null;
            (force, size, torque) = (force + part, size + part.Norm, torque + at.Cross(part).Z);
        }

        return force.Norm <= 1e-11 * size && Math.Abs(torque) > 1e-3 * size ? torque : null;
    }

    /// <summary>Adds the shares of a torque: scaled to it, or if shells took part, with what they lost on their nodes.</summary>
    public static void Add(double torque, LoadShares own, PlacedFrame frame, LoadShares shares)
    {
        double reached = frame.Forces(own.Segments, own.Points, own.Nodes, own.Shells).Sum(part => part.At.Cross(part.Force).Z);
        FrameNode[] nodes = [.. own.Shells.Select(shell => shell.Index).Distinct().SelectMany(shell => frame.Model.Shells[shell].Nodes).Distinct()];
        double scale = nodes.Length == 0 && reached / torque > 0.1 ? torque / reached : 1;
        shares.Add(own, force => scale * force);
        if (nodes.Length == 0)
            return;
        Vec3 centre = 1.0 / nodes.Length * nodes.Aggregate(default(Vec3), (sum, node) => sum + frame.At(node));
        Vec3[] turns = [.. nodes.Select(node => Vec3.Up.Cross(frame.At(node) - centre))];
        double each = (torque - reached) / turns.Sum(turn => turn.Dot(turn));
        shares.Nodes.AddRange(nodes.Select((node, i) => (node.Index, frame.Placement.VectorToModel(each * turns[i]))));
    }
}
