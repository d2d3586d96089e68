namespace Ntc2018.Actions.Tests;

/// <summary>Zone 4 at sea level in category III, where qr = 490 Pa in both editions, with values worked out by calculator.</summary>
internal static class OpenCountry
{
    /// <summary>qp in kN/m², up to 5 m and at 10 m.</summary>
    public const double Qp5 = 0.836686, Qp10 = 1.047498;

    /// <summary>vm at 10 m, in m/s: 28 · 0.2 · ln(100).</summary>
    public const double Vm10 = 25.788953;

    public static WindExposure In2018 { get; } = Wind.Site(WindZone.Zone4, M(0)).Exposure(ExposureCategory.III);

    public static WindExposure In2008 { get; } = Wind.Site(WindZone.Zone4, M(0), Edition.Ntc2008).Exposure(ExposureCategory.III);

    /// <summary>The symbols and results of the last section of an explanation that works out.</summary>
    public static string LastSteps(IExplainable result) =>
        string.Join("; ", Expect.Explained(result).Sections[^1].Steps.Select(s => $"{s.Symbol} {s.Result}".Trim()));

    public static string Row(CalculationTable table, int row) => string.Join(" | ", table.Rows[row]);
}
