namespace Ntc2018.Actions.Exchange;

/// <summary>The bilinear map of the unit square on four corners in turn. Two corners that coincide make it a triangle.</summary>
internal readonly record struct Quad(Vec3 A, Vec3 B, Vec3 C, Vec3 D)
{
    private const int MostSteps = 30;
    private const double Settled = 1e-12;

    public Vec3 At(double u, double v) => Gauss.Between(Gauss.Between(A, B, u), Gauss.Between(D, C, u), v);

    /// <summary>The area that the whole unit square would have at this point's scale, along the normal.</summary>
    public Vec3 AreaAt(double u, double v) => AlongU(v).Cross(AlongV(u));

    /// <summary>The place that lies behind a point, seen along a direction. By Newton's method, which takes one step on a parallelogram.</summary>
    public (double U, double V) Locate(Vec3 point, Vec3 sight)
    {
        (double u, double v) = (0.5, 0.5);
        for (int step = 0; step < MostSteps; step++)
        {
            (Vec3 miss, double scale) = (point - At(u, v), AreaAt(u, v).Dot(sight));
            (double du, double dv) = (miss.Cross(AlongV(u)).Dot(sight) / scale, AlongU(v).Cross(miss).Dot(sight) / scale);
            if (!(Math.Abs(du) + Math.Abs(dv) is > Settled and < Check.Largest))
                break;
            (u, v) = (u + du, v + dv);
        }

        return (u, v);
    }

    private Vec3 AlongU(double v) => Gauss.Between(B - A, C - D, v);

    private Vec3 AlongV(double u) => Gauss.Between(D - A, C - B, u);
}
