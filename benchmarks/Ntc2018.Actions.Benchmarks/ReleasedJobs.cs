namespace Ntc2018.Actions.Benchmarks;

/// <summary>Jobs that use only the API of release 1.0. Each method prepares one and returns it.</summary>
public static class ReleasedJobs
{
    /// <summary>From the site to the resultant of every case of the README's shed.</summary>
    public static Func<double> WarehouseCases() => () => Warehouse().Cases.Sum(loads => loads.Resultant.ForceZ.Newtons);

    /// <summary>A wind case on 90,000 facets of its roof.</summary>
    public static Func<double> FacetForces()
    {
        const int Side = 300, Facets = Side * Side;
        BuildingLoadCase wind = Warehouse().Case("W+X1");
        double slope = Math.Tan(double.DegreesToRadians(4));
        double[] centroids = new double[3 * Facets], normals = new double[3 * Facets], areas = [.. Enumerable.Repeat(1.0, Facets)],
            forces = new double[3 * Facets];
        for (int i = 0; i < Facets; i++)
        {
            double x = 36 * ((i % Side) + 0.5) / Side, y = 53.77 * ((i / Side) + 0.5) / Side;
            (centroids[3 * i], centroids[(3 * i) + 1], centroids[(3 * i) + 2]) = (x, y, 11.66 + (slope * Math.Min(y, 53.77 - y)));
            (normals[(3 * i) + 1], normals[(3 * i) + 2]) = (y < 53.77 / 2 ? -slope : slope, 1);
        }

        return () =>
        {
            wind.FacetForces(centroids, normals, areas, forces);
            return forces[2];
        };
    }

    private static BuildingLoads Warehouse()
    {
        Length altitude = Length.FromMeters(10);
        Building shed = Building.Rectangular(Length.FromMeters(36), Length.FromMeters(53.77), Length.FromMeters(11.66), Roof.DuoPitch(Angle.FromDegrees(4)));
        FloorBuildUp roof = FloorBuildUp.Named("Roof").WithStructure("Trusses", Pressure.FromKilopascals(0.35))
            .WithLayer("Panels", Pressure.FromKilopascals(0.15));
        return BuildingLoads.Of(Wind.Site(WindZone.Zone4, altitude).Exposure(ExposureCategory.III).On(shed), Snow.Site(SnowZone.III, altitude), roof);
    }
}
