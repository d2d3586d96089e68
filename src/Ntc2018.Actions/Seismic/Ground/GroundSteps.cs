namespace Ntc2018.Actions;

/// <summary>The explanation of a ground, and the steps that later formulas use. Fo is that of the horizontal spectrum, which a study may set.</summary>
internal sealed record GroundSteps(
    Calculation Calculation, HazardSteps Hazard, CalculationStep ST, CalculationStep S, CalculationStep Fo, CornerSteps Corners, CalculationStep G,
    CalculationStep Dg);
