using static Ntc2018.Actions.Tests.Zone3;

namespace Ntc2018.Actions.Tests;

public sealed class PoleTests
{
    private static readonly BodySection Wide = BodySection.SharpProfile(M(0.25)), Thin = BodySection.SharpProfile(M(0.1));
    private static readonly PoleWind Mast = OpenCountry.In2018.Pole([(Wide, M(5)), (Thin, M(5))]);

    // λ reaches 70 on both segments, so cf = 1.82: q = 0.836686 · 1.82 · 0.25 = 0.38069 and 1.047498 · 1.82 · 0.1 = 0.19064 kN/m.
    [Fact]
    public void Each_segment_takes_the_wind_at_its_top()
    {
        Near(0.38069, Mast.LineLoadAt(M(5)).KilonewtonsPerMeter);
        Near(0.19064, Mast.LineLoadAt(M(5.01)).KilonewtonsPerMeter);
        Near(5 * (0.38069 + 0.19064), Mast.BaseShear.Kilonewtons);
        Near(5 * ((0.38069 * 2.5) + (0.19064 * 7.5)), Mast.OverturningMoment.KilonewtonMeters);
        Near(0.19064 * 2, Mast.ShearAt(M(8)).Kilonewtons);
        Near(0.19064 * 2, Mast.MomentAt(M(8)).KilonewtonMeters);
        Assert.Equal(0, Mast.MomentAt(M(10)).NewtonMeters);
        Assert.Equal("5 m to 10 m: q = 0.1906 kN/m, V = 0.9532 kN, M = 2.383 kN·m", Mast.Segments[1].ToString());
        Assert.Equal(2, Expect.Explained(Mast).Sections[^1].Tables.Single().Rows.Count);
        Expect.Notes(Mast, "wind.eurocode", "wind.dynamic-not-assessed");
    }

    [Fact]
    public void An_attachment_adds_its_force_below_its_level()
    {
        PoleWind lit = Mast.WithAttachment(ForceCoefficients.Given(1.5, "Maker"), M2(2), M(10));
        Near(3 * OpenCountry.Qp10, lit.ShearAt(M(10)).Kilonewtons);
        Near(30 * OpenCountry.Qp10, (lit.OverturningMoment - Mast.OverturningMoment).KilonewtonMeters);
        Expect.Explained(lit);
    }

    [Fact]
    public void A_mast_on_a_roof_takes_the_wind_of_its_level_and_the_slenderness_of_its_own_height()
    {
        PoleWind raised = OpenCountry.In2018.Pole([(Wide, M(2.5))], baseLevel: M(7.5));
        Near(OpenCountry.Qp10 * 2 * 0.7748 * 0.25 * 2.5 * 1.25, raised.OverturningMoment.KilonewtonMeters);
        Expect.OutOfRange("z", () => raised.ShearAt(M(7)), "from 7.5 m to 10 m");
    }

    // vr = 25 m/s in category II: qp(40) = 1290.0 Pa, cf0 = 0.7887 and ψλ = 0.7488.
    [Fact]
    public void A_chimney_leads_on_to_the_vortex_check()
    {
        WindExposure wind = Wind.Site(WindZone.Zone1, M(0)).Exposure(ExposureCategory.II).WithDynamicCoefficient(1.0757);
        PoleWind chimney = wind.Pole([(BodySection.Circular(M(2), SurfaceRoughness.GalvanisedSteel), M(40))]);
        Near(1.29 * 0.59056 * 1.0757 * 80, chimney.BaseShear.Kilonewtons);
        Expect.Notes(chimney, "wind.eurocode");
        VortexResonance mode = chimney.VortexShedding()
            .Mode(Frequency.FromHertz(1.25), LinearDensity.FromKilogramsPerMeter(500), DampingEstimate.WeldedStack.Ratio);
        Near(12.5, mode.CriticalVelocity.MetersPerSecond);
        Near(2 * 500 * 0.012 / (1.25 * 4), mode.ScrutonNumber);
        Assert.Equal(0.1, wind.Pole([(BodySection.Rectangular(M(1), M(1)), M(4))]).VortexShedding().StrouhalNumber);
    }

    [SeededProperty]
    public void Finer_segments_never_add_load_and_the_moment_is_the_integral_of_the_shear(int tall, int wide, int cuts)
    {
        (double h, int n) = (Between(3, 120, tall), (int)Between(2, 12, cuts));
        BodySection tube = BodySection.Circular(M(Between(0.05, 4, wide)), SurfaceRoughness.Rust);
        PoleWind fine = OpenCountry.In2008.Pole(Enumerable.Repeat((tube, M(h / n)), n));
        Assert.True(fine.BaseShear.Newtons <= OpenCountry.In2008.Member(tube, M(h), M(h)).Force.Newtons * (1 + 1e-9));
        Near(Enumerable.Range(0, n).Sum(i => fine.ShearAt(M((i + 0.5) * h / n)).Newtons * h / n), fine.OverturningMoment.NewtonMeters, 1e-9);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        WindExposure wind = OpenCountry.In2018;
        Expect.Refused("segments", () => wind.Pole([]), "empty");
        Expect.Refused("segments", () => wind.Pole([(null!, M(1))]));
        Expect.OutOfRange("segments", () => wind.Pole([(Wide, M(1)), (Thin, M(0))]), "segments[1]");
        Expect.OutOfRange("segments", () => wind.Pole([(Wide, M(150)), (Thin, M(51))]), "segments[1] = 201 m");
        Expect.OutOfRange("segments", () => wind.Pole(Enumerable.Repeat((Wide, M(0.1)), int.MaxValue)), "1000");
        Expect.OutOfRange("baseLevel", () => wind.Pole([(Wide, M(1))], M(-1)));
        Expect.OutOfRange("area", () => Mast.WithAttachment(ForceCoefficients.Beam(1), M2(0), M(1)));
    }
}
