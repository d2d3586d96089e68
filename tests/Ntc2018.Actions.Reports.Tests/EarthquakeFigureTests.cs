using static Ntc2018.Actions.Reports.Tests.Read;

namespace Ntc2018.Actions.Reports.Tests;

/// <summary>On rock with ag = 0.2 g and a plateau of 0.48 g.</summary>
public sealed class EarthquakeFigureTests
{
    // The plateau is 0.2·(1 + 0.5)·4 g.
    [Fact]
    public void A_floor_spectrum_is_drawn_beside_that_of_the_ground()
    {
        Figure figure = Figure.Of(Samples.Ground().FloorSpectrumOfFrame(M(6), M(12), Sec(0.7)), ReportLanguage.Italian);
        (double X, double Y)[][] curves = Curves(figure);

        Assert.Equal((1.2 - 0.3) / (0.48 - 0.2), Rise(curves[0]) / Rise(curves[1]), 0.03);
        Assert.Superset(new HashSet<string> { "Nell'edificio", "Al suolo, ξ = 5%", "Sa [g]", "1,200 g" }, figure.Labels().ToHashSet());
    }

    // At resonance a wall of 2 kN/m² with qa = 2 takes 0.2·(1 + z/H)·5.
    [Fact]
    public void Infills_are_steps_with_their_pressures()
    {
        FloorBuildUp layers = FloorBuildUp.Named("Layers").WithStructure("Slab", KPa(2));
        WindExposure wind = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III);
        InfillDemand infills = BuildingLoads.Of(wind.On(Building.Rectangular(M(20), M(10), M(6))), Snow.Site(SnowZone.II, M(0)), layers)
            .WithFloor(M(3), layers, ImposedLoad.For(UseCategory.A)).WithWalls(layers).Infills(Samples.Ground(), Sec(0.3)).WithFrame();

        Assert.Equal(["1.25", "1.75"], Figure.Of(infills).Labels().TakeLast(2));
        Assert.Single(English.Add(infills).Body().Descendants(Svg + "svg"));
    }

    // The study rises from 0.3 g to 0.9 g.
    [Fact]
    public void A_site_response_is_drawn_beside_the_code()
    {
        Figure figure = Figure.Of(Samples.Ground().WithSiteResponse(1.5, Sec(0.2), Sec(0.6), Sec(2), amplification: 3).Horizontal());
        (double X, double Y)[][] curves = Curves(figure);

        Assert.Equal((0.9 - 0.3) / (0.48 - 0.2), Rise(curves[0]) / Rise(curves[1]), 0.03);
        Assert.Equal(["Horizontal elastic spectrum from site response, ξ = 5%", "Horizontal elastic spectrum, ξ = 5%"], figure.Labels().TakeLast(2));
    }

    private static (double X, double Y)[][] Curves(Figure figure) =>
        [.. figure.Drawing().Descendants(Svg + "polyline").Select(line => line.Points()).Where(points => points.Length > 20)];

    private static double Rise((double X, double Y)[] curve) => curve[0].Y - curve.Min(point => point.Y);
}
