using UnitsNet.Units;

namespace Ntc2018.Actions.Tests;

public sealed class WindPointTests
{
    private static readonly WindSite Sicily = Wind.Site(WindZone.Zone4, M(0));
    private static readonly WindExposure Suburb = Sicily.Exposure(ExposureCategory.III);

    [Theory]
    [InlineData(ExposureCategory.I, 2, 1.8831, 2.7765, 3.8195, 4.8380)]
    [InlineData(ExposureCategory.II, 4, 1.8005, 2.3523, 3.4682, 4.5793)]
    [InlineData(ExposureCategory.III, 5, 1.7075, 2.1378, 3.2849, 4.4392)]
    [InlineData(ExposureCategory.IV, 8, 1.6342, 1.7831, 3.0001, 4.2493)]
    [InlineData(ExposureCategory.V, 12, 1.4794, 1.4794, 2.5446, 3.7857)]
    public void Exposure_coefficient_follows_table_3_3_II(ExposureCategory category, double zMin, double atMin, double at10, double at50, double at200)
    {
        WindExposure wind = Sicily.Exposure(category);
        foreach ((double z, double ce) in new[] { (0, atMin), (zMin, atMin), (zMin + 1e-6, atMin), (10, at10), (50, at50), (200, at200) })
            Assert.Equal(ce, wind.At(M(z)).ExposureCoefficient, 5.1e-5);
    }

    [Theory]
    [InlineData(3.3, 1.634, 1103)]
    [InlineData(6.6, 1.634, 1103)]
    [InlineData(9.9, 1.776, 1199)]
    [InlineData(13.2, 1.975, 1333)]
    [InlineData(16.5, 2.135, 1441)]
    [InlineData(19.8, 2.269, 1532)]
    [InlineData(23.1, 2.385, 1610)]
    [InlineData(26.4, 2.487, 1679)]
    public void The_published_2008_block(double z, double ce, double pascals)
    {
        WindPoint point = Wind.Site(WindZone.Zone4, M(600), Edition.Ntc2008).Exposure(RoughnessClass.A, Km(25)).At(M(z));
        Assert.Equal(ce, point.ExposureCoefficient, 5e-4);
        Assert.Equal(pascals, point.PressureFor(1.2).Pascals, 0.5);
        Assert.Equal(pascals / 1000, point.ExplainPressure(1.2)["p"].Value!.Value, 5e-4);
    }

    [Fact]
    public void Topography_enters_twice_and_cd_spares_the_peak_pressure_and_friction()
    {
        // ln(10/0.1) = 4.605170; ce = 0.04 · 1.2 · 4.605170 · (7 + 1.2 · 4.605170) = 2.768894.
        WindPoint point = Suburb.WithDynamicCoefficient(0.9).WithTopography(1.2).At(M(10));
        Assert.Equal(2.768894, point.ExposureCoefficient, 1e-6);
        Assert.Equal(490 * 2.768894, point.PeakPressure.Pascals, 1e-3);
        Assert.Equal(490 * 2.768894 * -0.5 * 0.9, point.PressureFor(-0.5).Pascals, 1e-3);
        Assert.Equal(490 * 2.768894 * 0.02, point.FrictionFor(0.02).Pascals, 1e-3);
        Assert.Equal(28 * 0.2 * 1.2 * 4.605170, point.MeanVelocity.MetersPerSecond, 1e-5);
        Assert.Equal("1.357 · (-0.5) · 0.9", point.ExplainPressure(-0.5)["p"].Substitution!.ToString());
        Assert.Equal("1.357 · 0.02", point.ExplainFriction(0.02)["pf"].Substitution!.ToString());
        Assert.Equal("z = 10 m: ce = 2.769, qp = 1.357 kN/m²", point.ToString());
    }

    [Fact]
    public void Cd_of_one_above_80_m_gets_a_note()
    {
        Expect.Notes(Suburb.At(M(80)));
        Expect.Notes(Suburb.At(M(80.001)), "wind.dynamic-above-80m");
        Expect.Notes(Suburb.StoreyForces(M(10), [M(40), M(81)], 1), "wind.dynamic-above-80m");
        Expect.Notes(Suburb.WithDynamicCoefficient(1.1).At(M(150)));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.OutOfRange("z", () => Suburb.At(M(200.00001)), "z = 200.00001 m", "from 0 m to 200 m", "NTC 2018 §3.3.7", "specific study");
        Expect.OutOfRange("z", () => Suburb.At(M(-0.01)));
        Expect.OutOfRange("coefficient", () => Suburb.WithTopography(0.99));
        Expect.OutOfRange("coefficient", () => Suburb.WithTopography(double.PositiveInfinity));
        Expect.OutOfRange("coefficient", () => Suburb.WithDynamicCoefficient(0));
        Expect.OutOfRange("pressureCoefficient", () => Suburb.At(M(1)).PressureFor(double.NaN));
        Expect.OutOfRange("frictionCoefficient", () => Suburb.At(M(1)).FrictionFor(-0.01));
    }

    [Fact]
    public void A_default_point_is_refused()
    {
        WindPoint none = default;
        Func<object>[] reads = [() => none.ExposureCoefficient, () => none.Height, () => none.PeakPressure, () => none.MeanVelocity, none.Explain];
        Assert.All(reads, read => Assert.Contains("WindExposure.At", Assert.Throws<InvalidOperationException>(read).Message, StringComparison.Ordinal));
        Assert.Equal("default(WindPoint)", none.ToString());
    }

    [SeededProperty]
    public void Exposure_never_falls_with_height(int category, int a, int b)
    {
        WindExposure wind = Sicily.Exposure(Any<ExposureCategory>(category));
        double low = Between(0, 200, a);
        Assert.True(wind.At(M(low)).ExposureCoefficient <= wind.At(M(Between(low, 200, b))).ExposureCoefficient);
    }

    [SeededProperty]
    public void Any_unit_and_culture_give_the_same_result(int seed, int height)
    {
        LengthUnit unit = new[] { LengthUnit.Millimeter, LengthUnit.Foot, LengthUnit.Kilometer, LengthUnit.Inch }[Math.Abs(seed % 4)];
        double z = Math.Round(Between(0, 200, height));
        WindPoint Chain(Func<double, Length> length) => Wind.Site(WindZone.Zone3, length(750)).Exposure(RoughnessClass.D, length(40_000)).At(length(z));

        Assert.Equal(Chain(M).PeakPressure.Pascals, Chain(x => M(x).ToUnit(unit)).PeakPressure.Pascals, 1e-9);
        Assert.Equal(Cultures.In("", () => Chain(M).Explain().ToString()), Cultures.In("it-IT", () => Chain(M).Explain().ToString()));
    }

    [SeededProperty]
    public void The_explanation_equals_the_result(int zone, int edition, int roughness, int a, int b)
    {
        WindPoint point = Wind.Site(Any<WindZone>(zone), M(Between(0, 1800, a)), Any<Edition>(edition)).WithReturnPeriod(Between(10, 500, b))
            .Exposure(Any<RoughnessClass>(roughness), Km(Between(0, 60, a ^ b))).WithTopography(Between(1, 1.5, b)).At(M(Between(0, 30, a + 1)));
        Calculation why = Expect.Explained(point);
        Assert.Equal(point.ExposureCoefficient, why["ce"].Value);
        Assert.Equal(point.PeakPressure.KilonewtonsPerSquareMeter, why["qp"].Value!.Value, 1e-12);
    }
}
