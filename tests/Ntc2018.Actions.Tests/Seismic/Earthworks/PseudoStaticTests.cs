using static Ntc2018.Actions.Earthwork;
using static Ntc2018.Actions.SeismicLimitState;
using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

public sealed class PseudoStaticTests
{
    // amax = 0.335 g.
    [Theory]
    [InlineData(NaturalSlope, LifeSafety, 0.0938)]
    [InlineData(NaturalSlope, CollapsePrevention, 0.0938)]
    [InlineData(CutOrEmbankment, LifeSafety, 0.1273)]
    [InlineData(CutOrEmbankment, Damage, 0.15745)]
    [InlineData(RetainingWall, LifeSafety, 0.1273)]
    [InlineData(RetainingWall, Damage, 0.15745)]
    [InlineData(RetainingWallOverturning, LifeSafety, 0.19095)]
    [InlineData(RetainingWallOverturning, Damage, 0.236175)]
    [InlineData(RestrainedWall, Operational, 0.335)]
    public void Each_work_has_its_reduction(Earthwork work, SeismicLimitState state, double kh)
    {
        PseudoStaticCoefficients k = Ground(state: state).PseudoStatic(work);
        Assert.Equal(kh, k.Horizontal, 1e-12);
        Assert.Equal(kh / 2, Expect.Explained(k)["kv"].Value!.Value, 1e-12);
        Expect.Notes(k);
    }

    // On ground D, amax is 1.8 times ag at first: the row follows ag, not amax.
    [Theory]
    [InlineData(0.1, 0.20, 0.20)]
    [InlineData(0.1001, 0.27, 0.24)]
    [InlineData(0.2, 0.27, 0.24)]
    [InlineData(0.2001, 0.30, 0.28)]
    [InlineData(0.4, 0.30, 0.28)]
    public void A_slope_follows_table_7_11_I(double ag, double onRock, double onSoil)
    {
        Assert.Equal(1.2 * ag * onRock, Ground(SoilCategory.A, ag, topography: TopographicCategory.T2).PseudoStatic(NaturalSlope).Horizontal, 1e-12);
        Assert.Equal(onSoil, Ground(SoilCategory.D, ag).PseudoStatic(NaturalSlope).Reduction);
    }

    [Fact]
    public void A_hazard_without_a_limit_state_is_taken_for_SLV_where_that_matters()
    {
        Assert.Equal("RetainingWall: kh = 0.1273, kv = ±0.06365", Ground().PseudoStatic(RetainingWall).ToString());
        Assert.Equal([CutOrEmbankment, RetainingWall, RetainingWallOverturning],
            Enum.GetValues<Earthwork>().Where(work => work != EmbeddedWall && Ground().PseudoStatic(work).Notes is [{ Code: "seismic.limit-state-assumed" }]));
        Expect.Notes(Ground().PseudoStatic(RetainingWall, 0.5));
    }

    [Theory]
    [InlineData(RetainingWall, 0.6, 0.6)]
    [InlineData(RetainingWallOverturning, 0.6, 0.9)]
    [InlineData(RetainingWallOverturning, 0.7, 1)]
    [InlineData(EmbeddedWall, 0.1, 0.2)]
    [InlineData(EmbeddedWall, 0.45, 0.45)]
    public void The_engineer_may_give_the_reduction(Earthwork work, double given, double used) =>
        Assert.Equal(0.335 * used, Expect.Explained(Ground().PseudoStatic(work, given))["kh"].Value!.Value, 1e-12);

    [Fact]
    public void Where_the_code_has_no_value_it_must_be_given()
    {
        SeismicGround old = Ground(edition: Edition.Ntc2008);
        Expect.Refused("earthwork", () => Ground(ag: 0.4001).PseudoStatic(NaturalSlope), "0.4 g");
        Expect.Refused("earthwork", () => Ground().PseudoStatic(EmbeddedWall), "graphs");
        Expect.Refused("earthwork", () => Ground(state: CollapsePrevention).PseudoStatic(RetainingWall), "SLV and SLD");
        Expect.Refused("earthwork", () => old.PseudoStatic(NaturalSlope), "NTC 2008");
        Expect.Refused("earthwork", () => old.PseudoStatic(RetainingWallOverturning, 0.31), "NTC 2018");
        Assert.Equal(0.31 * 0.335, Expect.Explained(old.PseudoStatic(RetainingWall, 0.31))["kh"].Value!.Value, 1e-12);
        Expect.OutOfRange("reduction", () => Ground().PseudoStatic(RetainingWall, 0.37), "only be raised");
        Expect.OutOfRange("reduction", () => Ground().PseudoStatic(EmbeddedWall, 1.01));
        Expect.OutOfRange("reduction", () => old.PseudoStatic(NaturalSlope, 0));
        Expect.OutOfRange("earthwork", () => Ground().PseudoStatic(0));
    }
}
