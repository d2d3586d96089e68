namespace Ntc2018.Actions;

/// <summary>A box with its sides along the axes.</summary>
internal readonly record struct Box(Vec3 Low, Vec3 High)
{
    public Vec3 Centre => 0.5 * (Low + High);

    public Vec3 Size => High - Low;

    /// <summary>The least box that holds one or more points.</summary>
    public static Box Around(IEnumerable<Vec3> points)
    {
        Vec3 low = new(double.MaxValue, double.MaxValue, double.MaxValue), high = -low;
        foreach (Vec3 p in points)
        {
            low = new(Math.Min(low.X, p.X), Math.Min(low.Y, p.Y), Math.Min(low.Z, p.Z));
            high = new(Math.Max(high.X, p.X), Math.Max(high.Y, p.Y), Math.Max(high.Z, p.Z));
        }

        return new(low, high);
    }

    public Box Grown(double margin) => new(Low - new Vec3(margin, margin, margin), High + new Vec3(margin, margin, margin));

    public Box AtAnyHeight() => new(Low with { Z = double.MinValue }, High with { Z = double.MaxValue });

    /// <summary>Whether the boxes overlap or touch. A box with a NaN meets none.</summary>
    public bool Meets(in Box other) =>
        Low.Z <= other.High.Z && other.Low.Z <= High.Z && Low.X <= other.High.X && other.Low.X <= High.X && Low.Y <= other.High.Y && other.Low.Y <= High.Y;
}
