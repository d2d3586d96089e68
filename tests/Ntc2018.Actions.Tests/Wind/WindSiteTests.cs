namespace Ntc2018.Actions.Tests;

public sealed class WindSiteTests
{
    private static readonly WindSite Sicily = Wind.Site(WindZone.Zone4, M(0));

    [Theory]
    [InlineData(WindZone.Zone1, 25, 1000, 30.00, 30.00)]
    [InlineData(WindZone.Zone2, 25, 750, 36.25, 36.25)]
    [InlineData(WindZone.Zone3, 27, 500, 46.98, 47.00)]
    [InlineData(WindZone.Zone4, 28, 500, 48.16, 48.00)]
    [InlineData(WindZone.Zone5, 28, 750, 39.20, 39.25)]
    [InlineData(WindZone.Zone6, 28, 500, 48.16, 48.00)]
    [InlineData(WindZone.Zone7, 28, 1000, 35.56, 35.50)]
    [InlineData(WindZone.Zone8, 30, 1500, 30.00, 30.00)]
    [InlineData(WindZone.Zone9, 31, 500, 50.84, 51.00)]
    public void Base_velocity_follows_table_3_3_I(WindZone zone, double vb0, double a0, double top2018, double top2008)
    {
        foreach ((Edition edition, double top) in new[] { (Edition.Ntc2018, top2018), (Edition.Ntc2008, top2008) })
        {
            Assert.Equal(vb0, Vb(zone, -3, edition), 1e-12);
            Assert.Equal(vb0, Vb(zone, a0, edition), 1e-12);
            Assert.Equal(vb0, Vb(zone, a0 + 1e-6, edition), 1e-7);
            Assert.Equal((vb0 + top) / 2, Vb(zone, (a0 + 1500) / 2, edition), 1e-9);
            Assert.Equal(top, Vb(zone, 1500, edition), 1e-9);
            Assert.Equal(top, Vb(zone, 2500, edition), 1e-9);
        }
    }

    [Theory]
    [InlineData(5, 0.85513)]
    [InlineData(10, 0.90314)]
    [InlineData(20, 0.94691)]
    [InlineData(100, 1.03924)]
    [InlineData(200, 1.07623)]
    [InlineData(500, 1.12318)]
    public void Return_coefficient_follows_3_3_3(double years, double cr)
    {
        WindSite site = Sicily.WithReturnPeriod(years);
        Assert.Equal(cr, site.ReturnCoefficient, 5e-6);
        Assert.Equal(28, site.BaseVelocity.MetersPerSecond);
        Assert.Equal(28 * cr, site.ReferenceVelocity.MetersPerSecond, 2e-4);
        Assert.Equal(490 * cr * cr, site.ReferencePressure.Pascals, 0.01);
        Assert.Equal(cr, Expect.Explained(site)["cr"].Value!.Value, 5e-6);
        Expect.Notes(site, years < 50 ? ["wind.short-return-period"] : []);
    }

    [Fact]
    public void Return_coefficient_jumps_to_exactly_one_at_50_years()
    {
        Assert.Equal(1, Sicily.WithReturnPeriod(50).ReturnCoefficient);
        Assert.Equal(490, Sicily.ReferencePressure.Pascals);
        Assert.Null(Sicily.Explain()["cr"].Formula);
        Assert.Equal(1.00073, Sicily.WithReturnPeriod(49.9999).ReturnCoefficient, 5e-6);
        Assert.Equal(1.00073, Sicily.WithReturnPeriod(50.0001).ReturnCoefficient, 5e-6);
    }

    [Theory]
    [InlineData(1, 5)]
    [InlineData(91.25, 5)]
    [InlineData(91.3, 10)]
    [InlineData(365, 10)]
    [InlineData(365.1, 50)]
    public void A_construction_phase_sets_the_return_period(double days, double years)
    {
        WindSite site = Sicily.WithConstructionPhase(Duration.FromDays(days));
        Calculation why = Expect.Explained(site);
        Assert.Equal(years, site.ReturnPeriodYears);
        Assert.Equal(days, why["t"].Value!.Value, 1e-9);
        Assert.Equal("NTC 2018 §3.3.2", why["TR"].Clause!.ToString());
        Assert.Null(site.WithReturnPeriod(100).Explain()["TR"].Clause);
    }

    [Fact]
    public void Above_1500_m_the_table_value_is_a_floor()
    {
        WindSite peak = Wind.Site(WindZone.Zone1, M(1500.001));
        Expect.Notes(Wind.Site(WindZone.Zone1, Km(1.5)));
        Expect.Notes(peak.Exposure(ExposureCategory.II).At(M(10)), "wind.above-1500m");
        Expect.Notes(peak.WithLocalVelocity(Speed.FromMetersPerSecond(30)), "wind.local-velocity");
        Expect.OutOfRange("baseVelocity", () => peak.WithLocalVelocity(Speed.FromMetersPerSecond(29.9)), "at least 30 m/s", "§3.3.1");
    }

    [Fact]
    public void A_site_study_replaces_the_zone_velocity_and_says_so()
    {
        WindSite site = Sicily.WithLocalVelocity(Speed.FromKilometersPerHour(90)).WithReturnPeriod(100);
        Assert.Equal(25 * 1.03924, site.ReferenceVelocity.MetersPerSecond, 2e-4);
        Assert.Equal(25, Expect.Explained(site)["vb"].Value!.Value, 1e-9);
        Assert.Contains("The zone gives 28 m/s", Assert.Single(site.Notes).Text.English, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_edition_explains_its_own_altitude_law()
    {
        Assert.Equal("1 + 0.36 · (600 / 500 − 1)", Wind.Site(WindZone.Zone4, M(600)).Explain()["ca"].Substitution!.ToString());
        Calculation old = Wind.Site(WindZone.Zone4, M(600), Edition.Ntc2008).Explain();
        Assert.Equal("Basic wind velocity: vb = vb,0 + ka · (as − a0) = 28 + 0.02 · (600 − 500) = 30 m/s  (NTC 2008 §3.3.2)", old["vb"].ToString());
        Assert.Equal("0,5625 kN/m²", old["qb"].Result.Italian);
        Assert.Equal(1, old["αR"].Value);
        Assert.Equal("Wind zone 4 at 0 m: vr = 28 m/s, qr = 0.49 kN/m²", Sicily.ToString());
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        WindSite old = Wind.Site(WindZone.Zone4, M(0), Edition.Ntc2008);
        Expect.OutOfRange("zone", () => Wind.Site(default, M(0)), "Zone1");
        Expect.OutOfRange("edition", () => Wind.Site(WindZone.Zone1, M(0), default));
        Expect.OutOfRange("altitude", () => Wind.Site(WindZone.Zone1, Km(600)), "600000 m");
        Expect.OutOfRange("altitude", () => Wind.Site(WindZone.Zone1, M(-501)));
        Expect.OutOfRange("years", () => Sicily.WithReturnPeriod(1), "more than 1 year", "[3.3.3]");
        Expect.OutOfRange("years", () => Sicily.WithReturnPeriod(double.NaN), "NaN");
        Expect.OutOfRange("years", () => old.WithReturnPeriod(9.99), "from 10 years to 500 years", "Circ. 2009");
        Expect.OutOfRange("years", () => old.WithReturnPeriod(500.01));
        Expect.OutOfRange("baseVelocity", () => Sicily.WithLocalVelocity(Speed.Zero));
        Expect.OutOfRange("duration", () => Sicily.WithConstructionPhase(Duration.Zero));
        Expect.Refused("duration", () => old.WithConstructionPhase(Duration.FromDays(30)), "WithReturnPeriod");
    }

    [SeededProperty]
    public void Velocity_never_falls_with_altitude(int zone, int edition, int a, int b)
    {
        double low = Between(-5, 2000, a), high = low + Between(0, 500, b);
        Assert.True(Vb(Any<WindZone>(zone), low, Any<Edition>(edition)) <= Vb(Any<WindZone>(zone), high, Any<Edition>(edition)));
        WindSite site = Wind.Site(Any<WindZone>(zone), M(low), Any<Edition>(edition));
        Assert.Equal(site.BaseVelocity.MetersPerSecond, Expect.Explained(site)["vb"].Value);
    }

    [SeededProperty]
    public void Return_coefficient_grows_with_the_period(int a, int b)
    {
        double shorter = Between(1.01, 1000, a), longer = shorter + Between(1e-3, 100, b);
        Assert.True(Sicily.WithReturnPeriod(shorter).ReturnCoefficient < Sicily.WithReturnPeriod(longer).ReturnCoefficient);
    }

    private static double Vb(WindZone zone, double altitude, Edition edition) => Wind.Site(zone, M(altitude), edition).BaseVelocity.MetersPerSecond;
}
