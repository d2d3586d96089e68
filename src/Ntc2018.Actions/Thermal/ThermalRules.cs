using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>What the thermal results share: §3.5.4, and the check of a temperature.</summary>
internal static class ThermalRules
{
    /// <summary>T0 unless better known, in °C.</summary>
    public const double InitialTemperature = 15;

    public static readonly Citation Distribution = Citation.Decree("§3.5.4");
    public static readonly Measure CelsiusPerMeter = new("°C/m");

    public static Phrase UniformName { get; } = new("Uniform component", "Componente uniforme");

    public static Phrase MeanName { get; } = new("Mean temperature", "Temperatura media attuale");

    /// <summary>A caller's temperature in °C. The range holds any service, and catches degrees Celsius typed as kelvins.</summary>
    public static double Celsius(Temperature temperature, [CallerArgumentExpression(nameof(temperature))] string name = "") =>
        Check.Within(temperature.DegreesCelsius, -200, 2000, Measure.Celsius, null, Check.CheckUnit, name);

    /// <summary>Adds T0, which cites the code only if it is the code's.</summary>
    public static CalculationStep ExplainInitial(Worksheet sheet, double celsius) => sheet.Add(
        "T_0", new("Initial temperature", "Temperatura iniziale"), celsius, Measure.Celsius, Limit.On(celsius,
            InitialTemperature) ? Distribution : null);
}
