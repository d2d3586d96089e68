namespace Ntc2018.Actions.Sites.Tests;

public sealed class IslandHazardTests
{
    private const IslandGroup Sardinia = IslandGroup.SardiniaAndOthers;

    [Theory]
    [InlineData(IslandGroup.SardiniaAndOthers, 0, 0.186, 0.235, 0.274, 0.314, 0.351, 0.393, 0.500, 0.603, 0.747)]
    [InlineData(IslandGroup.SardiniaAndOthers, 1, 2.61, 2.67, 2.70, 2.73, 2.78, 2.82, 2.88, 2.98, 3.09)]
    [InlineData(IslandGroup.SardiniaAndOthers, 2, 0.273, 0.296, 0.303, 0.307, 0.313, 0.322, 0.340, 0.372, 0.401)]
    [InlineData(IslandGroup.VentoteneAndSantoStefano, 0, 0.239, 0.303, 0.347, 0.389, 0.430, 0.481, 0.600, 0.707, 0.852)]
    [InlineData(IslandGroup.VentoteneAndSantoStefano, 1, 2.61, 2.61, 2.61, 2.66, 2.69, 2.71, 2.92, 3.07, 3.27)]
    [InlineData(IslandGroup.VentoteneAndSantoStefano, 2, 0.245, 0.272, 0.298, 0.326, 0.366, 0.401, 0.476, 0.517, 0.564)]
    [InlineData(IslandGroup.UsticaAndTremiti, 0, 0.429, 0.554, 0.661, 0.776, 0.901, 1.056, 1.500, 1.967, 2.725)]
    [InlineData(IslandGroup.UsticaAndTremiti, 1, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50, 2.50)]
    [InlineData(IslandGroup.UsticaAndTremiti, 2, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400)]
    [InlineData(IslandGroup.AlicudiAndFilicudi, 0, 0.350, 0.558, 0.807, 1.020, 1.214, 1.460, 2.471, 3.212, 4.077)]
    [InlineData(IslandGroup.AlicudiAndFilicudi, 1, 2.70, 2.70, 2.70, 2.70, 2.70, 2.70, 2.70, 2.70, 2.70)]
    [InlineData(IslandGroup.AlicudiAndFilicudi, 2, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400, 0.400)]
    [InlineData(IslandGroup.EasternAeolian, 0, 0.618, 0.817, 0.983, 1.166, 1.354, 1.580, 2.200, 2.823, 3.746)]
    [InlineData(IslandGroup.EasternAeolian, 1, 2.45, 2.48, 2.51, 2.52, 2.56, 2.56, 2.58, 2.65, 2.76)]
    [InlineData(IslandGroup.EasternAeolian, 2, 0.287, 0.290, 0.294, 0.290, 0.290, 0.292, 0.306, 0.316, 0.324)]
    public void Every_value_follows_table_2(IslandGroup islands, int parameter, params double[] values) =>
        Assert.Equal(values, MadeUpGrid.Periods.Select(years => Math.Round(MadeUpGrid.Values(IslandHazard.At(islands, years))[parameter], 9)));

    [Fact]
    public void Between_tabulated_periods_the_logarithms_are_interpolated()
    {
        SeismicHazard hazard = IslandHazard.At(Sardinia, 712);
        MadeUpGrid.AssertValues([0.5556, 2.9359, 0.3577], hazard, 5e-5);
        Assert.Equal((712, null, null), (hazard.ReturnPeriodYears, hazard.LimitState, hazard.Edition));
        Calculation why = Expect.Explained(hazard);
        Assert.Equal("0.05 · exp(ln(0.0603 / 0.05) · ln(712 / 475) / ln(975 / 475))", why["ag"].Substitution!.ToString());
        Assert.Equal("D.M. 14/01/2008 Allegato A [2]", why["TC*"].Clause!.Text.Italian);
        Assert.Equal("D.M. 14/01/2008 Annex B Tab. 2", IslandHazard.At(Sardinia, 475).Explain()["Fo"].Clause!.ToString());
        Assert.StartsWith("Sardegna", why.Steps[0].Result.Italian);
    }

    [Theory]
    [InlineData(29.9, 30, 0.186)]
    [InlineData(30, 30, 0.186)]
    [InlineData(2475, 2475, 0.747)]
    [InlineData(2476, 2475, 0.747)]
    public void The_period_is_limited_with_a_note(double asked, double used, double ag)
    {
        SeismicHazard hazard = IslandHazard.At(Sardinia, asked).WithLimitState(SeismicLimitState.LifeSafety);
        Assert.Equal(used, hazard.ReturnPeriodYears);
        MadeUpGrid.AssertValues([ag], hazard);
        ResponseSpectrum spectrum = Seismic.Site(hazard, Edition.Ntc2008).Ground(SoilCategory.B, TopographicCategory.T1).Horizontal();
        Assert.Equal(used, Expect.Explained(spectrum)["TR"].Value);
        Expect.Notes(spectrum, asked == used ? [] : ["seismic.return-period-limited"]);
    }

    [Fact]
    public void One_call_gives_the_four_limit_states()
    {
        LimitStateHazards all = IslandHazard.At(Sardinia, nominalLifeYears: 10, UseClass.II, Edition.Ntc2008);
        SeismicHazard[] hazards = [all.Operational, all.Damage, all.LifeSafety, all.CollapsePrevention];
        Assert.Equal([30, 35.2, 332.2, 682.4], hazards.Select(h => Math.Round(h.ReturnPeriodYears!.Value, 1)));
        Assert.Equal(Enum.GetValues<SeismicLimitState>(), hazards.Select(h => h.LimitState!.Value));
        Expect.Notes(all, "seismic.reference-period-raised", "seismic.return-period-limited");
        Expect.Notes(all.LifeSafety, "seismic.reference-period-raised");
        Calculation why = Expect.Explained(all);
        Assert.Equal((Edition.Ntc2008, 35), (why.Edition, why["VR"].Value));
        Assert.Equal("Seismic hazard, SLC", why.Sections[^2].Title.English);
        Assert.Equal("SLO 30 0.0186 2.61 0.273", string.Join(" ", why.Sections[^1].Tables[0].Rows[0]));
        Assert.StartsWith("ag: SLO 0.0186 g, SLD 0.02001 g, SLV ", all.ToString());

        Assert.Equal(Edition.Ntc2008, Seismic.Site(all.Damage.WithLimitState(SeismicLimitState.Damage), all.Edition).Hazard.Edition);
        Expect.Refused("hazard", () => Seismic.Site(all.LifeSafety), "NTC 2008");
        Expect.Refused("limitState", () => all.Damage.WithLimitState(SeismicLimitState.LifeSafety), "Damage");
        Expect.OutOfRange("limitState", () => _ = all[0]);
    }

    [Fact]
    public void Bad_inputs_are_refused()
    {
        Expect.OutOfRange("islands", () => IslandHazard.At(0, 475));
        Expect.OutOfRange("returnPeriodYears", () => IslandHazard.At(Sardinia, 0));
        Expect.Refused("referencePeriod", () => IslandHazard.At(Sardinia, null!));
    }
}
