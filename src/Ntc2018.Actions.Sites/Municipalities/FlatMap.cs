namespace Ntc2018.Actions.Sites;

/// <summary>A flat map in metres, east and north of a point. At Italy's latitudes it is right to 0.3% within 40 km.</summary>
internal readonly struct FlatMap(GeoPoint origin)
{
    public const double MetersPerDegreeNorth = 111_100;

    public double MetersPerDegreeEast { get; } = 111_500 * Math.Cos(origin.Latitude * Math.PI / 180);

    /// <summary>The point of a segment that is nearest to the origin.</summary>
    public static (double X, double Y) NearestOn((double X, double Y) from, (double X, double Y) to)
    {
        double dx = to.X - from.X, dy = to.Y - from.Y;
        double share = from == to ? 0 : Limit.Clamp(-((from.X * dx) + (from.Y * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
        return (from.X + (share * dx), from.Y + (share * dy));
    }

    public (double X, double Y) At(double latitude, double longitude) =>
        ((longitude - origin.Longitude) * MetersPerDegreeEast, (latitude - origin.Latitude) * MetersPerDegreeNorth);
}
