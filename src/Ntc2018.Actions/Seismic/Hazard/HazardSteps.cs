namespace Ntc2018.Actions;

/// <summary>The explanation of a hazard, and the steps that later formulas use.</summary>
internal sealed record HazardSteps(Calculation Calculation, CalculationStep Ag, CalculationStep Fo, CalculationStep TcStar);
