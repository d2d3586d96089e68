namespace Ntc2018.Actions.Sites;

/// <summary>A place by its geographic coordinates, in decimal degrees. Name the arguments: swapping them is the usual mistake.</summary>
[TypeFormatterSource]
public sealed record GeoPoint
{
    /// <summary>The mean radius of the Earth, in metres.</summary>
    private const double EarthRadius = 6_371_000;

    private const double RadiansPerDegree = Math.PI / 180;

    private static readonly Phrase UseDegrees = new("Give decimal degrees, not projected coordinates.", "Indicare gradi decimali, non coordinate piane.");

    /// <summary>Creates a point.</summary>
    /// <param name="latitude">Degrees north, from −90 to 90; Italy lies between 35 and 48.</param>
    /// <param name="longitude">Degrees east of Greenwich, from −180 to 180; Italy lies between 6 and 19.</param>
    /// <exception cref="ArgumentOutOfRangeException">A coordinate is outside its range.</exception>
    public GeoPoint(double latitude, double longitude)
    {
        Latitude = Check.Within(latitude, -90, 90, Measure.Degrees, null, UseDegrees);
        Longitude = Check.Within(longitude, -180, 180, Measure.Degrees, null, UseDegrees);
    }

    /// <summary>Degrees north (latitudine).</summary>
    public double Latitude { get; }

    /// <summary>Degrees east (longitudine).</summary>
    public double Longitude { get; }

    /// <summary>The coordinates in both languages.</summary>
    internal Phrase Text => new(ToString(), Numbers.WithDecimalComma(ToString()));

    /// <summary>The latitude and the longitude, to five decimals, which is about a metre.</summary>
    public override string ToString() => FormattableString.Invariant($"{Latitude:0.#####}° N, {Longitude:0.#####}° E");

    /// <summary>The great-circle distance, in metres.</summary>
    internal double MetersTo(GeoPoint other)
    {
        double north = Math.Sin((other.Latitude - Latitude) * RadiansPerDegree / 2);
        double east = Math.Sin((other.Longitude - Longitude) * RadiansPerDegree / 2);
        double haversine = (north * north) + (Math.Cos(Latitude * RadiansPerDegree) * Math.Cos(other.Latitude * RadiansPerDegree) * east * east);
        return 2 * EarthRadius * Math.Asin(Math.Sqrt(Math.Min(haversine, 1)));
    }
}
