namespace Ntc2018.Actions;

/// <summary>A point in space. Z is up.</summary>
[TypeFormatterSource]
public sealed class ModelPoint
{
    /// <summary>Creates a point from its coordinates.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A coordinate is not finite.</exception>
    public ModelPoint(Length x, Length y, Length z) =>
        Meters = new(Check.Finite(x.Meters, Measure.Meters), Check.Finite(y.Meters, Measure.Meters), Check.Finite(z.Meters, Measure.Meters));

    internal ModelPoint(Vec3 meters) => Meters = meters;

    /// <summary>The first horizontal coordinate.</summary>
    public Length X => Length.FromMeters(Meters.X);

    /// <summary>The second horizontal coordinate.</summary>
    public Length Y => Length.FromMeters(Meters.Y);

    /// <summary>The vertical coordinate.</summary>
    public Length Z => Length.FromMeters(Meters.Z);

    internal Vec3 Meters { get; }

    /// <summary>Creates a point from its coordinates in metres.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A coordinate is not finite.</exception>
    public static ModelPoint FromMeters(double x, double y, double z) =>
        new(new Vec3(Check.Finite(x, Measure.Meters), Check.Finite(y, Measure.Meters), Check.Finite(z, Measure.Meters)));

    /// <summary>The coordinates in metres.</summary>
    public override string ToString() => Phrase.Of($"({Meters.X}, {Meters.Y}, {Meters.Z}) m").English;
}
