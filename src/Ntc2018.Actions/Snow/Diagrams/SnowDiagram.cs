namespace Ntc2018.Actions;

/// <summary>
/// The load of a <see cref="SnowCase"/> along the roof. x is the plan distance from the left edge, or from the wall beside a drift.
/// Where the load jumps, as at a ridge, x gives the greater side.
/// </summary>
[TypeFormatterSource]
public sealed class SnowDiagram
{
    private static readonly Phrase EachPoint = new("one for each point", "uno per ogni punto");

    private readonly SnowSection _section;
    private readonly SnowPiece[] _pieces;

    internal SnowDiagram(SnowSection section, SnowStrip[] strips, double unitLoad)
    {
        _section = section;
        _pieces = [.. strips.Select(s => new SnowPiece(s.Pitch, section.X(s.Pitch, s.From), section.X(s.Pitch, s.To), s.Left * unitLoad,
            s.Right * unitLoad))];
        List<SnowVertex> vertices = [];
        for (int i = 0; i < strips.Length; i++)
        {
            if (i == 0 || strips[i].Left != strips[i - 1].Right)
                vertices.Add(new(_pieces[i].From, strips[i].Left, unitLoad));
            vertices.Add(new(_pieces[i].To, strips[i].Right, unitLoad));
        }

        Vertices = vertices.Freeze();
        Resultant = ForcePerLength.FromNewtonsPerMeter(_pieces.Sum(p => (p.Left + p.Right) / 2 * (p.To - p.From)));
    }

    /// <summary>The plan width of the roof.</summary>
    public Length Width => Length.FromMeters(_section.Width);

    /// <summary>The corners from left to right. The load is linear between them, and a jump is two vertices at one x.</summary>
    public IReadOnlyList<SnowVertex> Vertices { get; }

    /// <summary>The roof's cross-section from left to right. Beside a wall it starts at the top of the wall; a vault is 48 chords.</summary>
    public IReadOnlyList<SnowOutlinePoint> Outline => _section.Outline;

    /// <summary>The area of the diagram: the vertical force for each metre of the building's length.</summary>
    public ForcePerLength Resultant { get; }

    /// <summary>The linear stretches, from left to right.</summary>
    internal IReadOnlyList<SnowPiece> Pieces => _pieces;

    /// <summary>qs at x, vertical and per plan area. Allocates nothing.</summary>
    /// <param name="x">From 0 to <see cref="Width"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">x is off the roof.</exception>
    public Pressure At(Length x) => At(x.Meters, onSlope: false);

    /// <summary>The load at x per sloping area, qs·cos α. It is still vertical.</summary>
    /// <param name="x">From 0 to <see cref="Width"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">x is off the roof.</exception>
    public Pressure OnSlopeAt(Length x) => At(x.Meters, onSlope: true);

    /// <summary><see cref="At(Length)"/> for many points, in any order. Allocates nothing.</summary>
    /// <param name="xInMeters">Plan distances, from 0 to <see cref="Width"/>.</param>
    /// <param name="resultsInPascals">Receives one load a point. After an exception its content is unspecified.</param>
    /// <exception cref="ArgumentException">The spans differ in length or overlap, or a point (named by its index) is off the roof.</exception>
    public void Loads(ReadOnlySpan<double> xInMeters, Span<double> resultsInPascals) => Fill(xInMeters, resultsInPascals, onSlope: false);

    /// <summary><see cref="OnSlopeAt"/> for many points, in any order. Allocates nothing.</summary>
    /// <param name="xInMeters">Plan distances, from 0 to <see cref="Width"/>.</param>
    /// <param name="resultsInPascals">Receives one load a point. After an exception its content is unspecified.</param>
    /// <exception cref="ArgumentException">The spans differ in length or overlap, or a point (named by its index) is off the roof.</exception>
    public void LoadsOnSlope(ReadOnlySpan<double> xInMeters, Span<double> resultsInPascals) => Fill(xInMeters, resultsInPascals, onSlope: true);

    /// <summary>The width and the resultant.</summary>
    public override string ToString() =>
        $"Snow over {Measure.Meters.Show(_section.Width)}: resultant {Measure.KilonewtonsPerMeter.Show(Resultant.NewtonsPerMeter)}";

    private Pressure At(double x, bool onSlope) => Pressure.FromPascals(Covers(x) ? Pascals(x, onSlope) : throw OffRoof(nameof(x), x));

    private void Fill(ReadOnlySpan<double> xInMeters, Span<double> resultsInPascals, bool onSlope)
    {
        Check.SpanLength(resultsInPascals.Length, xInMeters.Length, EachPoint);
        Check.Disjoint(resultsInPascals, xInMeters);
        for (int i = 0; i < xInMeters.Length; i++)
        {
            resultsInPascals[i] = Covers(xInMeters[i]) ? Pascals(xInMeters[i], onSlope) : throw OffRoof($"{nameof(xInMeters)}[{i}]",
                xInMeters[i]);
        }
    }

    private bool Covers(double x) => Limit.AtLeast(x, 0) && Limit.AtMost(x, _section.Width);

    private double Pascals(double x, bool onSlope)
    {
        (int first, int last) = (0, _pieces.Length - 1);
        while (first < last)
        {
            int middle = (first + last) / 2;
            if (Limit.AtMost(x, _pieces[middle].To))
                last = middle;
            else
                first = middle + 1;
        }

        double load = 0;
        for (int i = first; i < _pieces.Length && Limit.AtLeast(x, _pieces[i].From); i++)
            load = Math.Max(load, _pieces[i].At(x) * (onSlope ? _section.Cosine(_pieces[i].Pitch, x) : 1));
        return load;
    }

    private ArgumentOutOfRangeException OffRoof(string name, double x) => Check.OutOfRange(
        name, x, Measure.Meters,
        Phrase.Of($"from 0 m to {Measure.Meters.Show(_section.Width)}", $"compreso tra 0 m e {Measure.Meters.Show(_section.Width)}"), null,
        new("Measure it in plan, from the left edge or from the wall.", "Misurarlo in pianta, dal bordo sinistro o dalla parete."), 0, _section.Width);
}
