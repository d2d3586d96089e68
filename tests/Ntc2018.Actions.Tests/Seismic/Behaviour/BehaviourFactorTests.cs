using static Ntc2018.Actions.StructuralSystem;
using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

public sealed class BehaviourFactorTests
{
    // Regular, with several storeys and bays and slender walls: Tab. 7.3.II times the αu/α1 of the material's chapter. 0 is no value.
    [Theory]
    [InlineData(ConcreteFrame, 5.85, 3.9)]
    [InlineData(ConcreteFrameEquivalentDual, 5.85, 3.9)]
    [InlineData(ConcreteWallEquivalentDual, 5.4, 3.6)]
    [InlineData(ConcreteCoupledWalls, 5.4, 3.6)]
    [InlineData(ConcreteUncoupledWalls, 4.4, 3)]
    [InlineData(ConcreteTwoUncoupledWalls, 4, 3)]
    [InlineData(ConcreteTorsionallyFlexible, 3, 2)]
    [InlineData(ConcreteInvertedPendulum, 2, 1.5)]
    [InlineData(ConcreteFramedInvertedPendulum, 3.5, 2.5)]
    [InlineData(PrecastPanels, 4, 3)]
    [InlineData(PrecastCells, 3, 2)]
    [InlineData(PrecastPinnedFloors, 3.5, 2.5)]
    [InlineData(SteelFrame, 6.5, 4)]
    [InlineData(SteelEccentricBracing, 6, 4)]
    [InlineData(SteelDiagonalBracing, 4, 4)]
    [InlineData(SteelVBracing, 2.5, 2)]
    [InlineData(SteelInvertedPendulum, 2, 2)]
    [InlineData(SteelFrameWithBracing, 4, 4)]
    [InlineData(SteelFrameWithInfills, 2, 2)]
    [InlineData(TimberLightFrameGlued, 3, 2)]
    [InlineData(TimberRedundantTruss, 3, 2)]
    [InlineData(TimberRedundantPortal, 4, 2.5)]
    [InlineData(TimberLightFrameNailed, 5, 3)]
    [InlineData(TimberCrossLaminated, 0, 2.5)]
    [InlineData(TimberTruss, 0, 2.5)]
    [InlineData(TimberFrameWithInfills, 0, 2.5)]
    [InlineData(TimberOther, 0, 1.5)]
    public void Each_row_follows_table_7_3_II(StructuralSystem system, double classA, double classB)
    {
        Assert.Equal(classB, Limit(Regular(system, DuctilityClass.B).WithFrame(3, 2).WithWallAspectRatio(2)), 1e-12);
        if (classA == 0)
            Expect.Refused("ductility", () => Regular(system, DuctilityClass.A), "class B");
        else
            Assert.Equal(classA, Limit(Regular(system, DuctilityClass.A).WithFrame(3, 2).WithWallAspectRatio(2)), 1e-12);
    }

    [Theory]
    [InlineData(UnreinforcedMasonry, 2.975, 2.3625)]
    [InlineData(ReinforcedMasonry, 3.75, 3.125)]
    [InlineData(ReinforcedMasonryCapacityDesign, 3.9, 3.45)]
    [InlineData(ConfinedMasonry, 3.2, 2.6)]
    [InlineData(ConfinedMasonryCapacityDesign, 3.9, 3.45)]
    public void Masonry_has_no_class(StructuralSystem system, double regular, double irregularInPlan)
    {
        Assert.Equal(regular, Limit(BehaviourFactors.Of(system, true, true)), 1e-12);
        Assert.Equal(irregularInPlan, Limit(BehaviourFactors.Of(system, regularInPlan: false, regularInHeight: true)), 1e-12);
        Expect.Refused("ductility", () => Regular(system, DuctilityClass.B), "no ductility classes");
    }

    [Theory]
    [InlineData(ConcreteFrame, 1, 5, 1.1)]
    [InlineData(ConcreteFrame, 2, 1, 1.2)]
    [InlineData(ConcreteFrame, 2, 2, 1.3)]
    [InlineData(SteelEccentricBracing, 1, 2, 1.1)]
    [InlineData(SteelEccentricBracing, 2, 1, 1.2)]
    public void The_layout_of_a_frame_sets_its_overstrength(StructuralSystem system, int storeys, int bays, double ratio)
    {
        BehaviourFactor q = Regular(system, DuctilityClass.A).WithFrame(storeys, bays);
        Assert.Equal((ratio, storeys, bays), (q.Overstrength, q.Storeys, q.Bays));
        Expect.Notes(q);
    }

    [Fact]
    public void Irregularity_lowers_both_the_overstrength_and_the_product()
    {
        BehaviourFactor q = BehaviourFactors.Of(ConcreteFrame, DuctilityClass.B, false, false).WithFrame(4, 3);
        Assert.Equal(2.76, Limit(q), 1e-12);
        Assert.Equal("αu/α1 q0 KR qlim", q.Explain().Symbols());
        Assert.Equal("ConcreteFrame: q = 2.76", q.ToString());
        Assert.Equal(3 * 1.4 * 0.8, Limit(q.WithOverstrength(1.4)), 1e-12);
        Assert.Equal(1.2, Limit(BehaviourFactors.Of(ConcreteInvertedPendulum, DuctilityClass.B, true, false)), 1e-12);
    }

    [Theory]
    [InlineData(0.2, 0.5)]
    [InlineData(0.5, 0.5)]
    [InlineData(1.4, 0.8)]
    [InlineData(2, 1)]
    [InlineData(5, 1)]
    public void Squat_walls_lower_q(double ratio, double kw) =>
        Assert.Equal(3 * kw, Limit(Regular(ConcreteUncoupledWalls, DuctilityClass.B).WithWallAspectRatio(ratio)), 1e-12);

    [Fact]
    public void What_is_not_given_takes_its_least_value_with_a_note()
    {
        StructuralSystem[] withWalls =
        [
            ConcreteWallEquivalentDual, ConcreteCoupledWalls, ConcreteUncoupledWalls, ConcreteTwoUncoupledWalls, ConcreteTorsionallyFlexible,
            PrecastPanels, PrecastCells,
        ];
        Assert.Equal(withWalls, Enum.GetValues<StructuralSystem>().Where(s => s < UnreinforcedMasonry && Regular(s, DuctilityClass.B).WallFactor == 0.5));
        Assert.Equal(3.3, Limit(Regular(ConcreteFrame, DuctilityClass.B)), 1e-12);
        Expect.Notes(Regular(ConcreteFrame, DuctilityClass.B), "seismic.overstrength-assumed");
        Expect.Notes(Regular(SteelFrameWithBracing, DuctilityClass.A), "seismic.overstrength-assumed");
        Expect.Notes(Regular(SteelFrameWithBracing, DuctilityClass.A).WithOverstrength(1.2));
        Expect.Notes(Regular(SteelFrame, DuctilityClass.B));
        Expect.Notes(Regular(ConcreteUncoupledWalls, DuctilityClass.B), "seismic.wall-factor-assumed");
        Expect.Notes(Regular(TimberFrameWithInfills, DuctilityClass.B), "seismic.recalled-rule");

        BehaviourFactor lowest = BehaviourFactors.Of(ConcreteTorsionallyFlexible, DuctilityClass.B, false, false);
        Assert.Equal(1, Limit(lowest));
        Expect.Notes(lowest, "seismic.wall-factor-assumed", "seismic.low-behaviour-factor");
    }

    [Fact]
    public void An_input_without_effect_is_named()
    {
        BehaviourFactor q = Regular(SteelVBracing, DuctilityClass.B);
        Assert.All([q.WithFrame(2, 2), q.WithWallAspectRatio(1), q.WithOverstrength(1.5)], unused =>
        {
            Assert.Equal(2, unused.Value);
            Expect.Notes(unused, "seismic.behaviour-input-unused");
        });
    }

    [Theory]
    [InlineData(SteelFrame, true, 1.5)]
    [InlineData(SteelVBracing, true, 4.0 / 3)]
    [InlineData(TimberOther, false, 1)]
    public void A_non_dissipative_structure_takes_two_thirds_of_class_B(StructuralSystem system, bool regularInHeight, double expected)
    {
        BehaviourFactor q = BehaviourFactors.Of(system, DuctilityClass.NonDissipative, true, regularInHeight);
        Assert.Equal(expected, Expect.Explained(q)["qND"].Value!.Value, 1e-12);
        Assert.Equal(expected, q.Value, 1e-12);
        Expect.Notes(q);
    }

    [Fact]
    public void A_design_spectrum_takes_the_factor_with_its_steps_and_notes()
    {
        ResponseSpectrum design = Ground().Horizontal().Design(Regular(ConcreteFrame, DuctilityClass.B).WithFrame(4, 3));
        Assert.Equal(0.2062, design.InG(0.3), 5e-5);
        Assert.Equal(1.3, Expect.Explained(Seismic.StaticAnalysis(design.WithDamping(Ratio.FromPercent(5)), Levels(3), Masses(3), Sec(0.3)))["αu/α1"].Value);
        Expect.Notes(Ground().Horizontal().Design(Regular(ConcreteFrame, DuctilityClass.B)), "seismic.overstrength-assumed");
        Assert.DoesNotContain(design.Design(2).Explain().Steps, step => step.Symbol.ToString() == "q0");
    }

    [Fact]
    public void Static_analysis_refuses_a_building_declared_irregular_in_height()
    {
        ResponseSpectrum design = Ground().Horizontal().Design(BehaviourFactors.Of(SteelFrame, DuctilityClass.B, true, regularInHeight: false));
        Expect.Refused("spectrum", () => Seismic.StaticAnalysis(design, Levels(3), Masses(3), Sec(0.3)), "not regular in height", "modal");
        Expect.Refused("spectrum", () => TestBuildings.Block().WithEarthquake(design, SeismicStructure.SteelFrame));
        Assert.Equal(0.804 / 3.2, Seismic.StaticEstimate(design, Levels(3), Masses(3), Sec(0.3)).SpectralAcceleration.StandardGravity, 1e-12);
    }

    [Fact]
    public void Bad_inputs_are_refused()
    {
        BehaviourFactor q = Regular(SteelFrame, DuctilityClass.A);
        Expect.Refused("system", () => BehaviourFactors.Of(SteelFrame, true, true), "ductility class");
        Expect.OutOfRange("system", () => Regular(0, DuctilityClass.A));
        Expect.OutOfRange("ductility", () => Regular(SteelFrame, 0));
        Expect.OutOfRange("storeys", () => q.WithFrame(0, 1));
        Expect.OutOfRange("bays", () => q.WithFrame(1, 0));
        Expect.OutOfRange("ratio", () => q.WithOverstrength(1.61), "C7.5.2.1");
        Expect.OutOfRange("ratio", () => q.WithOverstrength(0.99));
        Expect.OutOfRange("ratio", () => BehaviourFactors.Of(UnreinforcedMasonry, true, true).WithOverstrength(2.51), "7.8.1.3");
        Expect.OutOfRange("ratio", () => q.WithWallAspectRatio(0));
        Expect.Refused("behaviourFactor", () => Ground(edition: Edition.Ntc2008).Horizontal().Design(q), "NTC 2008");
        Expect.Refused("behaviourFactor", () => Ground().Vertical().Design(q), "vertical");
        Expect.OutOfRange("behaviourFactor", () => Ground(state: SeismicLimitState.Damage).Horizontal().Design(q), "1.5 at SLD");
    }

    private static BehaviourFactor Regular(StructuralSystem system, DuctilityClass ductility) => BehaviourFactors.Of(system, ductility, true, true);

    private static double Limit(BehaviourFactor q)
    {
        Assert.Equal(q.Value, Expect.Explained(q)["qlim"].Value);
        return q.Value;
    }
}
