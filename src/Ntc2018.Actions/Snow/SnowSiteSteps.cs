namespace Ntc2018.Actions;

/// <summary>The calculation of a site's snow, with the steps that a roof's formulas need.</summary>
/// <param name="Calculation">All the steps.</param>
/// <param name="Ground">qsk, or qsn for another return period.</param>
/// <param name="Exposure">CE.</param>
/// <param name="Thermal">Ct.</param>
internal sealed record SnowSiteSteps(Calculation Calculation, CalculationStep Ground, CalculationStep Exposure, CalculationStep Thermal)
{
    private static readonly Citation RoofLoad = Citation.Decree("§3.4.1 [3.4.1]", in2008: "§3.4.1");

    /// <summary>Adds [3.4.1] to a sheet that follows the site's.</summary>
    public CalculationStep ExplainLoad(Worksheet sheet, Phrase description, CalculationStep mu) => sheet.Add(
        "q_s", description, mu.SI * (Ground.SI * Exposure.SI * Thermal.SI), Measure.KilonewtonsPerSquareMeter, RoofLoad,
        $"{Ground} · {mu} · {Exposure} · {Thermal}");
}
