using static Ntc2018.Actions.SeismicLimitState;
using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

public sealed class SeismicStaticAnalysisTests
{
    // On rock with TC = 0.4 s and q = 3, the plateau is 0.2 g.
    private static readonly ResponseSpectrum Design = Ground(SoilCategory.A, tc: 0.4).Horizontal().Design(3);
    private static readonly SeismicStaticAnalysis Frame = Seismic.StaticAnalysis(Design, Levels(3), [.. Masses(2), Mass.FromTonnes(50)], Sec(0.3));

    [Fact]
    public void Twelve_floors_of_294_t_give_the_published_base_shear()
    {
        ResponseSpectrum spectrum = Ground(SoilCategory.A, ag: 0.082, fo: 2.5, tc: 0.5).Horizontal().Design(2.5 * 2 * 0.5 / 0.8);
        SeismicStaticAnalysis analysis = Seismic.StaticAnalysis(spectrum, Levels(12), Masses(12, 294), Sec(0.8));
        Assert.Equal(0.041, analysis.SpectralAcceleration.StandardGravity, 1e-12);
        Assert.Equal(1205.7, analysis.BaseShear.Kilonewtons, 0.05);
        Assert.Equal("T1 = 0.8 s, Sd = 0.041 g, λ = 0.85: Fh = 1206 kN", analysis.ToString());
    }

    [Fact]
    public void Forces_follow_height_times_weight()
    {
        double fh = 0.2 * 250 * 9.80665 * 0.85;
        Assert.Equal(250 * 9.80665, Frame.Weight.Kilonewtons, 1e-9);
        Assert.Equal([2, 4, 3], Frame.Forces.Storeys.Select(s => Math.Round(9 * s.Force.Kilonewtons / fh, 9)));
        Calculation why = Expect.Explained(Frame);
        Assert.Equal(["", "T1", "T1,max", "Sd", "W", "λ", "Fh"], why.Sections[^2].Steps.Select(s => s.Symbol.ToString()).OrderBy(s => s.Length > 0));
        Assert.Equal("9 | 490.3 | 138.9", why.Sections[^2].Tables[0].Row(2));
    }

    [Theory]
    [InlineData(3, 0.799, 0.85)]
    [InlineData(3, 0.8, 1)]
    [InlineData(3, 1, 1)]
    [InlineData(2, 0.3, 1)]
    public void Lambda_needs_three_levels_and_a_period_below_twice_TC(int levels, double period, double lambda) =>
        Assert.Equal(lambda, Seismic.StaticAnalysis(Design, Levels(levels), Masses(levels), Sec(period)).CorrectionFactor);

    [Theory]
    [InlineData(false, 0.6)]
    [InlineData(true, 1.2)]
    public void The_accidental_eccentricity_is_a_twentieth_of_the_width(bool irregular, double ea)
    {
        AccidentalTorsion torsion = Frame.Torsion(M(12), irregular);
        Assert.Equal(ea, torsion.Eccentricity.Meters, 1e-12);
        Assert.All(torsion.Torques.Zip(Frame.Forces.Storeys), p => Assert.Equal(ea * p.Second.Force.Newtons, p.First.NewtonMeters, 1e-6));
        Assert.Equal(irregular, Expect.Explained(torsion)["ea"].Clause!.Reference.Contains("7.2.3"));
        Assert.Equal(irregular ? "9 | 166.7" : "9 | 83.36", torsion.Explain().Sections[^1].Tables[0].Row(2));
        Assert.Equal(irregular ? "ea = 1.2 m: ±500.1 kN·m at the base" : "ea = 0.6 m: ±250.1 kN·m at the base", torsion.ToString());
    }

    [Fact]
    public void The_2008_member_factor_reaches_1_3_at_the_edge()
    {
        Assert.Equal(1.3, AccidentalTorsion.MemberFactor2008(M(5), M(10)), 1e-12);
        Expect.OutOfRange("distance", () => AccidentalTorsion.MemberFactor2008(M(5.1), M(10)));
    }

    [Theory]
    [InlineData(SeismicStructure.SteelFrame, 0.68, 0.68)]
    [InlineData(SeismicStructure.TimberFrame, 0.68, 0.4)]
    [InlineData(SeismicStructure.ConcreteFrame, 0.6, 0.6)]
    [InlineData(SeismicStructure.Other, 0.4, 0.4)]
    public void The_period_of_a_16_m_building_is_eight_times_C1(SeismicStructure structure, double in2018, double in2008)
    {
        Assert.Equal(in2008, Expect.Explained(FundamentalPeriod.FromHeight(M(16), structure, Edition.Ntc2008))["T1"].Value!.Value, 1e-12);
        SeismicStaticAnalysis analysis = Seismic.StaticAnalysis(Design, [M(16)], Masses(1), FundamentalPeriod.FromHeight(M(16), structure));
        Assert.Equal(in2018, analysis.Period.Seconds, 1e-12);
        Assert.Equal(in2018 / 8, Expect.Explained(analysis)["C1"].Value!.Value, 1e-12);
    }

    [Fact]
    public void The_period_follows_from_the_top_displacement()
    {
        var period = FundamentalPeriod.FromDisplacement(Length.FromMillimeters(90), M(40));
        Assert.Equal("T1 = 0.6 s", period.ToString());
        Assert.Equal("H d T1", Expect.Explained(period).Symbols());
        Expect.OutOfRange("height", () => FundamentalPeriod.FromDisplacement(M(0.1), M(40.01)), "at most 40 m");
        Expect.OutOfRange("height", () => FundamentalPeriod.FromHeight(M(0), SeismicStructure.Other));
        Expect.OutOfRange("structure", () => FundamentalPeriod.FromHeight(M(10), 0));
        Expect.Refused("period", () => Seismic.StaticAnalysis(Ground(edition: Edition.Ntc2008).Horizontal(), Levels(1), Masses(1), period), "NTC 2018");
    }

    [Theory]
    [InlineData(Edition.Ntc2018, 0.05, 0.10, "two orthogonal")]
    [InlineData(Edition.Ntc2008, 0.06, 0.07, "zone 4")]
    public void Low_seismicity_takes_a_fixed_share_of_the_weight(Edition edition, double ag, double share, string note)
    {
        SeismicStaticAnalysis analysis = Seismic.LowSeismicityAnalysis(Ground(ag: ag, edition: edition, state: LifeSafety), Levels(3), Masses(3), Sec(0.3));
        Assert.Equal(share * 300 * 9.80665 * 0.85, Expect.Explained(analysis)["Fh"].Value!.Value, 1e-9);
        Expect.Notes(analysis.Torsion(M(10)), "seismic.low-seismicity");
        Assert.Contains(note, analysis.Notes[0].Text.English);
    }

    [Fact]
    public void The_2008_method_for_zone_4_is_not_for_a_strong_hazard()
    {
        static SeismicStaticAnalysis At(double ag) => Seismic.LowSeismicityAnalysis(Ground(ag: ag, edition: Edition.Ntc2008), Levels(3), Masses(3), Sec(0.3));
        Expect.Refused("ground", () => At(0.26), "ag = 0.26 g", "zone 4");
        Expect.Refused("ground", () => At(0.1251));
        Expect.Notes(At(0.125), "seismic.low-seismicity", "seismic.high-for-zone-4");
        Expect.Notes(At(0.0751), "seismic.low-seismicity", "seismic.high-for-zone-4");
        Expect.Notes(At(0.075), "seismic.low-seismicity");
    }

    [Fact]
    public void An_estimate_goes_past_the_limit_of_the_method_and_says_so_everywhere()
    {
        SeismicStaticAnalysis estimate = Seismic.StaticEstimate(Design, Levels(10), Masses(10), Sec(1.25));
        Assert.Equal("Estimate, not for design. T1 = 1.25 s, Sd = 0.064 g, λ = 1: Fh = 627.6256 kN", estimate.ToString());
        Assert.Equal((true, false), (estimate.IsEstimate, Frame.IsEstimate));
        Assert.All<IExplainable>([estimate, estimate.Forces, estimate.Torsion(M(10))], result => Expect.Notes(result, "seismic.static-estimate"));
        Assert.DoesNotContain("T1,max", Expect.Explained(estimate).ToString());
        Assert.Equal(0.85, Seismic.StaticEstimate(Design, Levels(3), Masses(3), Sec(0.3)).CorrectionFactor);
        Expect.OutOfRange("period", () => Seismic.StaticEstimate(Design, Levels(3), Masses(3), Sec(4.01)), "4 s");
        Expect.Refused("spectrum", () => Seismic.StaticEstimate(Ground().Vertical(), Levels(3), Masses(3), Sec(1)), "vertical");
    }

    [Theory]
    [InlineData(0.8, 3)]
    [InlineData(0.4, 3)]
    [InlineData(0.2, 5)]
    [InlineData(0.05, 11)]
    public void Ductility_follows_7_3_9(double period, double factor)
    {
        DisplacementDuctility ductility = Seismic.Ductility(Design, Sec(period));
        Assert.Equal(factor, Expect.Explained(ductility)["μd"].Value!.Value, 1e-12);
        Assert.Equal(-0.01 * factor, ductility.DisplacementFor(M(-0.01)).Meters, 1e-12);
        Assert.Equal($"μd = {factor}", ductility.ToString());
    }

    [Fact]
    public void Behaviour_factors_follow_7_3_1()
    {
        Assert.Equal([4.5, 3.6, 1], new[] { (4.5, true), (4.5, false), (1, false) }.Select(c => Math.Round(BehaviourFactors.Dissipative(c.Item1, c.Item2), 9)));
        Assert.Equal([1, 1.2, 1.5], new[] { 1.2, 1.8, 3.9 }.Select(q => Math.Round(BehaviourFactors.NonDissipative(q), 9)));
        Assert.Equal(3.75, BehaviourFactors.MatchingDamage(1.5, G(0.5), G(0.2)), 1e-12);
        Expect.OutOfRange("basicFactor", () => BehaviourFactors.Dissipative(0.9, true));
        Expect.OutOfRange("classBFactor", () => BehaviourFactors.NonDissipative(0.9));
        Expect.OutOfRange("nonDissipativeFactor", () => BehaviourFactors.MatchingDamage(1.6, G(0.5), G(0.2)));
        Expect.OutOfRange("lifeSafety", () => BehaviourFactors.MatchingDamage(1.5, G(0.2), G(0.5)));
    }

    [Fact]
    public void Bad_inputs_are_refused()
    {
        Expect.OutOfRange("period", () => Seismic.StaticAnalysis(Design, Levels(3), Masses(3), Sec(1.001)), "= 1 s", "modal analysis");
        Expect.OutOfRange("period", () =>
            Seismic.StaticAnalysis(Ground(SoilCategory.D, ag: 0.05, tc: 0.5).Horizontal(), Levels(3), Masses(3), Sec(1.81)), "= 1.8 s");
        Expect.OutOfRange("period", () => Seismic.StaticAnalysis(Design, Levels(3), Masses(3), Sec(0)));
        Expect.Refused("spectrum", () => Seismic.StaticAnalysis(Ground().Vertical(), Levels(3), Masses(3), Sec(0.1)), "vertical");
        Expect.Refused("masses", () => Seismic.StaticAnalysis(Design, Levels(3), Masses(2), Sec(0.3)), "needs 3");
        Expect.OutOfRange("masses", () => Seismic.StaticAnalysis(Design, Levels(1), Masses(1, 0), Sec(0.3)), "masses[0]");
        Expect.OutOfRange("levels", () => Seismic.StaticAnalysis(Design, [M(0), M(3)], Masses(2), Sec(0.3)), "foundation");
        Expect.OutOfRange("width", () => Frame.Torsion(M(0)));
        Expect.Refused("ground", () => Seismic.LowSeismicityAnalysis(Ground(ag: 0.0501), Levels(1), Masses(1), Sec(0.3)), "0.075 g");
        Expect.Refused("ground", () => Seismic.LowSeismicityAnalysis(Ground(ag: 0.02, state: Damage), Levels(1), Masses(1), Sec(0.3)), "SLD");
        Expect.Refused("spectrum", () => Seismic.Ductility(Ground().Horizontal(), Sec(1)), "design spectrum");
        Expect.Refused("spectrum", () => Seismic.Ductility(Ground(state: Damage).Horizontal().Design(1.5), Sec(1)), "SLV");
    }
}
