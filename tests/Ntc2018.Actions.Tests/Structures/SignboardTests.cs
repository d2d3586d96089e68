using static Ntc2018.Actions.Tests.Zone3;

namespace Ntc2018.Actions.Tests;

public sealed class SignboardTests
{
    // The example has kr = 0.1698 where the decree has 0.17, and prints 101.43 kN.
    [Theory]
    [InlineData(Edition.Ntc2018)]
    [InlineData(Edition.Ntc2008)]
    public void The_published_board(Edition edition)
    {
        WindExposure wind = Wind.Site(WindZone.Zone3, M(0), edition).WithLocalVelocity(Speed.FromMetersPerSecond(33)).Exposure(ExposureCategory.I);
        Signboard sign = wind.Signboard(width: M(5), height: M(7), clearance: M(1.5));
        Near(101.43, sign.Force.Kilonewtons, 4e-3);
        Near(1.25, sign.Eccentricity.Meters);
        Near(5, sign.Point.Height.Meters);
        Expect.Explained(sign);
        Expect.Notes(sign, "wind.local-velocity", "wind.eurocode", "wind.dynamic-not-assessed");
    }

    [Fact]
    public void Each_case_has_the_force_at_a_quarter_of_the_width()
    {
        Signboard sign = OpenCountry.In2018.WithDynamicCoefficient(1.25).Signboard(M(8), M(4), M(8));
        double force = OpenCountry.Qp10 * 1.8 * 1.25 * 32;
        Assert.All(sign.Cases.Zip([1, 1, -1, -1]), each => Near(each.Second * force, each.First.Resultant.ForceY.Kilonewtons));
        Assert.All(sign.Cases.Zip([-2, 2, 2, -2]), each => Near(each.Second * force, each.First.Resultant.MomentZ.KilonewtonMeters));
        Near(-10 * force, sign.Case("W1").Resultant.MomentX.KilonewtonMeters);
        Near(10 * force, sign.OverturningMoment.KilonewtonMeters);
        Near(2 * force, sign.Torque.KilonewtonMeters);
        Assert.Equal("Signboard of 8 m × 4 m: F = 75.42 kN, e = ±2 m", sign.ToString());
    }

    [Theory]
    [InlineData(8, 1, false)]
    [InlineData(8, 0.99, true)]
    [InlineData(4, 0, false)]
    [InlineData(4.01, 0, true)]
    public void A_wide_board_near_the_ground_is_a_wall(double width, double clearance, bool isWall)
    {
        Signboard sign = Exposure().WithDynamicCoefficient(0.9).Signboard(M(width), M(4), M(clearance));
        Assert.Equal(isWall, sign.IsWall);
        Assert.Equal(isWall, Expect.Explained(sign).Notes.Any(note => note.Code == "wind.signboard-as-wall"));
        Near(Qp5 * 4 * (isWall ? (2.3 * 1.2) + (1.4 * (width - 1.2)) : 1.8 * width), sign.Force.Newtons);
    }

    [Fact]
    public void A_post_under_the_eccentric_force_takes_all_of_it()
    {
        Signboard sign = Exposure().Signboard(M(6), M(3), M(2));
        MemberLoads post = sign.OnMember(ModelPoint.FromMeters(4.5, 0, 0), ModelPoint.FromMeters(4.5, 0, 5), tributaryWidth: M(3));
        Near(Qp5 * 1.8 * 18, post.Case("W2").Resultant.ForceY.Newtons);
        Near(-1.5 * Qp5 * 1.8 * 6, post.Envelope(sign.LoadSet.Fundamental(FactorSet.A1)).Minimum.NewtonsPerMeter);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("width", () => Exposure().Signboard(M(0), M(1), M(1)));
        Expect.OutOfRange("height", () => Exposure().Signboard(M(1), M(10), M(191)), "200 m");
        Expect.OutOfRange("clearance", () => Exposure().Signboard(M(1), M(1), M(-1)));
    }
}
