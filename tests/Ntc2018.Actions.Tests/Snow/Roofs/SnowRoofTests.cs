namespace Ntc2018.Actions.Tests;

public sealed class SnowRoofTests
{
    private static readonly SnowSite Site = Snow.Site(SnowZone.IAlpine, M(100));
    private static readonly SnowSite Old = Snow.Site(SnowZone.IAlpine, M(100), Edition.Ntc2008);

    [Theory]
    [InlineData(0, 0.8)]
    [InlineData(30, 0.8)]
    [InlineData(30.3, 0.792)]
    [InlineData(45, 0.4)]
    [InlineData(59.7, 0.008)]
    [InlineData(60, 0)]
    [InlineData(90, 0)]
    public void A_mono_pitch_follows_table_3_4_II_unless_obstructed(double pitch, double mu) => Assert.All([Site, Old], site =>
    {
        SnowRoof roof = site.MonoPitch(Angle.FromRadians(pitch * Math.PI / 180));
        Assert.Equal(1500 * mu, roof.MaxLoad.Pascals, 1e-9);
        Assert.Equal(mu, Expect.Explained(roof)["μ1"].Value!.Value, 1e-12);
        Assert.False(Assert.Single(roof.Cases).IsDrifted || roof.IsLocalEffect);
        SnowRoof held = site.MonoPitch(Deg(pitch), parapet: true);
        Assert.Equal(1200, held.MaxLoad.Pascals, 1e-9);
        Assert.Contains("obstructed", Expect.Explained(held)["μ1"].Description.English);
        Expect.Notes(roof);
    });

    [SeededProperty]
    public void A_steeper_pitch_never_carries_more(int low, int high)
    {
        double pitch = Between(0, 90, low);
        Assert.True(Site.MonoPitch(Deg(Between(pitch, 90, high))).MaxLoad <= Site.MonoPitch(Deg(pitch)).MaxLoad);
    }

    [Fact]
    public void A_duo_pitch_has_three_cases()
    {
        SnowRoof roof = Site.DuoPitch(Deg(20), Deg(45));
        SnowAssert.Close([0.8, 0.4, 0.4, 0.4, 0.8, 0.2], roof.Cases.SelectMany(c => c.ShapeCoefficients));
        SnowAssert.Close([1200, 600, 600, 600, 1200, 300], roof.Cases.SelectMany(c => c.PitchLoads).Select(q => q.Pascals));
        Assert.Equal([false, true, true], roof.Cases.Select(c => c.IsDrifted));
        Assert.Equal(["Caso I, senza vento", "Caso II, con vento", "Caso III, con vento"], roof.Cases.Select(c => c.Name.Italian));
        Calculation why = SnowAssert.Steps(roof, "α1=20° μ1,1=0.8 α2=45° μ1,2=0.4 [0.5 · μ1 on pitch 1 in case II, on pitch 2 in case III] μmax=0.8 qs=1.2");
        Assert.Equal("Case III, drifted|2|0.2|0.3", SnowAssert.Row(Assert.Single(why.Sections[^1].Tables), 5));
        Assert.Equal(0.6, Expect.Explained(roof.Cases[1])["qs"].Value!.Value, 1e-12);
        Assert.Equal("Duo-pitch roof: 3 snow cases, qs up to 1.2 kN/m²", roof.ToString());
        Assert.Equal("Case III, drifted: qs up to 1.2 kN/m²", roof.Cases[2].ToString());
        Assert.Equal("Mono-pitch roof: 1 snow case, qs up to 0.6 kN/m²", Site.MonoPitch(Deg(45)).ToString());
    }

    [Fact]
    public void An_obstruction_raises_its_own_pitch_before_the_halving()
    {
        SnowAssert.Close([0.8, 0.8, 0.4, 0.8, 0.8, 0.4], Site.DuoPitch(Deg(70), parapets: true).Cases.SelectMany(c => c.ShapeCoefficients));
        SnowAssert.Close([0.4, 0.4], Site.DuoPitch(Deg(45)).Cases[0].ShapeCoefficients);
        SnowAssert.Close([0.8, 0], Site.DuoPitch(Deg(45), Deg(70), leftParapet: true).Cases[0].ShapeCoefficients);
        SnowAssert.Close([0.4, 0.8], Site.DuoPitch(Deg(45), Deg(70), rightParapet: true).Cases[0].ShapeCoefficients);
    }

    [Theory]
    [InlineData(10, 20, 15, 1)]
    [InlineData(50, 50, 50, 1)]
    [InlineData(50, 100, 75, 1.0294)]
    [InlineData(100, 100, 100, 1.0553)]
    [InlineData(200, 100, 150, 1.0984)]
    [InlineData(250, 250, 250, 1.1580)]
    public void A_large_flat_roof_carries_more_in_2018(double width, double length, double size, double increase)
    {
        SnowRoof roof = Site.Flat(M(width), M(length));
        SnowAssert.Vertices(roof.Cases.Single(), 0, 0.8 * increase, width, 0.8 * increase);
        Calculation why = Expect.Explained(roof);
        SnowAssert.Close([size, increase, 0.8 * increase], [why["Lc"].Value!.Value, why["Ce,F"].Value!.Value, why["μ1"].Value!.Value]);
        Assert.Equal(size > 50, why["Ce,F"].Formula is not null);
        Expect.Notes(roof);
        SnowRoof old = Old.Flat(M(width), M(length));
        SnowAssert.Steps(old, $"W={Math.Min(width, length)} L={Math.Max(width, length)} μ1=0.8 μmax=0.8 qs=1.2");
        Expect.Notes(old, size > 50 ? ["snow.large-roof-2008"] : []);
    }

    [Fact]
    public void A_multi_pitch_roof_drifts_into_its_valleys()
    {
        SnowRoof roof = Site.MultiPitch(Deg(45), Deg(5), M(2), M(6));
        SnowAssert.Vertices(roof.Cases[0], 0, 0.4, 2, 0.4, 2, 0.8, 8, 0.8, 8, 0.4, 10, 0.4, 10, 0.8, 16, 0.8);
        SnowAssert.Vertices(roof.Cases[1], 0, 0.4, 2, 0.4, 8, 1.46667, 10, 0.8, 16, 0.8);
        SnowAssert.Outline(roof.Cases[1], 0, 0, 2, 2, 8, 1.47507, 10, 3.47507, 16, 2.95014);
        SnowAssert.Steps(roof, "α1=45° μ1,1=0.4 α2=5° μ1,2=0.8 αm=25° μ2=1.467 μmax=1.467 qs=2.2");
        SnowAssert.Vertices(Site.MultiPitch(Deg(60), Deg(45), M(1), M(2), bays: 3).Cases[1], 0, 0, 1, 0, 3, 1.6, 4, 0.4, 6, 1.6, 7, 0.4, 9, 0.4);
        SnowRoof held = Site.MultiPitch(Deg(45), Deg(60), M(1), M(2), parapets: true);
        SnowAssert.Close([0.8, 0, 0.4, 0.8], held.Cases[0].ShapeCoefficients);
        SnowAssert.Vertices(held.Cases[1], 0, 0.8, 1, 0.8, 3, 1.6, 4, 0.8, 6, 0.8);
        SnowAssert.Steps(held, "α1=45° μ1,1=0.4 α2=60° μ1,2=0 μ1=0.8 αm=52.5° μ2=1.6 μmax=1.6 qs=2.4");
    }

    [Theory]
    [InlineData(30, 30, 1.51, true)]
    [InlineData(30, 10, 1.51, true)]
    [InlineData(10, 30, 1.51, true)]
    [InlineData(29.9, 29.9, 5, false)]
    [InlineData(75, 75, 1.5, false)]
    public void Corrugations_drift_only_if_wide_and_steep(double left, double right, double rightWidth, bool drifts)
    {
        SnowRoof roof = Site.Corrugated(Deg(left), Deg(right), M(2), M(rightWidth), bays: 4);
        Assert.Equal(drifts ? 2 : 1, roof.Cases.Count);
        Assert.Equal(4 * (2 + rightWidth) * 1200, roof.Cases[0].Diagram!.Resultant.NewtonsPerMeter, 1e-8);
        Assert.StartsWith("Corrugated roof", roof.ToString());
        Calculation why = Expect.Explained(roof);
        Assert.Equal((2 + rightWidth, Math.Max(left, right), 0.8), (why["b"].Value, why["αmax"].Value, why[drifts ? "μ1,1" : "μ1"].Value));
        Assert.Contains(why.Steps, s => s.Result.English == (drifts ? "counted" : "ignored"));
    }

    [Fact]
    public void A_vault_has_two_triangles_either_way_round()
    {
        SnowRoof shallow = Site.Cylindrical(M(20), M(2));
        SnowAssert.Vertices(shallow.Cases[0], 0, 0.8, 20, 0.8);
        SnowAssert.Vertices(shallow.Cases[1], 0, 0, 5, 0.6, 10, 0, 15, 1.2, 20, 0);
        SnowAssert.Vertices(shallow.Cases[2], 0, 0, 5, 1.2, 10, 0, 15, 0.6, 20, 0);
        Assert.Equal([false, true, true], shallow.Cases.Select(c => c.IsDrifted));
        SnowAssert.Steps(shallow, "b=20 h=2 R=26 ls=20 μ1=0.8 μ3=1.2 μmax=1.2 qs=1.8");
        IReadOnlyList<SnowOutlinePoint> arc = shallow.Cases[0].Diagram!.Outline;
        SnowAssert.Close([0, 0, 10, 2, 20, 0], new[] { arc[0], arc[24], arc[^1] }.SelectMany(p => new[] { p.X.Meters, p.Z.Meters }));
        Assert.All(arc, p => Assert.Equal(26, double.Hypot(p.X.Meters - 10, p.Z.Meters + 24), 1e-9));
        SnowAssert.Close([1.99, 2, 2], new[] { 17.9, 18, 19 }.Select(h => Site.Cylindrical(M(100), M(h)).Cases[1].ShapeCoefficients[0]));
    }

    [Fact]
    public void A_vault_is_bare_where_it_is_steeper_than_60_degrees()
    {
        SnowRoof half = Site.Cylindrical(M(20), M(10));
        SnowAssert.Vertices(half.Cases[0], 0, 0, 1.33975, 0, 1.33975, 0.8, 18.66025, 0.8, 18.66025, 0, 20, 0);
        SnowAssert.Vertices(half.Cases[1], 0, 0, 1.33975, 0, 5.66987, 1, 10, 0, 14.33013, 2, 18.66025, 0, 20, 0);
        SnowAssert.Close([0, 960, 1200, 720], new[] { 0, 4, 10, 18 }.Select(x => half.Cases[0].Diagram!.OnSlopeAt(M(x)).Pascals));
        Expect.Explained(half);
    }

    [Fact]
    public void Rules_of_the_Circolare_carry_a_caution_in_2008()
    {
        Func<SnowSite, SnowRoof>[] roofs =
        [
            s => s.MultiPitch(Deg(20), Deg(20), M(3), M(3)), s => s.Corrugated(Deg(20), Deg(20), M(3), M(3)),
            s => s.Cylindrical(M(20), M(3)), s => s.BesideTallerBuilding(M(10), M(4), M(3), Deg(40), M(5)),
        ];
        Assert.All(roofs, roof =>
        {
            Assert.Equal(roof(Site).MaxLoad, roof(Old).MaxLoad);
            Assert.Equal(Edition.Ntc2008, Expect.Explained(roof(Old)).Edition);
            Expect.Notes(roof(Site));
            Expect.Notes(roof(Old).Cases[0], "snow.2009-circolare-unconfirmed");
        });
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("pitch", () => Site.MonoPitch(Deg(-0.1)), "from 0° to 90°");
        Expect.OutOfRange("pitch", () => Site.DuoPitch(Deg(90.1)));
        Expect.OutOfRange("leftPitch", () => Site.DuoPitch(Deg(91), Deg(0)));
        Expect.OutOfRange("rightPitch", () => Site.DuoPitch(Deg(0), Deg(91)));
        Expect.OutOfRange("width", () => Site.Flat(M(0), M(1)));
        Expect.OutOfRange("length", () => Site.Flat(M(1), M(0)));
        Expect.OutOfRange("leftPitch", () => Site.MultiPitch(Deg(60.1), Deg(10), M(1), M(1)), "specific assessment");
        Expect.OutOfRange("rightPitch", () => Site.MultiPitch(Deg(10), Deg(60.1), M(1), M(1)), "specific assessment");
        Expect.OutOfRange("rightPitch", () => Site.MultiPitch(Deg(60), Deg(60), M(1), M(1)), "below 60°");
        Expect.OutOfRange("leftWidth", () => Site.MultiPitch(Deg(10), Deg(10), M(0), M(1)));
        Expect.OutOfRange("rightWidth", () => Site.MultiPitch(Deg(10), Deg(10), M(1), M(0)));
        Expect.OutOfRange("bays", () => Site.MultiPitch(Deg(10), Deg(10), M(1), M(1), 1), "from 2 to 500", "DuoPitch");
        Expect.OutOfRange("width", () => Site.Cylindrical(M(0), M(1)));
        Expect.OutOfRange("rise", () => Site.Cylindrical(M(10), M(0)));
        Expect.OutOfRange("rise", () => Site.Cylindrical(M(10), M(5.01)), "semicircle");
    }
}
