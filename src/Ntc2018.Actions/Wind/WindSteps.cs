namespace Ntc2018.Actions;

/// <summary>The explanation of a <see cref="WindSite"/>, with the steps that later formulas need: TR, cr, vr, ρ and qr.</summary>
internal sealed record WindSiteSteps(
    Calculation Calculation, CalculationStep ReturnPeriod, CalculationStep ReturnCoefficient, CalculationStep Velocity, CalculationStep Density,
    CalculationStep Pressure);

/// <summary>A row of Tab. 3.3.II, as steps.</summary>
internal sealed record TerrainSteps(CalculationStep Kr, CalculationStep Z0, CalculationStep ZMin);

/// <summary>The explanation of a <see cref="WindExposure"/>, with the steps that later formulas need.</summary>
internal sealed record WindExposureSteps(Calculation Calculation, WindSiteSteps Site, TerrainSteps Terrain, CalculationStep Ct, CalculationStep Cd);

/// <summary>The explanation of a <see cref="WindPoint"/>, with the steps that later formulas need.</summary>
internal sealed record WindPointSteps(Calculation Calculation, WindExposureSteps Exposure, CalculationStep Z, CalculationStep Vm, CalculationStep Qp)
{
    public CalculationStep Cd => Exposure.Cd;
}
