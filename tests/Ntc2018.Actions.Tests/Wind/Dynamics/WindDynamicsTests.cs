namespace Ntc2018.Actions.Tests;

public sealed class WindDynamicsTests
{
    private static readonly VortexShedding Chimney = OpenCountry.In2018.VortexShedding(M(2), M(10), VortexSection.Circular);

    [Theory]
    [InlineData(Edition.Ntc2018, VortexSection.Circular, "Circular; b 2 m; St 0.2; ns 2.579 Hz")]
    [InlineData(Edition.Ntc2018, VortexSection.Square, "Square; b 2 m; St 0.1; ns 1.289 Hz")]
    [InlineData(Edition.Ntc2008, VortexSection.Circular, "Circular; b 2 m; St 0.2; fs 2.579 Hz")]
    [InlineData(Edition.Ntc2008, VortexSection.Square, "Square; b 2 m; St 0.11; fs 1.418 Hz", "wind.strouhal-2008")]
    public void The_shedding_frequency(Edition edition, VortexSection section, string steps, params string[] notes)
    {
        VortexShedding shedding = (edition == Edition.Ntc2008 ? OpenCountry.In2008 : OpenCountry.In2018).VortexShedding(M(2), M(10), section);
        Assert.Equal(steps, OpenCountry.LastSteps(shedding));
        Assert.NotNull(shedding.Explain()["St"].Clause);
        Expect.Notes(shedding, notes);
    }

    [Fact]
    public void A_given_Strouhal_number_cites_no_clause()
    {
        VortexShedding shedding = OpenCountry.In2018.VortexShedding(M(2), M(10), strouhalNumber: 0.12);
        Assert.Equal(0.06 * OpenCountry.Vm10, shedding.Frequency.Hertz, 1e-6);
        Assert.Null(Expect.Explained(shedding)["St"].Clause);
        Assert.Equal("St = 0.12, ns = 1.547 Hz", shedding.ToString());
    }

    [Fact]
    public void A_mode_is_checked_for_ten_return_periods()
    {
        // cr(500) = 1.12318, and Sc = 4π · 800 · 0.005 / (1.25 · 4).
        VortexResonance mode = Chimney.Mode(Hz(1.5), KgM(800), Share(0.005));
        Assert.Equal(OpenCountry.Vm10 * 1.12318, mode.LimitVelocity.MetersPerSecond, 2e-4);
        Assert.Equal("vcr = 15 m/s, vm,l = 28.97 m/s, Sc = 10.05. Analyse the ultimate limit states and fatigue", mode.ToString());
        Assert.Equal(
            "ni 1.5 Hz; vcr,i 15 m/s; TR,l 500 years; cr,l 1.123; vm,l 28.97 m/s; m 800 kg/m; ξ 0.005; Sc 10.05; Analyse the ultimate limit states and fatigue",
            OpenCountry.LastSteps(mode));

        // Ten periods of 5 years are the standard 50.
        VortexShedding temporary = OpenCountry.In2018.Site.WithReturnPeriod(5).Exposure(ExposureCategory.III).VortexShedding(M(2), M(10), 0.2);
        Assert.Equal(OpenCountry.Vm10, temporary.Mode(Hz(1), KgM(800), Share(0.005)).LimitVelocity.MetersPerSecond, 1e-6);
    }

    [Theory]
    [InlineData(0.999, 5, VortexRisk.Severe, "dangerous")]
    [InlineData(0.999, 5.001, VortexRisk.Significant, "fatigue")]
    [InlineData(0.999, 30, VortexRisk.Significant, "fatigue")]
    [InlineData(0.999, 30.001, VortexRisk.Low, "not severe")]
    [InlineData(1, 1, VortexRisk.NoResonance, "need not")]
    public void The_verdict(double criticalToLimit, double scruton, VortexRisk risk, string words)
    {
        double limit = Chimney.Mode(Hz(1), KgM(1), Share(1)).LimitVelocity.MetersPerSecond;
        VortexResonance mode = Chimney.Mode(Hz(criticalToLimit * limit / 10), KgM(scruton * 125 / Math.PI), Share(0.01));
        Assert.Equal(risk, mode.Risk);
        Assert.Contains(words, mode.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Flutter_is_ruled_out_up_to_three()
    {
        double frequency = 1.2 * 5.6 * Math.Log(100) / (3 * 8);
        Assert.True(OpenCountry.In2018.TorsionalFlutter(M(8), M(10), Hz(frequency), returnPeriodYears: 50).IsRuledOut);
        TorsionalFlutter prone = OpenCountry.In2018.TorsionalFlutter(M(8), M(10), Hz(frequency * 0.999), returnPeriodYears: 50);
        Assert.False(prone.IsRuledOut);
        Assert.Equal("Reduced velocity 3.003. Above 3: an aeroelastic study is needed", prone.ToString());

        TorsionalFlutter stiff = OpenCountry.In2008.TorsionalFlutter(M(8), M(10), Hz(2), returnPeriodYears: 500);
        Assert.Equal("d 8 m; n1 2 Hz; vred 2.172; At most 3: flutter is ruled out", OpenCountry.LastSteps(stiff));
        Expect.Notes(stiff, "wind.flutter-criterion");
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        WindExposure wind = OpenCountry.In2008;
        Expect.OutOfRange("width", () => wind.VortexShedding(M(0), M(10), VortexSection.Square));
        Expect.OutOfRange("section", () => wind.VortexShedding(M(1), M(10), (VortexSection)3));
        Expect.OutOfRange("strouhalNumber", () => wind.VortexShedding(M(1), M(10), -0.1));
        Expect.Refused("naturalFrequency", () => wind.VortexShedding(M(1), M(10), 0.2).Mode(Hz(1), KgM(1), Share(0.01)), "NTC 2018");
        Expect.OutOfRange("naturalFrequency", () => Chimney.Mode(Hz(0), KgM(1), Share(0.01)));
        Expect.OutOfRange("mass", () => Chimney.Mode(Hz(1), KgM(0), Share(0.01)));
        Expect.OutOfRange("damping", () => Chimney.Mode(Hz(1), KgM(1), Share(0)));
        Expect.OutOfRange("damping", () => Chimney.Mode(Hz(1), KgM(1), Share(2)), "FromPercent");
        Expect.OutOfRange("deckWidth", () => wind.TorsionalFlutter(M(0), M(10), Hz(1), 500));
        Expect.OutOfRange("torsionalFrequency", () => wind.TorsionalFlutter(M(8), M(10), Hz(0), 500));
        Expect.OutOfRange("returnPeriodYears", () => wind.TorsionalFlutter(M(8), M(10), Hz(1), 501));
    }

    private static Ratio Share(double fraction) => Ratio.FromDecimalFractions(fraction);

    private static Frequency Hz(double hertz) => Frequency.FromHertz(hertz);

    private static LinearDensity KgM(double value) => LinearDensity.FromKilogramsPerMeter(value);
}
