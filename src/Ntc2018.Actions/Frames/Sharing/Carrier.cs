namespace Ntc2018.Actions;

/// <summary>The part of a bar that lies in a surface, drawn on the surface's chart.</summary>
internal sealed class Carrier
{
    /// <param name="bar">The whole bar.</param>
    /// <param name="start">A point of it on the chart, and its distance along the bar.</param>
    /// <param name="end">Another, farther along.</param>
    /// <param name="depth">How far the bar is inside the surface; negative outside.</param>
    public Carrier(Bar bar, (Uv At, double Station) start, (Uv At, double Station) end, double depth)
    {
        (Bar, (Start, From), (End, To), Depth) = (bar, start, end, depth);
        Length = (End - Start).Norm;
        Direction = (End - Start).Unit();
        Along = UvForm.From(Start, Direction);
        Beside = UvForm.From(Start, Direction.Left);
    }

    public Bar Bar { get; }

    public Uv Start { get; }

    public Uv End { get; }

    /// <summary>The distance along the bar of <see cref="Start"/>.</summary>
    public double From { get; }

    /// <summary>The distance along the bar of <see cref="End"/>.</summary>
    public double To { get; }

    public double Depth { get; }

    /// <summary>The length on the chart.</summary>
    public double Length { get; }

    public Uv Direction { get; }

    /// <summary>The distance on the chart from the start, along the carrier.</summary>
    public UvForm Along { get; }

    /// <summary>The distance on the chart to the left of the carrier.</summary>
    public UvForm Beside { get; }

    public Uv Middle => Start.Towards(End, 0.5);

    public Box Bounds => UvPolygon.Bounds([Start, End]);

    /// <summary>The distance along the bar of the foot of each point.</summary>
    public UvForm Station => ((To - From) / Length * Along) + From;

    /// <summary>The part between two distances on the chart from the start.</summary>
    public Carrier Part(double from, double to) => from <= 0 && to >= Length ? this : new(Bar, At(from / Length), At(to / Length), Depth);

    /// <summary>The distance to the side plus any past an end. Being linear in pieces, it gives regions with straight edges.</summary>
    public double DistanceTo(Uv point) => Math.Abs(Beside.At(point)) + Math.Max(0, Math.Max(-Along.At(point), Along.At(point) - Length));

    /// <summary>The linear piece of <see cref="DistanceTo"/> that holds at a point. It is nowhere greater than the distance.</summary>
    public UvForm DistanceAround(Uv point)
    {
        UvForm beside = Beside.At(point) < 0 ? -Beside : Beside;
        return Along.At(point) < 0 ? beside - Along : Along.At(point) > Length ? beside + Along - Length : beside;
    }

    /// <summary>The distance along the bar of the nearest point, for the points around one.</summary>
    public UvForm StationAround(Uv point) => Along.At(point) < 0 ? new(default, From) : Along.At(point) > Length ? new(default, To) : Station;

    private (Uv, double) At(double fraction) => fraction switch
    {
        <= 0 => (Start, From),
        >= 1 => (End, To),
        _ => (Start.Towards(End, fraction), From + (fraction * (To - From))),
    };
}
