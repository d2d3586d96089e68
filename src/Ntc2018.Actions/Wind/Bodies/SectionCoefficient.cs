namespace Ntc2018.Actions;

/// <summary>cf0 of a section in one wind.</summary>
/// <param name="Value">cf0.</param>
/// <param name="Explain">Writes it from the steps of the wind and of the width b, and returns its step.</param>
internal sealed record SectionCoefficient(double Value, Func<Worksheet, WindPointSteps, CalculationStep, CalculationStep> Explain)
{
    /// <summary>ν of air, in m²/s.</summary>
    public const double Viscosity = 1.5e-5;

    public static readonly Phrase Name = new("Force coefficient of the endless member", "Coefficiente di forza dell'elemento indefinito");
    public static readonly Phrase ReynoldsName = new("Reynolds number", "Numero di Reynolds");

    /// <summary>Re, if the coefficient depends on it.</summary>
    public double? Reynolds { get; init; }

    public Note? Note { get; init; }

    public static CalculationStep ExplainViscosity(Worksheet sheet) =>
        sheet.Add("ν", new("Kinematic viscosity of air", "Viscosità cinematica dell'aria"), Viscosity, new("m²/s"));
}
