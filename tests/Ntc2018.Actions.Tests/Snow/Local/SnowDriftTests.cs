namespace Ntc2018.Actions.Tests;

public sealed class SnowDriftTests
{
    private static readonly SnowSite Site = Snow.Site(SnowZone.IAlpine, M(100));

    [Fact]
    public void The_drift_falls_from_the_wall_of_a_taller_building()
    {
        SnowRoof roof = Site.BesideTallerBuilding(upperWidth: M(10), lowerWidth: M(10), stepHeight: M(3));
        SnowAssert.Vertices(roof.Cases[0], 0, 0.8, 10, 0.8);
        SnowAssert.Vertices(roof.Cases[1], 0, 3.33333, 6, 0.8, 10, 0.8);
        SnowAssert.Outline(roof.Cases[1], 0, 3, 0, 0, 10, 0);
        Assert.Equal(5000, roof.MaxLoad.Pascals, 1e-9);
        Assert.False(roof.IsLocalEffect);
        Calculation why = SnowAssert.Steps(roof, "b1=10 b2=10 h=3 γ=2 ls=6 μ1=0.8 μw=3.333 [at most 15°] μs=0 μ2=3.333 μmax=3.333 qs=5");
        Assert.Equal("Case (ii), drifted|6|0.8|1.2", SnowAssert.Row(why.Sections[^1].Tables[0], 3));
        Assert.Equal("Case (ii), drifted|23.4", SnowAssert.Row(why.Sections[^1].Tables[1], 1));
    }

    [Theory]
    [InlineData(20, 1.5, 2, 5)]
    [InlineData(20, 0.3, 0.8, 5)]
    [InlineData(20, 2.5, 3.33333, 5)]
    [InlineData(20, 4, 4, 8)]
    [InlineData(10, 7.5, 2, 15)]
    [InlineData(4, 20, 0.8, 15)]
    public void Wind_drift_and_its_length_keep_their_limits(double upper, double height, double mu, double length)
    {
        SnowRoof roof = Site.BesideTallerBuilding(M(upper), M(20), M(height));
        SnowAssert.Vertices(roof.Cases[1], 0, mu, length, 0.8, 20, 0.8);
        Expect.Explained(roof);
    }

    [Theory]
    [InlineData(15, 0)]
    [InlineData(15.001, 0.66667)]
    [InlineData(45, 0.33333)]
    [InlineData(60, 0)]
    public void Snow_slides_from_a_pitch_over_15_degrees(double pitch, double sliding)
    {
        SnowRoof roof = Site.BesideTallerBuilding(M(10), M(10), M(3), Deg(pitch), slidingWidth: M(5));
        SnowAssert.Vertices(roof.Cases[1], 0, 3.33333 + sliding, 6, 0.8, 10, 0.8);
        Calculation why = Expect.Explained(roof);
        SnowAssert.Close([pitch, sliding], [why["α"].Value!.Value, why["μs"].Value!.Value]);
        Assert.Equal(pitch > 15 ? "μsup · bs / ls" : "", $"{why["μs"].Formula}");
    }

    [Fact]
    public void A_narrow_roof_cuts_the_drift_off()
    {
        SnowRoof roof = Site.BesideTallerBuilding(M(9), M(3), M(3));
        SnowAssert.Vertices(roof.Cases[1], 0, 2, 3, 1.4);
        Assert.Equal(1.4, Expect.Explained(roof)["μb"].Value!.Value, 1e-12);
        SnowRoof exact = Site.BesideTallerBuilding(M(6), M(6), M(3));
        SnowAssert.Vertices(exact.Cases[1], 0, 2, 6, 0.8);
        SnowAssert.Steps(exact, "b1=6 b2=6 h=3 γ=2 ls=6 μ1=0.8 μw=2 [at most 15°] μs=0 μ2=2 μmax=2 qs=3");
    }

    [Fact]
    public void The_cap_uses_the_ground_load_of_the_return_period() =>
        Assert.Equal(3, Expect.Explained(Site.WithReturnPeriod(200).BesideTallerBuilding(M(20), M(20), M(1.5)))["qs"].Value!.Value, 1e-12);

    [SeededProperty]
    public void A_drift_is_bounded_and_never_below_the_undrifted_load(int a, int b, int c, int d)
    {
        SnowSite site = Snow.Site(Any<SnowZone>(a), M(Between(0, 2000, d)));
        SnowRoof roof = site.BesideTallerBuilding(M(Between(1, 80, a)), M(Between(1, 40, b)), M(Between(0.1, 12, c)));
        Assert.InRange(Expect.Explained(roof)["μw"].Value!.Value, 0.8, 4);
        Length x = roof.Cases[1].Diagram!.Width * Between(0, 1, a ^ b);
        Assert.InRange(roof.Cases[1].Diagram!.At(x).Pascals, roof.Cases[0].MaxLoad.Pascals - 1e-9, roof.MaxLoad.Pascals + 1e-9);
    }

    [Theory]
    [InlineData(0.3, 0.8, 5)]
    [InlineData(1.2, 1.6, 5)]
    [InlineData(3, 2, 6)]
    [InlineData(9, 2, 15)]
    public void The_drift_at_a_projection_is_a_local_effect(double height, double mu, double length)
    {
        SnowRoof roof = Site.BesideProjection(M(height), roofWidth: M(20));
        SnowAssert.Vertices(roof.Cases.Single(), 0, mu, length, 0.8, 20, 0.8);
        SnowAssert.Outline(roof.Cases[0], 0, height, 0, 0, 20, 0);
        SnowAssert.Steps(roof, FormattableString.Invariant($"b=20 h={height} γ=2 ls={length} μ1=0.8 μ2={mu} μmax={mu} qs={1.5 * mu:0.#}"));
        Assert.True(roof.IsLocalEffect && roof.Cases[0].IsDrifted);
        Expect.Notes(roof, "snow.local-effect");
        Assert.Equal((mu + 0.8) / 2, Expect.Explained(Site.BesideProjection(M(height), M(length / 2)))["μb"].Value!.Value, 1e-12);
    }

    [Theory]
    [InlineData(Edition.Ntc2018, 1.5, null, 1.125)]
    [InlineData(Edition.Ntc2018, 3, null, 9)]
    [InlineData(Edition.Ntc2018, 4, null, 12)]
    [InlineData(Edition.Ntc2018, 3, 2.0, 4.5)]
    [InlineData(Edition.Ntc2018, 3, 0.5, 4.5)]
    [InlineData(Edition.Ntc2008, 1.5, null, 4.5)]
    public void Snow_overhangs_above_800_m(Edition edition, double qs, double? depth, double load)
    {
        SnowRoof roof = Snow.Site(SnowZone.II, M(800.01), edition).WithLocalGroundLoad(KPa(qs / 0.8)).DuoPitch(Deg(10));
        SnowLineLoad edge = roof.Overhang(depth is null ? null : M(depth.Value));
        Assert.Equal(load, edge.Load.KilonewtonsPerMeter, 1e-9);
        Assert.Equal(load, Expect.Explained(edge)["qse"].Value!.Value, 1e-9);
        Assert.Equal(depth is null, edge.Explain()["d"].Formula is not null);
        Assert.Contains(edge.Notes, n => n.Code == "snow.local-effect");
    }

    [Fact]
    public void Nothing_overhangs_up_to_800_m_or_from_a_bare_roof()
    {
        SnowLineLoad low = Snow.Site(SnowZone.II, M(800)).MonoPitch(Deg(10)).Overhang();
        Assert.Equal("Snow overhanging the edge: 0 kN/m", low.ToString());
        Expect.Notes(low, "snow.local-effect", "snow.no-overhang");
        SnowLineLoad bare = Snow.Site(SnowZone.II, M(900), Edition.Ntc2008).MonoPitch(Deg(60)).Overhang();
        Assert.Equal((0, 0), (bare.Load.NewtonsPerMeter, Expect.Explained(bare)["qse"].Value));
    }

    [Fact]
    public void A_guard_holds_the_full_load_at_any_pitch()
    {
        SnowLineLoad guard = Site.WithTopography(SnowTopography.Sheltered).Guard(Deg(30), spacing: M(4));
        Assert.Equal(2640, guard.Load.NewtonsPerMeter, 1e-9);
        SnowAssert.Steps(guard, "α=30° μ1=0.8 qs=1.32 b=4 Fs=2.64");
        Expect.Notes(guard, "snow.local-effect");
        Assert.Equal("Snow on a guard: 2.078 kN/m", Site.Guard(Deg(60), M(2)).ToString());
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("upperWidth", () => Site.BesideTallerBuilding(M(0), M(1), M(1)));
        Expect.OutOfRange("lowerWidth", () => Site.BesideTallerBuilding(M(1), M(0), M(1)));
        Expect.OutOfRange("stepHeight", () => Site.BesideTallerBuilding(M(1), M(1), M(0)));
        Expect.OutOfRange("upperPitch", () => Site.BesideTallerBuilding(M(1), M(1), M(1), Deg(-1), M(1)));
        Expect.OutOfRange("slidingWidth", () => Site.BesideTallerBuilding(M(1), M(1), M(1), Deg(20), M(0)));
        Expect.OutOfRange("slidingWidth", () => Site.BesideTallerBuilding(M(1), M(1), M(1), Deg(20), M(1.1)), "upper building");
        Expect.OutOfRange("height", () => Site.BesideProjection(M(0), M(1)));
        Expect.OutOfRange("roofWidth", () => Site.BesideProjection(M(1), M(0)));
        Expect.OutOfRange("pitch", () => Site.Guard(Deg(91), M(1)));
        Expect.OutOfRange("spacing", () => Site.Guard(Deg(30), M(0)));
        Expect.OutOfRange("snowDepth", () => Site.MonoPitch(Deg(0)).Overhang(M(0)));
    }
}
