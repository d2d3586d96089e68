namespace Ntc2018.Actions.Tests;

public sealed class WindTopographyTests
{
    [Theory]
    [InlineData(100, 0, 1.5)]
    [InlineData(200, 45, 1.5)]
    [InlineData(200, 45.006, 1.49996, "wind.topography-height")]
    [InlineData(200, 60, 1.4, "wind.topography-height")]
    [InlineData(200, 120, 1, "wind.topography-height")]
    [InlineData(200, 150, 1, "wind.topography-height")]
    [InlineData(300, 10, 1.25)]
    [InlineData(600, 10, 1)]
    [InlineData(900, 10, 1)]
    public void A_hill_of_60_m(double slopeLength, double z, double ct, params string[] notes) =>
        Holds(ct, WindTopography.Hill(M(60), M(slopeLength), M(z)), notes);

    [Theory]
    [InlineData(0, 1.25)]
    [InlineData(120, 1.2)]
    [InlineData(600, 1)]
    [InlineData(900, 1)]
    public void The_effect_of_a_step_ends_ten_heights_behind_it(double x, double ct) => Holds(ct, WindTopography.Step(M(60), M(300), M(x), M(10)));

    [Theory]
    [InlineData(0, 1)]
    [InlineData(24, 1.1)]
    [InlineData(60, 1.25)]
    public void The_effect_grows_up_a_slope(double h, double ct) => Holds(ct, WindTopography.Slope(M(60), M(300), M(h), M(10)));

    [Fact]
    public void It_flows_into_either_edition()
    {
        WindTopography step = WindTopography.Step(M(60), M(300), M(120), M(10));
        Assert.Equal("Upper level of a step: ct = 1.2", step.ToString());
        Assert.Equal("H 60 m; D 300 m; zt 10 m; ζ 0.1667; i 0.2; β 0.5; γ 0.5; x 120 m; ct 1.2", OpenCountry.LastSteps(step));
        foreach (WindExposure wind in new[] { OpenCountry.In2018, OpenCountry.In2008 })
        {
            WindPoint point = wind.WithTopography(step).At(M(10));
            Assert.Equal(2.768894, point.ExposureCoefficient, 1e-6);
            Assert.Equal("Circ. 156/1996 §C.7.5", Expect.Explained(point)["β"].Clause!.ToString());
            Expect.Notes(point, "wind.topography-1996");
        }
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("height", () => WindTopography.Hill(M(0), M(1), M(1)));
        Expect.OutOfRange("slopeLength", () => WindTopography.Hill(M(1), M(0), M(1)));
        Expect.OutOfRange("z", () => WindTopography.Hill(M(1), M(1), M(-1)));
        Expect.OutOfRange("edgeDistance", () => WindTopography.Step(M(1), M(1), M(-1), M(1)));
        Expect.OutOfRange("siteHeight", () => WindTopography.Slope(M(60), M(300), M(61), M(1)), "from 0 m to 60 m", "use Step");
        Expect.Refused("topography", () => OpenCountry.In2018.WithTopography(null!));
    }

    private static void Holds(double ct, WindTopography topography, params string[] notes)
    {
        Assert.Equal(ct, topography.Coefficient, 1e-9);
        Assert.Equal(ct, Expect.Explained(topography)["ct"].Value!.Value, 1e-9);
        Expect.Notes(topography, [.. notes, "wind.topography-1996"]);
    }
}
