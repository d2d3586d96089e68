namespace Ntc2018.Actions;

/// <summary>Turns the load on tributary regions into loads on their bars and shells.</summary>
/// <param name="traction">The load at a point of the chart, for each unit of the chart's area. It is linear.</param>
/// <param name="shares">Receives the loads.</param>
internal sealed class PatchIntegral(Func<Uv, Vec3> traction, LoadShares shares)
{
    /// <summary>A sloping load on a widening region is a parabola. Its chords stay within this share of the greatest load.</summary>
    private const double ChordError = 0.002;

    /// <summary>The two Gauss points are this share of a stretch either side of its middle.</summary>
    private static readonly double Gauss = 0.5 / Math.Sqrt(3);

    public static Func<Uv, Vec3> TractionOf(LoadPatch patch, SurfaceChart chart)
    {
        Vec3 atOrigin = At(default), perU = At(Uv.AlongU) - atOrigin, perV = At(Uv.AlongV) - atOrigin;
        return point => atOrigin + (point.U * perU) + (point.V * perV);

        Vec3 At(Uv point) => chart.Enlargement(patch.Outline) * patch.Placement.VectorToModel(patch.PascalsAt(chart.Lift(point, patch.Outline)));
    }

    public void Add(Tributary region)
    {
        if (region.Bar is null)
            shares.Shells.Add((region.Shell, Force(region.Polygon)));
        else if (region.Station.Gradient == default)
            shares.Add(region.Bar, region.Station.Constant, Force(region.Polygon));
        else
            Spread(region, region.Bar);
    }

    public Vec3 Force(Uv[] polygon)
    {
        Vec3 force = default;
        for (int i = 2; i < polygon.Length; i++)
            force += (polygon[i - 1] - polygon[0]).Cross(polygon[i] - polygon[0]) / 2 * traction(1.0 / 3 * (polygon[0] + polygon[i - 1] + polygon[i]));
        return force;
    }

    /// <summary>The region's width is linear between the stations of its corners.</summary>
    private void Spread(Tributary region, Bar bar)
    {
        (double from, double last) = region.Station.Range(region.Polygon);
        while (last - from > UvPolygon.OnCut)
        {
            double to = last;
            foreach (Uv corner in region.Polygon)
            {
                double station = region.Station.At(corner);
                to = station > from + UvPolygon.OnCut && station < to ? station : to;
            }

            Stretch(region, bar, from, to, mayDivide: true);
            from = to;
        }
    }

    /// <summary>The line through the loads at the two Gauss points has exactly the force and the moment of the parabola.</summary>
    private void Stretch(Tributary region, Bar bar, double from, double to, bool mayDivide)
    {
        (double width1, Vec3 traction1) = Across(region, ((from + to) / 2) - (Gauss * (to - from)));
        (double width2, Vec3 traction2) = Across(region, ((from + to) / 2) + (Gauss * (to - from)));
        Vec3 mean = 0.5 * ((width1 * traction1) + (width2 * traction2)), rise = 0.25 / Gauss * ((width2 * traction2) - (width1 * traction1));
        double sag = Math.Abs(width2 - width1) * (traction2 - traction1).Norm / 2, greatest = mean.Norm + rise.Norm + sag;
        if (mayDivide && sag > ChordError * greatest && to - from > Closeness.Rounding)
        {
            int chords = (int)Math.Ceiling(Math.Sqrt(sag / (ChordError * greatest)));
            for (int i = 0; i < chords; i++)
                Stretch(region, bar, from + ((to - from) * i / chords), from + ((to - from) * (i + 1) / chords), mayDivide: false);
        }
        else
        {
            shares.Add(bar, OnBar(from, bar), OnBar(to, bar), mean - rise, mean + rise);
        }
    }

    private static double OnBar(double station, Bar bar) => station <= UvPolygon.OnCut ? 0 : station >= bar.Length - UvPolygon.OnCut ? bar.Length : station;

    /// <summary>The area that each metre of the bar takes at a station, and the mean traction on it.</summary>
    private (double Width, Vec3 Traction) Across(Tributary region, double station)
    {
        (Uv a, Uv b) = region.Polygon.Chord(region.Station, station);
        return ((b - a).Norm / region.Station.Gradient.Norm, traction(a.Towards(b, 0.5)));
    }
}
