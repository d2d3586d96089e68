namespace Ntc2018.Actions;

/// <summary>A force, a line load or a traction, by its components along the model's axes. Z is up, so a weight is negative.</summary>
/// <typeparam name="T">The quantity of each component.</typeparam>
[TypeFormatterSource]
public sealed class ModelVector<T>
    where T : IQuantity
{
    internal ModelVector(Vec3 si, Func<double, T> quantity) => (X, Y, Z) = (quantity(si.X), quantity(si.Y), quantity(si.Z));

    /// <summary>The component along X.</summary>
    public T X { get; }

    /// <summary>The component along Y.</summary>
    public T Y { get; }

    /// <summary>The upward component.</summary>
    public T Z { get; }

    /// <summary>The components.</summary>
    public override string ToString() => $"({Quantities.Show(X)}, {Quantities.Show(Y)}, {Quantities.Show(Z)})";
}
