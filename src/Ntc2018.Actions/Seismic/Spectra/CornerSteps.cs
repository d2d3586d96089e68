namespace Ntc2018.Actions;

/// <summary>The steps of the three corner periods of a spectrum.</summary>
internal sealed record CornerSteps(CalculationStep TB, CalculationStep TC, CalculationStep TD)
{
    /// <summary>Adds periods that are tabulated or given, in seconds.</summary>
    public static CornerSteps Add(Worksheet sheet, double tb, double tc, double td, Citation? source) => new(
        sheet.Add("T_B", SpectrumShape.NameOfTB, tb, Measure.Seconds, source),
        sheet.Add("T_C", SpectrumShape.NameOfTC, tc, Measure.Seconds, source),
        sheet.Add("T_D", SpectrumShape.NameOfTD, td, Measure.Seconds, source));
}
