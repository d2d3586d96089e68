namespace Ntc2018.Actions;

/// <summary>Which of the members and shells of a model lie in one surface, and which of those can carry it.</summary>
internal sealed class SurfaceCarriers
{
    /// <summary>A rail this much deeper than the frames, in metres, is behind them: a crane runway or a tie, and no girt or purlin.</summary>
    private const double BehindFrames = 0.15;

    /// <summary>The sine of 0.05°. A gable's rafter crosses a level span at its pitch, however low.</summary>
    private const double Grazing = 0.00087;

    /// <summary>The sine of 5°. Beams wander by more than this in a floor, but purlins and columns do not.</summary>
    private const double Oblique = 0.0872;

    private readonly SurfaceChart _chart;
    private readonly PlacedFrame _frame;

    public SurfaceCarriers(SurfaceChart chart, PlacedFrame frame)
    {
        (_chart, _frame) = (chart, frame);
        Shells = frame.ShellsIn(chart);
        Lying = [.. frame.MembersNear(chart, 2 * frame.Tolerance).Concat(frame.FreeEdges(Shells)).SelectMany(bar => chart.Carriers(bar, frame.Tolerance))];
        ILookup<bool, Carrier> diagonal = Lying.ToLookup(IsDiagonal);
        Bracing = [.. diagonal[true].Where(carrier => !chart.OnlyAbuts(carrier)).Select(carrier => carrier.Bar)];
        Carrying = Unhidden(WithoutDeepRails([.. diagonal[false]]));
    }

    public List<FrameShell> Shells { get; }

    /// <summary>Everything in the surface, whether it carries or not.</summary>
    public List<Carrier> Lying { get; }

    public List<Bar> Bracing { get; }

    public List<Carrier> Carrying { get; }

    /// <summary>Where columns meet a level surface.</summary>
    public IEnumerable<Uv> ColumnHeads => _frame.MembersNear(_chart, _frame.Tolerance)
        .Where(bar => bar.Direction.IsParallelTo(Vec3.Up)).Select(bar => _chart.Draw(bar.Start.Z > bar.End.Z ? bar.Start : bar.End));

    /// <summary>The carriers that a one-way span can rest on.</summary>
    public List<Carrier> Crossing(Uv span) => Carrying.FindAll(carrier => !carrier.Direction.IsParallelTo(span)
        || (Math.Abs(carrier.Direction.Cross(span)) > Grazing && EdgeBeside(carrier) is { } edge && Math.Abs(edge.Cross(span)) > Grazing));

    /// <summary>The carriers in a direction that are really in the surface.</summary>
    public List<Carrier> Along(Uv direction) => Carrying.FindAll(carrier => carrier.Direction.IsParallelTo(direction) && !_chart.OnlyAbuts(carrier));

    /// <summary>Hips and the rafters of a gable are oblique too, but follow an edge. The beams of a skew floor are parallel to one.</summary>
    private bool IsDiagonal(Carrier carrier)
    {
        double skew = Math.Min(Math.Abs(carrier.Direction.U), Math.Abs(carrier.Direction.V));
        bool isOblique = Limit.Above(skew, Closeness.Parallel) || (!_chart.IsLevel && skew > Oblique && skew * carrier.Length > 2 * Closeness.Rounding);
        return isOblique && !_frame.MustCarry(carrier.Bar)
            && (_chart.IsLevel ? !_chart.Boundary.Any(edge => IsParallel(edge, carrier)) : EdgeBeside(carrier) is null);
    }

    private static bool IsParallel((Uv From, Uv To) edge, Carrier carrier) => (edge.To - edge.From).Unit().IsParallelTo(carrier.Direction);

    /// <summary>The direction of the edge of the surface that a carrier follows, if it follows one.</summary>
    private Uv? EdgeBeside(Carrier carrier) => _chart.Boundary
        .Where(edge => IsParallel(edge, carrier)
            && Limit.AtMost(Bar.Between(edge.From.InSpace, edge.To.InSpace).DistanceTo(carrier.Middle.InSpace), _frame.Tolerance))
        .Select(edge => (Uv?)(edge.To - edge.From).Unit()).OrderBy(edge => Math.Abs(edge.GetValueOrDefault().Cross(carrier.Direction))).FirstOrDefault();

    private List<Carrier> WithoutDeepRails(List<Carrier> carriers)
    {
        double[] frames = [.. carriers.Where(c => c.Direction.IsParallelTo(Uv.AlongV) && !_chart.OnlyAbuts(c)).Select(c => c.Depth)];
        if (_chart.IsLevel || _chart.Surface.IsTwoSided || frames.Length == 0)
            return carriers;
        double deepest = Math.Max(frames.Max(), 0) + BehindFrames;
        return carriers.FindAll(c => Limit.AtMost(c.Depth, deepest) || !c.Direction.IsParallelTo(Uv.AlongU) || _frame.MustCarry(c.Bar));
    }

    /// <summary>Drops what lies behind a parallel carrier, as the bottom chord of a truss does, or the top girt seen from the roof.</summary>
    private List<Carrier> Unhidden(List<Carrier> carriers)
    {
        double nearest = carriers.Count > 0 ? carriers.Min(carrier => Math.Abs(carrier.Depth)) : 0;
        var nearby = new Lazy<Nearby<Carrier>>(() => new(carriers, carrier => carrier.Bounds));
        return [.. carriers.SelectMany(carrier => MayBeHidden(carrier) ? Visible(carrier) : [carrier])];

        bool MayBeHidden(Carrier carrier) =>
            carrier.Bar.EdgeNodes is not null || (Math.Abs(carrier.Depth) > nearest + Closeness.Rounding && !_frame.MustCarry(carrier.Bar));

        IEnumerable<Carrier> Visible(Carrier carrier)
        {
            (double, double)[] hidden = [.. nearby.Value.Meeting(carrier.Bounds.Grown(_frame.Tolerance)).Where(front => Hides(front, carrier))
                .Select(front => carrier.Along.Range([front.Start, front.End]))
                .Where(range => Math.Min(range.Max, carrier.Length) - Math.Max(range.Min, 0) > Math.Min(Closeness.Rounding, carrier.Length / 2))];
            return hidden.Length == 0
                ? [carrier]
                : Closeness.Uncovered(0, carrier.Length, hidden, Closeness.Rounding).Select(part => carrier.Part(part.From, part.To));
        }
    }

    /// <summary>A carrier casts its shadow at 45°. A member also takes the place of a shell's edge beside it.</summary>
    private bool Hides(Carrier front, Carrier back)
    {
        double behind = Math.Abs(back.Depth) - Math.Abs(front.Depth);
        double shadow = back.Bar.EdgeNodes is not null && front.Bar.EdgeNodes is null ? _frame.Tolerance : behind > Closeness.Rounding ? behind : -1;
        Uv beside = front.Start.Towards(front.End, Limit.Clamp(front.Along.At(back.Middle) / front.Length, 0, 1));
        bool edgeOverMember = front.Bar.EdgeNodes is not null && back.Bar.EdgeNodes is null;
        return !edgeOverMember && front.Direction.IsParallelTo(back.Direction) && Math.Abs(back.Beside.At(beside)) <= shadow;
    }
}
