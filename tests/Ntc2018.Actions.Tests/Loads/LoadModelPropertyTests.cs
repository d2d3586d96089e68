using static Ntc2018.Actions.Tests.LoadReading;
using static Ntc2018.Actions.Tests.Shapes;

namespace Ntc2018.Actions.Tests;

public sealed class LoadModelPropertyTests
{
    [SeededProperty(MaxTest = 40)]
    public void Snow_and_wind_tile_their_surfaces(int seed)
    {
        BuildingLoads loads = new RandomStructure(seed).Loads();
        foreach ((ActionType type, LoadedSurface surface) in new[] { ActionType.Snow, ActionType.Wind }.SelectMany(t => loads.Surfaces.Select(s => (t, s))))
        {
            bool isLoaded = type == ActionType.Snow ? surface.Kind == LoadedSurfaceKind.Roof : surface.Kind != LoadedSurfaceKind.Floor;
            bool isBalcony = surface.Kind == LoadedSurfaceKind.Floor && surface.Polygons[0].Centroid.Y.Meters < 0;
            double area = isLoaded || (type == ActionType.Snow && isBalcony) ? surface.Polygons.Sum(polygon => polygon.Area.SquareMeters) : 0;
            Assert.All(loads.OfType(type), each =>
                Assert.Equal(area, each.Patches.Where(patch => patch.Surface == surface).Sum(patch => patch.Polygon.Area.SquareMeters), 1e-6));
        }
    }

    [SeededProperty(MaxTest = 30)]
    public void Resultants_equal_an_integration_of_the_public_loads(int seed)
    {
        BuildingLoads loads = new RandomStructure(seed) { Origin = P(30, -20, 4), Rotation = Deg(Between(0, 360, seed)) }.Loads();
        Assert.All(loads.Cases, each => Close(each.Integrated(each.Resultant.Point), each.Resultant.Six(), 1e-3));
        Assert.All(loads.Wind.Cases, wind => Close(wind.Resultant.Six(), loads.Case(wind.Name).Resultant.Six(), 1e-3));
    }

    [SeededProperty(MaxTest = 30)]
    public void Placement_changes_nothing_else(int seed)
    {
        BuildingLoads home = new RandomStructure(seed).Loads();
        BuildingLoads away = new RandomStructure(seed) { Origin = P(500_000, 4_900_000, 120), Rotation = Deg(90) }.Loads();
        foreach ((double[] a, double[] b) in home.Cases.Zip(away.Cases, (first, second) => (first.Resultant.Six(), second.Resultant.Six())))
            Close([-a[1], a[0], a[2], -a[4], a[3], a[5]], b, 1e-4);
        Assert.Equal(home.SeismicMasses.Select(storey => storey.Weight), away.SeismicMasses.Select(storey => storey.Weight));
        Assert.Equal(home.RoofEnvelope(home.LoadSet.Frequent()).Maximum, away.RoofEnvelope(away.LoadSet.Frequent()).Maximum);
    }

    [SeededProperty(MaxTest = 20)]
    public void The_roof_envelope_is_that_of_a_sampling(int seed)
    {
        BuildingLoads loads = new RandomStructure(seed).Loads();
        CombinationSet uls = loads.LoadSet.Fundamental(FactorSet.A1);

        // A grid over each polygon, and a point just inside each corner of each patch.
        ModelPolygon[] roofs = [.. loads.Surfaces.Where(s => s.Kind == LoadedSurfaceKind.Roof).SelectMany(s => s.Polygons)];
        IEnumerable<ModelPolygon> patches = loads.Cases.SelectMany(each => each.Patches).Where(p => p.Surface!.Kind == LoadedSurfaceKind.Roof)
            .Select(p => p.Polygon);
        (double[] At, double[] Normal)[] samples =
        [
            .. roofs.SelectMany(roof => Enumerable.Range(1, 40).SelectMany(step => Towards(roof, step / 41.0))),
            .. patches.SelectMany(patch => Towards(patch, 1e-5)),
        ];
        double[] points = [.. samples.SelectMany(s => s.At)], normals = [.. samples.SelectMany(s => s.Normal)], areas = [.. samples.Select(_ => 1.0)];
        double[] forces = new double[points.Length], min = new double[areas.Length], max = new double[areas.Length];
        List<double> effects = [];
        foreach (BuildingLoadCase each in loads.Cases)
        {
            each.FacetForces(points, normals, areas, forces);
            effects.AddRange(samples.Select((sample, i) => -Dot(forces[(3 * i)..((3 * i) + 3)], sample.Normal)));
        }

        uls.Envelope([.. effects], min, max);
        RoofEnvelope exact = loads.RoofEnvelope(uls);
        Assert.InRange(exact.Maximum.Pascals, max.Max() - 1e-6, max.Max() + (0.03 * Math.Abs(max.Max())));
        Assert.InRange(exact.Minimum.Pascals, min.Min() - 1, min.Min() + 1e-6);

        static IEnumerable<(double[], double[])> Towards(ModelPolygon polygon, double share) => polygon.Vertices.Select(vertex =>
            (vertex.Xyz().Zip(polygon.Centroid.Xyz(), (from, to) => from + (share * (to - from))).ToArray(), polygon.Normal.Xyz()));
    }

    [SeededProperty(MaxTest = 20)]
    public void Any_mesh_gets_the_whole_resultant(int seed)
    {
        BuildingLoads loads = new RandomStructure(seed) { Origin = P(30, -20, 4), Rotation = Deg(25) }.Loads();
        double[][][] mesh = [.. loads.Triangles()];
        foreach (BuildingLoadCase each in loads.Cases.Where((_, i) => i < 10 || i % 4 == 0))
        {
            double[] forces = each.OnElements(mesh);
            Close(each.Resultant.Six()[..3], Total(forces), 1e-9 * forces.Sum(Math.Abs));
        }
    }
}
