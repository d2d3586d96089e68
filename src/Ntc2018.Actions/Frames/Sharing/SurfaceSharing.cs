namespace Ntc2018.Actions;

/// <summary>The tributary regions of one surface in a model. They cover it exactly once, and serve every load case.</summary>
internal sealed class SurfaceSharing
{
    private const string Parameter = "options";

    private readonly PlacedFrame _frame;

    /// <param name="chart">The surface.</param>
    /// <param name="carriers">What lies in it.</param>
    /// <param name="frame">The model.</param>
    /// <param name="floorBeams">The members that carry a floor, if this is a wall that has a weight; otherwise null.</param>
    public SurfaceSharing(SurfaceChart chart, SurfaceCarriers carriers, PlacedFrame frame, HashSet<int>? floorBeams)
    {
        (Chart, Carriers, _frame) = (chart, carriers, frame);
        Zones = FindZones();
        Regions = WithShells(BarRegions());
        WeightRegions = floorBeams is not null && WallWeights.Regions(chart, carriers, Zones, floorBeams) is { } standing ? WithShells(standing) : null;

        List<Tributary> WithShells(List<Tributary> ofBars) => ShellRegions.Carve(
            ofBars, carriers.Shells.Select(shell => (shell.Index, shell.Nodes.Select(node => chart.Foot(frame.At(node)).At).ToArray())));
    }

    public SurfaceChart Chart { get; }

    public SurfaceCarriers Carriers { get; }

    /// <summary>The first is the whole surface.</summary>
    public List<SpanZone> Zones { get; }

    public List<Tributary> Regions { get; }

    /// <summary>Those that take the place of <see cref="Regions"/> for the weight of a wall that stands on its beams; otherwise null.</summary>
    public List<Tributary>? WeightRegions { get; }

    /// <summary>The regions, with the loads that each set takes.</summary>
    public MemberStrip[] Strips => WeightRegions is null
        ? [new(Chart, Regions)]
        : [new(Chart, Regions) { IsForWeight = false }, new(Chart, WeightRegions) { IsForWeight = true }];

    /// <summary>The area on the chart that spans by a guess, if it is more than the rim round the shells or the stated parts.</summary>
    public bool IsAssumed => Zones[0].Reason == SpanReason.Assumed
        && ((Zones.Count == 1 && Carriers.Shells.Count == 0) || UnstatedArea() > _frame.Tolerance * (Chart.Bounds.Size.X + Chart.Bounds.Size.Y));

    /// <summary>How far the surface reaches beyond everything that lies in it, in metres.</summary>
    public double Overhang
    {
        get
        {
            Box held = UvPolygon.Bounds([.. Carriers.Lying.SelectMany(carrier => new[] { carrier.Start, carrier.End })]);
            Vec3 low = held.Low - Chart.Bounds.Low, high = Chart.Bounds.High - held.High;
            return Math.Max(Math.Max(low.X, low.Y), Math.Max(high.X, high.Y));
        }
    }

    public bool IsCantilever => Limit.Above(Overhang, _frame.Tolerance);

    public SurfaceSpan InModel(SpanZone zone) =>
        zone.Span is { } span ? SurfaceSpan.Along(new ModelDirection(_frame.Placement.VectorToModel(Chart.InStructure(span)))) : SurfaceSpan.TwoWay;

    private double UnstatedArea()
    {
        List<Uv[]> rest = [.. Chart.Pieces];
        foreach (Uv[] part in Zones.Skip(1).SelectMany(zone => zone.Parts!))
            rest = Carved(rest, part.Sides(), []);
        Tributary[] onBars = [.. Regions.Where(region => region.Bar is not null)];
        return rest.Sum(piece => Tributary.Within(onBars, piece).Sum(part => part.Polygon.Area()));
    }

    private static List<Uv[]> Carved(List<Uv[]> pieces, UvForm[] sides, List<Uv[]> inside)
    {
        List<Uv[]> rest = [];
        inside.AddRange(pieces.Select(piece => piece.Carve(sides, rest)).OfType<Uv[]>());
        return rest;
    }

    private List<SpanZone> FindZones()
    {
        List<SpanZone> zones = Chart.Surface.Kind == LoadedSurfaceKind.Floor && _frame.Options.FloorSpan is { } floors
            ? [new(OnChart(floors), SpanReason.Stated)]
            : DefaultSpans.Of(Chart, Carriers);
        foreach (StatedSpan stated in _frame.Spans[Chart.Surface])
        {
            if (stated.Part.Count == 0)
                zones.Clear();
            zones.Add(new(OnChart(stated.Span), SpanReason.Stated, stated.Part.Count == 0 ? null : OnChart(stated.Part)));
        }

        return zones;
    }

    private Uv? OnChart(SurfaceSpan span)
    {
        if (span.Direction is null)
            return null;
        Uv drawn = Chart.Along(_frame.Placement.VectorToLocal(span.Direction.Vector));
        return drawn.Norm > Closeness.Parallel / 2 ? drawn.Unit() : throw Check.Invalid("span-off-surface", Parameter, Phrase.Of(
            $"The span of {Chart.Surface.Name}, {span.Description}, is at right angles to it. Give a direction in the surface.",
            $"L'orditura di {Chart.Surface.Name}, {span.Description}, è ortogonale alla superficie. Indicare una direzione nel suo piano."));
    }

    private Uv[][] OnChart(IReadOnlyList<ModelPoint> part)
    {
        Uv[] drawn = [.. part.Select(corner => Chart.Draw(_frame.Placement.PointToLocal(corner.Meters)))];
        bool isSound = Limit.Above(Math.Abs(drawn.Area()), 0) && !Polygons.CrossesItself(new(Vec3.Up, [.. drawn.Select(corner => corner.InSpace)]));
        Uv[][] convex = isSound ? [.. drawn.ConvexParts()] : [];
        return convex.Any(piece => Chart.PieceSides.Any(sides => piece.Within(sides) is not null)) ? convex : throw Check.Invalid(
            "part-off-surface", Parameter, Phrase.Of(
                $"The part that starts at {part[0]} crosses itself, or covers nothing of {Chart.Surface.Name}. Give its corners in order.",
                $"La parte che inizia in {part[0]} è intrecciata o non copre nulla di {Chart.Surface.Name}. Indicarne i vertici in ordine."));
    }

    /// <summary>Each span shares out the whole surface, and then keeps the parts that are its own.</summary>
    private List<Tributary> BarRegions()
    {
        if (Zones.Count == 1)
            return Whole(Zones[0]);
        List<Uv[]> unclaimed = [Chart.Sheet];
        List<(SpanZone Zone, Uv[] Polygon)> claims = [];
        foreach (SpanZone zone in Enumerable.Reverse(Zones))
        {
            List<Uv[]> own = [];
            foreach (Uv[] part in zone.Parts ?? [Chart.Sheet])
                unclaimed = Carved(unclaimed, part.Sides(), own);
            claims.AddRange(own.Select(polygon => (zone, polygon)));
        }

        List<Tributary> regions = [];
        foreach (var sameSpan in claims.GroupBy(claim => claim.Zone.Span))
        {
            var whole = new Nearby<Tributary>(Whole(sameSpan.First().Zone), region => region.Polygon.Bounds());
            regions.AddRange(sameSpan.SelectMany(claim => Tributary.Within(whole.Meeting(claim.Polygon.Bounds()), claim.Polygon)));
        }

        return regions;
    }

    private List<Tributary> Whole(SpanZone zone)
    {
        if (zone.Span is not { } span)
        {
            List<Tributary> regions = [];
            new NearestRegions(Carriers.Carrying).Share(Chart.Sheet, regions);
            return regions;
        }

        // A balcony hangs from the beam beside it, whichever way the floor behind it spans.
        List<Carrier> crossing = Carriers.Crossing(span);
        List<Carrier> underOverhangs = Chart.Surface.Kind == LoadedSurfaceKind.Floor && IsCantilever ? Carriers.Carrying : crossing;
        if (crossing.Count > 0)
            return OneWayRegions.Of(crossing, span, Chart.Sheet, underOverhangs);
        throw Check.Invalid("span-unsupported", Parameter, Phrase.Of(
            $"{Chart.Surface.Name} spans {InModel(zone).Description}, but no member in it crosses that direction. Give it another with WithSpan.",
            $"{Chart.Surface.Name} ha orditura {InModel(zone).Description}, ma nessuna sua asta attraversa tale direzione. Indicarne un'altra con WithSpan."));
    }
}
