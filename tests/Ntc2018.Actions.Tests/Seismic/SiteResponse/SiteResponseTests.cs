using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

/// <summary>ag = 0.25 g and Fo = 2.4. On ground A the plateau is 0.6 g up to 0.35 s, and TD = 2.6 s.</summary>
public sealed class SiteResponseTests
{
    private static readonly SeismicGround Normalised = Ground().WithSiteResponse(1.6, Sec(0.2), Sec(0.6), Sec(2));

    // The greatest ordinate is 1.2 g, the greatest T·Se is 0.72 and the greatest T²·Se is 1.44: TC = 0.6 s, TB = 0.2 s and TD = 2 s.
    private static readonly SeismicGround Tabulated = Study((0, 0.4), (0.1, 0.6), (0.4, 1.2), (0.8, 0.9), (2, 0.36), (3, 0.1), (5, 0.02));

    [Theory]
    [InlineData(0, 0.4, 0.4)]
    [InlineData(0.1, 0.68, 0.32)]
    [InlineData(0.4, 0.96, 0.24)]
    [InlineData(1.2, 0.48, 0.12)]
    [InlineData(4, 0.072, 0.05)]
    public void A_normalised_spectrum_has_the_four_branches(double t, double elastic, double design)
    {
        Assert.Equal(elastic, Worked(Normalised.Horizontal(), t), 1e-12);
        Assert.Equal(design, Worked(Normalised.Horizontal().Design(4), t), 1e-12);
    }

    // Below TB the design ordinate is Se/4 + 0.75·0.4·(1 − T/0.2).
    [Theory]
    [InlineData(0, 0.4, 0.4)]
    [InlineData(0.05, 0.5, 0.35)]
    [InlineData(0.2, 0.8, 0.2)]
    [InlineData(0.4, 1.2, 0.3)]
    [InlineData(0.6, 1.05, 0.2625)]
    [InlineData(4, 0.06, 0.05)]
    public void Ordinates_are_joined_by_lines_and_reduced_by_q(double t, double elastic, double design)
    {
        Assert.Equal(elastic, Worked(Tabulated.Horizontal(), t), 1e-12);
        Assert.Equal(design, Worked(Tabulated.Horizontal().Design(4), t), 1e-12);
    }

    [Fact]
    public void The_corners_of_ordinates_are_derived_and_noted()
    {
        ResponseSpectrum spectrum = Tabulated.Horizontal();
        Assert.Equal([1.6, 3, 0.2, 0.6, 2], new[]
        {
            Tabulated.SiteAmplification, spectrum.Amplification, spectrum.PeriodB.Seconds, spectrum.PeriodC.Seconds, spectrum.PeriodD.Seconds,
        }.Select(value => Math.Round(value, 9)));
        Expect.Notes(spectrum, "seismic.site-response", "seismic.site-response-corners");
        Assert.Equal("Horizontal elastic spectrum from site response: by ordinates, up to 1.2 g", spectrum.ToString());

        // Se/4 meets the floor of 0.05 g where Se = 0.2 g.
        Assert.Contains(spectrum.Design(4).Ordinates(Sec(1)), o => Math.Abs(o.Period.Seconds - (2 + (0.16 / 0.26))) < 1e-9);
    }

    [SeededProperty(MaxTest = 30)]
    public void The_ordinates_of_a_code_spectrum_give_that_spectrum_back(int soil, int a, int b, int c)
    {
        SeismicGround code = Ground(Any<SoilCategory>(soil), Between(0.05, 0.35, a));
        SeismicGround study = code.WithSiteResponse(code.Horizontal().Ordinates(Sec(0.01)).Select(o => (o.Period, o.Value)));
        (double q, Ratio damping) = (Between(1, 6, b), Ratio.FromPercent(Between(1, 30, c)));
        Assert.Equal(code.PeakDisplacement.Meters, study.PeakDisplacement.Meters, 1e-9);
        Assert.All(new[] { 0, 0.05, 0.13, 0.3, 0.9, 2.5, 4 }, t =>
        {
            Assert.Equal(code.Horizontal().Design(q).InG(t), study.Horizontal().Design(q).InG(t), 1e-9);
            Assert.Equal(code.Horizontal().WithDamping(damping).InG(t), study.Horizontal().WithDamping(damping).InG(t), 1e-9);
        });
    }

    // 70% of ground A is 0.42 g on the plateau and 0.147 g at 1 s; 1.2 times that on a slope.
    [Fact]
    public void In_2018_a_study_is_raised_to_70_percent_of_ground_A()
    {
        static SeismicGround Weak(SeismicGround ground) => ground.WithSiteResponse(1, Sec(0.05), Sec(0.15), Sec(2));
        Assert.Equal(0.6, Worked(Weak(Ground()).Horizontal(), 0.1), 1e-12);
        Assert.Equal(0.42, Worked(Weak(Ground()).Horizontal(), 0.3), 1e-12);
        Assert.Equal(0.21, Worked(Weak(Ground()).Horizontal().Design(2), 0.3), 1e-12);
        Assert.Equal(1.2 * 0.147, Worked(Weak(Ground(topography: TopographicCategory.T2)).Horizontal(), 1), 1e-12);
        Assert.Equal(0.147, Worked(Study((0, 0.25), (0.2, 0.7), (0.5, 0.1), (4, 0.01)).Horizontal(), 1), 1e-12);
        Assert.Contains("0.22 s and 4 s", Weak(Ground()).Notes.Single(note => note.Code == "seismic.site-response-raised").Text.English);
        Assert.Equal(0.3, Worked(Weak(Ground(edition: Edition.Ntc2008)).Horizontal(), 0.3), 1e-12);
        Expect.Notes(Weak(Ground(edition: Edition.Ntc2008)), "seismic.site-response");
    }

    [Fact]
    public void The_study_holds_the_topography_and_leaves_the_vertical_spectrum_alone()
    {
        SeismicGround code = Ground(topography: TopographicCategory.T4), study = code.WithSiteResponse(2.1, Sec(0.2), Sec(0.6), Sec(2), amplification: 3);
        Assert.Equal(0.25 * 2.1 * 3, Worked(study.Horizontal(), 0.3), 1e-12);
        Assert.Equal(1.5, study.StratigraphicAmplification, 1e-12);
        Assert.Equal(2.1, study.WithHeightOnRelief(M(10), M(100)).SiteAmplification, 1e-12);
        Assert.Equal(code.Vertical().InG(0.02), Worked(study.Vertical(), 0.02));
        Assert.Equal((false, true), (code.HasSiteResponse, study.HasSiteResponse));
        Expect.Notes(study, "seismic.site-response", "seismic.site-response-topography");
    }

    [Fact]
    public void A_study_goes_wherever_the_categories_go()
    {
        Assert.All([(Normalised, 0.24), (Tabulated, 0.3)], ((SeismicGround Ground, double Sd) study) =>
        {
            ResponseSpectrum design = study.Ground.Horizontal().Design(4);
            SeismicStaticAnalysis analysis = Seismic.StaticAnalysis(design, Levels(3), Masses(3), Sec(0.4));
            Assert.Equal(study.Sd * 300 * 9.80665 * 0.85, Expect.Explained(analysis)["Fh"].Value!.Value, 1e-9);
            Expect.OutOfRange("period", () => Seismic.StaticAnalysis(design, Levels(3), Masses(3), Sec(1.51)), "1.5 s");
            Assert.Equal(7, Expect.Explained(Seismic.Ductility(design, Sec(0.3)))["μd"].Value!.Value, 1e-9);
            Assert.Equal(0.28 * 0.4, Expect.Explained(study.Ground.PseudoStatic(Earthwork.NaturalSlope))["kh"].Value!.Value, 1e-12);
            Assert.Equal(0.8, study.Ground.FloorSpectrumOfFrame(M(9), M(9), Sec(0.3)).At(Sec(0)).StandardGravity, 1e-12);

            BuildingLoads block = TestBuildings.Block().WithEarthquake(design, Sec(0.4), Sec(0.4));
            double weight = block.SeismicMasses.Sum(storey => storey.Weight.Newtons);
            Assert.Equal(study.Sd * 0.85 * weight, block.Case("EX").Resultant.ForceX.Newtons, 1e-3);
            Assert.Contains(Expect.Explained(block).Notes, note => note.Code == "seismic.site-response");
        });
        Assert.Equal(0.072 * 9.80665 * 4 / (Math.PI * Math.PI), Normalised.Displacement().ExplainAt(Sec(4))["SDe"].Value!.Value, 1e-12);
        Assert.Equal("no-displacement-spectrum", Refusal(Tabulated.Displacement));
    }

    [Fact]
    public void A_table_that_starts_at_a_hundredth_of_a_second_is_taken_from_zero() =>
        Assert.Equal(0.4, Study((0.02, 0.4), (0.4, 1.2), (4, 0.1)).Horizontal().InG(0), 1e-12);

    [Fact]
    public void Bad_ordinates_are_refused()
    {
        Expect.OutOfRange("ordinates", () => Study((0, 0.4), (0.5, 1), (0.4, 1), (4, 0.1)), "ordinates[2]", "shortest to the longest");
        Expect.OutOfRange("ordinates", () => Study((0, 0.4), (0.5, 1), (0.5, 1), (4, 0.1)), "ordinates[2]");
        Expect.OutOfRange("ordinates", () => Study((0, 0.4), (0.5, -1), (4, 0.1)), "ordinates[1]", "greater than zero");
        Expect.OutOfRange("ordinates", () => Study((0, 3.9), (0.5, 9.8), (4, 1)), "g or m/s²");
        Expect.OutOfRange("ordinates", () => Study((0, 0.04), (0.5, 0.1), (4, 0.01)), "g or m/s²");
        Expect.OutOfRange("ordinates", () => Study((0, 0.4), (0.5, 9.8), (4, 0.1)), "ordinates[1]", "10 times");
        Expect.OutOfRange("ordinates", () => Study((0, 0.4), (500, 1), (4000, 0.1)), "unit");
        Expect.Refused("ordinates", () => Study((0.03, 0.4), (4, 0.1)), "start by 0.02 s");
        Expect.Refused("ordinates", () => Study((0, 0.4), (3.9, 0.1)), "reach 4 s");
        Expect.Refused("ordinates", () => Study(), "empty");
        Expect.Refused("ordinates", () => Ground().WithSiteResponse(Enumerable.Repeat((Sec(0), G(0.4)), int.MaxValue)), "10,000");
    }

    [Fact]
    public void Bad_parameters_are_refused()
    {
        Expect.OutOfRange("siteAmplification", () => Ground().WithSiteResponse(0.4, Sec(0.2), Sec(0.6), Sec(2)));
        Expect.OutOfRange("periodB", () => Ground().WithSiteResponse(1.6, Sec(0.7), Sec(0.6), Sec(2)), "order");
        Expect.OutOfRange("periodC", () => Ground().WithSiteResponse(1.6, Sec(0.2), Sec(600), Sec(2)));
        Expect.OutOfRange("periodD", () => Ground().WithSiteResponse(1.6, Sec(0.2), Sec(0.6), Sec(0.5)));
        Expect.OutOfRange("amplification", () => Ground().WithSiteResponse(1.6, Sec(0.2), Sec(0.6), Sec(2), 0.9));
        Expect.OutOfRange("period", () =>
            Seismic.StaticAnalysis(Ground().WithSiteResponse(1.6, Sec(1), Sec(3), Sec(6)).Horizontal(), Levels(3), Masses(3), Sec(4.1)), "4 s");
    }

    private static SeismicGround Study(params (double Seconds, double InG)[] points) =>
        Ground().WithSiteResponse(points.Select(p => (Sec(p.Seconds), G(p.InG))));

    // The ordinate, once its explanation is seen to reach it.
    private static double Worked(ResponseSpectrum spectrum, double t)
    {
        Expect.Explained(spectrum);
        Calculation why = spectrum.ExplainAt(Sec(t));
        Assert.All(why.Sections[^1].Steps.Where(step => step.Substitution is not null), step =>
        {
            (double value, double error) = Arithmetic.Evaluate(step.Substitution!.ToString());
            Assert.Equal(step.Value!.Value, value, error);
        });
        Assert.Equal(spectrum.InG(t), why.Steps[^1].Value!.Value, 1e-12);
        return spectrum.InG(t);
    }
}
