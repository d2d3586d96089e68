using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>
/// The natural logarithm of heights, several at a time. It uses only what netstandard2.0's vectors have,
/// and is faster than a general logarithm because it need not handle zero, infinities or tiny numbers.
/// </summary>
internal static class VectorLog
{
    private const double Ln2 = 0.6931471805599453;
    private const double Sqrt2 = 1.4142135623730951;

    /// <summary>ln x for 2 ≤ x &lt; 256, to 2e-14.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> From2To256(Vector<double> x)
    {
        // With c the geometric middle of x's octave, ln x = ln c + 2·atanh(s), and |s| ≤ 0.172 makes the series short.
        Vector<double> octave = x & new Vector<double>(double.PositiveInfinity);
        Vector<double> c = octave * Sqrt2;
        Vector<double> s = (x - c) / (x + c);
        Vector<double> s2 = s * s, s4 = s2 * s2;
        Vector<double> low = Pair(2.0, 2.0 / 3, s2) + (s4 * Pair(2.0 / 5, 2.0 / 7, s2));
        Vector<double> high = Pair(2.0 / 9, 2.0 / 11, s2) + (s4 * Pair(2.0 / 13, 2.0 / 15, s2));
        return LogOfMiddle(octave) + (s * (low + (s4 * s4 * high)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Pair(double constant, double slope, Vector<double> x) => new Vector<double>(constant) + (x * slope);

    // From 2 up, the three lowest bits of the exponent count the octaves.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> LogOfMiddle(Vector<double> octave) =>
        new Vector<double>(1.5 * Ln2) + ExponentBit(octave, 1) + ExponentBit(octave, 2) + ExponentBit(octave, 4);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ExponentBit(Vector<double> octave, long weight)
    {
        var bit = new Vector<long>(weight << 52);
        return Vector.AsVectorDouble(Vector.Equals(Vector.AsVectorInt64(octave) & bit, bit)) & new Vector<double>(weight * Ln2);
    }
}
