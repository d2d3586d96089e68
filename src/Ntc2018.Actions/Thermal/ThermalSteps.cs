namespace Ntc2018.Actions;

/// <summary>The explanation of a site, and the steps that a member's formulas use.</summary>
internal sealed record ThermalSiteSteps(
    Calculation Calculation, CalculationStep Minimum, CalculationStep Maximum, CalculationStep Internal, CalculationStep Initial);

/// <summary>The resistances of a wall.</summary>
internal sealed record ThermalWallSteps(CalculationStep Outside, CalculationStep Inside, CalculationStep Total);

/// <summary>The explanation that both seasons start from, and the steps that their formulas use. A bare member has no wall.</summary>
internal sealed record ThermalMemberSteps(
    Calculation Calculation, ThermalSiteSteps Site, CalculationStep Sun, CalculationStep Thickness, ThermalWallSteps? Wall);
