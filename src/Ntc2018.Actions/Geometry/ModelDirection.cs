namespace Ntc2018.Actions;

/// <summary>A direction in the model, such as an outward normal: a vector of length 1.</summary>
[TypeFormatterSource]
public sealed class ModelDirection
{
    /// <summary>Creates the direction of a vector, which need not have length 1.</summary>
    /// <exception cref="ArgumentException">A component is not finite, or the vector is zero.</exception>
    public ModelDirection(double x, double y, double z)
    {
        var vector = new Vec3(Check.Finite(x, Measure.None), Check.Finite(y, Measure.None), Check.Finite(z, Measure.None));
        Vector = vector.Norm > 1e-100 ? vector.Unit() : throw Check.Invalid("zero-vector", nameof(x), new(
            "x, y and z are all zero. Give a vector that has a direction.", "x, y e z sono tutti nulli. Indicare un vettore che abbia una direzione."));
    }

    internal ModelDirection(Vec3 unit) => Vector = unit;

    /// <summary>The component along X.</summary>
    public double X => Vector.X;

    /// <summary>The component along Y.</summary>
    public double Y => Vector.Y;

    /// <summary>The upward component.</summary>
    public double Z => Vector.Z;

    internal Vec3 Vector { get; }

    /// <summary>The components.</summary>
    public override string ToString() => Phrase.Of($"({X}, {Y}, {Z})").English;
}
