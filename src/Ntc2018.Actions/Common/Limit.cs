using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>
/// Compares a value with a limit of the code. Unit conversions are inexact (π/6 rad is 29.999999999999996°),
/// so a value within 1e-9 of the limit is on it. NaN is never at most or at least anything.
/// </summary>
internal static class Limit
{
    public const double Tolerance = 1e-9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AtMost(double value, double limit) => value <= limit + Tolerance;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AtLeast(double value, double limit) => value >= limit - Tolerance;

    public static bool Above(double value, double limit) => !AtMost(value, limit);

    public static bool Below(double value, double limit) => !AtLeast(value, limit);

    public static bool On(double value, double limit) => AtMost(value, limit) && AtLeast(value, limit);

    /// <summary>Math.Clamp, which netstandard2.0 lacks.</summary>
    public static double Clamp(double value, double min, double max) => Math.Min(Math.Max(value, min), max);
}
