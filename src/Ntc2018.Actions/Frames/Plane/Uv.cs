namespace Ntc2018.Actions;

/// <summary>A point or a vector in the plane of a surface, in metres.</summary>
internal readonly record struct Uv(double U, double V)
{
    public static Uv AlongU => new(1, 0);

    public static Uv AlongV => new(0, 1);

    public double Norm => Math.Sqrt(Dot(this));

    /// <summary>Turned anticlockwise through a right angle.</summary>
    public Uv Left => new(-V, U);

    /// <summary>The same point at level zero, for a search among boxes.</summary>
    public Vec3 InSpace => new(U, V, 0);

    public static Uv operator +(Uv a, Uv b) => new(a.U + b.U, a.V + b.V);

    public static Uv operator -(Uv a, Uv b) => new(a.U - b.U, a.V - b.V);

    public static Uv operator *(double k, Uv a) => new(k * a.U, k * a.V);

    public double Dot(Uv b) => (U * b.U) + (V * b.V);

    public double Cross(Uv b) => (U * b.V) - (V * b.U);

    public Uv Unit() => 1 / Norm * this;

    /// <summary>The point at a fraction of the way to another.</summary>
    public Uv Towards(Uv other, double fraction) => this + (fraction * (other - this));
}
