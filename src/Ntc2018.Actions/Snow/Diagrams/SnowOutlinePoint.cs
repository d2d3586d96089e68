namespace Ntc2018.Actions;

/// <summary>A point of the roof's cross-section under a snow diagram.</summary>
[TypeFormatterSource]
public sealed class SnowOutlinePoint
{
    internal SnowOutlinePoint(double x, double z) => (X, Z) = (Length.FromMeters(x), Length.FromMeters(z));

    /// <summary>The plan distance from the left edge.</summary>
    public Length X { get; }

    /// <summary>The height above the roof's left edge.</summary>
    public Length Z { get; }

    /// <summary>The two coordinates.</summary>
    public override string ToString() => $"x = {Measure.Meters.Show(X.Meters)}, z = {Measure.Meters.Show(Z.Meters)}";
}
