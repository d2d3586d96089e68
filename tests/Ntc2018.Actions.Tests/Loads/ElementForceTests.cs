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
    public void No_tolerance_puts_an_undeclared_overhang_on_the_roof()
    {
        BuildingLoadCase wind = LoadsOn(Box()).Case("W+X1");
        Expect.Refused("centroidsInMeters", () => wind.FacetForces([5, -0.5, 9], [0, 0, 1], [1], new double[3], M(1)), "overhang");
    }

    private static double[][] Square(double x, double y, double side, double z) => [.. Level(x, y, side, side, z).Select(corner => corner.Xyz())];
}
