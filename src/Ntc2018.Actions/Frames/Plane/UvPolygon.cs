namespace Ntc2018.Actions;

/// <summary>Clipping of convex polygons, each an array of corners that run anticlockwise. Null is the empty polygon.</summary>
internal static class UvPolygon
{
    /// <summary>A corner this near to a cut, in metres, is on it: far above rounding, and too little to show in a sum of forces.</summary>
    public const double OnCut = 1e-10;

    public static Uv[] Rectangle(double minU, double maxU, double minV, double maxV) => [new(minU, minV), new(maxU, minV), new(maxU, maxV), new(minU, maxV)];

    public static Uv[] Rectangle(Box box) => Rectangle(box.Low.X, box.High.X, box.Low.Y, box.High.Y);

    /// <summary>The box round some points, with no height.</summary>
    public static Box Bounds(this Uv[] points)
    {
        (double minU, double maxU) = new UvForm(Uv.AlongU, 0).Range(points);
        (double minV, double maxV) = new UvForm(Uv.AlongV, 0).Range(points);
        return new(new(minU, minV, 0), new(maxU, maxV, 0));
    }

    /// <summary>Any polygon that does not cross itself, with its corners either way round, as convex ones.</summary>
    public static IEnumerable<Uv[]> ConvexParts(this Uv[] polygon) =>
        Polygons.ConvexPieces(new(Vec3.Up, [.. polygon.Anticlockwise().Select(corner => corner.InSpace)]))
            .Select(piece => piece.Vertices.Select(corner => new Uv(corner.X, corner.Y)).ToArray().Anticlockwise());

    /// <summary>Negative if the corners run clockwise. The polygon need not be convex.</summary>
    public static double Area(this Uv[] polygon)
    {
        double twice = 0;
        for (int i = 2; i < polygon.Length; i++)
            twice += (polygon[i - 1] - polygon[0]).Cross(polygon[i] - polygon[0]);
        return twice / 2;
    }

    public static Uv[] Anticlockwise(this Uv[] polygon) => polygon.Area() >= 0 ? polygon : [.. Enumerable.Reverse(polygon)];

    /// <summary>The mean of the corners, which is inside.</summary>
    public static Uv Middle(this Uv[] polygon)
    {
        Uv sum = default;
        foreach (Uv corner in polygon)
            sum += corner;
        return 1.0 / polygon.Length * sum;
    }

    /// <summary>The edges that are long enough to have a direction.</summary>
    public static IEnumerable<(Uv From, Uv To)> Edges(this Uv[] polygon) =>
        polygon.Select((corner, i) => (From: corner, To: polygon[(i + 1) % polygon.Length])).Where(edge => Limit.Above((edge.To - edge.From).Norm, 0));

    /// <summary>For each edge, the distance outside it.</summary>
    public static UvForm[] Sides(this Uv[] polygon) => [.. polygon.Edges().Select(edge => UvForm.From(edge.From, (edge.From - edge.To).Unit().Left))];

    /// <summary>The two sides of a cut. A polygon that lies along the cut is inside.</summary>
    public static (Uv[]? Inside, Uv[]? Outside) Split(this Uv[] polygon, UvForm cut) => cut.Range(polygon) switch
    {
        (_, <= OnCut) => (polygon, null),
        ( >= -OnCut, _) => (null, polygon),
        _ => (Clip(polygon, cut), Clip(polygon, -cut)),
    };

    /// <summary>The part inside every half-plane.</summary>
    public static Uv[]? Within(this Uv[] polygon, UvForm[] sides)
    {
        foreach (UvForm side in sides)
        {
            (double min, double max) = side.Range(polygon);
            if (max <= OnCut)
                continue;
            if (min >= -OnCut)
                return null;
            polygon = Clip(polygon, side);
        }

        return polygon;
    }

    /// <summary>The part inside every half-plane; the rest is added to a list as convex pieces.</summary>
    public static Uv[]? Carve(this Uv[] polygon, UvForm[] sides, List<Uv[]> rest)
    {
        if (polygon.Within(sides) is null)
        {
            rest.Add(polygon);
            return null;
        }

        foreach (UvForm side in sides)
        {
            (Uv[]? inside, Uv[]? outside) = polygon.Split(side);
            if (outside is not null)
                rest.Add(outside);
            polygon = inside!;
        }

        return polygon;
    }

    /// <summary>The fractions of a segment between which it is inside every half-plane, or within a margin of it. Null if it is nowhere.</summary>
    public static (double From, double To)? Stretch(this UvForm[] sides, Uv start, Uv end, double margin = 0)
    {
        double from = 0, to = 1;
        foreach (UvForm side in sides)
        {
            double atStart = side.At(start) - margin, atEnd = side.At(end) - margin;
            if (Limit.AtMost(Math.Max(atStart, atEnd), 0))
                continue;
            if (Math.Min(atStart, atEnd) > 0)
                return null;
            double crossing = atStart / (atStart - atEnd);
            (from, to) = atStart > atEnd ? (Math.Max(from, crossing), to) : (from, Math.Min(to, crossing));
        }

        return from <= to ? (from, to) : null;
    }

    /// <summary>How far a point is outside the farthest of some half-planes; negative inside them all.</summary>
    public static double Excess(this UvForm[] sides, Uv point)
    {
        double excess = double.NegativeInfinity;
        foreach (UvForm side in sides)
            excess = Math.Max(excess, side.At(point));
        return excess;
    }

    /// <summary>The two ends of the chord along which a function has a value that lies strictly between those at the corners.</summary>
    public static (Uv A, Uv B) Chord(this Uv[] polygon, UvForm form, double value)
    {
        Uv rising = default, falling = default, from = polygon[polygon.Length - 1];
        double before = form.At(from) - value;
        foreach (Uv to in polygon)
        {
            double after = form.At(to) - value;
            if (before <= 0 && after > 0)
                rising = from.Towards(to, before / (before - after));
            else if (before > 0 && after <= 0)
                falling = from.Towards(to, before / (before - after));
            (from, before) = (to, after);
        }

        return (rising, falling);
    }

    private static Uv[] Clip(Uv[] polygon, UvForm cut)
    {
        Span<Uv> kept = polygon.Length <= 16 ? stackalloc Uv[32] : new Uv[2 * polygon.Length];
        int count = 0;
        Uv from = polygon[polygon.Length - 1];
        double before = cut.At(from);
        foreach (Uv to in polygon)
        {
            double after = cut.At(to);
            if (Math.Min(before, after) < -OnCut && Math.Max(before, after) > OnCut)
                kept[count++] = from.Towards(to, before / (before - after));
            if (after <= OnCut)
                kept[count++] = to;
            (from, before) = (to, after);
        }

        return kept.Slice(0, count).ToArray();
    }
}
