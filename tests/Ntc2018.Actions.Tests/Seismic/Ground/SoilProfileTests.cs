using static Ntc2018.Actions.Tests.Quake;

namespace Ntc2018.Actions.Tests;

public sealed class SoilProfileTests
{
    // The layers are pairs of a thickness and a velocity.
    [Theory]
    [InlineData(SoilCategory.A, 0.0, 5.0, 800.0)]
    [InlineData(SoilCategory.A, 3.0, 3.0, 90.0, 1.0, 800.0)]
    [InlineData(SoilCategory.E, 3.01, 3.01, 150.0, 1.0, 800.0)]
    [InlineData(SoilCategory.E, 10.0, 10.0, 360.0, 5.0, 900.0, 40.0, 1200.0)]
    [InlineData(SoilCategory.B, 10.0, 10.0, 360.1, 1.0, 900.0)]
    [InlineData(SoilCategory.E, 30.0, 30.0, 100.0, 1.0, 900.0)]
    [InlineData(SoilCategory.E, 10.0, 10.0, 200.0, 20.0, 900.0, 5.0, 500.0)]
    [InlineData(SoilCategory.C, null, 30.01, 200.0, 1.0, 900.0)]
    [InlineData(SoilCategory.B, null, 30.0, 799.0)]
    [InlineData(SoilCategory.B, null, 30.0, 360.1)]
    [InlineData(SoilCategory.C, null, 30.0, 360.0)]
    [InlineData(SoilCategory.C, null, 30.0, 180.1)]
    [InlineData(SoilCategory.D, null, 30.0, 180.0)]
    [InlineData(SoilCategory.D, null, 15.0, 100.0, 15.0, 100.0)]
    public void Velocities_follow_table_3_2_II(SoilCategory category, double? bedrock, params double[] layers)
    {
        SoilProfile profile = Profile(Edition.Ntc2018, layers);
        Assert.Equal((category, bedrock), (profile.Category, profile.BedrockDepth?.Meters));
        Assert.Equal(bedrock == 0, profile.EquivalentVelocity is null);
        Assert.Equal(bedrock switch { null => "H VS,eq", 0 => "Hs", _ => "Hs H VS,eq" }, Expect.Explained(profile).Symbols());
        Expect.Notes(profile);
    }

    [Theory]
    [InlineData(SoilCategory.A, 3.0, 400.0, 27.0, 1200.0)]
    [InlineData(SoilCategory.A, 30.0, 801.0)]
    [InlineData(SoilCategory.B, 30.0, 800.0)]
    [InlineData(SoilCategory.E, 3.0, 150.0, 27.0, 900.0)]
    [InlineData(SoilCategory.E, 3.1, 360.0, 27.0, 2000.0)]
    [InlineData(SoilCategory.E, 20.0, 200.0, 10.0, 900.0)]
    [InlineData(SoilCategory.D, 40.0, 150.0)]
    public void Velocities_follow_the_2008_table(SoilCategory category, params double[] layers) =>
        Assert.Equal(category, Profile(Edition.Ntc2008, layers).Category);

    [Fact]
    public void The_mean_stops_at_the_bedrock_in_2018_and_at_30_m_in_2008()
    {
        double[] layers = [4, 160, 6, 300, 40, 1000];
        Assert.Equal(10 / 0.045, Profile(Edition.Ntc2018, layers).EquivalentVelocity!.Value.MetersPerSecond, 1e-9);
        Assert.Equal(30 / 0.065, Profile(Edition.Ntc2008, layers).EquivalentVelocity!.Value.MetersPerSecond, 1e-9);
        Calculation why = Expect.Explained(Profile(Edition.Ntc2008, layers));
        Assert.Equal("30 / (4 / 160 + 6 / 300 + 20 / 1000)", why["VS,30"].Substitution!.ToString());
        Assert.Equal("4 | 6 | 300", why.Sections[0].Tables[0].Row(1));
        Assert.Contains("Ground category: E", why.ToString());
    }

    [Fact]
    public void A_stiff_lens_is_not_bedrock_and_its_note_flows_on()
    {
        SoilProfile profile = Profile(Edition.Ntc2018, 2, 200, 3, 900, 25, 200);
        Assert.Equal("Ground category C", profile.ToString());
        SeismicGround ground = Ground().Site.Ground(profile, TopographicCategory.T1);
        Assert.Equal(1.34, ground.SiteAmplification, 1e-12);
        Assert.Equal(30 / (0.135 + (3 / 900.0)), Expect.Explained(ground)["VS,eq"].Value!.Value, 1e-9);
        Expect.Notes(ground.Horizontal(), "seismic.soil-inversion");
    }

    [Theory]
    [InlineData(Edition.Ntc2018, SoilCategory.E, 6.0, "no bedrock within 30 m gives B", 6.0, 170.0, 20.0, 1000.0, 4.0, 790.0)]
    [InlineData(Edition.Ntc2008, SoilCategory.E, 6.0, "no bedrock within 30 m gives B", 6.0, 170.0, 20.0, 1000.0, 4.0, 790.0)]
    [InlineData(Edition.Ntc2018, SoilCategory.E, 6.0, "bedrock at 24 m gives B", 6.0, 170.0, 16.0, 1000.0, 2.0, 790.0, 1.0, 900.0)]
    [InlineData(Edition.Ntc2018, SoilCategory.E, 6.0, "no bedrock within 30 m gives C", 6.0, 170.0, 2.0, 900.0, 22.0, 250.0)]
    [InlineData(Edition.Ntc2018, SoilCategory.D, null, "bedrock at 6 m gives E", 6.0, 150.0, 1.0, 900.0, 23.0, 150.0)]
    [InlineData(Edition.Ntc2018, SoilCategory.B, null, "bedrock at 0 m gives A", 10.0, 900.0, 20.0, 500.0)]
    [InlineData(Edition.Ntc2008, SoilCategory.B, null, "bedrock at 0 m gives none of A to E", 10.0, 900.0, 20.0, 500.0)]
    public void Of_two_readings_of_the_bedrock_the_more_severe_is_taken_and_the_other_named(
        Edition edition, SoilCategory category, double? bedrock, string other, params double[] layers)
    {
        SoilProfile profile = Profile(edition, layers);
        Assert.Equal((category, bedrock), (profile.Category, profile.BedrockDepth?.Meters));
        Assert.EndsWith($"{other}.", Assert.Single(profile.Notes).Text.English);
        Assert.Contains($"not taken: {other}", Expect.Explained(profile).ToString());
    }

    [SeededProperty]
    public void Soil_under_the_rock_never_gives_a_milder_category(int a, int b, int c, int d)
    {
        SoilCategory[] bySeverity = [SoilCategory.A, SoilCategory.B, SoilCategory.C, SoilCategory.E, SoilCategory.D];
        double[] toRock = [Between(1, 20, a), Between(100, 700, b), Between(1, 9, c), 1000];
        SoilProfile deeper = Profile(Edition.Ntc2018, [.. toRock, 30, Between(100, 799, d)]);
        Assert.True(Array.IndexOf(bySeverity, deeper.Category) >= Array.IndexOf(bySeverity, Profile(Edition.Ntc2018, toRock).Category));
    }

    // Fo·ag = 0.84 g gives SS = 1.196 on C, 1.14 on D and 1.076 on E; 0.48 g gives 1.412, 1.68 and 1.472.
    [Theory]
    [InlineData("1.196 against 1.14", 30.0, 180.0)]
    [InlineData("1.196 against 1.076", 6.0, 170.0, 2.0, 900.0, 22.0, 250.0)]
    public void Under_a_strong_hazard_a_category_that_was_set_aside_can_be_the_higher(string numbers, params double[] layers)
    {
        IEnumerable<Note> At(double ag) => Ground(ag: ag).Site.Ground(Profile(Edition.Ntc2018, layers), TopographicCategory.T1).Notes
            .Where(note => note.Code == "seismic.other-category-greater");
        Assert.Contains($"category C, with SS = {numbers}", Assert.Single(At(0.35)).Text.English);
        Assert.Empty(At(0.2));
    }

    [Theory]
    [InlineData(14.9, 20.1, SoilCategory.D)]
    [InlineData(14.9, 69.9, SoilCategory.D)]
    [InlineData(15, 70, SoilCategory.C)]
    [InlineData(50, 250, SoilCategory.C)]
    [InlineData(50.1, 250.1, SoilCategory.B)]
    public void Blow_counts_and_strengths_classify_in_2008(double blows, double strength, SoilCategory category)
    {
        SoilProfile coarse = SoilProfile.FromBlowCounts([(M(30), blows)]), fine = SoilProfile.FromUndrainedStrengths([(M(35), KPa(strength))]);
        Assert.All(new[] { coarse, fine }, p => Assert.Equal((category, Edition.Ntc2008, null), (p.Category, p.Edition, p.EquivalentVelocity)));
        Assert.Equal(blows, Expect.Explained(coarse)["NSPT,30"].Value!.Value, 1e-9);
        Assert.Equal(strength, Expect.Explained(fine)["cu,30"].Value!.Value, 1e-9);
    }

    [Fact]
    public void Ground_that_fits_no_category_is_refused()
    {
        Expect.Refused("layers", () => Profile(Edition.Ntc2018, 30, 99.9), "99.9 m/s", "site response");
        Expect.Refused("layers", () => Profile(Edition.Ntc2018, 5, 90, 20, 1000, 5, 790), "90 m/s");
        Expect.Refused("layers", () => Profile(Edition.Ntc2018, 29.9, 300), "29.9 m", "end with the bedrock");
        Expect.Refused("layers", () => Profile(Edition.Ntc2008, 10, 300, 5, 900), "bedrock included");
        Expect.Refused("layers", () => Profile(Edition.Ntc2008, 20.1, 300, 10, 900), "fits none");
        Expect.Refused("layers", () => Profile(Edition.Ntc2008, 10, 400, 20, 900), "fits none");
        Expect.Refused("layers", () => SoilProfile.FromUndrainedStrengths([(M(30), KPa(20))]), "S1");
        Expect.Refused("layers", () => SoilProfile.FromBlowCounts([(M(20), 20)]), "30 m");
        Expect.Refused("layers", () => Profile(Edition.Ntc2018), "empty");
        Expect.OutOfRange("layers", () => Profile(Edition.Ntc2018, 10, 200, 0, 300), "layers[1]");
        Expect.OutOfRange("layers", () => Profile(Edition.Ntc2018, 30, 0), "layers[0]");
        Expect.Refused("profile", () => Ground().Site.Ground(Profile(Edition.Ntc2008, 30, 200), TopographicCategory.T1), "NTC 2008");
    }

    private static SoilProfile Profile(Edition edition, params double[] layers) =>
        SoilProfile.FromVelocities(layers.Chunk(2).Select(pair => (M(pair[0]), Speed.FromMetersPerSecond(pair[1]))), edition);
}
