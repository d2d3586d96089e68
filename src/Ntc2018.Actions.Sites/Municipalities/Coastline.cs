namespace Ntc2018.Actions.Sites;

/// <summary>The Natural Earth shores around Italy, and how wrong they can be. tools/municipalities/measure.cs checks the bounds.</summary>
internal static class Coastline
{
    /// <summary>In metres, either way. Against Istat's boundaries, the largest error away from the lagoons is 2.2 km.</summary>
    private const double Error = 2500;

    /// <summary>The shores of Sicily and Sardinia have over 350 points, and Elba's has 67.</summary>
    private const int PointsOfMinorIsland = 200;

    /// <summary>Lagoons that Natural Earth draws as sea, and how much farther than their shore the open sea can be, in metres.</summary>
    private static readonly (double South, double North, double West, double East, double Error)[] Lagoons =
    [
        (44.90, 45.62, 12.10, 12.62, 13_000), // Venezia and the Po delta
        (45.68, 45.80, 13.05, 13.42, 9000), // Marano and Grado
        (40.46, 40.52, 17.23, 17.35, 8000), // Mar Piccolo of Taranto
        (39.66, 39.76, 8.50, 8.60, 6000), // Marceddì
        (39.19, 39.28, 8.98, 9.11, 9000), // Santa Gilla
    ];

    private static readonly Stretch[] Stretches =
        [.. EmbeddedTable.Rows("coastline.tsv.gz").SelectMany(row => Stretch.Along([.. row.Select(EmbeddedTable.Number)]))];

    public static Shore From(GeoPoint point)
    {
        (double latitude, double longitude) = (point.Latitude, point.Longitude);
        var map = new FlatMap(point);
        double east = map.MetersPerDegreeEast;
        (double Squared, double X, double Y, int Points) nearest = (double.MaxValue, 0, 0, 0);
        bool isOnLand = false;
        foreach (Stretch stretch in Stretches)
        {
            double gapEast = Math.Max(Math.Max(stretch.West - longitude, longitude - stretch.East), 0) * east;
            double gapNorth = Math.Max(Math.Max(stretch.South - latitude, latitude - stretch.North), 0) * FlatMap.MetersPerDegreeNorth;
            if (gapEast > 0 && (gapEast * gapEast) + (gapNorth * gapNorth) > nearest.Squared)
                continue;

            double[] line = stretch.Line;
            for (int i = 2; i < line.Length; i += 2)
            {
                (double X, double Y) a = map.At(line[i - 2], line[i - 1]), b = map.At(line[i], line[i + 1]);
                (double x, double y) = FlatMap.NearestOn(a, b);
                double squared = (x * x) + (y * y);
                if (squared < nearest.Squared)
                    nearest = (squared, x, y, stretch.PointsOfShore);

                // Going due south ends in the sea, so each shore on the way swaps land and water.
                if ((a.X > 0) != (b.X > 0) && a.Y - (a.X * (b.Y - a.Y) / (b.X - a.X)) < 0)
                    isOnLand = !isOnLand;
            }
        }

        double gap = Math.Sqrt(nearest.Squared);
        double distance = isOnLand ? gap : 0;
        double? lagoon = LagoonError(latitude + (nearest.Y / FlatMap.MetersPerDegreeNorth), longitude + (nearest.X / east));
        bool isDetached = lagoon is null && (isOnLand ? nearest.Points < PointsOfMinorIsland : gap > Error);
        return new(distance, Math.Max(distance - Error, 0), distance + (lagoon ?? Error), isOnLand, isDetached);
    }

    private static double? LagoonError(double latitude, double longitude) => Lagoons
        .Where(box => latitude > box.South && latitude < box.North && longitude > box.West && longitude < box.East)
        .Select(box => (double?)box.Error).FirstOrDefault();

    /// <summary>A short piece of a shore, whose bounds let a search skip it. The line holds latitudes and longitudes in turn.</summary>
    private sealed record Stretch(double[] Line, int PointsOfShore, double South, double North, double West, double East)
    {
        private const int Numbers = 64;

        public static IEnumerable<Stretch> Along(double[] shore)
        {
            for (int start = 0; start < shore.Length; start += Numbers)
            {
                double[] line = [.. shore.Skip(start).Take(Numbers + 2)];
                double[] latitudes = [.. line.Where((_, i) => i % 2 == 0)], longitudes = [.. line.Where((_, i) => i % 2 == 1)];
                yield return new(line, shore.Length / 2, latitudes.Min(), latitudes.Max(), longitudes.Min(), longitudes.Max());
            }
        }
    }
}
