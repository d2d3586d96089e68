using static Ntc2018.Actions.SeismicLimitState;
using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

public sealed class ResponseSpectrumTests
{
    private static readonly ResponseSpectrum Elastic = Ground().Horizontal();

    [Theory]
    [InlineData(0, 0.3350, 0.3350)]
    [InlineData(0.1, 0.6058, 0.2606)]
    [InlineData(0.3, 0.8040, 0.2062)]
    [InlineData(1, 0.4178, 0.1071)]
    [InlineData(2, 0.2089, 0.0536)]
    [InlineData(3, 0.1207, 0.0500)]
    [InlineData(4, 0.0679, 0.0500)]
    public void The_check_case_gives_its_ordinates(double period, double se, double sd)
    {
        foreach (Edition edition in Enum.GetValues<Edition>())
        {
            ResponseSpectrum elastic = Ground(edition: edition).Horizontal(), design = elastic.Design(behaviourFactor: 3.9);
            Assert.Equal(se, elastic.InG(period), 5e-5);
            Assert.Equal(sd, design.InG(period), 5e-5);
            Assert.Equal(se, Worked(elastic.ExplainAt(Sec(period)))["Se"].Value!.Value, 5e-5);
            Assert.Equal(sd, Worked(design.ExplainAt(Sec(period)))["Sd"].Value!.Value, 5e-5);
        }
    }

    [Fact]
    public void A_spectrum_describes_itself()
    {
        ResponseSpectrum design = Ground(state: LifeSafety).Horizontal().Design(3.9);
        Assert.Equal((SeismicComponent.Horizontal, 2.4, null), (Elastic.Component, Elastic.Amplification, Elastic.BehaviourFactor));
        Assert.Equal([0.1732, 0.5197, 2.6], new[] { Elastic.PeriodB, Elastic.PeriodC, Elastic.PeriodD }.Select(t => Math.Round(t.Seconds, 4)));
        Assert.Equal("Horizontal elastic spectrum: 0.804 g from TB = 0.1732 s to TC = 0.5197 s, TD = 2.6 s", Elastic.ToString());
        Assert.Equal("ξ η Se,0 Se,B", Expect.Explained(Elastic).Symbols());
        Assert.Equal("q Sd,0 Sd,B Sd,min", Expect.Explained(design).Symbols());
        Assert.Equal("Spettro di progetto orizzontale, SLV", design.Explain().Title.Italian);
        Assert.Equal("NTC 2018 §3.2.3.5", design.Explain()["Sd,B"].Clause!.ToString());
        Assert.Equal("NTC 2018 §3.2.3.2.1 [3.2.2]", Elastic.Explain()["Se,B"].Clause!.ToString());
        Assert.Equal("Fattore di comportamento", design.Explain()["q"].Description.Italian);
        Assert.Equal("Fattore di struttura", Ground(edition: Edition.Ntc2008).Horizontal().Design(2).Explain()["q"].Description.Italian);
        Assert.Equal("0.1732 | 0.804", Elastic.Explain().Sections[^1].Tables[0].Row(1));
    }

    [Theory]
    [InlineData(0, 1.4142136, true)]
    [InlineData(4.9, 1.0050378, true)]
    [InlineData(5, 1, false)]
    [InlineData(10, 0.8164966, false)]
    [InlineData(28, 0.5504819, false)]
    [InlineData(28.1, 0.55, true)]
    public void Damping_scales_all_but_the_start(double percent, double eta, bool hasNote)
    {
        ResponseSpectrum damped = Elastic.WithDamping(Ratio.FromPercent(percent));
        Assert.Equal(percent, damped.Damping.Percent, 1e-12);
        Assert.Equal(eta, damped.DampingFactor, 1e-7);
        Assert.Equal(0.804 * eta, damped.InG(0.3), 1e-7);
        Assert.Equal(0.335, damped.InG(0), 1e-12);
        Assert.Equal(eta, Expect.Explained(damped)["η"].Value!.Value, 1e-7);
        Expect.Notes(damped, hasNote ? ["seismic.damping-range"] : []);
        Expect.Notes(Ground(edition: Edition.Ntc2008).Horizontal().WithDamping(Ratio.FromPercent(percent)));

        ResponseSpectrum design = damped.Design(2);
        Assert.Equal((0.402, 5), (Math.Round(design.InG(0.3), 9), Math.Round(design.Damping.Percent, 9)));
        Expect.Notes(design, percent == 5 ? [] : ["seismic.damping-replaced"]);
    }

    [Theory]
    [InlineData(0, 0.16875)]
    [InlineData(0.025, 0.286875)]
    [InlineData(0.05, 0.405)]
    [InlineData(0.15, 0.405)]
    [InlineData(0.5, 0.1215)]
    [InlineData(2, 0.0151875)]
    public void The_vertical_spectrum_takes_the_topography_but_not_the_soil(double period, double sve)
    {
        Assert.Equal(sve, Ground().Vertical().InG(period), 1e-12);
        ResponseSpectrum onRidge = Ground(SoilCategory.D, topography: TopographicCategory.T4).Vertical();
        Assert.Equal(1.4 * sve, Worked(onRidge.ExplainAt(Sec(period)))["Sve"].Value!.Value, 1e-12);
        Assert.Equal(1.62, onRidge.Amplification, 1e-12);
        Assert.Equal("Fv TB TC TD ξ η Sve,0 Sve,B", onRidge.Explain().Symbols());
    }

    [Fact]
    public void The_vertical_design_spectrum_has_the_floor_and_its_notes()
    {
        ResponseSpectrum design = Ground().Vertical().Design(1.5);
        Assert.Equal(0.27, design.InG(0.1), 1e-12);
        Assert.Equal(0.05, Worked(design.ExplainAt(Sec(1)))["Svd"].Value!.Value, 1e-12);
        Expect.Notes(design);
        Expect.Notes(design.Design(1.51), "seismic.vertical-behaviour-factor");
        Expect.Notes(Ground(ag: 0.15).Vertical());
        Expect.Notes(Ground(ag: 0.149).Vertical(), "seismic.vertical-not-required");
        Expect.Notes(Ground(ag: 0.149).Horizontal().Design(3));
        Expect.Notes(Ground(ag: 0.149, edition: Edition.Ntc2008).Vertical());
    }

    // On rock with TC = 0.2 s, Se is 0.6 g on the plateau and 0.0195 g at 4 s, under the floor of 0.05 g.
    [Theory]
    [InlineData(Edition.Ntc2018, Operational, 1, 0.0195)]
    [InlineData(Edition.Ntc2018, Damage, 1, 0.05)]
    [InlineData(Edition.Ntc2018, Damage, 1.2, 0.05)]
    [InlineData(Edition.Ntc2018, Damage, 1.5, 0.05)]
    [InlineData(Edition.Ntc2018, CollapsePrevention, 4, 0.05)]
    [InlineData(Edition.Ntc2008, Damage, 1, 0.0195)]
    [InlineData(Edition.Ntc2008, Damage, 1.5, 0.013)]
    [InlineData(Edition.Ntc2008, LifeSafety, 1, 0.05)]
    public void The_limit_state_decides_the_floor(Edition edition, SeismicLimitState state, double q, double last)
    {
        ResponseSpectrum design = Ground(SoilCategory.A, tc: 0.2, edition: edition, state: state).Horizontal().Design(q);
        Assert.Equal(0.6 / q, design.InG(0.1), 1e-12);
        Assert.Equal(last, design.InG(4), 1e-12);
        Assert.Equal(last == 0.05 ? "§3.2.3.5" : "§3.2.3.4", Expect.Explained(design)["Sd,B"].Clause!.Reference);
        Expect.Notes(design, last == 0.013 ? ["seismic.damage-strength-check"] : []);
    }

    [Fact]
    public void The_operational_design_spectrum_keeps_its_damping() =>
        Assert.Equal(0.804 * 0.8164966, Ground(state: Operational).Horizontal().Design(1).WithDamping(Ratio.FromPercent(10)).InG(0.3), 1e-7);

    [Theory]
    [InlineData(Edition.Ntc2018, LifeSafety, 0.99, "at least 1")]
    [InlineData(Edition.Ntc2018, Operational, 1.01, "1 at SLO")]
    [InlineData(Edition.Ntc2018, Damage, 1.51, "at most 1.5")]
    [InlineData(Edition.Ntc2008, Damage, 1.2, "η = 2/3")]
    [InlineData(Edition.Ntc2008, Damage, 2, "η = 2/3")]
    public void The_limit_state_bounds_q(Edition edition, SeismicLimitState state, double q, string range) =>
        Expect.OutOfRange("behaviourFactor", () => Ground(edition: edition, state: state).Horizontal().Design(q), range);

    // On rock with TC = 0.3 s, the elastic plateau is 12 times the floor.
    [Theory]
    [InlineData(null, 0.0, 0.1, 0.3, 1.5, 2.6, 3.0, 4.0)]
    [InlineData(1.0, 0.0, 0.1, 0.3, 1.5, 2.6, 3.0, 3.0594, 4.0)]
    [InlineData(3.0, 0.0, 0.1, 0.3, 1.2, 1.5, 2.6, 3.0, 4.0)]
    [InlineData(12.0, 0.0, 0.1, 0.3, 1.5, 2.6, 3.0, 4.0)]
    [InlineData(24.0, 0.0, 0.0889, 0.1, 0.3, 1.5, 2.6, 3.0, 4.0)]
    public void The_table_holds_every_corner(double? q, params double[] periods)
    {
        ResponseSpectrum elastic = Ground(SoilCategory.A, tc: 0.3).Horizontal(), spectrum = q is null ? elastic : elastic.Design(q.Value);
        Assert.Equal(periods, spectrum.Ordinates(Sec(1.5)).Select(o => Math.Round(o.Period.Seconds, 4)));
        Assert.All(spectrum.Ordinates(), o => Assert.Equal(spectrum.At(o.Period), o.Value));
        Assert.Equal(81, elastic.Ordinates().Count);
        Assert.Equal("T = 0.1 s: 0.6 g", elastic.Ordinates()[2].ToString());
    }

    [SeededProperty]
    [Trait("Category", "Batch")]
    public void Batch_and_scalar_agree(int a, int b, int c)
    {
        SeismicGround ground = Ground(Any<SoilCategory>(a), Between(0.01, 0.7, b), Between(2.2, 3.3, c), Between(0.09, 0.6, a));
        ResponseSpectrum design = ground.Horizontal().Design(Between(1, 6, c));
        double[] periods = [0, 4, Between(0, 0.3, a), Between(0, 4, b), Between(0, 4, c)], results = new double[5];
        design.Accelerations(periods, results);
        Assert.Equal(periods.Select(t => design.At(Sec(t)).MetersPerSecondSquared), results);
        ground.Displacement().Displacements([.. periods.Select(t => 3 * t)], results);
        Assert.Equal(periods.Select(t => ground.Displacement().At(Sec(3 * t)).Meters), results);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0.10378)]
    [InlineData(6, 0.26984)]
    [InlineData(6.0001, 0.26632)]
    [InlineData(8, 0.18864)]
    [InlineData(10, 0.11097)]
    [InlineData(25, 0.11097)]
    public void The_displacement_spectrum_falls_to_dg(double period, double meters)
    {
        DisplacementSpectrum spectrum = Ground().Displacement();
        Assert.Equal(meters, spectrum.At(Sec(period)).Meters, 2e-5);
        Assert.Equal(meters, Worked(spectrum.ExplainAt(Sec(period)))["SDe"].Value!.Value, 2e-5);
    }

    [Fact]
    public void The_displacement_spectrum_takes_damping_and_has_a_table()
    {
        DisplacementSpectrum spectrum = Ground().Displacement(), damped = spectrum.WithDamping(Ratio.FromPercent(40));
        Assert.Equal(0.11097 * (1 + (2.4 * 0.55)) / 2, damped.At(Sec(8)).Meters, 2e-5);
        Assert.Equal((40, 10), (Math.Round(damped.Damping.Percent, 9), damped.PeriodF.Seconds));
        Expect.Notes(damped, "seismic.damping-range");
        Assert.Equal([0, 0.1732, 0.5197, 2.6, 6, 7, 10], spectrum.Ordinates(Sec(7)).Select(o => Math.Round(o.Period.Seconds, 4)));
        Assert.All(spectrum.Ordinates(), o => Assert.Equal(spectrum.At(o.Period), o.Value));
        Assert.Equal("TE TF", Expect.Explained(spectrum).Symbols());
        Assert.Equal("0.1732 | 0.005992", spectrum.Explain().Sections[^1].Tables[0].Row(1));
        Assert.Equal("Displacement spectrum: 0.2698 m at TE = 6 s, dg = 0.111 m", spectrum.ToString());
    }

    [Fact]
    public void Bad_inputs_are_refused()
    {
        double[] both = [1, 2];
        Expect.OutOfRange("period", () => Elastic.At(Sec(4.001)), "from 0 s to 4 s", "§3.2.3.2");
        Expect.OutOfRange("period", () => Elastic.ExplainAt(Sec(-0.001)));
        Expect.OutOfRange("period", () => Ground().Displacement().At(Sec(-1)));
        Expect.OutOfRange("step", () => Elastic.Ordinates(Sec(0.0009)));
        Expect.OutOfRange("damping", () => Elastic.WithDamping(Ratio.FromDecimalFractions(5)), "500 %");
        Expect.OutOfRange("periodsInSeconds", () => Elastic.Accelerations([1, double.NaN], both), "periodsInSeconds[1]");
        Expect.OutOfRange("periodsInSeconds", () => Ground().Displacement().Displacements([1, -1], both), "periodsInSeconds[1]");
        Expect.OutOfRange("periodsInSeconds", () => Ground().Displacement().Displacements([double.PositiveInfinity, 1], both), "periodsInSeconds[0]");
        Expect.Refused("resultsInMetersPerSecondSquared", () => Elastic.Accelerations([1], both), "needs 1");
        Expect.Refused("resultsInMetersPerSecondSquared", () => Elastic.Accelerations(both, both), "overlaps");
        Expect.Refused("resultsInMeters", () => Ground().Displacement().Displacements([1], both), "needs 1");
        Expect.Refused("resultsInMeters", () => Ground().Displacement().Displacements(both, both), "overlaps");
    }

    private static Calculation Worked(Calculation calculation) => Expect.Explained(new Finished(calculation));

    private sealed record Finished(Calculation Calculation) : IExplainable
    {
        public IReadOnlyList<Note> Notes => Calculation.Notes;

        public Calculation Explain() => Calculation;
    }
}
