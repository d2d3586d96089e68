namespace Ntc2018.Actions;

/// <summary>Finds the surfaces that one member lies in, and loads it from a strip of each.</summary>
internal sealed class SingleMember
{
    /// <summary>A surface this much nearer than another, in metres, is clearly the nearer.</summary>
    private const double Clearly = 0.15;

    /// <summary>A surface that runs on past a member for no more than this, in metres, is an overhang, and no further bay.</summary>
    private const double LongestOverhang = 2;

    private readonly StructureLoads _structure;
    private readonly (ModelPoint Start, ModelPoint End) _ends;
    private readonly Bar _bar;
    private readonly double _tolerance;

    public SingleMember(StructureLoads structure, ModelPoint start, ModelPoint end, Length? tolerance)
    {
        (_structure, _ends, _tolerance) = (structure, (Check.NotNull(start), Check.NotNull(end)), Closeness.Tolerance(tolerance));
        Placement axes = structure.Model.Placement;
        _bar = new(0, axes.PointToLocal(start.Meters), axes.PointToLocal(end.Meters), (end.Meters - start.Meters).Norm);
        if (Limit.Below(_bar.Length, Closeness.ShortestStretch))
        {
            throw Check.Invalid("member-no-length", nameof(end), new(
                "The member starts and ends at the same point. Give two points at least 1 mm apart.",
                "L'asta inizia e termina nello stesso punto. Indicare due punti distanti almeno 1 mm."));
        }
    }

    public static double Width(Length width, string name) => Check.Within(width.Meters, 0, 10_000, Measure.Meters, null, Check.CheckUnit, name);

    public MemberLoads Load(double left, double right, string? surface)
    {
        LoadModel loads = _structure.Model;
        LoadedSurface? named = surface is null ? null : SurfaceNames.Find(loads, surface, nameof(surface));
        SurfaceChart[] all = [.. loads.Surfaces.Select(each => new SurfaceChart(each))],
            charts = [.. all.Where(chart => named is null || chart.Surface == named)];
        Place[] places = [.. charts.Select(PlaceIn).OfType<Place>()];
        Place[] chosen = places.Length > 0 ? Choose(places, nameof(surface)) : throw OffSurface(charts);

        // The strip does not stop at the next room, the next block or the parapet, though the member does not lie in them.
        Place[] continuing = [.. all.Except(chosen.Select(place => place.Chart))
            .Where(chart => Array.Exists(chosen, place => AreInOnePlane(place.Chart, chart))).Select(chart => Drawn(chart, 0, 0))];
        Place[] reached = Array.FindAll(continuing, place => Limit.Above(StripOf(place, left, right).Measure().Area, 0));
        Place[] taken = named is null ? [.. chosen, .. reached] : chosen;
        MemberStrip[] strips = [.. taken.Select(place => StripOf(place, left, right))];
        if (strips.All(strip => Limit.On(strip.Measure().Area, 0)))
        {
            throw Check.Invalid("strip-off-surface", "start", Phrase.Of(
                $"The strip covers nothing of {SurfaceNames.List(taken.Select(place => place.Surface))}. Widen it, or swap left and right.",
                $"La striscia non copre nulla di {SurfaceNames.List(taken.Select(place => place.Surface))}. Allargarla o scambiare sinistra e destra."));
        }

        Dictionary<LoadedSurface, MemberStrip> bySurface = strips.ToDictionary(strip => strip.Chart.Surface);
        Dictionary<LoadedSurface, SurfaceLoader> loaders =
            strips.ToDictionary(strip => strip.Chart.Surface, strip => new SurfaceLoader(strip.Chart, strip.Regions));
        SummedLoads[] cases = [.. loads.Cases.Select(each => new SummedLoads(each, Share(each, loaders, bySurface)))];
        IReadOnlyList<Note> notes = loads.Notes
            .With(taken.All(place => place.Surface.Kind == LoadedSurfaceKind.Floor) ? [] : _structure.MemberNotes)
            .With(OtherSurfaces([.. places, .. reached], taken))
            .With(Overhangs(taken, left, right))
            .With(continuing.Concat(chosen).Select(place => ParapetAbove(place, left, right)).OfType<Note>());
        return new(_structure, null, _ends, _bar, cases, notes)
        {
            FindStrips = () => strips,
            Widths = (left, right),
            Tolerance = Length.FromMeters(_tolerance),
        };
    }

    private Place? PlaceIn(SurfaceChart chart)
    {
        Carrier? longest = chart.Carriers(_bar, _tolerance).Where(carrier => !chart.OnlyAbuts(carrier)).OrderBy(carrier => carrier.Length).LastOrDefault();
        return longest is null ? null : Drawn(
            chart, longest.Depth,
            Enumerable.Range(1, 3).Min(quarter => chart.DistanceTo(_bar.At(longest.From + ((longest.To - longest.From) * quarter / 4)))));
    }

    private Place Drawn(SurfaceChart chart, double depth, double distance) =>
        new(chart, new(_bar, (chart.Foot(_bar.Start).At, 0), (chart.Foot(_bar.End).At, _bar.Length), depth), distance);

    private static bool AreInOnePlane(SurfaceChart one, SurfaceChart other) => !one.Surface.IsFolded && !other.Surface.IsFolded
        && one.Surface.Normal.Dot(other.Surface.Normal) > 0 && one.Surface.Normal.IsParallelTo(other.Surface.Normal)
        && other.Surface.Pieces.SelectMany(piece => piece.Vertices).All(corner => Limit.AtMost(Math.Abs(one.Foot(corner).Depth), Clearly));

    /// <summary>A width is measured on one kind of surface. Of that kind, those about as near as the nearest are taken, and those in its plane.</summary>
    private Place[] Choose(Place[] places, string parameter)
    {
        ILookup<bool, Place> upright = places.OrderBy(place => place.Distance).ToLookup(place => place.Chart.IsUpright);
        bool isInWall = !upright[false].Any() || (upright[true].Any() && IsGirt(upright[true].First(), upright[false].First(), parameter));
        Place nearest = upright[isInWall].First();
        return [.. places.Where(place => place.Chart.IsUpright == isInWall
            && (place.Distance <= (3 * nearest.Distance) + (2 * Closeness.Rounding) || Limit.On((place.Surface.Normal - nearest.Surface.Normal).Norm, 0)))];
    }

    /// <summary>A level member a little below the eaves may be the top girt or the eaves purlin. A sloping one is a rafter.</summary>
    private bool IsGirt(Place wall, Place above, string parameter)
    {
        if (Math.Abs(_bar.Direction.Z) > Closeness.Rounding / _bar.Length || above.Distance <= wall.Distance + Clearly)
            return false;
        if (wall.Distance <= Closeness.Rounding)
            return true;
        throw Check.Invalid("member-surface-unclear", parameter, Phrase.Of(
            $"The member is {wall.Distance} m from {wall.Surface.Name} and {above.Distance} m from {above.Surface.Name}. Name the surface that it carries.",
            $"L'asta dista {wall.Distance} m da {wall.Surface.Name} e {above.Distance} m da {above.Surface.Name}. Indicare la superficie che porta."));
    }

    private MemberStrip StripOf(Place place, double left, double right)
    {
        (Carrier line, Uv side) = (place.Line, place.Line.Direction.Left);
        Uv toLeft = OnChart(place, side, left) * side, toRight = -OnChart(place, -1 * side, right) * side;
        return new(place.Chart, [new([line.Start + toRight, line.End + toRight, line.End + toLeft, line.Start + toLeft], _bar, line.Station)]);
    }

    /// <summary>The length on the chart of a width that is measured on the surface, from the middle of the member. They differ only on a vault.</summary>
    private static double OnChart(Place place, Uv side, double width)
    {
        (SurfaceChart chart, Uv from) = (place.Chart, place.Line.Middle);
        if (!chart.Surface.IsFolded)
            return width;
        var crossed = chart.PieceSides.Select((sides, i) => (Shares: sides.Stretch(from, from + (width * side)), Piece: chart.Surface.Pieces[i]));
        double left = width;
        foreach (var (shares, piece) in crossed.Where(each => each.Shares is not null).OrderBy(each => each.Shares?.From))
        {
            (double first, double last) = shares.GetValueOrDefault();
            double stretch = (chart.Lift(from + side, piece) - chart.Lift(from, piece)).Norm, here = (last - first) * width * stretch;
            if (here >= left)
                return (first * width) + (left / stretch);
            left -= here;
        }

        return width;
    }

    private LoadShares Share(CaseLoads loads, Dictionary<LoadedSurface, SurfaceLoader> loaders, Dictionary<LoadedSurface, MemberStrip> strips)
    {
        var shares = new LoadShares();
        foreach (AppliedLoad load in loads.Loads)
        {
            MemberStrip? strip = load.Surface is not null && strips.TryGetValue(load.Surface, out MemberStrip? found) ? found : null;
            if (load is not LoadPatch patch)
                StripConcentrated.Add(load, _bar, strip, _tolerance, shares);
            else if (strip is not null)
                loaders[strip.Chart.Surface].Add(patch, shares);
        }

        return shares;
    }

    private static Note? OtherSurfaces(Place[] found, Place[] taken)
    {
        LoadedSurface[] own = [.. taken.Select(place => place.Surface)], others = [.. found.Select(place => place.Surface).Except(own)];
        return others.Length > 0 ? FrameNotes.OtherSurfaces(own, others) : null;
    }

    /// <summary>A parapet that starts where the strip ends, or in it, has nothing above to lean on.</summary>
    private Note? ParapetAbove(Place place, double left, double right)
    {
        if (place.Surface.Kind != LoadedSurfaceKind.Parapet)
            return null;
        Box strip = StripOf(place, left, right).Regions[0].Polygon.Bounds(), parapet = place.Chart.Bounds;
        double above = parapet.High.Y - strip.High.Y;
        bool isUnder = strip.High.Y > parapet.Low.Y - _tolerance && Math.Min(strip.High.X, parapet.High.X) > Math.Max(strip.Low.X, parapet.Low.X);
        return !isUnder || above <= Closeness.Rounding ? null
            : _bar.Direction.IsParallelTo(Vec3.Up) ? FrameNotes.BeyondEnds(place.Surface, above)
            : FrameNotes.BeyondSide(place.Surface, above);
    }

    private static IEnumerable<Note> Overhangs(Place[] taken, double left, double right)
    {
        foreach (Place place in taken.Where(place => !place.Chart.IsUpright))
        {
            Place[] deck = Array.FindAll(taken, other => other == place || AreInOnePlane(place.Chart, other.Chart));
            if (deck[0] != place)
                continue;
            Uv[] corners = [.. deck.SelectMany(each => each.Surface.Pieces).SelectMany(place.Chart.Draw)];
            (double first, double last) = place.Line.Along.Range(corners);
            double beyond = new[] { -first, last - place.Line.Length }.Where(length => length <= LongestOverhang).DefaultIfEmpty().Max();
            if (beyond > Closeness.Rounding)
                yield return FrameNotes.BeyondEnds(place.Surface, beyond);

            // The next member at the same spacing would be off the surface.
            (double rightmost, double leftmost) = place.Line.Beside.Range(corners);
            double beside = Math.Max(leftmost < (2 * left) - Clearly ? leftmost - left : 0, -rightmost < (2 * right) - Clearly ? -rightmost - right : 0);
            if (beside > Closeness.Rounding && !place.Surface.IsFolded)
                yield return FrameNotes.BeyondSide(place.Surface, beside);
        }
    }

    private ArgumentException OffSurface(SurfaceChart[] charts)
    {
        (Phrase? name, double distance) = charts
            .Select(chart => (chart.Surface.Name, Distance: Enumerable.Range(0, 3).Max(half => chart.DistanceTo(_bar.At(half * _bar.Length / 2)))))
            .OrderBy(each => each.Distance).FirstOrDefault();
        Phrase nearest = name is null ? Phrase.Empty : Phrase.Of(
            $" It is up to {distance} m from the nearest, {name}.", $" Dista fino a {distance} m dalla più vicina, {name}.");
        return Check.Invalid("member-off-surface", "start", Phrase.Of(
            $"The member lies in no loaded surface.{nearest} It must run along one, within {_tolerance} m: check its ends, or give a greater tolerance.",
            $"L'asta non giace in alcuna superficie caricata.{nearest} Deve seguirne una entro {_tolerance} m: controllare estremi e tolleranza."));
    }

    /// <summary>The whole member drawn on a surface that it lies in, and its distance from that surface.</summary>
    private sealed record Place(SurfaceChart Chart, Carrier Line, double Distance)
    {
        public LoadedSurface Surface => Chart.Surface;
    }
}
