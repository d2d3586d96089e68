namespace Ntc2018.Actions;

/// <summary>
/// A continuous table of the code: straight lines between its points, and constant beyond the first and the last.
/// Where the code gives no value beyond them, check the argument against <see cref="First"/> and <see cref="Last"/>.
/// </summary>
internal sealed class Piecewise(params (double X, double Y)[] points)
{
    public double First => points[0].X;

    public double Last => points[points.Length - 1].X;

    public double At(double x)
    {
        (var from, var to) = Segment(x);
        return from.Y == to.Y ? from.Y : from.Y + ((to.Y - from.Y) * (x - from.X) / (to.X - from.X));
    }

    /// <summary>The line that gives <see cref="At"/>, for an explanation; null where the table is constant.</summary>
    public FormattableString? FormulaAt(CalculationStep x)
    {
        (var from, var to) = Segment(x.SI);
        if (from.Y == to.Y)
            return null;
        string sign = to.Y > from.Y ? "+" : "−";
        (double rise, double run) = (Math.Abs(to.Y - from.Y), to.X - from.X);
        FormattableString shifted = $"({x} − {from.X})";
        object distance = from.X == 0 ? x : shifted;

        // Over a short run the slope is a round number, and the code prints it as one.
        if (run <= 1)
            return $"{from.Y} {sign} {rise / run} · {distance}";
        return $"{from.Y} {sign} {rise} · {distance} / {run}";
    }

    // On a point, or beyond an end, both ends of the segment are that point, so tabulated values come back exactly.
    private ((double X, double Y) From, (double X, double Y) To) Segment(double x)
    {
        int i = 0;
        while (i < points.Length - 1 && Limit.Above(x, points[i].X))
            i++;
        return i > 0 && Limit.Below(x, points[i].X) ? (points[i - 1], points[i]) : (points[i], points[i]);
    }
}
