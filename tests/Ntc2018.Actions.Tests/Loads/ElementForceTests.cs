using static Ntc2018.Actions.Tests.LoadReading;
using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

public sealed class ElementForceTests
{
    [Fact]
    public void Three_metre_facets_lose_none_of_the_uplift_of_local_zones()
    {
        Building shed = Building.Rectangular(M(60), M(24), M(7));
        BuildingLoads loads = BuildingLoads.Of(WindOn(shed).WithLocalZones(M2(10)), Snow.Site(SnowZone.II, M(0)), RoofLayers);
        double[][][] roof = [.. from i in Enumerable.Range(0, 20) from j in Enumerable.Range(0, 8) select Square(3 * i, 3 * j, 3, 7)];
        Assert.All(loads.Wind.Cases, wind => Assert.Equal(1, Total(loads.Case(wind.Name).OnElements(roof))[2] / wind.Resultant.ForceZ.Newtons, 1e-9));
    }

    [Fact]
    public void An_element_may_be_concave_turned_over_or_span_two_surfaces()
    {
        BuildingLoads loads = LoadsOn(Box(Roof.FlatWithParapet(M(1)))).WithWalls(BuildUp("Infill", 0, 2));
        double[][] ell = [[0, 0, 9], [0, 4, 9], [1, 4, 9], [1, 1, 9], [4, 1, 9], [4, 0, 9]], wallAndParapet = [[2, 0, 8], [4, 0, 8], [4, 0, 10], [2, 0, 10]];
        Shapes.Close([0, 0, -7000, 0, 0, -8000], loads.Case("G2").OnElements([ell, wallAndParapet]), 1e-6);
    }

    [Fact]
    public void A_line_or_a_point_on_a_shared_edge_is_counted_once()
    {
        BuildingLoads loads = LoadsOn(Box()).WithAction(LoadCase.NonStructural("Plant"))
            .WithLoads("Plant", LoadLine.Downward(P(2, 1, 9), P(2, 3.5, 9), ForcePerLength.FromKilonewtonsPerMeter(4)), LoadPoint.Downward(P(2, 2, 9), KN(5)));
        double[] forces = loads.Case("Plant").OnElements([Square(0, 0, 2, 9), Square(2, 0, 2, 9), Square(0, 2, 2, 9), Square(2, 2, 2, 9)]);
        Shapes.Close([0, 0, -9000, 0, 0, 0, 0, 0, -6000, 0, 0, 0], forces, 1e-4);
        Shapes.Close([0, 0, 0], loads.Case("Plant").OnElements([Square(10, 4, 2, 9)]));
    }

    [Fact]
    public void Stray_elements_and_loads_in_the_air_are_refused()
    {
        BuildingLoads loads = LoadsOn(Box()).WithLoads("G2", LoadPoint.Downward(P(5, 5, 5), KN(5)));
        BuildingLoadCase weight = loads.Case("G1");
        Expect.Refused("cornersInMeters", () => weight.OnElements([Square(0, 0, 2, 9), Square(0, 0, 2, 8)]), "Elements 1 (1 in all)");
        Expect.Refused("cornersInMeters", () => weight.OnElements([[[0, 0, 9], [1, 0, 9], [double.NaN, 1, 9]]]), "Elements 0");
        Expect.Refused("cornersInMeters", () => loads.Case("G2").OnElements([Square(0, 0, 2, 9)]), "(5, 5, 5) m", "would be lost");
        Expect.OutOfRange("cornerCounts", () => weight.ElementForces(new double[6], [2], new double[3]));
        Expect.Refused("cornersInMeters", () => weight.ElementForces(new double[6], [3], new double[3]), "needs 9");
        Expect.Refused("resultsInNewtons", () => weight.ElementForces(new double[9], [3], new double[2]), "needs 3");
    }

    [Fact]
    public void A_load_a_little_off_its_surface_is_not_lost()
    {
        BuildingLoads loads = LoadsOn(Box()).WithAction(LoadCase.NonStructural("Plant"))
            .WithLoads("Plant", LoadLine.Downward(P(1, 1, 9.04), P(3.5, 1, 9.04), ForcePerLength.FromKilonewtonsPerMeter(4)))
            .WithLoads("Plant", LoadPoint.Downward(P(1, 1, 9.03), KN(5)));
        Shapes.Close([0, 0, -9000, 0, 0, -6000], loads.Case("Plant").OnElements([Square(0, 0, 2, 9), Square(2, 0, 2, 9)]), 1e-4);
    }

    [Fact]
    public void A_line_that_crosses_a_void_is_refused()
    {
        BuildingLoads loads = LoadsOn(Box())
            .WithFloor(BuildingFloor.At(M(3), FloorLayers, ImposedLoad.For(UseCategory.A)).WithVoid(Plan(2, 0, 4, 0, 4, 9, 2, 9)))
            .WithLoads("G2", LoadLine.Downward(P(1, 1, 3), P(9, 1, 3), ForcePerLength.FromKilonewtonsPerMeter(4)));
        Expect.Refused("cornersInMeters", () => loads.Case("G2").OnElements([Square(0, 0, 2, 3), Square(4, 0, 6, 3)]), "would be lost");
    }

    [Theory]
    [InlineData(3)]
    [InlineData(7)]
    [InlineData(50)]
    public void A_vault_meshed_on_its_arc_gets_all_its_loads(int strips)
    {
        // A rise of 2.5 m over 10 m has R = 6.25 m, and half an angle whose sine is 0.8.
        BuildingLoads loads = LoadsOn(Box(Roof.Vault(M(2.5)))).WithLoads("G2", LoadPoint.Downward(P(7, 5, 11.5), KN(5)));
        (double Y, double Z)[] arc =
        [
            .. Enumerable.Range(0, strips + 1).Select(i => Math.Asin(0.8) * ((2.0 * i / strips) - 1))
                .Select(angle => (5 + (6.25 * Math.Sin(angle)), 5.25 + (6.25 * Math.Cos(angle)))),
        ];
        double[][][] mesh = [.. arc.Zip(arc.Skip(1), (a, b) => new double[][] { [0, a.Y, a.Z], [20, a.Y, a.Z], [20, b.Y, b.Z], [0, b.Y, b.Z] })];
        Assert.All(["G1", "G2", "S1", "S2"], name => Assert.Equal(loads.Weight(name), -Total(loads.Case(name).OnElements(mesh))[2] / 1000, 1e-6));
    }

    [Fact]
    public void No_tolerance_puts_an_undeclared_overhang_on_the_roof()
    {
        BuildingLoadCase wind = LoadsOn(Box()).Case("W+X1");
        Expect.Refused("centroidsInMeters", () => wind.FacetForces([5, -0.5, 9], [0, 0, 1], [1], new double[3], M(1)), "overhang");
    }

    private static double[][] Square(double x, double y, double side, double z) => [.. Level(x, y, side, side, z).Select(corner => corner.Xyz())];
}
