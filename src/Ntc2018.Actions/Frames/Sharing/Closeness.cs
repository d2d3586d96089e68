namespace Ntc2018.Actions;

/// <summary>What counts as the same place or the same direction in a model that was drawn by hand and rounded.</summary>
internal static class Closeness
{
    /// <summary>How far a centre line may be from its surface unless the caller says otherwise, in metres.</summary>
    public const double DefaultTolerance = 0.5;

    /// <summary>Coordinates that differ by no more than this, in metres, differ by rounding.</summary>
    public const double Rounding = 0.02;

    /// <summary>No stretch of a load is shorter than this, in metres, if it has a neighbour to join.</summary>
    public const double ShortestStretch = 0.001;

    /// <summary>The sine of 10°. Lines at a smaller angle are parallel.</summary>
    public const double Parallel = 0.17364817766693033;

    /// <summary>Whether two unit vectors are parallel, either way round.</summary>
    public static bool IsParallelTo(this Uv a, Uv b) => Limit.AtMost(Math.Abs(a.Cross(b)), Parallel);

    /// <inheritdoc cref="IsParallelTo(Uv, Uv)"/>
    public static bool IsParallelTo(this Vec3 a, Vec3 b) => Limit.AtMost(a.Cross(b).Norm, Parallel);

    /// <summary>The tolerance that a caller gave, in metres.</summary>
    public static double Tolerance(Length? tolerance) => tolerance is not { } given ? DefaultTolerance : Check.Within(
        given.Meters, 0.001, 5, Measure.Meters, null,
        new("Give the greatest distance from a member's centre line to its surface.", "Indicare la massima distanza tra l'asse dell'asta e la superficie."),
        nameof(tolerance));

    /// <summary>The items in order of a value, in runs within which each is no farther than a gap from the one before.</summary>
    public static List<List<T>> Runs<T>(this IEnumerable<T> items, Func<T, double> valueOf, double gap)
    {
        List<List<T>> runs = [];
        double last = double.NegativeInfinity;
        foreach (T item in items.OrderBy(valueOf))
        {
            if (valueOf(item) - last > gap)
                runs.Add([]);
            runs[runs.Count - 1].Add(item);
            last = valueOf(item);
        }

        return runs;
    }

    /// <summary>The union of some ranges, in order. Those no farther apart than a gap are joined.</summary>
    public static List<(double From, double To)> Joined(this IEnumerable<(double From, double To)> ranges, double gap)
    {
        List<(double From, double To)> union = [];
        foreach ((double from, double to) in ranges.OrderBy(range => range.From))
        {
            if (union.Count > 0 && union[union.Count - 1] is var last && from <= last.To + gap)
                union[union.Count - 1] = (last.From, Math.Max(last.To, to));
            else
                union.Add((from, to));
        }

        return union;
    }

    /// <summary>The parts of a range that are longer than a least length and that none of some others covers.</summary>
    public static IEnumerable<(double From, double To)> Uncovered(double from, double to, IEnumerable<(double From, double To)> covered, double least)
    {
        foreach ((double start, double end) in covered.Joined(0).Append((to, to)))
        {
            if (Math.Min(start, to) - from > least)
                yield return (from, Math.Min(start, to));
            from = Math.Max(from, end);
        }
    }
}
