namespace Ntc2018.Actions.Tests;

public sealed class ExposureChartTests
{
    // Both sides of every limit, as (km, m), for each of the five land columns.
    private static readonly (double Km, double Altitude)[][] Columns =
    [
        [(2.001, 0), (10, 900)],
        [(10.001, 0), (40, 900)],
        [(40.001, 0), (200, 500)],
        [(40.001, 500.001), (200, 750)],
        [(40.001, 750.001), (200, 1400)],
    ];

    [Theory]
    [InlineData(WindZone.Zone1, "IV IV V V V", "III III IV IV IV", "II III III IV IV", "II II II III IV")]
    [InlineData(WindZone.Zone2, "IV IV V V V", "III III IV IV IV", "II III III IV IV", "II II II III III")]
    [InlineData(WindZone.Zone3, "IV IV V V V", "III III IV IV IV", "II III III IV IV", "II II II III III")]
    [InlineData(WindZone.Zone4, "IV IV V V V", "III III IV IV IV", "II III III IV IV", "II II II III III")]
    [InlineData(WindZone.Zone5, "IV IV V V V", "III III IV IV IV", "III III III IV IV", "II II II III III")]
    [InlineData(WindZone.Zone6, "III IV V V V", "II III IV IV IV", "II III III IV IV", "I II II III III")]
    [InlineData(WindZone.Zone7, "IV IV IV IV IV", "IV IV IV IV IV", "III III III III III", "III III III III III")]
    [InlineData(WindZone.Zone8, "IV IV IV IV IV", "IV IV IV IV IV", "III III III III III", "II II II II II")]
    [InlineData(WindZone.Zone9, "I I I I I", "I I I I I", "I I I I I", "I I I I I")]
    public void Every_land_cell_of_figure_3_3_2(WindZone zone, string a, string b, string c, string d)
    {
        foreach (Edition edition in Enum.GetValues<Edition>())
        {
            foreach (int side in new[] { 0, 1 })
            {
                IEnumerable<string> rows = Enum.GetValues<RoughnessClass>().Select(roughness => string.Join(' ', Columns.Select(column =>
                    Wind.Site(zone, M(column[side].Altitude), edition).Exposure(roughness, Km(column[side].Km)).Category)));
                Assert.Equal([a, b, c, d], rows);
            }
        }
    }

    [Theory]
    [InlineData(WindZone.Zone1, 0.1, ExposureCategory.I)]
    [InlineData(WindZone.Zone5, 1.999, ExposureCategory.I)]
    [InlineData(WindZone.Zone6, 0.1, ExposureCategory.I)]
    [InlineData(WindZone.Zone7, 0.499, ExposureCategory.II)]
    [InlineData(WindZone.Zone7, 0.5, ExposureCategory.I)]
    [InlineData(WindZone.Zone8, 0, ExposureCategory.II)]
    [InlineData(WindZone.Zone8, 1, ExposureCategory.I)]
    [InlineData(WindZone.Zone9, 30, ExposureCategory.I)]
    public void Sea_cells_keep_their_zone(WindZone zone, double km, ExposureCategory category)
    {
        WindExposure wind = Wind.Site(zone, M(0)).ExposureAtSea(Km(km));
        Assert.Equal((zone, category), (wind.Site.Zone, wind.Category));
        Assert.Equal(km, Expect.Explained(wind)["dc"].Value!.Value, 1e-12);
        Expect.Notes(wind);
    }

    [Fact]
    public void The_open_sea_is_zone_9()
    {
        WindExposure wind = Wind.Site(WindZone.Zone2, M(0)).WithReturnPeriod(100).ExposureAtSea(Km(2));
        Assert.Equal((WindZone.Zone9, ExposureCategory.I), (wind.Site.Zone, wind.Category));
        Assert.Equal(31 * 1.03924, wind.Site.ReferenceVelocity.MetersPerSecond, 2e-4);
        Expect.Notes(wind, "wind.open-sea");
    }

    [Fact]
    public void The_coastal_strip_is_class_D_in_2018_only()
    {
        WindExposure strip = Wind.Site(WindZone.Zone4, M(5)).Exposure(RoughnessClass.A, Km(2));
        WindExposure old = Wind.Site(WindZone.Zone4, M(5), Edition.Ntc2008).Exposure(RoughnessClass.A, Km(0));
        Assert.Equal((ExposureCategory.II, ExposureCategory.IV), (strip.Category, old.Category));
        Assert.Equal(["D", "2 km", "II"], Expect.Explained(strip).Sections[^1].Steps.Take(3).Select(s => s.Result.English));
        Expect.Notes(strip.WithTopography(1.1).StoreyForces(M(10), [M(3)], 1), "wind.coastal-strip");
        Expect.Notes(old);
        Expect.Notes(Wind.Site(WindZone.Zone4, M(5)).Exposure(RoughnessClass.D, Km(1)));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        WindSite site = Wind.Site(WindZone.Zone4, M(5));
        Expect.OutOfRange("coastDistance", () => site.Exposure(RoughnessClass.D, Km(-1)), "-1 km", "ExposureAtSea");
        Expect.OutOfRange("roughness", () => site.Exposure((RoughnessClass)9, Km(1)));
        Expect.OutOfRange("category", () => site.Exposure(default(ExposureCategory)));
        Expect.OutOfRange("offshoreDistance", () => site.ExposureAtSea(Km(-1)));
    }
}
