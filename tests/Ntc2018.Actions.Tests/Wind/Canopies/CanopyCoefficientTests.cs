namespace Ntc2018.Actions.Tests;

public sealed class CanopyCoefficientTests
{
    [Theory]
    [InlineData(0, 0, 0.2, -0.5)]
    [InlineData(15, 0, 0.7, -1.15)]
    [InlineData(30, 0, 1.2, -1.8)]
    [InlineData(30, 1, 1.2, -1.4)]
    [InlineData(15, 0.2, 0.7, -1.2)]
    public void Monopitch_follows_table_C3_3_XV(double pitch, double blockage, double positive, double negative) =>
        Holds(ForceCoefficients.MonoPitchCanopy(Deg(pitch), blockage: blockage), positive, negative, null);

    [Theory]
    [InlineData(-20, 0, 0.666667, -0.7)]
    [InlineData(-6, 0, 0.34, -0.56)]
    [InlineData(0, 0, 0.2, -0.5)]
    [InlineData(6, 0, 0.34, -0.62)]
    [InlineData(30, 0, 0.9, -1.1)]
    [InlineData(-15, 1, 0.55, -1.4)]
    [InlineData(15, 0.5, 0.55, -1.1)]
    public void Duopitch_follows_table_C3_3_XVI(double pitch, double blockage, double positive, double negative) =>
        Holds(ForceCoefficients.DuoPitchCanopy(Deg(pitch), blockage), positive, negative, null);

    [Theory]
    [InlineData(1, 2, 1, 0.8)]
    [InlineData(2, 2, 1, 0.8)]
    [InlineData(2, 7, 0.9, 0.7)]
    [InlineData(3, 7, 0.7, 0.7)]
    [InlineData(4, 7, 0.7, 0.7)]
    [InlineData(6, 7, 0.9, 0.7)]
    [InlineData(7, 7, 1, 0.8)]
    public void Bays_are_counted_from_the_nearer_end(int bay, int bays, double down, double up)
    {
        CanopyCoefficients c = ForceCoefficients.MultiBayCanopy(Deg(30), bay, bays, blockage: 1);
        Holds(c, 0.9 * down, -1.4 * up, null, "wind.multi-bay-canopy");
        Assert.Equal(-1.4 * up, c.Explain()["cF,min,r"].Value!.Value, 1e-9);
    }

    [Fact]
    public void The_2008_coefficients_grow_with_the_sine_of_the_pitch()
    {
        Holds(ForceCoefficients.MonoPitchCanopy(Deg(0), edition: Edition.Ntc2008), 1.2, -1.2, null, "wind.canopy-2008");
        Holds(ForceCoefficients.MonoPitchCanopy(Deg(30), edition: Edition.Ntc2008), 1.8, -1.8, null, "wind.canopy-2008");
        Holds(ForceCoefficients.DuoPitchCanopy(Deg(30), edition: Edition.Ntc2008), 1.2, -1.2, -0.6, "wind.canopy-2008");
        Holds(ForceCoefficients.DuoPitchCanopy(Deg(-30), edition: Edition.Ntc2008), 1.2, -1.2, 0.6, "wind.canopy-2008");
    }

    [Fact]
    public void Coefficients_show_their_steps()
    {
        CanopyCoefficients mono = ForceCoefficients.MonoPitchCanopy(Deg(15), 0.2), ridge = ForceCoefficients.DuoPitchCanopy(Deg(30), 0, Edition.Ntc2008);
        Assert.Equal("α 15°; φ 0.2; cF,max 0.7; cF,0 -1.15; cF,1 -1.4; cF,min -1.2", OpenCountry.LastSteps(mono));
        Assert.Equal("α 30°; cF,max 1.2; cF,min -1.2; ridge; cF,s -0.6", OpenCountry.LastSteps(ridge));
        Assert.Contains("valley", OpenCountry.LastSteps(ForceCoefficients.DuoPitchCanopy(Deg(-5), 0, Edition.Ntc2008)), StringComparison.Ordinal);
        Assert.Equal("2 of 5; kmax 0.9; kmin 0.7; cF,max,r 0.81; cF,min,r -0.77", OpenCountry.LastSteps(ForceCoefficients.MultiBayCanopy(Deg(30), 2, 5)));
        Assert.Equal("cF = +0.7 or -1.2", mono.ToString());
        Assert.Equal("cF = +1.2 or -1.2, leeward slope -0.6", ridge.ToString());
    }

    [Fact]
    public void Values_outside_the_tables_are_refused()
    {
        Expect.OutOfRange("pitch", () => ForceCoefficients.MonoPitchCanopy(Deg(30.01)), "from 0° to 30°", "Tab. C3.3.XV", "wind-tunnel");
        Expect.OutOfRange("pitch", () => ForceCoefficients.MonoPitchCanopy(Deg(-0.01)));
        Expect.OutOfRange("pitch", () => ForceCoefficients.DuoPitchCanopy(Deg(-20.01)), "from -20° to 30°", "Tab. C3.3.XVI");
        Expect.OutOfRange("blockage", () => ForceCoefficients.DuoPitchCanopy(Deg(5), 1.01), "from 0 to 1");
        Expect.OutOfRange("edition", () => ForceCoefficients.MonoPitchCanopy(Deg(5), 0, 0));
        Expect.OutOfRange("edition", () => ForceCoefficients.DuoPitchCanopy(Deg(5), 0, 0));
        Expect.OutOfRange("blockage", () => ForceCoefficients.MonoPitchCanopy(Deg(5), 0.5, Edition.Ntc2008), "zero in 2008", "§C3.3.10.3");
        Expect.OutOfRange("pitch", () => ForceCoefficients.MonoPitchCanopy(Deg(91), 0, Edition.Ntc2008), "from 0° to 90°");
        Expect.OutOfRange("pitch", () => ForceCoefficients.DuoPitchCanopy(Deg(-91), 0, Edition.Ntc2008), "from -90° to 90°");
        Expect.OutOfRange("pitch", () => ForceCoefficients.DuoPitchCanopy(Deg(0), 0, Edition.Ntc2008), "MonoPitchCanopy");
        Expect.OutOfRange("bays", () => ForceCoefficients.MultiBayCanopy(Deg(5), 1, 1), "DuoPitchCanopy");
        Expect.OutOfRange("bay", () => ForceCoefficients.MultiBayCanopy(Deg(5), 4, 3), "from 1 to 3");
    }

    private static void Holds(CanopyCoefficients c, double positive, double negative, double? leeward, params string[] notes)
    {
        Assert.Equal(positive, c.Positive, 1e-6);
        Assert.Equal(negative, c.Negative, 1e-6);
        Assert.Equal(leeward, c.Leeward);
        Expect.Explained(c);
        Expect.Notes(c, notes);
    }
}
