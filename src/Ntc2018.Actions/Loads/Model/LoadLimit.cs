using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The greatest load that a structure takes, so that no sum or product of its loads is refused later, far from the cause.</summary>
internal static class LoadLimit
{
    // A million kN, on a point, a metre or a square metre.
    private const double Greatest = 1e9;

    /// <summary>A load in SI, of either sign.</summary>
    public static double Of(double load, Measure unit, [CallerArgumentExpression(nameof(load))] string name = "") =>
        Check.Within(load, -Greatest, Greatest, unit, null, Check.CheckUnit, name);

    /// <summary>A load for each unit of area.</summary>
    public static void Of(Pressure load, [CallerArgumentExpression(nameof(load))] string name = "") => Of(load.Pascals, Measure.KilonewtonsPerSquareMeter, name);
}
