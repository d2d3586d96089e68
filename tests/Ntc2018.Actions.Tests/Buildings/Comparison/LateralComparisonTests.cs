using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

public sealed class LateralComparisonTests
{
    // Below 12 m, category V gives every level one pressure. Sd is 0.2 g, so the earthquake's forces are 1/3 and 2/3 of 0.2·W.
    private static readonly WindExposure Exposure = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.V);
    private static readonly double Pressure = Exposure.At(M(3)).PeakPressure.Pascals;
    private static readonly ResponseSpectrum Design = Ground(SoilCategory.A, tc: 0.4).Horizontal().Design(3);
    private static readonly SeismicStaticAnalysis Earthquake = Seismic.StaticAnalysis(
        Design, Levels(2), [.. Enumerable.Repeat(Mass.FromKilograms(75_000 / 9.80665), 2)], Sec(0.3));

    // The earthquake's shears are 30 and 20 kN, and its moments 150 and 60 kN·m. A factored top force F gives 3F and F, 12F and 3F.
    [Theory]
    [InlineData(9, 0, 0)]
    [InlineData(11, 1, 0)]
    [InlineData(-13, 1, 1)]
    [InlineData(21, 2, 2)]
    public void Each_storey_says_which_action_governs(double top, int byShear, int byMoment)
    {
        var comparison = LateralComparison.Of(WindWith(top), Earthquake);
        Assert.Equal([0 < byShear, 1 < byShear], comparison.Storeys.Select(s => s.WindGovernsShear));
        Assert.Equal([0 < byMoment, 1 < byMoment], comparison.Storeys.Select(s => s.WindGovernsMoment));
        Assert.Equal(2 * Math.Abs(top), comparison.Storeys[0].Wind.Force.Kilonewtons, 1e-9);
        Assert.Equal($"Wind governs the shear in {byShear} of 2 storeys", comparison.ToString());
        Expect.Notes(comparison, byShear > 0 ? ["building.wind-governs"] : []);
    }

    [Fact]
    public void The_explanation_holds_both_actions_and_the_table()
    {
        var comparison = LateralComparison.Of(WindWith(16.5), Earthquake, windFactor: 1);
        Calculation why = Expect.Explained(comparison);
        Assert.Equal((1, 28), (why["γQ"].Value, why["vb"].Value));
        Assert.Equal(30, why["Fh"].Value!.Value, 1e-9);
        Assert.Equal("3 | 33 | 30 | wind | 132 | 150 | earthquake", why.Sections[^1].Tables[0].Row(0));
        Assert.Equal("z = 6 m: wind 11 kN, earthquake 20 kN", comparison.Storeys[1].ToString());
    }

    // Four lecture examples. The lecture prints the earthquake with g = 10 and λ = 0.85, but λ is 1 at these periods.
    [Theory]
    [InlineData(12, 24, 294, 1.73, 5, 1418.5, 1801.9)]
    [InlineData(16, 24, 294, 2.35, 5, 1891.3, 2601.5)]
    [InlineData(20, 15, 320, 1.93, 4.5, 2573.3, 2156.7)]
    [InlineData(30, 15, 320, 2.37, 4.5, 3859.9, 3586.2)]
    public void Tall_buildings_are_compared_with_an_estimate(int storeys, double width, double tonnes, double t1, double q, double earthquake, double wind)
    {
        ResponseSpectrum spectrum = Ground(SoilCategory.B, ag: 0.205, fo: 2.47, tc: 0.36).Horizontal().Design(q);
        SeismicStaticAnalysis estimate = Seismic.StaticEstimate(spectrum, Levels(storeys), Masses(storeys, tonnes), Sec(t1));
        var comparison = LateralComparison.Of(
            Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III).StoreyForces(M(width), Levels(storeys), 1.2), estimate);

        Assert.Equal(0.041, estimate.SpectralAcceleration.StandardGravity, 1e-12);
        Assert.Equal(earthquake, comparison.Storeys[0].Earthquake.Shear.Kilonewtons, 0.05);
        Assert.Equal(wind, comparison.Storeys[0].Wind.Shear.Kilonewtons, 0.05);
        Assert.Equal(wind > earthquake, comparison.Storeys[0].WindGovernsShear);
        Assert.Contains(Expect.Explained(comparison).Notes, note => note.Code == "seismic.static-estimate");
        Expect.OutOfRange("period", () => Seismic.StaticAnalysis(spectrum, Levels(storeys), Masses(storeys, tonnes), Sec(t1)));
    }

    [Fact]
    public void The_engineer_may_give_forces_or_shears()
    {
        Assert.All([LateralComparison.OfForces(WindWith(11), [KN(10), KN(20)]), LateralComparison.OfShears(WindWith(11), [KN(30), KN(20)])], comparison =>
        {
            Assert.Equal("3 | 33 | 30 | wind | 132 | 150 | earthquake", Expect.Explained(comparison).Sections[^1].Tables[0].Row(0));
            Expect.Notes(comparison, "building.given-earthquake", "building.wind-governs");
        });
        Assert.Equal(22, LateralComparison.OfShears(WindWith(11), [KN(30), KN(30)], windFactor: 1).Storeys[0].Wind.Shear.Kilonewtons, 1e-9);
        Expect.Refused("shears", () => LateralComparison.OfShears(WindWith(1), [KN(20), KN(30)]), "top first");
        Expect.Refused("shears", () => LateralComparison.OfShears(WindWith(1), [KN(20)]), "needs 2", "3, 6 m");
        Expect.OutOfRange("forces", () => LateralComparison.OfForces(WindWith(1), [KN(20), KN(-1)]), "forces[1]");
        Expect.OutOfRange("windFactor", () => LateralComparison.OfForces(WindWith(1), [KN(20), KN(1)], 0.9));
    }

    [Fact]
    public void Different_buildings_are_refused()
    {
        StoreyForces old = Wind.Site(WindZone.Zone4, M(0), Edition.Ntc2008).Exposure(ExposureCategory.V).StoreyForces(M(10), Levels(2), 1);
        Expect.Refused("wind", () => LateralComparison.Of(old, Earthquake), "NTC 2008");
        Expect.Refused("wind", () => LateralComparison.Of(Exposure.StoreyForces(M(10), Levels(1), 1), Earthquake), "at 3 m", "at 3, 6 m");
        Expect.Refused("wind", () => LateralComparison.Of(Exposure.StoreyForces(M(10), [M(3), M(6.1)], 1), Earthquake), "same levels");
        Expect.Refused("earthquake", () => LateralComparison.Of(WindWith(1), null!));
        Expect.OutOfRange("windFactor", () => LateralComparison.Of(WindWith(1), Earthquake, 0.9));
    }

    private static StoreyForces WindWith(double factoredTopKilonewtons) =>
        Exposure.StoreyForces(M(10), Levels(2), 1000 * factoredTopKilonewtons / (1.5 * Pressure * 10 * 1.5));
}
