namespace Ntc2018.Actions;

/// <summary>The cross-section of a roof whose size is known, in metres.</summary>
internal sealed class SnowSection
{
    private const int ArcChords = 48;

    private readonly double[] _widths;
    private readonly double[] _starts;
    private readonly double[] _cosines;
    private readonly double? _radius;

    public SnowSection(SnowShape shape, double[] widths)
    {
        (_widths, _radius) = (widths, shape.Radius);
        double[] radians = [.. shape.Slopes.Select(degrees => degrees * Math.PI / 180)];
        _cosines = [.. radians.Select(Math.Cos)];
        _starts = new double[widths.Length];
        List<SnowOutlinePoint> points = shape.Wall is { } wall ? [new(0, wall), new(0, 0)] : [new(0, 0)];
        double z = 0;
        for (int i = 0; i < widths.Length; i++)
        {
            _starts[i] = Width;
            Width += widths[i];
            z += widths[i] * Math.Tan(radians[i]);
            points.Add(new(Width, z));
        }

        Outline = (_radius is { } radius ? Arc(radius) : points).Freeze();
    }

    public double Width { get; }

    public IReadOnlyList<SnowOutlinePoint> Outline { get; }

    public double X(int pitch, double share) => _starts[pitch] + (share * _widths[pitch]);

    /// <summary>Plan area over sloping area, at x on a pitch.</summary>
    public double Cosine(int pitch, double x)
    {
        if (_radius is not { } radius)
            return _cosines[pitch];
        double sine = (x - (Width / 2)) / radius;
        return Math.Sqrt(Math.Max(0, 1 - (sine * sine)));
    }

    // The height is R·(cos θ − cos θ0), written as a product so that a shallow vault keeps its digits.
    private IEnumerable<SnowOutlinePoint> Arc(double radius)
    {
        double half = Math.Asin(Math.Min(1, Width / 2 / radius));
        return Enumerable.Range(0, ArcChords + 1).Select(i => half * ((2.0 * i / ArcChords) - 1)).Select(angle => new SnowOutlinePoint(
            Width / 2 * (1 + (Math.Sin(angle) / Math.Sin(half))), 2 * radius * Math.Sin((half + angle) / 2) * Math.Sin((half - angle) / 2)));
    }
}
