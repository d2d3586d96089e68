using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

/// <summary>The roof weighs 600 kN, and every period is on the plateau: ag · 2.5.</summary>
public sealed class LimitStateTests
{
    private static readonly BuildingLoads AtSlv = LoadsOn(Box()).WithEarthquake(Ground(0.2, SeismicLimitState.LifeSafety).Horizontal(), Sec(0.2), Sec(0.2));

    [Fact]
    public void Each_limit_state_has_its_cases_and_its_combinations()
    {
        BuildingLoads loads = AtSlv.WithFurtherEarthquake(Ground(0.08, SeismicLimitState.Damage).Horizontal())
            .WithFurtherEarthquake(Ground(0.3, SeismicLimitState.CollapsePrevention).Horizontal());
        double Shear(CombinationSet set) => loads.Range(set, each => each.Resultant.ForceX.Kilonewtons).Max;
        Assert.Equal(300, Shear(loads.SeismicCombinations(SeismicLimitState.LifeSafety)), 1e-9);
        Assert.Equal(120, Shear(loads.SeismicCombinations(SeismicLimitState.Damage)), 1e-9);
        Assert.Equal(450, Shear(loads.SeismicCombinations(SeismicLimitState.CollapsePrevention)), 1e-9);
        Assert.Equal(450, Shear(loads.LoadSet.Seismic()), 1e-9);
        Assert.Equal(32, loads.SeismicCombinations(SeismicLimitState.LifeSafety).Count);
        Assert.Equal(120 * 0.05 * 20, loads.Case("EY_SLD_T").Resultant.MomentZ.KilonewtonMeters, 1e-9);
        Assert.Equal(120, loads.Earthquake(PlanAxis.Y, SeismicLimitState.Damage).BaseShear.Kilonewtons, 1e-9);
        Assert.Contains(loads.Notes, note => note.Code == "building.two-limit-states");
        Expect.Explained(loads);
    }

    [Fact]
    public void A_second_WithEarthquake_replaces_only_the_first()
    {
        BuildingLoads loads = AtSlv.WithFurtherEarthquake(Ground(0.08, SeismicLimitState.Damage).Horizontal()).WithEarthquake(Spectrum, Sec(0.2), Sec(0.2));
        Assert.Equal([150, 120], new[] { "EX", "EX_SLD" }.Select(name => Math.Round(loads.Case(name).Resultant.ForceX.Kilonewtons, 9)));
        Assert.Equal(2, loads.Spectra.Count);
    }

    [Fact]
    public void The_vertical_component_shakes_every_mass()
    {
        // Fv = 1.35 · 2.5 · √0.2, and the plateau is ag · Fv. At 0.3 s it has fallen by TC/T = 0.5.
        double plateau = 0.2 * 1.35 * 2.5 * Math.Sqrt(0.2);
        ResponseSpectrum vertical = Ground(0.2, SeismicLimitState.LifeSafety).Vertical();
        BuildingLoads loads = AtSlv.WithVerticalEarthquake(vertical);
        Assert.Equal(-600 * plateau, loads.Weight("EZ"), 1e-9);
        Assert.Equal(-300 * plateau, loads.WithVerticalEarthquake(vertical, Sec(0.3)).Weight("EZ"), 1e-9);
        Assert.Equal(600 * (1 + plateau), loads.Range(loads.LoadSet.Seismic(), each => loads.Weight(each.Name)).Max, 1e-9);
        Expect.Explained(loads);
    }

    [Fact]
    public void A_vertical_component_does_not_outlive_its_ground()
    {
        BuildingLoads loads = AtSlv.WithVerticalEarthquake(Ground(0.2, SeismicLimitState.LifeSafety).Vertical());
        bool HasVertical(double ag) =>
            loads.WithEarthquake(Ground(ag, SeismicLimitState.LifeSafety).Horizontal().Design(2), Sec(0.2), Sec(0.2)).Cases.Any(each => each.Name == "EZ");
        Assert.Equal((true, false), (HasVertical(0.2), HasVertical(0.3)));
    }

    [Fact]
    public void Irregular_infills_double_the_torques() =>
        Assert.Equal(300 * 0.10 * 10, AtSlv.WithIrregularInfills().Case("EX_T").Resultant.MomentZ.KilonewtonMeters, 1e-9);

    [Fact]
    public void Spectra_that_do_not_fit_are_refused()
    {
        SeismicGround damage = Ground(0.08, SeismicLimitState.Damage);
        Expect.Refused("spectrum", () => LoadsOn(Box()).WithFurtherEarthquake(damage.Horizontal()), "WithEarthquake first");
        Expect.Refused("spectrum", () => AtSlv.WithFurtherEarthquake(Spectrum), "SLV already");
        Expect.Refused("spectrum", () => AtSlv.WithFurtherEarthquake(damage.Vertical()));
        Expect.Refused("spectrum", () => AtSlv.WithVerticalEarthquake(Spectrum), "must be vertical");
        Expect.Refused("spectrum", () => AtSlv.WithVerticalEarthquake(damage.Vertical()), "limit state");
        Expect.Refused("limitState", () => AtSlv.SeismicCombinations(SeismicLimitState.Damage), "SLD");
    }

    private static SeismicGround Ground(double ag, SeismicLimitState state) =>
        Seismic.Site(new SeismicHazard(Acceleration.FromStandardGravity(ag), 2.5, Sec(0.3)).WithLimitState(state))
            .Ground(SoilCategory.A, TopographicCategory.T1);
}
