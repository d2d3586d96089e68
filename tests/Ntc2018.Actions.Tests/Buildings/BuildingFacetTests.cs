using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

[Trait("Category", "Batch")]
public sealed class BuildingFacetTests
{
    private static readonly double[] Up = [0, 0, 1];

    [Fact]
    public void Snow_is_by_plan_area_weight_by_true_area_and_wind_along_the_normal()
    {
        // A 3-4-5 slope: μ1 = 0.8 · (60 − 36.87) / 30 = 0.616803, and cos α = 0.8.
        BuildingLoads loads = LoadsOn(Box(Roof.DuoPitch(Angle.FromRadians(Math.Atan(0.75)))));
        double[] point = [10, 4, 12], normal = [0, -3, 4];
        double wind = loads.Wind.Cases[0].PressureAt(ModelPoint.FromMeters(10, 4, 12), new ModelDirection(0, -3, 4)).Kilopascals;
        Assert.Equal([0, 0, -2], loads.Case("G1").ForceAt(point, normal));
        Assert.Equal([0, 0, -0.4], loads.Case("Q_H").ForceAt(point, normal));
        Assert.Equal([-0.493442, -0.246721, -0.493442], Snow(loads, point, normal));
        Assert.Equal([-0.493442, -0.493442, -0.246721], Snow(loads, [10, 6, 12], [0, 3, 4]));
        Assert.Equal([0, Math.Round(0.6 * wind, 6), Math.Round(-0.8 * wind, 6)], loads.Case(loads.Wind.Cases[0].Name).ForceAt(point, normal));
        Assert.Equal([0, 0, 0], loads.Case("G1").ForceAt([0, 5, 5], [-1, 0, 0]));
    }

    [Fact]
    public void A_valley_drift_is_linear_from_the_eaves()
    {
        // At 45°, μ1 = 0.4 and μ2 = 1.6; a quarter of the way down, μ = 0.7.
        BuildingLoads loads = LoadsOn(Box(Roof.DuoPitch(Deg(-45), PlanAxis.Y), eaves: 12));
        double[] expected = [Math.Round(-0.4 * Math.Sqrt(0.5), 6), Math.Round(-0.7 * Math.Sqrt(0.5), 6)];
        Assert.Equal(expected, Snow(loads, [2.5, 5, 9.5], [1, 0, 1])[..2]);
        Assert.Equal(expected, Snow(loads, [17.5, 5, 9.5], [-1, 0, 1])[..2]);

        // Then each slope in turn has half its undrifted load, as on a ridge roof.
        Assert.Equal([Math.Round(-0.4 * Math.Sqrt(0.5), 6), Math.Round(-0.2 * Math.Sqrt(0.5), 6)], Snow(loads, [2.5, 5, 9.5], [1, 0, 1])[2..].Order());
        Assert.Equal(-200, loads.Case("S2").Resultant.ForceZ.Kilonewtons, 1e-9);
        Assert.Equal(-200, LoadsOn(Box(Roof.DuoPitch(Deg(-45)))).Case("S2").Resultant.ForceZ.Kilonewtons, 1e-9);
        Expect.Explained(Assert.Single(loads.Snow));
    }

    [Fact]
    public void Each_roof_has_its_own_snow_cases()
    {
        static double[] Totals(BuildingLoads loads) =>
            [.. loads.Cases.Where(c => c.Name[0] == 'S').Select(c => Math.Round(-c.Resultant.ForceZ.Kilonewtons, 3))];

        // The hip ends cover 25 m² each and the long slopes 75 m².
        BuildingLoads hipped = LoadsOn(Box(Roof.Hipped(Deg(20))));
        Assert.Equal([160, 150, 150, 130, 130], Totals(hipped));
        Assert.Equal(2, hipped.Snow.Count);
        Expect.Notes(hipped, "building.hipped-snow", "building.self-weight");
        Assert.Equal([80], Totals(LoadsOn(Box(Roof.MonoPitch(Deg(45), BuildingSide.PlusY)))));
        Assert.Contains(LoadsOn(Box(Roof.FlatWithParapet(M(1)))).Notes, note => note.Code == "building.parapet-drift");

        // Lc = 100 m gives Ce,F = 1.0553 on a roof of up to 5°.
        static Building Hall(double pitch) => Building.Rectangular(M(100), M(100), M(9), Roof.DuoPitch(Deg(pitch)));
        Assert.Equal([8000, 6000, 6000, 8442.398], Totals(LoadsOn(Hall(5))));
        Assert.Equal([8000, 6000, 6000], Totals(LoadsOn(Hall(5.1))));
        Assert.Equal([160, 120, 120], Totals(LoadsOn(Box(Roof.DuoPitch(Deg(4))))));
    }

    [Fact]
    public void Floors_take_their_own_loads_and_no_wind()
    {
        BuildingLoads loads = Block().WithFloor(M(7.5), BuildUp("Gallery", 1, 0), ImposedLoad.For(UseCategory.C3));
        Assert.Equal([0, 0, -3], loads.Case("G1").ForceAt([5, 5, 3.005], [0, 0, -1]));
        Assert.Equal([0, 0, -3], loads.Case("G1").ForceAt([5, 5, 3], [0, 0, 50]));
        Assert.Equal([0, 0, -1], loads.Case("G1").ForceAt([5, 5, 7.5], Up));
        Assert.Equal([0, 0, -5], loads.Case("Q_C3").ForceAt([5, 5, 7.5], Up));
        Assert.Equal([0, 0, 0], loads.Case("Q_C3").ForceAt([5, 5, 6], Up));
        Assert.Equal([0, 0, 0], loads.Case("W+X1").ForceAt([5, 5, 6], Up));
        Assert.Equal([0, 0, -2], loads.Case("G2").ForceAt([0, 5, 6], [-1, 0, 0]));
    }

    [Fact]
    public void At_the_eaves_the_normal_tells_an_attic_from_a_shallow_roof()
    {
        BuildingLoads loads = LoadsOn(Box(Roof.DuoPitch(Deg(4)))).WithFloor(M(9), FloorLayers, ImposedLoad.For(UseCategory.H));
        Assert.Equal([0, 0, -3], loads.Case("G1").ForceAt([5, 0.05, 9], Up));
        Assert.Equal([0, 0, -2], loads.Case("G1").ForceAt([5, 0.05, 9.0035], [0, -0.0698, 0.9976]));
    }

    [Fact]
    public void Mesh_forces_add_up_to_the_resultant_of_every_case_in_a_turned_model()
    {
        Building turned = Box().WithPlacement(ModelPoint.FromMeters(100, -50, 7), Deg(30));
        BuildingLoads loads = BuildingLoads.Of(WindOn(turned).WithFriction(SurfaceFinish.VeryRough), Actions.Snow.Site(SnowZone.II, M(0)), RoofLayers)
            .WithFloor(M(4), FloorLayers, ImposedLoad.For(UseCategory.A)).WithWalls(RoofLayers).WithEarthquake(Spectrum, SeismicStructure.SteelFrame);
        double[][] roof = [.. turned.Faces[4].Polygon.Vertices.Select(Coordinates)];
        IEnumerable<(double[][] Corners, ModelDirection Normal, double Area)> rectangles = turned.Faces
            .Select(face => (face.Polygon.Vertices.Select(Coordinates).ToArray(), face.Polygon.Normal, face.Polygon.Area.SquareMeters))
            .Append(([.. roof.Select(v => new[] { v[0], v[1], v[2] - 5 })], new ModelDirection(0, 0, -1), 200));
        const int Cuts = 20;
        var facets = (
            from r in rectangles
            from i in Enumerable.Range(0, Cuts * Cuts)
            let u = ((i / Cuts) + 0.5) / Cuts
            let v = ((i % Cuts) + 0.5) / Cuts
            select (At: r.Corners[0].Select((origin, k) => origin + (u * (r.Corners[1][k] - origin)) + (v * (r.Corners[3][k] - origin)))
                .ToArray(), r.Normal, r.Area)).ToArray();
        double[] centroids = [.. facets.SelectMany(f => f.At)], normals = [.. facets.SelectMany(f => new[] { f.Normal.X, f.Normal.Y, f.Normal.Z })];
        double[] areas = [.. facets.Select(f => f.Area / (Cuts * Cuts))], forces = new double[centroids.Length];

        foreach (BuildingLoadCase load in loads.Cases)
        {
            load.FacetForces(centroids, normals, areas, forces);
            LoadResultant expected = load.Resultant;
            double[] centre = Coordinates(expected.Point);
            double Total(Func<int, double> part) => Enumerable.Range(0, areas.Length).Sum(i => part(3 * i));
            Assert.Equal([expected.ForceX.Newtons, expected.ForceY.Newtons, expected.ForceZ.Newtons],
                [Total(i => forces[i]), Total(i => forces[i + 1]), Total(i => forces[i + 2])],
                (a, b) => Math.Abs(a - b) < 1e-4);
            double torque = Total(i => ((centroids[i] - centre[0]) * forces[i + 1]) - ((centroids[i + 1] - centre[1]) * forces[i]));
            Assert.Equal(expected.MomentZ.NewtonMeters, torque, 1e-3 + (0.003 * Math.Abs(torque)));
        }

        WindLoadCase wind = loads.Wind.Cases[0];
        Assert.Equal((wind.Resultant.ForceX + wind.Friction!.ForceX).Newtons, loads.Case(wind.Name).Resultant.ForceX.Newtons, 1e-6);

        static double[] Coordinates(ModelPoint point) => [point.X.Meters, point.Y.Meters, point.Z.Meters];
    }

    [Fact]
    public void A_hipped_roof_is_flat_only_if_all_its_slopes_are()
    {
        const Edition Old = Edition.Ntc2008;
        BuildingLoads hipped = LoadsOn(Box(Roof.Hipped(Deg(20), endPitch: Deg(45))));
        Assert.Equal([0.4, 0.8], hipped.Snow.Select(roof => Math.Round(roof.MaxLoad.Kilopascals, 9)));
        Assert.Equal(3, LoadsOn(Building.Rectangular(M(100), M(100), M(9), Roof.Hipped(Deg(4), Deg(5)))).Snow.Count);
        Assert.Equal(2, BuildingLoads.Of(WindOn(Building.Rectangular(M(100), M(100), M(9), Roof.Hipped(Deg(4), Deg(20))), 0, Old),
            Actions.Snow.Site(SnowZone.II, M(0), Old), BuildUp("Roof", 1, 1, Old)).Snow.Count);
    }

    [Fact]
    public void Earthquake_forces_skip_a_wall_whose_middle_is_at_a_floor()
    {
        BuildingLoads loads = LoadsOn(Box()).WithFloor(M(4.5), FloorLayers, ImposedLoad.For(UseCategory.A)).WithEarthquake(Spectrum, Sec(0.2), Sec(0.2));
        Assert.Equal([0, 0, 0], loads.Case("EX").ForceAt([0, 5, 4.5], [-1, 0, 0]));
        Assert.Equal(loads.Earthquake(PlanAxis.X).BaseShear.Newtons, loads.Case("EX").Resultant.ForceX.Newtons, 1e-6);
    }

    [Fact]
    public void Stray_facets_and_wrong_spans_are_refused()
    {
        BuildingLoads loads = Block();
        BuildingLoadCase weight = loads.Case("G1");
        double[] centroids = [5, 5, 3, 5, 5, 3.02, 25, 5, 3, 5, 5, 3, 5, 5, 9], normals = [0, 0, 1, 0, 0, 1, 0, 0, 1, 0.1, 0, 1, 0, 0, 1], shared = [5, 5, 3];
        Assert.Equal([1, 2, 3], loads.FacetsOffBuilding(centroids, normals));
        Assert.Equal([2, 3], loads.FacetsOffBuilding(centroids, normals, M(0.02)));
        Expect.Refused("centroidsInMeters", () => weight.FacetForces(centroids, normals, new double[5], new double[15]), "Facets 1, 2, 3", "FacetsOffBuilding");
        Expect.Refused("areasInSquareMeters", () => weight.FacetForces(shared, Up, new double[2], new double[3]), "needs 1");
        Expect.Refused("resultsInNewtons", () => weight.FacetForces(shared, Up, [1], new double[1]), "needs 3");
        Expect.Refused("resultsInNewtons", () => weight.FacetForces(shared, Up, [1], shared), "overlaps centroidsInMeters");
        Expect.Refused("resultsInNewtons", () => weight.FacetForces(Up, shared, [1], shared), "overlaps normals");
        Expect.Refused("resultsInNewtons", () => weight.FacetForces(Up, Up, shared.AsSpan(0, 1), shared), "overlaps areasInSquareMeters");
        Assert.All([-1, double.NaN, 1e300], area =>
            Expect.OutOfRange("areasInSquareMeters", () => weight.FacetForces(shared, Up, [area], new double[3]), "areasInSquareMeters[0]"));
    }

    private static double[] Snow(BuildingLoads loads, double[] point, double[] normal) =>
        [.. loads.Cases.Where(c => c.Name[0] == 'S').Select(c => c.ForceAt(point, normal)[2])];
}
