namespace Ntc2018.Actions.Tests;

public sealed class DomeTests
{
    private static readonly DomeCoefficients Read = PressureCoefficients.Dome(0.8, -1.2, -0.4);

    // A third of the way from the crown to the edge: 30° on a hemisphere, and 20° on a cap that opens by 60°.
    [Theory]
    [InlineData(10, 5)]
    [InlineData(5.773503, 3.949308)]
    public void The_coefficient_is_linear_along_the_surface(double rise, double offset)
    {
        DomeLoads dome = OpenCountry.In2018.Dome(M(20), M(rise), M(10 - (rise / 2)), Read);
        foreach ((double x, double cpe) in new[] { (0, 0.8), (10 - offset, -1.2 + (2.0 / 3)), (10, -1.2), (10 + offset, -1.2 + (0.8 / 3)), (20, -0.4) })
            Assert.Equal(OpenCountry.Qp10 * cpe, dome.PressureAt(M(x)).Kilopascals, 1e-5);
    }

    [Fact]
    public void A_dome_shows_its_steps()
    {
        DomeLoads dome = OpenCountry.In2018.Dome(M(20), M(10), M(5), Read);
        Assert.Equal("cpe,A 0.8; cpe,B -1.2; cpe,C -0.4", OpenCountry.LastSteps(Read));
        Assert.Equal("d 20 m; f 10 m; h 5 m; ze 10 m", OpenCountry.LastSteps(dome));
        CalculationTable table = dome.Explain().Sections[^1].Tables.Single();
        Assert.Equal("20 | -0.4 | -0.419", OpenCountry.Row(table, 8));
        Assert.Equal("Dome, z = 10 m: ce = 2.138, qp = 1.047 kN/m², cpe,A = 0.8, cpe,B = -1.2, cpe,C = -0.4", dome.ToString());
        Expect.Notes(dome, "wind.dome-coefficients");
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        WindExposure wind = OpenCountry.In2018;
        Expect.OutOfRange("crown", () => PressureCoefficients.Dome(0, double.NaN, 0));
        Expect.OutOfRange("arcFraction", () => Read.At(1.01));
        Expect.OutOfRange("diameter", () => wind.Dome(M(0), M(1), M(0), Read));
        Expect.OutOfRange("rise", () => wind.Dome(M(20), M(0), M(0), Read));
        Expect.OutOfRange("rise", () => wind.Dome(M(20), M(10.01), M(0), Read), "hemisphere", "§C3.3.8.4");
        Expect.OutOfRange("baseHeight", () => wind.Dome(M(20), M(5), M(-1), Read));
        Expect.OutOfRange("baseHeight", () => wind.Dome(M(20), M(5), M(199), Read), "200 m");
        Expect.Refused("coefficients", () => wind.Dome(M(20), M(5), M(0), null!));
        Expect.Refused("coefficients", () => OpenCountry.In2008.Dome(M(20), M(5), M(0), Read), "NTC 2018");
        Expect.OutOfRange("x", () => wind.Dome(M(20), M(5), M(0), Read).PressureAt(M(20.01)));
    }
}
