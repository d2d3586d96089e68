namespace Ntc2018.Actions;

/// <summary>The cross-section of a roof whose size is known, in metres.</summary>
internal sealed class SnowSection
{
    private const int ArcChords = 48;

    private readonly double[] _widths;
    private readonly double[] _starts;
    private readonly double[] _cosines;
    private readonly (double Span, double Rise)? _vault;

    public SnowSection(SnowShape shape, double[] widths)
    {
        (_widths, _vault) = (widths, shape.Vault);
        double[] radians = [.. shape.Slopes.Select(degrees => degrees * Math.PI / 180)];
        _cosines = [.. radians.Select(Math.Cos)];
        _starts = new double[widths.Length];
        List<SnowOutlinePoint> points = shape.Wall is { } wall ? [new(0, wall), new(0, 0)] : [new(0, 0)];
        double z = 0;
        for (int i = 0; i < widths.Length; i++)
        {
            if (shape.IsStepped && i > 0)
                points.Add(new(Width, z = 0));
            _starts[i] = Width;
            Width += widths[i];
            z += widths[i] * Math.Tan(radians[i]);
            points.Add(new(Width, z));
        }

        Outline = (_vault is { } vault ? Arc(vault.Span, vault.Rise) : points).Freeze();
    }

    public double Width { get; }

    public IReadOnlyList<SnowOutlinePoint> Outline { get; }

    public double X(int pitch, double share) => _starts[pitch] + (share * _widths[pitch]);

    /// <summary>Plan area over sloping area, at x on a pitch.</summary>
    public double Cosine(int pitch, double x)
    {
        if (_vault is not var (span, rise))
            return _cosines[pitch];
        double sine = Math.Min(Math.Abs(x - (Width / 2)), span / 2) / RoofProfile.Radius(span, rise);
        return Math.Sqrt(Math.Max(0, 1 - (sine * sine)));
    }

    private IEnumerable<SnowOutlinePoint> Arc(double span, double rise)
    {
        (double At, double Rise)[] arc = RoofProfile.Arc(span, rise, ArcChords);
        double overhang = (Width - span) / 2, drop = overhang > 0 ? overhang * arc[1].Rise / arc[1].At : 0;
        IEnumerable<SnowOutlinePoint> points = arc.Select(point => new SnowOutlinePoint(overhang + point.At, drop + point.Rise));
        return overhang > 0 ? [new(0, 0), .. points, new(Width, 0)] : points;
    }
}
