namespace Ntc2018.Actions;

/// <summary>A linear function over a plane. As a half-plane, it is the points where it is not positive.</summary>
internal readonly record struct UvForm(Uv Gradient, double Constant)
{
    public static UvForm operator +(UvForm a, UvForm b) => new(a.Gradient + b.Gradient, a.Constant + b.Constant);

    public static UvForm operator -(UvForm a, UvForm b) => new(a.Gradient - b.Gradient, a.Constant - b.Constant);

    public static UvForm operator +(UvForm a, double b) => new(a.Gradient, a.Constant + b);

    public static UvForm operator -(UvForm a, double b) => a + -b;

    public static UvForm operator *(double k, UvForm a) => new(k * a.Gradient, k * a.Constant);

    public static UvForm operator -(UvForm a) => -1 * a;

    /// <summary>The distance from a point, measured along a unit vector.</summary>
    public static UvForm From(Uv origin, Uv direction) => new(direction, -direction.Dot(origin));

    public double At(Uv point) => Gradient.Dot(point) + Constant;

    /// <summary>The least and the greatest value at some points.</summary>
    public (double Min, double Max) Range(Uv[] points)
    {
        double min = double.PositiveInfinity, max = double.NegativeInfinity;
        foreach (Uv point in points)
        {
            double value = At(point);
            (min, max) = (value < min ? value : min, value > max ? value : max);
        }

        return (min, max);
    }
}
