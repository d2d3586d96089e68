namespace Ntc2018.Actions.Tests;

/// <summary>Buildings, meshes and plain vector sums for the tests.</summary>
internal static class Shapes
{
    public static Building Box(double length, double width, double eaves, Roof? roof = null) => Building.Rectangular(M(length), M(width), M(eaves), roof);

    /// <summary>Any roof, with proportions from squat to slender, within the 2018 tables.</summary>
    public static Building AnyBuilding(int seed)
    {
        var random = new Random(seed);
        double Draw(double min, double max) => min + ((max - min) * random.NextDouble());
        double length = 4 * Math.Pow(10, Draw(0, 1)), width = random.Next(8) == 0 ? length : 4 * Math.Pow(10, Draw(0, 1)), least = Math.Min(length, width);
        double eaves = Draw(0.1, 2) * least, steepest = double.RadiansToDegrees(Math.Atan(2 * least / Math.Max(length, width)));
        Roof roof = random.Next(7) switch
        {
            0 => Roof.Flat(),
            1 => Roof.FlatWithParapet(M(Draw(0.2, 1.5))),
            2 => Roof.MonoPitch(Deg(Draw(0, steepest)), Any<BuildingSide>(random.Next())),
            3 => Roof.DuoPitch(Deg(Draw(0, steepest)), Any<PlanAxis>(random.Next())),
            4 => Roof.DuoPitch(Deg(-Draw(0, double.RadiansToDegrees(Math.Atan(eaves / Math.Max(length, Math.Max(width, eaves)))))),
                Any<PlanAxis>(random.Next())),
            5 => Roof.Hipped(Deg(Draw(6, 70))),
            _ => Roof.Hipped(Deg(Draw(6, 60)), Deg(Draw(6, 60))),
        };
        return Box(length, width, eaves, roof);
    }

    public static double[] Xyz(this ModelPoint point) => [point.X.Meters, point.Y.Meters, point.Z.Meters];

    public static double[] Xyz(this ModelDirection direction) => [direction.X, direction.Y, direction.Z];

    /// <summary>Forces in N, then moments in N·m.</summary>
    public static double[] Six(this LoadResultant r) =>
        [r.ForceX.Newtons, r.ForceY.Newtons, r.ForceZ.Newtons, r.MomentX.NewtonMeters, r.MomentY.NewtonMeters, r.MomentZ.NewtonMeters];

    public static double[] Minus(double[] a, double[] b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

    public static double[] Cross(double[] a, double[] b) => [(a[1] * b[2]) - (a[2] * b[1]), (a[2] * b[0]) - (a[0] * b[2]), (a[0] * b[1]) - (a[1] * b[0])];

    public static double Dot(double[] a, double[] b) => (a[0] * b[0]) + (a[1] * b[1]) + (a[2] * b[2]);

    public static void Close(double[] expected, double[] actual, double tolerance = 1e-9) =>
        Assert.True(expected.Length == actual.Length && expected.Zip(actual).All(p => Math.Abs(p.First - p.Second) <= tolerance),
            $"{string.Join(" ", actual)}, not {string.Join(" ", expected)}");

    /// <summary>Each convex face as a fan of triangles, each cut into n² equal ones.</summary>
    public static (double[] Centroids, double[] Normals, double[] Areas) Mesh(Building building, int n)
    {
        List<double> centroids = [], normals = [], areas = [];
        foreach (ModelPolygon face in building.Faces.Select(f => f.Polygon))
        {
            double[] origin = face.Vertices[0].Xyz(), normal = face.Normal.Xyz();
            for (int k = 2; k < face.Vertices.Count; k++)
            {
                double[] u = Minus(face.Vertices[k - 1].Xyz(), origin), v = Minus(face.Vertices[k].Xyz(), origin);
                double area = Dot(Cross(u, v), normal) / 2 / n / n;
                foreach ((double s, double t) in from i in Enumerable.Range(0, n)
                                                 from j in Enumerable.Range(0, n - i)
                                                 from third in new[] { 1, 2 }
                                                 where i + j + third <= n
                                                 select ((i + (third / 3.0)) / n, (j + (third / 3.0)) / n))
                {
                    centroids.AddRange([origin[0] + (s * u[0]) + (t * v[0]), origin[1] + (s * u[1]) + (t * v[1]), origin[2] + (s * u[2]) + (t * v[2])]);
                    normals.AddRange(normal);
                    areas.Add(area);
                }
            }
        }

        return ([.. centroids], [.. normals], [.. areas]);
    }
}
