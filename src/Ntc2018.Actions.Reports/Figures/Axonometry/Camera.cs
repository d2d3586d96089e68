namespace Ntc2018.Actions.Reports;

/// <summary>A parallel projection from above the corner where X and Y start, with X to the right and Y to the left, scaled to fit a box.</summary>
internal sealed class Camera
{
    private const double Turn = 35 * Math.PI / 180, Tilt = 24 * Math.PI / 180;

    private static readonly Vec3 Right = new(Math.Cos(Turn), -Math.Sin(Turn), 0), Away = new(Math.Sin(Turn), Math.Cos(Turn), 0);
    private static readonly Vec3 Up = (Math.Sin(Tilt) * Away) + (Math.Cos(Tilt) * Vec3.Up);

    private readonly double _scale, _x, _y;

    /// <summary>Centres some points in a width, with their top at a given one and no more than a given height. Sizes are in pixels.</summary>
    public Camera(IReadOnlyList<Vec3> points, double left, double top, double width, double tallest)
    {
        (double west, double east) = (points.Min(Right.Dot), points.Max(Right.Dot));
        (double low, double high) = (points.Min(Up.Dot), points.Max(Up.Dot));
        _scale = Math.Min(width / Math.Max(east - west, 1e-3), tallest / Math.Max(high - low, 1e-3));
        (_x, _y) = (left + ((width - (_scale * (west + east))) / 2), top + (_scale * high));
        Bottom = _y - (_scale * low);
    }

    /// <summary>The unit vector towards the viewer.</summary>
    public static Vec3 Towards { get; } = Right.Cross(Up);

    public double Bottom { get; }

    /// <summary>A point of the sheet, moved by so many pixels along a direction of the structure.</summary>
    public static (double X, double Y) Moved((double X, double Y) point, Vec3 direction, double pixels)
    {
        (double x, double y) = (Right.Dot(direction), -Up.Dot(direction));
        double length = Math.Sqrt((x * x) + (y * y));
        return length < 1e-12 ? (point.X, point.Y + pixels) : (point.X + (pixels * x / length), point.Y + (pixels * y / length));
    }

    public (double X, double Y) Project(Vec3 point) => (_x + (_scale * Right.Dot(point)), _y - (_scale * Up.Dot(point)));
}
