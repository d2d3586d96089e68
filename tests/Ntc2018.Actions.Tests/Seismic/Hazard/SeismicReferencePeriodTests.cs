using static Ntc2018.Actions.SeismicLimitState;

namespace Ntc2018.Actions.Tests;

public sealed class SeismicReferencePeriodTests
{
    [Theory]
    [InlineData(50, UseClass.I, 35, 21.1, 35.2, 332.2, 682.4)]
    [InlineData(50, UseClass.II, 50, 30.1, 50.3, 474.6, 974.8)]
    [InlineData(50, UseClass.III, 75, 45.2, 75.4, 711.8, 1462.2)]
    [InlineData(50, UseClass.IV, 100, 60.2, 100.6, 949.1, 1949.6)]
    [InlineData(100, UseClass.IV, 200, 120.4, 201.2, 1898.2, 3899.1)]
    public void Return_periods_follow_3_2_0(double life, UseClass use, double vr, double slo, double sld, double slv, double slc)
    {
        foreach (Edition edition in Enum.GetValues<Edition>())
        {
            SeismicReferencePeriod period = Seismic.ReferencePeriod(life, use, edition);
            Assert.Equal((life, use, edition), (period.NominalLifeYears, period.UseClass, period.Edition));
            Assert.Equal(vr, period.Years, 1e-12);
            Assert.Equal([slo, sld, slv, slc], Enum.GetValues<SeismicLimitState>().Select(s => Math.Round(period.ReturnPeriodYears(s), 1)));
            Assert.Equal("VN CU VR PVR,SLO TR,SLO PVR,SLD TR,SLD PVR,SLV TR,SLV PVR,SLC TR,SLC", Expect.Explained(period).Symbols());
            Expect.Notes(period);
        }
    }

    [Theory]
    [InlineData(UseClass.I, 81.00, 63.00, 10.00, 5.00)]
    [InlineData(UseClass.II, 81.00, 63.00, 10.00, 5.00)]
    [InlineData(UseClass.III, 68.80, 55.83, 9.83, 4.96)]
    [InlineData(UseClass.IV, 64.60, 53.08, 9.75, 4.94)]
    public void Serviceability_priority_follows_table_C_3_2_II(UseClass use, params double[] percent)
    {
        SeismicReferencePeriod period = Seismic.ReferencePeriod(50, use).WithServiceabilityPriority();
        Assert.Equal(percent, Enum.GetValues<SeismicLimitState>().Select(s => Math.Round(100 * period.ExceedanceProbability(s), 2)));
        Assert.Equal(use >= UseClass.III, Expect.Explained(period).Symbols().Contains("P*VR,SLO"));
    }

    [Fact]
    public void The_floor_of_35_years_is_an_option_in_2018_and_a_rule_in_2008()
    {
        SeismicReferencePeriod decree = Seismic.ReferencePeriod(NominalLife.Temporary, UseClass.II);
        Assert.Equal(95, decree.ReturnPeriodYears(LifeSafety), 0.1);
        Assert.Equal("VN = 10 years, class II: VR = 10 years", decree.ToString());
        Assert.Equal("NTC 2018 §2.4.3 [2.4.1]", Expect.Explained(decree)["VR"].Clause!.ToString());
        Expect.Notes(decree, "seismic.reference-period-below-35");
        foreach (SeismicReferencePeriod floored in new[] { decree.WithMinimumPeriod(), Seismic.ReferencePeriod(2, UseClass.II, Edition.Ntc2008) })
        {
            Assert.Equal(35, Expect.Explained(floored)["VR"].Value);
            Expect.Notes(floored, "seismic.reference-period-raised");
        }
    }

    [Theory]
    [InlineData(1, 5)]
    [InlineData(7, 7)]
    public void A_construction_phase_counts_as_at_least_five_years(double years, double life)
    {
        SeismicReferencePeriod period = Seismic.ReferencePeriod(NominalLife.Ordinary, UseClass.IV).WithConstructionPhase(Duration.FromDays(365 * years));
        Assert.Equal(2 * life, period.Years, 1e-12);
        Assert.Equal(years, Expect.Explained(period)["PN"].Value);
    }

    [Fact]
    public void The_use_coefficient_can_only_be_raised()
    {
        SeismicReferencePeriod old = Seismic.ReferencePeriod(50, UseClass.III, Edition.Ntc2008);
        Assert.Equal(250, Seismic.ReferencePeriod(NominalLife.HighPerformance, UseClass.IV).WithUseCoefficient(2.5).Years);
        Assert.Equal(2, old.WithUseCoefficient(2).UseCoefficient);
        Expect.OutOfRange("coefficient", () => old.WithUseCoefficient(1.49), "from 1.5 to 2");
        Expect.OutOfRange("coefficient", () => old.WithUseCoefficient(2.01), "from 1.5 to 2");
        Expect.OutOfRange("coefficient", () => Seismic.ReferencePeriod(50, UseClass.IV).WithUseCoefficient(25), "from 2 to 10");
    }

    [Fact]
    public void Bad_inputs_are_refused()
    {
        Expect.OutOfRange("nominalLifeYears", () => Seismic.ReferencePeriod(9.9, UseClass.II), "at least 10 years", "WithConstructionPhase");
        Expect.OutOfRange("nominalLifeYears", () => Seismic.ReferencePeriod(0, UseClass.II, Edition.Ntc2008));
        Expect.OutOfRange("useClass", () => Seismic.ReferencePeriod(50, 0));
        Expect.OutOfRange("edition", () => Seismic.ReferencePeriod(50, UseClass.II, 0));
        Expect.OutOfRange("limitState", () => Seismic.ReferencePeriod(50, UseClass.II).ReturnPeriodYears(0));
        Expect.OutOfRange("duration", () => Seismic.ReferencePeriod(50, UseClass.II).WithConstructionPhase(Sec(0)));
        Expect.Refused("duration", () => Seismic.ReferencePeriod(50, UseClass.II, Edition.Ntc2008).WithConstructionPhase(Sec(1)), "NTC 2008");
    }
}
