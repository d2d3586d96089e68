using static Ntc2018.Actions.Tests.Zone3;

namespace Ntc2018.Actions.Tests;

public sealed class CanopySafetyTests
{
    // 0.77799 · 1.8 · 24 / cos 30°, where the blocked state alone gives 30.18 kN.
    [Fact]
    public void A_steep_blocked_canopy_is_lifted_most_where_it_is_free()
    {
        CanopyLoads canopy = Exposure().MonoPitchCanopy(M(4), M(6), M(4.5), Deg(30), blockage: 1);
        Assert.Equal(-38.81, canopy.Cases.Min(c => c.Forces[0].Normal.Kilonewtons), 0.005);
        Assert.Equal(-30.18, canopy.Cases[1].Forces[0].Normal.Kilonewtons, 0.005);
        Assert.Equal(
            ["Wind +X, upward, unblocked", "Wind −X, upward, unblocked", "Wind +Y, upward, unblocked", "Wind −Y, upward, unblocked"],
            canopy.Cases.Skip(8).Select(c => c.Name.English));
    }

    [Fact]
    public void Friction_acts_on_both_faces_in_cases_of_its_own()
    {
        CanopyLoads plain = Exposure().DuoPitchCanopy(M(4), M(30), M(4.5), Deg(30)), ribbed = plain.WithFriction(SurfaceFinish.VeryRough);
        Assert.Equal(plain.Cases.Select(c => c.ToString()), ribbed.Cases.Take(10).Select(c => c.ToString()));
        Assert.Equal(10 + 12 + 4, ribbed.Cases.Count);
        Assert.All(ribbed.Cases.Skip(10), c => Near(Qp5 * 0.04 * 2 * 138.564, c.Friction.Newtons));
        Assert.All(ribbed.Cases.Skip(10), c => Assert.NotNull(c.Direction));
        Near(8.624, Expect.Explained(ribbed)["Ff"].Value!.Value);
    }

    [Fact]
    public void In_2008_friction_is_the_only_force_along_the_ridge()
    {
        CanopyLoads canopy = Exposure(edition: Edition.Ntc2008).WithDynamicCoefficient(2).MonoPitchCanopy(M(5), M(10), M(3), Deg(0))
            .WithFriction(SurfaceFinish.Smooth);
        Assert.Equal("Wind −Y, friction: friction 0.778 kN", canopy.Cases[^1].ToString());
        Expect.Explained(canopy);
    }

    [Fact]
    public void The_inputs_can_be_read_back()
    {
        CanopyLoads c = Exposure().DuoPitchCanopy(M(4), M(30), M(4.5), Deg(-10), 0.6).WithFriction(SurfaceFinish.Rough).WithBlockageAlongRidge(0.2)
            .WithBay(2, 5);
        Assert.Equal(
            (2, 4, 30, 4.5, -10, 0.6, 0.2, 2, 5, SurfaceFinish.Rough),
            (c.Slopes, c.Span.Meters, c.Length.Meters, c.Height.Meters, c.Pitch.Degrees, c.Blockage, c.BlockageAlongRidge, c.Bay, c.Bays, c.Finish!.Value));
    }
}
