namespace Ntc2018.Actions.Reports;

/// <summary>A drawing in pixels, with y downwards: paths in order, then labels over them. SVG and DOCX are both written from it.</summary>
internal sealed class Sketch
{
    /// <summary>The width of the page's text at 96 pixels an inch.</summary>
    public const double Width = 640;

    public const double Font = 11.4, SmallFont = 10;

    private readonly List<SketchPath> _paths = [];
    private readonly List<SketchLabel> _labels = [];

    public double Height { get; set; }

    public IReadOnlyList<SketchPath> Paths => _paths;

    public IReadOnlyList<SketchLabel> Labels => _labels;

    public void Line(Pen pen, params IEnumerable<(double X, double Y)> points) => _paths.Add(new([.. points], pen, null));

    public void Polygon(string fill, Pen pen, params IEnumerable<(double X, double Y)> points) => _paths.Add(new([.. points], pen, fill));

    public void Arrow(string colour, double width, (double X, double Y) from, (double X, double Y) to)
    {
        double angle = Math.Atan2(to.Y - from.Y, to.X - from.X), head = 4 + (2.5 * width);
        (double x, double y) = (head * Math.Cos(angle), head * Math.Sin(angle));
        Line(new(colour, width), from, (to.X - x, to.Y - y));
        Polygon(colour, new(colour, 0.5), to, (to.X - x - (0.4 * y), to.Y - y + (0.4 * x)), (to.X - x + (0.4 * y), to.Y - y - (0.4 * x)));
    }

    public void Dot(string colour, double x, double y) => Polygon(
        colour, new("FFFFFF", 0.5), Enumerable.Range(0, 12).Select(i => (x + (3.2 * Math.Cos(i * Math.PI / 6)), y + (3.2 * Math.Sin(i * Math.PI / 6)))));

    /// <summary>Adds a label, moved sideways if it would leave the sheet.</summary>
    public void Add(SketchLabel label) => _labels.Add(label.OnSheet());

    /// <summary>Adds a label unless it would touch another.</summary>
    public bool TryAdd(SketchLabel label)
    {
        bool isFree = !_labels.Any(label.OnSheet().Touches);
        if (isFree)
            Add(label);
        return isFree;
    }
}

internal sealed record Pen(string Colour, double Width, bool IsDashed = false);

/// <summary>A polygon if it has a fill, otherwise an open line.</summary>
internal sealed record SketchPath(IReadOnlyList<(double X, double Y)> Points, Pen Pen, string? Fill);

/// <summary>One horizontal line of text, with Y at its middle.</summary>
internal sealed record SketchLabel(
    RichText Text, double X, double Y, Anchor Anchor = Anchor.Middle, double Size = Sketch.Font, string Colour = Page.Ink)
{
    private const double Gap = 4;

    public double Width { get; } = TextWidth.Of(Text, Size);

    private double Left => LeftOf(Width);

    /// <summary>The left edge of a box of some width that is anchored like this label.</summary>
    public double LeftOf(double width) => X - (width * Anchor switch { Anchor.Start => 0, Anchor.Middle => 0.5, _ => 1 });

    public SketchLabel OnSheet() => this with { X = X + Math.Max(Gap - Left, 0) - Math.Max(Left + Width + Gap - Sketch.Width, 0) };

    public bool Touches(SketchLabel other) =>
        Left < other.Left + other.Width + Gap && other.Left < Left + Width + Gap && Math.Abs(Y - other.Y) < (Size + other.Size) / 2;
}

internal enum Anchor
{
    Start = 1,
    Middle,
    End,
}
