namespace Ntc2018.Actions.Sites;

/// <summary>A point of a municipality, and all that follows from where it is.</summary>
internal sealed class Position
{
    /// <summary>In metres. Only listed islands are farther from their town centre.</summary>
    private const double Farthest = 50_000;

    /// <summary>The town centre, or the user's point.</summary>
    public Position(Municipality town, GeoPoint? coordinates)
    {
        Town = town;
        IsCentre = coordinates is null;
        Point = coordinates ?? town.Centre;
        Island = IslandAt(Point);
        if (!IsPlausible(Point))
        {
            bool isSwapped = Math.Abs(Point.Longitude) <= 90 && IsPlausible(new(latitude: Point.Longitude, longitude: Point.Latitude));
            Phrase wayOut = isSwapped
                ? new("Latitude and longitude are swapped.", "Latitudine e longitudine sono scambiate.")
                : new("Check the coordinates and the municipality.", "Controllare le coordinate e il comune.");
            throw Check.Beyond("far-from-municipality", nameof(coordinates), Phrase.Of(
                $"coordinates = {Point.Text} is {FromCentre / 1000} km from the centre of {town}, at {town.Centre.Text}, but it must be within 50 km. {wayOut}",
                $"coordinates = {Point.Text} dista {FromCentre / 1000} km dal centro di {town}, a {town.Centre.Text}, ma deve essere entro 50 km. {wayOut}"));
        }

        Shore = IsCentre ? town.ShoreOfCentre : Coastline.From(Point);
        Lake = Lakes.Nearest(Point);
    }

    public Municipality Town { get; }

    public bool IsCentre { get; }

    public GeoPoint Point { get; }

    public Shore Shore { get; }

    /// <summary>The nearest lake, and the rough distance from it in metres.</summary>
    public (string Name, double Distance) Lake { get; }

    /// <summary>The outlying island of the municipality that the point is on.</summary>
    public MinorIslands.Outlying? Island { get; }

    /// <summary>In metres.</summary>
    public double FromCentre => Point.MetersTo(Town.Centre);

    public bool IsOnListedIsland => Island is not null || MinorIslands.IsHomeOf(Town);

    public WindZone WindZone => IsOnListedIsland || Shore.IsDetached ? WindZone.Zone9 : WindZoning.Of(Town.Province, Point);

    public IslandGroup? IslandGroup => Island is null ? MinorIslands.GroupOfCentre(Town) ?? IslandBounds.Around(Point)?.Group : Island.Group;

    private MinorIslands.Outlying? IslandAt(GeoPoint point) => MinorIslands.Of(Town).FirstOrDefault(island => point.MetersTo(island.Centre) < island.Radius);

    private bool IsPlausible(GeoPoint point) => Limit.AtMost(point.MetersTo(Town.Centre), Farthest) || IslandAt(point) is not null;
}
