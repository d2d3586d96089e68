namespace Ntc2018.Actions.Tests;

/// <summary>Zone 3 at sea level, where vr = 27 m/s in both editions.</summary>
internal static class Zone3
{
    /// <summary>qp up to 5 m in category III, in pascals: 455.625 · 0.2² · ln 50 · (7 + ln 50).</summary>
    public const double Qp5 = 777.99;

    public static WindExposure Exposure(ExposureCategory category = ExposureCategory.III, Edition edition = Edition.Ntc2018) =>
        Wind.Site(WindZone.Zone3, M(0), edition).Exposure(category);

    /// <summary>The value is within a share of the expected one.</summary>
    public static void Near(double expected, double actual, double share = 1e-4) => Assert.Equal(expected, actual, share * Math.Abs(expected));
}
