namespace Ntc2018.Actions.Tests;

public sealed class FacetMatchingTests
{
    private static readonly WindExposure Suburb = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III);

    [Fact]
    public void Just_across_the_ridge_the_normal_tells_the_slope()
    {
        WindLoadCase wind = Suburb.On(Building.Rectangular(M(20), M(10), M(6), Roof.DuoPitch(Deg(45)))).CasesFor(WindDirection.PlusY)[0];
        foreach (int side in new[] { -1, 1 })
        {
            var normal = new ModelDirection(0, side, 1);
            Assert.Equal(wind.PressureAt(ModelPoint.FromMeters(10, 5 + side, 10), normal),
                wind.PressureAt(ModelPoint.FromMeters(10, 5 - (0.001 * side), 11), normal));
        }
    }

    [Fact]
    public void On_a_shallow_roof_the_place_tells_the_slope()
    {
        // The slopes are 4° apart, so a vertical normal fits both. Past the ridge is zone B; before it, zone A.
        WindLoadCase wind = Suburb.On(Building.Rectangular(M(40), M(10), M(6), Roof.DuoPitch(Deg(2))), [0]).CasesFor(WindDirection.PlusY)[0];
        WindPressureZone[] roof = [.. wind.Zones.Where(zone => zone.Face.Kind == BuildingFaceKind.Roof)];
        Assert.All(roof, zone => Assert.Equal(zone.NetPressure, wind.PressureAt(zone.Polygon.Centroid, new ModelDirection(0, 0, 1), tolerance: M(1))));
    }

    [Fact]
    public void On_a_shallow_roof_each_slope_keeps_its_own_snow()
    {
        // Case II halves μ1 = 0.8 on the first slope only. Within a metre, both facets are near both planes.
        BuildingLoadCase drifted = TestBuildings.LoadsOn(TestBuildings.Box(Roof.DuoPitch(Deg(2)))).Case("S2");
        double[] forces = new double[6];
        drifted.FacetForces([10, 2, 9, 10, 8, 9], [0, 0, 1, 0, 0, 1], [1, 1], forces, tolerance: M(1));
        Assert.Equal(-400 * Math.Cos(2 * Math.PI / 180), forces[2], 1e-6);
        Assert.Equal(-800 * Math.Cos(2 * Math.PI / 180), forces[5], 1e-6);
    }

    [Fact]
    public void A_parapet_starts_at_the_roof()
    {
        Building plain = Building.Rectangular(M(20), M(10), M(6), Roof.MonoPitch(Deg(20))),
            walled = Building.Rectangular(M(20), M(10), M(6), Roof.FlatWithParapet(M(1)));
        var outwards = new ModelDirection(0, -1, 0);
        double At(Building building, double z) => Suburb.On(building).Cases[0].PressureAt(ModelPoint.FromMeters(10, 0, z), outwards).Pascals;

        Assert.Equal(At(plain, 5), At(plain, 6.005));
        Assert.Equal(At(walled, 5), At(walled, 6 + 1e-10));
        Assert.NotEqual(At(walled, 5), At(walled, 6.005));
    }

    [Fact]
    public void A_normal_may_be_off_by_exactly_five_degrees()
    {
        Building box = Building.Rectangular(M(20), M(10), M(6));
        static double[] Tilted(double degrees) => [Math.Sin(degrees * Math.PI / 180), 0, Math.Cos(degrees * Math.PI / 180)];
        Assert.Equal([1], box.FacetsOffEnvelope([5, 5, 6, 5, 5, 6], [.. Tilted(5), .. Tilted(5.001)]));
    }

    [Fact]
    public void A_resultant_moves_to_another_point()
    {
        // 400 kN of roof, centred on (10, 5), about (4, 3).
        LoadResultant moved = TestBuildings.LoadsOn(TestBuildings.Box()).Case("G1").Resultant.About(ModelPoint.FromMeters(4, 3, 2));
        Assert.StartsWith("F = (0, 0, -400) kN, M = (-800, 2400, 0) kN·m", moved.ToString(), StringComparison.Ordinal);
    }
}
