namespace Ntc2018.Actions;

/// <summary>
/// One-way sharing. A line along the span sweeps across the surface, and between two carriers each takes the half next to it.
/// Where the line has a carrier on one side only, or none, the surface overhangs, and each point goes to its nearest carrier.
/// Here x runs across the span and y along it.
/// </summary>
internal sealed class OneWayRegions
{
    private readonly Uv _span, _across;
    private readonly NearestRegions _overhangs;
    private readonly List<Tributary> _regions = [];

    private OneWayRegions(Uv span, IEnumerable<Carrier> underOverhangs) =>
        (_span, _across, _overhangs) = (span, -1 * span.Left, new([.. underOverhangs.Select(carrier => Squared(carrier, span))]));

    /// <summary>Whether the lower carrier takes the whole bay.</summary>
    private bool Stands { get; init; }

    /// <summary>Regions that cover a polygon, and may reach beyond it. No carrier may run along the span, which is a unit vector.</summary>
    public static List<Tributary> Of(IReadOnlyList<Carrier> carriers, Uv span, Uv[] whole, IEnumerable<Carrier> underOverhangs) =>
        new OneWayRegions(span, underOverhangs).Share(carriers, whole);

    /// <summary>The regions of a wall in which each beam takes all that is above it, up to the next. What has no beam below goes to the columns.</summary>
    public static List<Tributary> Standing(IReadOnlyList<Carrier> beams, Uv[] whole, IEnumerable<Carrier> columns) =>
        new OneWayRegions(Uv.AlongV, columns) { Stands = true }.Share(beams, whole);

    private List<Tributary> Share(IReadOnlyList<Carrier> carriers, Uv[] whole)
    {
        List<Rail> rails = [.. carriers.Select(RailOf)];
        rails.AddRange([.. Extensions(rails, rail => rail.Low, rail => rail.High, -1), .. Extensions(rails, rail => rail.High, rail => rail.Low, 1)]);
        Box box = UvPolygon.Bounds([.. whole.Select(Turned), .. rails.SelectMany(rail => new[] { rail.Low, rail.High })]).Grown(Closeness.Rounding);
        rails.Add(new(new(box.Low.X, box.Low.Y), new(box.High.X, box.Low.Y), null, default));
        rails.Add(new(new(box.Low.X, box.High.Y), new(box.High.X, box.High.Y), null, default));
        Sweep(rails);
        return _regions;
    }

    /// <summary>A carrier that is square to the span but for rounding, made square, so that an overhang's load arrives where the span's would.</summary>
    private static Carrier Squared(Carrier carrier, Uv span)
    {
        double skew = (carrier.End - carrier.Start).Dot(span);
        return Math.Abs(skew) > Math.Min(Closeness.Rounding, Closeness.Parallel * carrier.Length)
            ? carrier
            : new(carrier.Bar, (carrier.Start + (skew / 2 * span), carrier.From), (carrier.End - (skew / 2 * span), carrier.To), carrier.Depth);
    }

    /// <summary>
    /// Draws out the free ends that are level but for rounding, up to the farthest of them. Otherwise the two that stick out
    /// by a millimetre would take that millimetre of every bay between them, and show it as a peak.
    /// </summary>
    private static IEnumerable<Rail> Extensions(List<Rail> rails, Func<Rail, Uv> end, Func<Rail, Uv> otherEnd, int sense)
    {
        HashSet<Uv> continued = [.. rails.Select(otherEnd)];
        foreach (List<Rail> level in rails.Where(rail => !continued.Contains(end(rail))).Runs(rail => sense * end(rail).U, Closeness.Rounding))
        {
            double farthest = end(level[level.Count - 1]).U;
            foreach (Rail rail in level.Where(rail => Math.Abs(end(rail).U - farthest) is > UvPolygon.OnCut and <= 2 * Closeness.Rounding))
            {
                Uv tip = end(rail), drawn = tip with { U = farthest };
                yield return new(sense > 0 ? tip : drawn, sense > 0 ? drawn : tip, rail.Bar, new(default, rail.Station.At(tip)));
            }
        }
    }

    /// <summary>Puts the rails in order along the span, and returns how far from the start of a slab that order holds.</summary>
    private static double Order(List<Rail> active, double from, double to)
    {
        for (bool crossed = true; crossed;)
        {
            double middle = (from + to) / 2, end = to;
            foreach (Rail rail in active)
                rail.Key = rail.At(middle);
            active.Sort((a, b) => a.Key != b.Key ? a.Key.CompareTo(b.Key) : a.Rank.CompareTo(b.Rank));
            for (int i = 1; i < active.Count; i++)
            {
                double first = active[i].At(from) - active[i - 1].At(from), last = active[i].At(end) - active[i - 1].At(end);
                double crossing = from + ((end - from) * first / (first - last));
                if (Math.Min(first, last) < -UvPolygon.OnCut && crossing > from + UvPolygon.OnCut && crossing < to - UvPolygon.OnCut)
                    to = crossing;
            }

            crossed = to < end;
        }

        return to;
    }

    private Uv Turned(Uv point) => new(point.Dot(_across), point.Dot(_span));

    private Uv Unturned(double x, double y) => (x * _across) + (y * _span);

    private Rail RailOf(Carrier carrier)
    {
        Uv start = Turned(carrier.Start), end = Turned(carrier.End);
        UvForm station = ((carrier.To - carrier.From) / (end.U - start.U) * UvForm.From(start, Uv.AlongU)) + carrier.From;
        return start.U < end.U ? new(start, end, carrier.Bar, station) : new(end, start, carrier.Bar, station);
    }

    private void Sweep(List<Rail> rails)
    {
        var waiting = new Queue<Rail>(rails.OrderBy(rail => rail.Low.U));
        List<Rail> active = [];
        for (double x = waiting.Peek().Low.U; active.Count + waiting.Count > 0;)
        {
            while (waiting.Count > 0 && waiting.Peek().Low.U <= x + UvPolygon.OnCut)
            {
                waiting.Peek().Rank = waiting.Count;
                active.Add(waiting.Dequeue());
            }

            foreach (Rail rail in active.Where(rail => rail.High.U <= x + UvPolygon.OnCut))
                Pair(rail, null, x);
            active.RemoveAll(rail => rail.High.U <= x + UvPolygon.OnCut);
            if (active.Count == 0)
                break;

            double next = Order(active, x, Math.Min(active.Min(rail => rail.High.U), waiting.Count > 0 ? waiting.Peek().Low.U : double.PositiveInfinity));
            for (int i = 0; i < active.Count; i++)
                Pair(active[i], i + 1 < active.Count ? active[i + 1] : null, x);
            x = next;
        }
    }

    /// <summary>Records the next rail along the span from x on. If it is a new one, the bay with the one before is complete.</summary>
    private void Pair(Rail rail, Rail? next, double x)
    {
        if (rail.Next == next)
            return;
        if (Stands && rail is { Next: not null, Bar: not null })
        {
            Give(rail, Band(rail, rail.Next, x, 0, 1));
        }
        else if (rail.Next is { } above && rail.Bar is not null && above.Bar is not null)
        {
            Give(rail, Band(rail, above, x, 0, 0.5));
            Give(above, Band(rail, above, x, 0.5, 1));
        }
        else if (rail.Next is not null)
        {
            _overhangs.Share(Band(rail, rail.Next, x, 0, 1), _regions);
        }

        (rail.Next, rail.Since) = (next, x);
    }

    /// <summary>The part of a bay between two fractions of its span.</summary>
    private Uv[] Band(Rail below, Rail above, double to, double first, double last)
    {
        return [Corner(below.Since, first), Corner(to, first), Corner(to, last), Corner(below.Since, last)];

        Uv Corner(double x, double fraction) => Unturned(x, below.At(x) + (fraction * (above.At(x) - below.At(x))));
    }

    private void Give(Rail rail, Uv[] polygon)
    {
        if (polygon.Area() > 0)
            _regions.Add(new(polygon, rail.Bar, new(rail.Station.Gradient.U * _across, rail.Station.Constant)));
    }

    /// <summary>A carrier in the turned axes, or with no bar a side of the box round everything.</summary>
    private sealed class Rail(Uv low, Uv high, Bar? bar, UvForm station)
    {
        public Uv Low { get; } = low;

        public Uv High { get; } = high;

        public Bar? Bar { get; } = bar;

        public UvForm Station { get; } = station;

        public Rail? Next { get; set; }

        public double Since { get; set; }

        public double Key { get; set; }

        public int Rank { get; set; }

        public double At(double x) => Low.V + ((x - Low.U) / (High.U - Low.U) * (High.V - Low.V));
    }
}
