using static Ntc2018.Actions.Tests.Zone3;

namespace Ntc2018.Actions.Tests;

public sealed class CanopyPressureTests
{
    // A: −1.575 and +1.00. B: −2.125 and +2.25. C: −2.275 and +1.45.
    [Fact]
    public void Every_edge_takes_the_worse_of_B_and_C()
    {
        CanopyPressures local = Exposure().MonoPitchCanopy(M(5), M(20), M(3), Deg(7.5), 0.5).LocalPressures();
        Assert.Equal("A -1.575 1; B/C -2.275 2.25", Coefficients(local));
        Near(-2.275 * Qp5, local.MinimumAt(M(0.5), M(10)).Pascals);
        Near(-1.575 * Qp5, local.MinimumAt(M(0.51), M(2.01)).Pascals);
        Near(2.25 * Qp5, local.MaximumAt(M(2.5), M(18)).Pascals);
        Near(64 / Math.Cos(7.5 * Math.PI / 180), local.Zones[0].Area.SquareMeters);
        Expect.Explained(local);
        Expect.Notes(local, "wind.eurocode", "wind.canopy-edges");
    }

    [Theory]
    [InlineData(1, 0, 0, "A -0.6 0.5; B/C -1.4 1.8")]
    [InlineData(1, 10, 1, "A -2.1 1.2; B/C -2.7 2.4")]
    [InlineData(1, 15, 1, "A -1.8 1.4; B/C -3 2.7")]
    [InlineData(1, 30, 1, "A -3 2.2; B/C -3.8 3.2")]
    [InlineData(2, -20, 1, "A -1.5 0.8; B/C -2.4 1.6; B/C/D -2.4 1.7; D -0.6 1.7")]
    [InlineData(2, -10, 0, "A -0.8 0.6; B/C -1.5 1.4; B/C/D -1.5 1.4; D -0.6 1.1")]
    [InlineData(2, 0, 1, "A -1.5 0.5; B/C -2.2 1.8; B/C/D -2.2 1.8; D -1.5 0.5")]
    [InlineData(2, 15, 0, "A -0.9 0.9; B/C -1.7 1.9; B/C/D -1.8 1.9; D -1.8 0.4")]
    [InlineData(2, 30, 1, "A -1.4 1.3; B/C -1.9 1.9; B/C/D -2 1.9; D -2 0.7")]
    public void The_uplift_is_that_of_the_blocked_or_the_free_state(int slopes, double pitch, double blockage, string expected)
    {
        CanopyPressures local = Canopy(Exposure(), slopes, pitch).LocalPressures(blockage);
        Assert.Equal(expected, Coefficients(local));
        Assert.Equal(blockage == 0, Expect.Explained(local).Notes.Any(note => note.Code == "wind.canopy-free"));
    }

    [Fact]
    public void The_ridge_has_a_strip_on_each_side()
    {
        CanopyPressures local = Canopy(Exposure(), 2, 15).LocalPressures();
        Assert.Equal([-1.7, -0.9, -1.8, -1.8, -0.9, -1.7],
            new[] { 0.4, 1.9, 2.1, 2.9, 3.1, 4.6 }.Select(x => Math.Round(local.MinimumAt(M(x), M(5)).Pascals / Qp5, 3)));
        Near(0.9 * Qp5, local.MaximumAt(M(2), M(5)).Pascals);
    }

    [Fact]
    public void A_dynamic_coefficient_under_1_spares_no_panel()
    {
        WindExposure wind = Exposure();
        DynamicResponse broad = wind.DynamicResponse(M(100), M(5), Frequency.FromHertz(5), 0.1);
        foreach (WindExposure lessened in new[] { wind.WithDynamicCoefficient(0.85), wind.WithDynamicCoefficient(broad) })
        {
            CanopyPressures local = Canopy(lessened, 1, 0).LocalPressures();
            Near(-1.4 * Qp5, local.Zones[1].Minimum.Pascals);
            Assert.Equal(1, Expect.Explained(local)["cd"].Value);
            Assert.Contains(local.Notes, note => note.Code == "wind.local-dynamic-coefficient");
        }

        Near(-1.4 * 1.2 * Qp5, Canopy(wind.WithDynamicCoefficient(1.2), 1, 0).LocalPressures().Zones[1].Minimum.Pascals);
    }

    [SeededProperty]
    public void The_zones_tile_the_canopy_are_continuous_and_never_ease_with_the_blockage(int shape, int slope, int blocked)
    {
        int slopes = Between(0, 1, shape) < 0.5 ? 1 : 2;
        (double pitch, double phi) = (Between(slopes == 1 ? 0 : -20, 29.9, slope), Between(0, 0.9, blocked));
        CanopyLoads canopy = Canopy(Exposure(), slopes, pitch);
        IReadOnlyList<CanopyZone> zones = canopy.LocalPressures(phi).Zones;
        Near(slopes * canopy.SlopeArea.SquareMeters, zones.Sum(zone => zone.Area.SquareMeters), 1e-12);
        Assert.All(zones.Zip(canopy.LocalPressures(phi + 0.1).Zones), z => Assert.True(z.Second.MinimumCoefficient <= z.First.MinimumCoefficient + 1e-12));
        Assert.All(zones.Zip(Canopy(Exposure(), slopes, pitch + 0.1).LocalPressures(phi).Zones), z =>
            Assert.Equal(z.First.MinimumCoefficient, z.Second.MinimumCoefficient, 0.02));
    }

    [Fact]
    public void A_2008_canopy_has_them_within_the_range_of_the_tables()
    {
        WindExposure old = Exposure(edition: Edition.Ntc2008);
        Expect.Explained(Canopy(old, 2, 10).LocalPressures(1));
        Assert.Contains("-20° to 30°", Assert.Throws<InvalidOperationException>(() => Canopy(old, 1, 31).LocalPressures()).Message, StringComparison.Ordinal);
        Expect.OutOfRange("blockage", () => Canopy(old, 1, 5).LocalPressures(1.1));
        Expect.OutOfRange("y", () => Canopy(old, 1, 5).LocalPressures().MinimumAt(M(1), M(11)));
    }

    private static CanopyLoads Canopy(WindExposure wind, int slopes, double pitch) =>
        slopes == 1 ? wind.MonoPitchCanopy(M(5), M(10), M(4), Deg(pitch)) : wind.DuoPitchCanopy(M(5), M(10), M(4), Deg(pitch));

    private static string Coefficients(CanopyPressures local) =>
        string.Join("; ", local.Zones.Select(z => FormattableString.Invariant($"{z.Name} {z.MinimumCoefficient:0.###} {z.MaximumCoefficient:0.###}")));
}
