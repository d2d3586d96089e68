using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

/// <summary>The block weighs 200·(5 + 0.3·2) + 360 = 1480 kN at each floor and 600 + 180 = 780 kN at the roof.</summary>
public sealed class BuildingComparisonTests
{
    // Sd(1 s) = 0.25·0.3 g, past the 0.75 s at which static analysis ends.
    [Fact]
    public void A_flexible_building_is_compared_with_an_estimate_and_gains_no_case()
    {
        BuildingLoads block = Block();
        LateralComparison comparison = block.WindAgainstEstimate(PlanAxis.Y, Spectrum, Sec(1));

        Assert.Equal(0.075 * 3740, comparison.Storeys[0].Earthquake.Shear.Kilonewtons, 1e-6);
        Assert.Equal(WindShear(block.WithEarthquake(Spectrum, Sec(0.3), Sec(0.3)).WindAgainstEarthquake(PlanAxis.Y)), WindShear(comparison));
        Assert.Contains(Expect.Explained(comparison).Notes, note => note.Code == "seismic.static-estimate");
        Assert.DoesNotContain(block.Cases, loads => loads.Name.StartsWith('E'));
    }

    // qp(7 m) = 0.455625 · 1.91157 kN/m². The roof level takes 0.04·qp on 2000 m² of roof and 700 m² of wall, and the earthquake is 0.25 · 800 kN.
    [Fact]
    public void Friction_counts_and_can_turn_the_verdict()
    {
        BuildingWind smooth = Wind.Site(WindZone.Zone3, M(0)).Exposure(ExposureCategory.III).On(Building.Rectangular(M(100), M(20), M(7)));
        static LateralComparison Along(BuildingWind wind) => BuildingLoads.Of(wind, Snow.Site(SnowZone.II, M(0)), BuildUp("Sheeting", 0.3, 0.1))
            .WithEarthquake(Spectrum, Sec(0.2), Sec(0.2)).WindAgainstEarthquake(PlanAxis.X);
        (LateralComparison without, LateralComparison with) = (Along(smooth), Along(smooth.WithFriction(SurfaceFinish.VeryRough)));

        Assert.Equal(1.5 * 0.04 * 0.455625 * 1.91157 * 2700, WindShear(with) - WindShear(without), 0.01);
        Assert.Equal((false, true), (without.Storeys[0].WindGovernsShear, with.Storeys[0].WindGovernsShear));
    }

    // The plateau is 0.25 g at SLV, and λ is 0.85.
    [Fact]
    public void Of_several_limit_states_SLV_is_compared()
    {
        ResponseSpectrum damage = Quake.Ground(SoilCategory.A, ag: 0.04, fo: 2.5, state: SeismicLimitState.Damage).Horizontal();
        BuildingLoads block = Block().WithEarthquake(damage, Sec(0.2), Sec(0.2));
        Assert.Equal(0.1 * 0.85 * 3740, block.WindAgainstEarthquake(PlanAxis.X).Storeys[0].Earthquake.Shear.Kilonewtons, 1e-6);
        Assert.Equal(0.25 * 0.85 * 3740, block.WithFurtherEarthquake(Spectrum).WindAgainstEarthquake(PlanAxis.X).Storeys[0].Earthquake.Shear.Kilonewtons, 1e-6);
    }

    [Fact]
    public void The_estimate_counts_an_attic_and_its_roof_as_one_level()
    {
        BuildingLoads house = LoadsOn(Box(Roof.DuoPitch(Deg(6)), eaves: 6)).WithFloors([M(3), M(6)], FloorLayers, ImposedLoad.For(UseCategory.A));
        Assert.Equal(1, house.WindAgainstEstimate(PlanAxis.X, Spectrum, Sec(0.2)).Explain()["λ"].Value);
    }

    [Fact]
    public void A_building_takes_the_shears_or_forces_of_a_modal_analysis()
    {
        LateralComparison byShears = Block().WindAgainstShears(PlanAxis.X, [KN(600), KN(450), KN(200)]);
        LateralComparison byForces = Block().WindAgainstForces(PlanAxis.X, [KN(150), KN(250), KN(200)]);

        Assert.All([byShears, byForces], comparison =>
        {
            Assert.Equal(3 * (600 + 450 + 200), comparison.Storeys[0].Earthquake.OverturningMoment.KilonewtonMeters, 1e-9);
            Assert.Equal(WindShear(Block().WindAgainstEstimate(PlanAxis.X, Spectrum, Sec(1))), WindShear(comparison));
            Expect.Notes(comparison, "building.given-earthquake");
        });
        Assert.True(WindShear(Block().WindAgainstShears(PlanAxis.Y, [KN(600), KN(450), KN(200)])) > 2 * WindShear(byShears));
    }

    [Theory]
    [InlineData(0.6)]
    [InlineData(600_000)]
    public void A_base_shear_that_the_weight_cannot_give_has_a_note(double shear) => Assert.Contains(
        Block().WindAgainstShears(PlanAxis.X, [KN(shear), KN(0.4), KN(0.2)]).Notes, note => note.Code == "seismic.check-unit");

    [Fact]
    public void A_wind_load_of_the_caller_counts_in_the_comparison()
    {
        BuildingLoads bare = Block().WithEarthquake(Spectrum, Sec(0.2), Sec(0.2));
        BuildingLoads signed = bare.WithAction(LoadCase.Wind("Sign")).WithLoads("Sign", LoadPoint.Of(ModelPoint.FromMeters(5, 5, 11), KN(0), KN(-20), KN(0)));
        Assert.All(bare.WindAgainstEarthquake(PlanAxis.Y).Storeys.Zip(signed.WindAgainstEarthquake(PlanAxis.Y).Storeys),
            pair => Assert.Equal(pair.First.Wind.Shear.Kilonewtons + 30, pair.Second.Wind.Shear.Kilonewtons, 1e-6));
    }

    [Fact]
    public void Bad_inputs_are_refused()
    {
        Expect.Refused("shears", () => Block().WindAgainstShears(PlanAxis.X, [KN(600), KN(450)]), "3, 6, 9 m");
        Expect.OutOfRange("axis", () => Block().WindAgainstForces(0, [KN(1), KN(1), KN(1)]));
        Expect.Refused("spectrum", () => Block().WindAgainstEstimate(PlanAxis.X, Quake.Ground(edition: Edition.Ntc2008).Horizontal(), Sec(1)), "NTC 2008");
        Expect.OutOfRange("period", () => Block().WindAgainstEstimate(PlanAxis.X, Spectrum, Sec(4.1)));
        BuildingLoads weightless = BuildingLoads.Of(WindOn(Box()), Snow.Site(SnowZone.II, M(0)), FloorBuildUp.Named("Empty"));
        Assert.Equal("level-without-mass", Quake.Refusal(() => weightless.WindAgainstEstimate(PlanAxis.X, Spectrum, Sec(1))));
    }

    private static double WindShear(LateralComparison comparison) => comparison.Storeys[0].Wind.Shear.Kilonewtons;
}
