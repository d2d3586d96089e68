using static Ntc2018.Actions.Tests.TestBuildings;

namespace Ntc2018.Actions.Tests;

/// <summary>Three storeys of 3 m with α·S = 0.2. The walls weigh 2 kN/m² and qa = 2, so the pressure in kN/m² equals Sa in g.</summary>
public sealed class InfillDemandTests
{
    private static readonly BuildingLoads Frame = Block().WithEarthquake(Spectrum, SeismicStructure.ConcreteFrame);

    // T1 = 0.075·9^0.75 = 0.38971 s, so Ta = 0.1 s gives 5 / [1 + 4·(1 − 0.1/0.31177)²] = 1.75716 times α·S·(1 + z/H).
    [Fact]
    public void Each_storey_takes_the_floor_spectrum_at_its_middle()
    {
        InfillDemand infills = Frame.Infills(Sec(0.1));
        Assert.Equal([(0, 1.5, 3), (3, 4.5, 6), (6, 7.5, 9)], infills.Storeys.Select(s => (s.Bottom.Meters, s.Centroid.Meters, Math.Round(s.Top.Meters, 9))));
        Assert.Equal([0.41, 0.527, 0.644], Pressures(infills));
        Assert.Equal("z = 7.5 m: Sa = 0.6443 g, p = 0.6443 kN/m²", infills.Governing.ToString());
        Assert.Equal(0.6443, Expect.Explained(infills)["pa"].Value!.Value, 1e-4);
        Assert.Equal("Infills of 3 storeys: up to 0.6443 kN/m²", infills.ToString());
        Assert.Equal([0.82, 1.054, 1.289], Pressures(infills.WithBehaviourFactor(1)));
        Expect.Notes(infills);
    }

    [Fact]
    public void Without_a_period_the_infills_are_at_resonance()
    {
        Assert.Equal([1.167, 1.5, 1.833], Pressures(Frame.Infills()));
        Expect.Notes(Frame.Infills(), "building.infill-period");
    }

    // At T1 = 0.2 s the factor is 5 / [1 + 4·0.375²] = 3.2; at 0.7 s it is 4 / [1 + 3·(1 − 0.1/0.21)²] = 2.194.
    [Theory]
    [InlineData(0.2, 0.7)]
    [InlineData(0.7, 0.2)]
    public void The_worse_axis_governs(double alongX, double alongY) =>
        Assert.Equal([0.747, 0.96, 1.173], Pressures(Block().WithEarthquake(Spectrum, Sec(alongX), Sec(alongY)).Infills(Sec(0.1)).WithFrame()));

    // A rigid wall takes 0.2·(1 + z/H) in a frame, and 0.5·(9/7)·(z/H)·√1.01 in any construction.
    [Fact]
    public void A_building_not_known_to_be_a_frame_takes_the_greater_form()
    {
        InfillDemand infills = Block().WithEarthquake(Spectrum, SeismicStructure.Other).Infills(Sec(0));
        Assert.Equal([0.233, 0.323, 0.538], Pressures(infills));
        Assert.Equal([0.233, 0.3, 0.367], Pressures(infills.WithFrame()));
        Assert.Contains(Expect.Explained(infills).Notes, note => note.Code == "building.infill-structure");
        Assert.False(Block().WithEarthquake(Spectrum, Sec(0.3), Sec(0.3)).Infills().IsFrame);
    }

    // From 0.5 s the factor is 4 / [1 + 3·(1/3)²] = 3; at 0.48 s it is 1.5684.
    [Fact]
    public void A_range_of_periods_and_a_nearby_jump_count()
    {
        InfillDemand range = Frame.Infills(Sec(0.1)).WithBuildingPeriods(Sec(0.35), Sec(0.6));
        Assert.Equal([0.7, 0.9, 1.1], Pressures(range));
        Assert.Equal((0.35, 0.6), (range.ShortestBuildingPeriod.Seconds, range.LongestBuildingPeriod.Seconds));
        InfillDemand near = Block().Infills(Spectrum.Ground, Sec(0.48), Sec(0.1)).WithFrame();
        Assert.Equal([0.7, 0.9, 1.1], Pressures(near));
        Assert.Equal([0.366, 0.471, 0.575], Pressures(near.WithExactPeriod()));
    }

    [Fact]
    public void Of_several_limit_states_SLV_is_taken()
    {
        static ResponseSpectrum At(SeismicLimitState state, double ag) => Quake.Ground(SoilCategory.A, ag, 2.5, 0.3, state: state).Horizontal();
        BuildingLoads damage = Block().WithEarthquake(At(SeismicLimitState.Damage, 0.08), SeismicStructure.ConcreteFrame);
        BuildingLoads all = damage.WithFurtherEarthquake(At(SeismicLimitState.CollapsePrevention, 0.3))
            .WithFurtherEarthquake(At(SeismicLimitState.LifeSafety, 0.2));

        Assert.Equal([0.41, 0.527, 0.644], Pressures(all.Infills(Sec(0.1))));
        Assert.Equal("no-earthquake", Quake.Refusal(() => damage.Infills()));
        Expect.Refused("ground", () => damage.Infills(damage.Spectra[0].Ground, Sec(0.4)), "SLV");
    }

    [Fact]
    public void A_parapet_is_no_infill_and_does_not_raise_H()
    {
        InfillDemand infills = Block(Box(Roof.FlatWithParapet(M(1.5)))).WithEarthquake(Spectrum, SeismicStructure.ConcreteFrame).Infills(Sec(0.1));
        Assert.Equal([0.41, 0.527, 0.644], Pressures(infills));
        Expect.Notes(infills, "building.infill-above-eaves");
    }

    // 0.2·(1.5·1.5 − 0.5) for a rigid wall halfway up.
    [Fact]
    public void In_2008_the_one_formula_serves_any_building()
    {
        const Edition Old = Edition.Ntc2008;
        InfillDemand infills = BuildingLoads.Of(WindOn(Box(), edition: Old), Snow.Site(SnowZone.II, M(0), Old), BuildUp("Roof", 2, 1, Old))
            .WithWalls(BuildUp("Infill", 0, 2, Old)).Infills(Quake.Ground(SoilCategory.A, 0.2, edition: Old), Sec(0.3), Sec(0));
        Assert.Equal([0.35], Pressures(infills));
        Assert.Equal("seismic.recalled-rule", Assert.Single(Expect.Explained(infills).Notes).Code);
    }

    [Fact]
    public void Bad_inputs_are_refused()
    {
        Assert.Equal("no-earthquake", Quake.Refusal(() => Block().Infills()));
        Assert.Equal("no-walls", Quake.Refusal(() => LoadsOn(Box()).Infills(Spectrum.Ground, Sec(0.4))));
        Expect.OutOfRange("elementPeriod", () => Frame.Infills(Sec(5)));
        Expect.OutOfRange("buildingPeriod", () => Frame.Infills(Spectrum.Ground, Sec(0)));
        Expect.OutOfRange("shortest", () => Frame.Infills().WithBuildingPeriods(Sec(0.4), Sec(0.6)));
        Expect.Refused("ground", () => Frame.Infills(Quake.Ground(edition: Edition.Ntc2008), Sec(0.4)), "NTC 2008");
    }

    private static double[] Pressures(InfillDemand infills) => [.. infills.Storeys.Select(storey => Math.Round(storey.Pressure.Kilopascals, 3))];
}
