namespace Ntc2018.Actions.Tests;

/// <summary>Buildings of 20 m × 10 m with round loads: roof G1 = 2 and G2 = 1 kN/m², qsk = 1 kN/m², qr = 0.49 kN/m², category III.</summary>
internal static class TestBuildings
{
    public static FloorBuildUp RoofLayers { get; } = BuildUp("Roof", 2, 1);

    public static FloorBuildUp FloorLayers { get; } = BuildUp("Floor", 3, 2);

    /// <summary>ag = 0.2 g and Fo = 2.5 on rock with q = 2, so the plateau from 0.1 s to 0.3 s is 0.25 g.</summary>
    public static ResponseSpectrum Spectrum { get; } = Seismic.Site(new SeismicHazard(Acceleration.FromStandardGravity(0.2), 2.5, Sec(0.3)))
        .Ground(SoilCategory.A, TopographicCategory.T1).Horizontal().Design(2);

    public static FloorBuildUp BuildUp(string name, double g1, double g2, Edition edition = Edition.Ntc2018) =>
        FloorBuildUp.Named(name, edition).WithStructure("Structure", KPa(g1)).WithLayer("Finishes", KPa(g2));

    public static Building Box(Roof? roof = null, double eaves = 9) => Building.Rectangular(M(20), M(10), M(eaves), roof);

    public static BuildingWind WindOn(Building building, double altitude = 0, Edition edition = Edition.Ntc2018) =>
        Wind.Site(WindZone.Zone4, M(altitude), edition).Exposure(ExposureCategory.III).On(building);

    public static BuildingLoads LoadsOn(Building building, double altitude = 0) =>
        BuildingLoads.Of(WindOn(building, altitude), Snow.Site(SnowZone.II, M(altitude)), RoofLayers);

    /// <summary>Dwellings at 0, 3 and 6 m under a flat roof at 9 m, with walls of 2 kN/m².</summary>
    public static BuildingLoads Block(Building? building = null) => LoadsOn(building ?? Box())
        .WithFloors([M(6), M(0), M(3)], FloorLayers, ImposedLoad.For(UseCategory.A)).WithWalls(BuildUp("Infill", 0, 2));

    /// <summary>The force in kN on one facet of 1 m².</summary>
    public static double[] ForceAt(this BuildingLoadCase loads, double[] point, double[] normal)
    {
        double[] force = new double[3];
        loads.FacetForces(point, normal, [1], force);
        return [.. force.Select(newtons => Math.Round(newtons / 1000, 6) + 0)];
    }
}
