namespace Ntc2018.Actions;

/// <summary>One extreme of the external air temperature, §3.5.2: a value at sea level that falls with altitude.</summary>
/// <param name="AtSeaLevel">In °C.</param>
/// <param name="Lapse">The fall over 1000 m, in °C.</param>
/// <param name="Reference">Where the formula is.</param>
internal sealed record AirTemperatureRule(double AtSeaLevel, double Lapse, string Reference)
{
    public static readonly Citation Source = Citation.Decree("§3.5.2");

    private static readonly (AirTemperatureRule Min, AirTemperatureRule Max) In2008 = (new(-15, 0, "§3.5.2"), new(45, 0, "§3.5.2"));

    // The 0.3 of zone III looks out of line, but it is what the decree prints.
    private static readonly (AirTemperatureRule Min, AirTemperatureRule Max)[] In2018 =
    [
        (new(-15, 4, "§3.5.2 [3.5.1]"), new(42, 6, "§3.5.2 [3.5.2]")),
        (new(-8, 6, "§3.5.2 [3.5.3]"), new(42, 2, "§3.5.2 [3.5.4]")),
        (new(-8, 7, "§3.5.2 [3.5.5]"), new(42, 0.3, "§3.5.2 [3.5.6]")),
        (new(-2, 9, "§3.5.2 [3.5.7]"), new(42, 2, "§3.5.2 [3.5.8]")),
    ];

    private static readonly Region[][] Regions =
    [
        [Region.ValleDAosta, Region.Piemonte, Region.Lombardia, Region.TrentinoAltoAdige, Region.Veneto, Region.FriuliVeneziaGiulia,
            Region.EmiliaRomagna],
        [Region.Liguria, Region.Toscana, Region.Umbria, Region.Lazio, Region.Sardegna, Region.Campania, Region.Basilicata],
        [Region.Marche, Region.Abruzzo, Region.Molise, Region.Puglia],
        [Region.Calabria, Region.Sicilia],
    ];

    public static ThermalZone ZoneOf(Region region) => (ThermalZone)(Array.FindIndex(Regions, zone => zone.Contains(region)) + 1);

    public static (AirTemperatureRule Min, AirTemperatureRule Max) For(ThermalZone zone, Edition edition) =>
        edition == Edition.Ntc2008 ? In2008 : In2018[(int)zone - 1];

    public double At(double altitude) => AtSeaLevel - (Lapse * altitude / 1000);

    public CalculationStep Explain(Worksheet sheet, string symbol, Phrase description, CalculationStep altitude)
    {
        FormattableString formula = $"{AtSeaLevel} − {Lapse} · {altitude} / 1000";
        return sheet.Add(symbol, description, At(altitude.SI), Measure.Celsius, Citation.Decree(Reference), Lapse == 0 ? null : formula);
    }
}
