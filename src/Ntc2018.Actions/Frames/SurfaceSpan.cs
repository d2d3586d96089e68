namespace Ntc2018.Actions;

/// <summary>How sheeting or a floor spans between the members under it (orditura): one way or two.</summary>
[TypeFormatterSource]
public sealed class SurfaceSpan
{
    private SurfaceSpan(ModelDirection? direction) => Direction = direction;

    /// <summary>Each point goes to its nearest member (bidirezionale), which gives 45° triangles and trapezoids in a rectangular bay.</summary>
    public static SurfaceSpan TwoWay { get; } = new(null);

    /// <summary>One-way along the model's X axis.</summary>
    public static SurfaceSpan AlongX { get; } = new(new(1, 0, 0));

    /// <summary>One-way along the model's Y axis.</summary>
    public static SurfaceSpan AlongY { get; } = new(new(0, 1, 0));

    /// <summary>The direction of the joists or ribs, in model axes; null if two-way.</summary>
    public ModelDirection? Direction { get; }

    /// <summary>One-way (monodirezionale): the members that cross the direction carry, and those along it take nothing.</summary>
    /// <param name="direction">That of the joists or ribs, in model axes. It is projected on the surface.</param>
    /// <exception cref="ArgumentNullException">The direction is null.</exception>
    public static SurfaceSpan Along(ModelDirection direction) => new(Check.NotNull(direction));

    /// <summary>"two-way", or the direction.</summary>
    public override string ToString() => Description.English;

    internal Phrase Description => Direction is { Vector: var d }
        ? Phrase.Of($"one-way along ({Shown(d.X)}; {Shown(d.Y)}; {Shown(d.Z)})", $"monodirezionale lungo ({Shown(d.X)}; {Shown(d.Y)}; {Shown(d.Z)})")
        : new("two-way", "bidirezionale");

    private static double Shown(double component) => Math.Round(component, 2);
}
