namespace Ntc2018.Actions.Sites;

/// <summary>
/// Rough outlines of the lakes, reservoirs and coastal ponds of Italy that are about 1 km wide or more. Each is a band round a line.
/// They only raise a note, so they err on the large side.
/// </summary>
internal static class Lakes
{
    /// <summary>How far the true shore can be outside a band, in metres.</summary>
    public const double Error = 2500;

    // The name, half the width of the band in kilometres, and the latitude and longitude of each point of the line.
    private static readonly Lake[] All =
    [
        new("Garda", 2.5, 45.87, 10.86, 45.77, 10.78, 45.68, 10.71),
        new("Garda", 6, 45.63, 10.66, 45.56, 10.63, 45.50, 10.57),
        new("Garda", 4.5, 45.55, 10.67, 45.47, 10.68),
        new("Garda", 1.5, 45.60, 10.53, 45.61, 10.58),
        new("Maggiore", 2.5, 46.15, 8.82, 46.08, 8.72, 46.00, 8.70, 45.93, 8.60, 45.86, 8.59, 45.80, 8.56, 45.73, 8.59),
        new("Maggiore", 2, 45.93, 8.49, 45.90, 8.56),
        new("Como", 2.2, 46.16, 9.37, 46.11, 9.30, 46.00, 9.26, 45.96, 9.18),
        new("Como", 1.2, 45.96, 9.16, 45.93, 9.14, 45.87, 9.14, 45.85, 9.10, 45.82, 9.07),
        new("Como", 1.4, 46.00, 9.28, 45.92, 9.30, 45.89, 9.35, 45.85, 9.39),
        new("Lugano", 1.2, 46.03, 9.12, 46.01, 9.05, 45.99, 8.97, 45.91, 8.97),
        new("Lugano", 1, 45.95, 8.96, 45.91, 8.90, 45.95, 8.89, 45.97, 8.86, 45.99, 8.90),
        new("Iseo", 2.5, 45.80, 10.08, 45.71, 10.07, 45.68, 10.06),
        new("Iseo", 1, 45.68, 10.03, 45.67, 9.96),
        new("Orta", 1.4, 45.87, 8.40, 45.81, 8.39, 45.77, 8.42),
        new("Varese", 2, 45.83, 8.71, 45.80, 8.77),
        new("Idro", 1, 45.81, 10.54, 45.77, 10.51, 45.74, 10.47),
        new("Mezzola", 1.3, 46.21, 9.44, 46.19, 9.44),
        new("Garlate", 0.9, 45.83, 9.40, 45.81, 9.41),
        new("Annone", 1.3, 45.81, 9.33, 45.81, 9.36),
        new("Pusiano", 1.3, 45.80, 9.27),
        new("Alserio", 0.8, 45.79, 9.22),
        new("Monate", 1.2, 45.79, 8.67),
        new("Comabbio", 0.9, 45.77, 8.69, 45.75, 8.69),
        new("Mergozzo", 1.1, 45.955, 8.465),
        new("Viverone", 1.8, 45.415, 8.035),
        new("Candia", 1, 45.325, 7.91),
        new("Avigliana", 0.7, 45.065, 7.385),
        new("Mantova", 0.7, 45.16, 10.73, 45.17, 10.79, 45.15, 10.81),
        new("Resia", 1, 46.82, 10.52, 46.78, 10.54),
        new("Livigno", 0.8, 46.56, 10.15, 46.62, 10.18),
        new("Cancano", 0.8, 46.55, 10.25, 46.52, 10.31),
        new("Montespluga", 0.9, 46.48, 9.34),
        new("Caldaro", 1, 46.38, 11.265),
        new("Santa Giustina", 1, 46.39, 11.04, 46.35, 11.06),
        new("Molveno", 0.9, 46.135, 10.965, 46.11, 10.95),
        new("Caldonazzo", 1.1, 46.03, 11.23, 46.01, 11.255),
        new("Ledro", 1.3, 45.877, 10.75),
        new("Santa Croce", 1.3, 46.125, 12.34, 46.095, 12.335),
        new("Comacchio", 5.5, 44.62, 12.17),
        new("Massaciuccoli", 1.8, 43.835, 10.33),
        new("Bilancino", 1.1, 43.98, 11.24, 43.975, 11.28),
        new("Montedoglio", 1.3, 43.62, 12.04, 43.59, 12.06),
        new("Montepulciano", 1, 43.09, 11.92),
        new("Chiusi", 1.5, 43.057, 11.965),
        new("Orbetello", 2.5, 42.47, 11.19, 42.43, 11.23),
        new("Trasimeno", 5.5, 43.15, 12.07, 43.14, 12.13, 43.11, 12.14),
        new("Corbara", 1.2, 42.705, 12.23, 42.72, 12.28),
        new("Alviano", 1.3, 42.61, 12.24, 42.59, 12.25),
        new("Piediluco", 1.2, 42.53, 12.755),
        new("Bolsena", 6.8, 42.595, 11.93),
        new("Vico", 2.4, 42.32, 12.17),
        new("Bracciano", 4.7, 42.12, 12.23),
        new("Martignano", 1, 42.113, 12.315),
        new("Albano", 1.7, 41.748, 12.67),
        new("Nemi", 0.9, 41.713, 12.703),
        new("Salto", 0.9, 42.28, 13.03, 42.24, 13.11),
        new("Turano", 0.9, 42.23, 12.94, 42.19, 12.98),
        new("Canterno", 0.9, 41.753, 13.252),
        new("Fogliano", 0.9, 41.41, 12.89, 41.39, 12.92),
        new("Sabaudia", 0.7, 41.30, 13.02, 41.25, 13.04),
        new("Fondi", 1, 41.32, 13.31, 41.325, 13.35),
        new("Campotosto", 1.5, 42.55, 13.35, 42.52, 13.37, 42.53, 13.41),
        new("Bomba", 0.9, 42.01, 14.36, 41.98, 14.36),
        new("Barrea", 0.7, 41.775, 13.95, 41.76, 13.985),
        new("Guardialfiera", 1.2, 41.80, 14.81, 41.83, 14.85),
        new("Occhito", 1.3, 41.62, 14.96, 41.55, 14.94),
        new("Matese", 0.9, 41.415, 14.38, 41.405, 14.42),
        new("Patria", 1.2, 40.935, 14.035),
        new("Fusaro", 0.8, 40.822, 14.052),
        new("Conza", 1.6, 40.88, 15.32),
        new("Alento", 1.2, 40.325, 15.125),
        new("Lesina", 1.8, 41.88, 15.33, 41.89, 15.55),
        new("Varano", 4, 41.88, 15.72, 41.875, 15.77),
        new("Salso", 1.8, 41.56, 15.87),
        new("Capacciotti", 1.4, 41.16, 15.80),
        new("Locone", 1.7, 41.08, 16.00),
        new("Alimini", 1, 40.20, 18.445),
        new("Rendina", 1.3, 41.03, 15.74),
        new("Serra del Corvo", 1.3, 40.85, 16.235),
        new("San Giuliano", 1.1, 40.625, 16.47, 40.605, 16.53),
        new("Camastra", 1.1, 40.54, 15.99),
        new("Pertusillo", 1.1, 40.29, 15.93, 40.275, 15.99),
        new("Monte Cotugno", 2, 40.15, 16.31, 40.18, 16.35),
        new("Esaro", 1.3, 39.64, 16.16),
        new("Cecita", 1.5, 39.39, 16.53, 39.36, 16.50),
        new("Arvo", 1.1, 39.235, 16.45, 39.245, 16.53),
        new("Ampollino", 0.8, 39.19, 16.58, 39.21, 16.68),
        new("Angitola", 1.2, 38.735, 16.24),
        new("Lacina", 1.1, 38.59, 16.41),
        new("Poma", 1.7, 37.99, 13.10),
        new("Piana degli Albanesi", 1.3, 37.975, 13.30),
        new("Rosamarina", 1, 37.955, 13.645, 37.925, 13.62),
        new("Rubino", 1, 37.89, 12.715),
        new("Garcia", 1.2, 37.79, 13.10, 37.805, 13.14),
        new("Trinità", 1.3, 37.70, 12.755),
        new("Arancio", 1.4, 37.635, 13.065),
        new("Fanaco", 1, 37.665, 13.55),
        new("Castello", 1.2, 37.585, 13.415),
        new("Pozzillo", 1.2, 37.655, 14.57, 37.665, 14.61),
        new("Pergusa", 0.9, 37.514, 14.306),
        new("Ogliastro", 1.7, 37.45, 14.565),
        new("Lentini", 2.2, 37.325, 14.95),
        new("San Giovanni", 1.3, 37.31, 13.77),
        new("Longarini", 1.2, 36.71, 15.01),
        new("Liscia", 1.2, 41.01, 9.27, 40.99, 9.23),
        new("Coghinas", 1.6, 40.78, 9.04, 40.74, 9.06, 40.71, 9.03),
        new("Posada", 1.3, 40.64, 9.59),
        new("Cuga", 1.2, 40.61, 8.465),
        new("Lerno", 1.4, 40.58, 9.165),
        new("Temo", 1.3, 40.49, 8.55, 40.465, 8.55),
        new("Gusana", 1.2, 40.13, 9.20),
        new("Omodeo", 1.6, 40.17, 8.95, 40.12, 8.90, 40.07, 8.87),
        new("Alto Flumendosa", 1, 39.965, 9.42, 39.935, 9.45),
        new("Flumendosa", 0.8, 39.76, 9.25, 39.71, 9.27, 39.67, 9.31),
        new("Mulargia", 1.6, 39.645, 9.21, 39.615, 9.25),
        new("Sale Porcus", 1.6, 40.015, 8.435),
        new("Cabras", 2.5, 39.97, 8.49, 39.93, 8.49),
        new("Santa Giusta", 1.9, 39.865, 8.59),
        new("Cixerri", 1.5, 39.28, 8.88),
        new("Santa Gilla", 2.5, 39.24, 9.04, 39.19, 9.06),
        new("Molentargius", 1.6, 39.225, 9.15),
        new("Monte Pranu", 1.7, 39.095, 8.61),
    ];

    /// <summary>The nearest lake, and the distance from its band in metres, which is negative inside it.</summary>
    public static (string Name, double Distance) Nearest(GeoPoint point)
    {
        var map = new FlatMap(point);
        (string Name, double Distance) nearest = ("", double.PositiveInfinity);
        foreach (Lake lake in All)
        {
            double distance = lake.DistanceOn(map);
            if (distance < nearest.Distance)
                nearest = (lake.Name, distance);
        }

        return nearest;
    }

    private sealed class Lake(string name, double halfWidthKilometers, params double[] line)
    {
        public string Name => name;

        public double DistanceOn(FlatMap map)
        {
            double squared = double.PositiveInfinity;
            for (int end = 0; end < line.Length; end += 2)
            {
                int start = Math.Max(end - 2, 0);
                (double x, double y) = FlatMap.NearestOn(map.At(line[start], line[start + 1]), map.At(line[end], line[end + 1]));
                squared = Math.Min(squared, (x * x) + (y * y));
            }

            return Math.Sqrt(squared) - (1000 * halfWidthKilometers);
        }
    }
}
