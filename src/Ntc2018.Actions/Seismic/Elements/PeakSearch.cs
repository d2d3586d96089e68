namespace Ntc2018.Actions;

/// <summary>Finds the highest point of a curve that is never negative, and smooth between known bends.</summary>
internal static class PeakSearch
{
    private const int Intervals = 32;

    /// <summary>Each step keeps 62% of an interval, so these leave a millionth.</summary>
    private const int Steps = 29;

    /// <summary>The bends hold the peaks, so a climb gains little, and a crest under this share of the highest sample cannot win.</summary>
    private const double WorthClimbing = 0.8;

    private static readonly double Golden = (Math.Sqrt(5) - 1) / 2;

    /// <summary>The x of the greatest value. The curve is sampled on a grid and at its bends, and climbed on both sides of each crest.</summary>
    public static double Highest(Func<double, double> curve, double from, double to, IEnumerable<double> bends)
    {
        if (from >= to)
            return from;
        IEnumerable<double> grid = Enumerable.Range(0, Intervals).Select(i => from + ((to - from) * i / Intervals));
        double[] x = [.. grid.Concat(bends.Where(bend => bend > from && bend < to)).Append(to).Distinct().OrderBy(value => value)];
        double[] y = [.. x.Select(curve)];
        double least = WorthClimbing * y.Max();
        (double X, double Y) best = (x[0], y[0]);
        for (int i = 0; i < x.Length; i++)
        {
            (int before, int after) = (Math.Max(i - 1, 0), Math.Min(i + 1, x.Length - 1));
            if (y[i] < least || (i > 0 && y[i] <= y[before]) || y[i] < y[after])
                continue;
            foreach (var point in new[] { (X: x[i], Y: y[i]), Climb(curve, x[before], x[i]), Climb(curve, x[i], x[after]) })
                best = point.Y > best.Y ? point : best;
        }

        return best.X;
    }

    // A golden-section search.
    private static (double X, double Y) Climb(Func<double, double> curve, double from, double to)
    {
        (double X, double Y) left = Point(to - (Golden * (to - from))), right = Point(from + (Golden * (to - from)));
        for (int step = 0; step < Steps; step++)
        {
            if (left.Y < right.Y)
                (from, left, right) = (left.X, right, Point(left.X + (Golden * (to - left.X))));
            else
                (to, right, left) = (right.X, left, Point(right.X - (Golden * (right.X - from))));
        }

        return left;

        (double, double) Point(double x) => (x, curve(x));
    }
}
