using static Ntc2018.Actions.SeismicLimitState;
using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

public sealed class SeismicGroundTests
{
    [Fact]
    public void A_hazard_keeps_its_values()
    {
        var hazard = new SeismicHazard(G(0.2), 2.4, Sec(0.3));
        Assert.Equal(0.2, hazard.PeakGroundAcceleration.StandardGravity, 1e-12);
        Assert.Equal((2.4, 0.3), (hazard.Amplification, hazard.CornerPeriod.Seconds));
        Assert.Equal((null, null, null), (hazard.ReturnPeriodYears, hazard.LimitState, hazard.Edition));
        Assert.Equal(Damage, hazard.WithLimitState(LifeSafety).WithLimitState(Damage).LimitState);
        Assert.Equal("ag = 0.2 g, Fo = 2.4, Tc* = 0.3 s", Seismic.Site(hazard).ToString());
        Assert.Equal("ag Fo TC*", Expect.Explained(Seismic.Site(hazard)).Symbols());
    }

    [Theory]
    [InlineData(2.608, 2.4, 0.3, "peakGroundAcceleration", "g/10")]
    [InlineData(1.001, 2.4, 0.3, "peakGroundAcceleration", "to 1 g")]
    [InlineData(0.0009, 2.4, 0.3, "peakGroundAcceleration", "from 0.001 g")]
    [InlineData(0.2, 2.19, 0.3, "amplification", "from 2.2 to 5")]
    [InlineData(0.2, 2.4, 30, "cornerPeriod", "from 0.05 s to 1 s")]
    public void An_implausible_hazard_is_refused(double ag, double fo, double tc, string parameter, string text) =>
        Expect.OutOfRange(parameter, () => _ = new SeismicHazard(G(ag), fo, Sec(tc)), text);

    [Fact]
    public void The_check_case_gives_its_amplification_and_ground_motion()
    {
        SeismicGround ground = Ground();
        Assert.Equal(0.335, ground.PeakAcceleration.StandardGravity, 1e-12);
        Assert.Equal(1.4847, ground.CornerPeriodCoefficient, 5e-5);
        Assert.Equal(0.1110, ground.PeakDisplacement.Meters, 1e-4);
        Assert.Equal(0.2732, ground.PeakVelocity.MetersPerSecond, 1e-4);
        Assert.Equal("SS CC ST S TC TB TD g dg vg", Expect.Explained(ground).Symbols());
        Assert.Contains("Ground category: C", ground.Explain().ToString());
        Assert.Contains("Topographic category: T1", ground.Explain().ToString());
        Assert.Equal("ag = 0.25 g, Fo = 2.4, Tc* = 0.35 s, ground C, T1: S = 1.34", ground.ToString());
    }

    // Fo·ag/g is 0.125, 0.75 and 1.5.
    [Theory]
    [InlineData(SoilCategory.A, 1.0, 1.0, 1.0, 1.00, 0, 4.5)]
    [InlineData(SoilCategory.B, 1.2, 1.1, 1.0, 1.10, -0.20, 5)]
    [InlineData(SoilCategory.C, 1.5, 1.25, 1.0, 1.05, -0.33, 6)]
    [InlineData(SoilCategory.D, 1.8, 1.275, 0.9, 1.25, -0.50, 6)]
    [InlineData(SoilCategory.E, 1.6, 1.175, 1.0, 1.15, -0.40, 6)]
    public void Soil_follows_tables_3_2_IV_and_VII(SoilCategory soil, double weak, double middle, double strong, double factor, double exponent, double te)
    {
        foreach ((double ag, double ss) in new[] { (0.05, weak), (0.3, middle), (0.6, strong) })
        {
            SeismicGround ground = Ground(soil, ag, fo: 2.5, tc: 0.3, edition: Edition.Ntc2008);
            Assert.Equal(ss, ground.StratigraphicAmplification, 1e-12);
            Assert.Equal(factor * Math.Pow(0.3, exponent), ground.CornerPeriodCoefficient, 1e-12);
            Assert.Equal(te, ground.Displacement().PeriodE.Seconds);
            Calculation why = Expect.Explained(ground);
            Assert.All(new[] { why["SS"], why["CC"] }, step => Assert.Equal(soil == SoilCategory.A, step.Formula is null));
        }
    }

    [Theory]
    [InlineData(TopographicCategory.T1, 1.0, 1.0)]
    [InlineData(TopographicCategory.T2, 1.2, 1.05)]
    [InlineData(TopographicCategory.T3, 1.2, 1.05)]
    [InlineData(TopographicCategory.T4, 1.4, 1.1)]
    public void Topography_falls_linearly_to_the_base(TopographicCategory category, double top, double quarter)
    {
        SeismicGround ground = Ground(topography: category), lower = ground.WithHeightOnRelief(M(10), M(40));
        Assert.Equal(1.34 * top, ground.SiteAmplification, 1e-12);
        Assert.Equal(quarter, lower.TopographicAmplification, 1e-12);
        Assert.NotNull(Expect.Explained(lower)["ST"].Formula);
        Assert.Equal(top, ground.WithHeightOnRelief(M(30.01), M(30.01)).TopographicAmplification, 1e-12);
        Assert.Equal(1, Expect.Explained(ground.WithHeightOnRelief(M(30), M(30)))["ST"].Value);
        Expect.Notes(ground.WithHeightOnRelief(M(30), M(30)).Horizontal(), "seismic.low-relief");
        Expect.Notes(lower);
    }

    [Theory]
    [InlineData(15, false, TopographicCategory.T1)]
    [InlineData(15.01, false, TopographicCategory.T2)]
    [InlineData(14.99, true, TopographicCategory.T1)]
    [InlineData(15, true, TopographicCategory.T3)]
    [InlineData(30, true, TopographicCategory.T3)]
    [InlineData(30.01, true, TopographicCategory.T4)]
    public void The_slope_gives_the_topographic_category(double slope, bool ridge, TopographicCategory category) =>
        Assert.Equal(category, Seismic.Topography(Deg(slope), ridge));

    [Fact]
    public void Relative_displacement_follows_3_2_13_to_3_2_16()
    {
        SeismicGround c = Ground(), a = Ground(SoilCategory.A), d = Ground(SoilCategory.D);
        double dc = c.PeakDisplacement.Meters, da = a.PeakDisplacement.Meters, max = 1.25 * Math.Sqrt((dc * dc) + (da * da)), zero = 1.25 * (dc - da);
        Assert.Equal(max, Between(a, c, 200).Independent.Meters, 1e-12);
        Assert.Equal(zero + ((max - zero) * 0.7134952), Between(a, c, 200).Value.Meters, 1e-7);
        Assert.Equal(zero, Between(a, c, 19.9).Value.Meters, 1e-12);
        Assert.Equal(zero + ((max - zero) * 0.220738), Between(c, a, 20).Value.Meters, 1e-6);
        Assert.Null(Between(a, c, 10).Linearised);
        Assert.Null(Between(c, c, 20).Linearised);
        Assert.Equal(1.25 * Math.Sqrt(2) * dc * 0.15, Between(c, c, 10).Linearised!.Value.Meters, 1e-12);
        Assert.Equal(1.25 * Math.Sqrt(2) * d.PeakDisplacement.Meters * 0.115, Between(d, d, 10).Linearised!.Value.Meters, 1e-12);
        Assert.Equal("dgi dgj x vs dij,max dij0 dij dij,lin", Between(c, c, 10).Explain().Symbols());
        Assert.Equal("x = 0 m: dij = 0 m", Between(Ground(state: Damage), Ground(state: Damage), 0).ToString());
        Expect.Refused("second", () => Between(c, Ground(edition: Edition.Ntc2008), 10), "NTC 2008");
        Expect.Refused("second", () => Between(Ground(state: Damage), Ground(state: LifeSafety), 10), "SLV", "SLD");
        Expect.OutOfRange("distance", () => Between(c, c, -1));

        static RelativeGroundDisplacement Between(SeismicGround first, SeismicGround second, double x)
        {
            RelativeGroundDisplacement result = Seismic.RelativeDisplacement(first, second, M(x), Speed.FromMetersPerSecond(200));
            Expect.Explained(result);
            return result;
        }
    }

    [Fact]
    public void Bad_inputs_are_refused()
    {
        Expect.Refused("hazard", () => Seismic.Site(null!));
        Expect.OutOfRange("edition", () => Ground(edition: 0));
        Expect.OutOfRange("soil", () => Ground(0));
        Expect.OutOfRange("topography", () => Ground(topography: 0));
        Expect.OutOfRange("limitState", () => Ground(state: 0));
        Expect.OutOfRange("height", () => Ground().WithHeightOnRelief(M(41), M(40)), "from 0 m to 40 m");
        Expect.OutOfRange("reliefHeight", () => Ground().WithHeightOnRelief(M(0), M(0)));
        Expect.OutOfRange("meanSlope", () => Seismic.Topography(Deg(91), true));
    }
}
