using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace Ntc2018.Actions;

/// <summary>
/// Writes L·(linear + quadratic·L), with L = ln(max(z, zMin)) − logZ0, for whole vectors of heights.
/// Heights are then from 2 m to 200 m, so the logarithm needs no special cases and beats a general one:
/// with c the geometric middle of z's octave, ln z = ln c + 2·atanh(s), where s = (z − c)/(z + c) is at most 0.172.
/// Eight terms of the series give 2e-14.
/// </summary>
internal readonly struct ExposureKernel(double zMin, double logZ0, double linear, double quadratic)
{
    private const double Ln2 = 0.6931471805599453;
    private const double Sqrt2 = 1.4142135623730951;
    private const double Lowest = -Limit.Tolerance;
    private const double Highest = ExposureProfile.HighestPoint + Limit.Tolerance;

    // The bits of +∞ are those of the exponent, so masking with it rounds down to a power of two.
    private const double ExponentBits = double.PositiveInfinity;

    /// <summary>Returns how many results it wrote. It stops before the tail, and before any vector with a height out of range.</summary>
    public int Fill(ReadOnlySpan<double> heights, Span<double> results)
    {
        int done = 0;
#if NET
        if (Vector512.IsHardwareAccelerated)
            done = Fill(MemoryMarshal.Cast<double, Vector512<double>>(heights), MemoryMarshal.Cast<double, Vector512<double>>(results));
#endif
        if (Vector.IsHardwareAccelerated)
            done += Fill(MemoryMarshal.Cast<double, Vector<double>>(heights.Slice(done)), MemoryMarshal.Cast<double, Vector<double>>(results.Slice(done)));
        return done;
    }

    private int Fill(ReadOnlySpan<Vector<double>> heights, Span<Vector<double>> results)
    {
        Vector<double> floor = new(zMin), offset = new((1.5 * Ln2) - logZ0), a = new(linear), b = new(quadratic);
        int i = 0;
        for (; i < heights.Length; i++)
        {
            Vector<double> z = heights[i];
            if (!Vector.GreaterThanOrEqualAll(z, new(Lowest)) || !Vector.LessThanOrEqualAll(z, new(Highest)))
                break;
            z = Max(z, floor);
            Vector<double> c = (z & new Vector<double>(ExponentBits)) * Sqrt2;
            Vector<double> s = (z - c) / (z + c), s2 = s * s, s4 = s2 * s2;
            Vector<double> low = MultiplyAdd(s4, MultiplyAdd(s2, new(2.0 / 7), new(2.0 / 5)), MultiplyAdd(s2, new(2.0 / 3), new(2.0)));
            Vector<double> high = MultiplyAdd(s4, MultiplyAdd(s2, new(2.0 / 15), new(2.0 / 13)), MultiplyAdd(s2, new(2.0 / 11), new(2.0 / 9)));
            Vector<double> log = MultiplyAdd(s, MultiplyAdd(s4 * s4, high, low), MultiplyAdd(OctavesAbove2(z), new(Ln2), offset));
            results[i] = log * MultiplyAdd(b, log, a);
        }

        return i * Vector<double>.Count;
    }

#if NET
    // Vector<T> stays at 256 bits on machines that have 512, and no public interface covers both.
    private int Fill(ReadOnlySpan<Vector512<double>> heights, Span<Vector512<double>> results)
    {
        Vector512<double> floor = Wide(zMin), offset = Wide((1.5 * Ln2) - logZ0), a = Wide(linear), b = Wide(quadratic);
        int i = 0;
        for (; i < heights.Length; i++)
        {
            Vector512<double> z = heights[i];
            if (!Vector512.GreaterThanOrEqualAll(z, Wide(Lowest)) || !Vector512.LessThanOrEqualAll(z, Wide(Highest)))
                break;
            z = Vector512.MaxNative(z, floor);
            Vector512<double> c = (z & Wide(ExponentBits)) * Sqrt2;
            Vector512<double> s = (z - c) / (z + c), s2 = s * s, s4 = s2 * s2;
            Vector512<double> low = MultiplyAdd(s4, MultiplyAdd(s2, Wide(2.0 / 7), Wide(2.0 / 5)), MultiplyAdd(s2, Wide(2.0 / 3), Wide(2.0)));
            Vector512<double> high = MultiplyAdd(s4, MultiplyAdd(s2, Wide(2.0 / 15), Wide(2.0 / 13)), MultiplyAdd(s2, Wide(2.0 / 11), Wide(2.0 / 9)));
            Vector512<double> octaves = Vector512.ConvertToDouble((z.AsInt64() >>> 52) - Vector512.Create(1024L));
            Vector512<double> log = MultiplyAdd(s, MultiplyAdd(s4 * s4, high, low), MultiplyAdd(octaves, Wide(Ln2), offset));
            results[i] = log * MultiplyAdd(b, log, a);
        }

        return i * Vector512<double>.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Wide(double value) => Vector512.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> MultiplyAdd(Vector512<double> x, Vector512<double> y, Vector512<double> z) => Vector512.MultiplyAddEstimate(x, y, z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> MultiplyAdd(Vector<double> x, Vector<double> y, Vector<double> z) => Vector.MultiplyAddEstimate(x, y, z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Max(Vector<double> x, Vector<double> y) => Vector.MaxNative(x, y);

    // An integer in the low bits of 2^52 reads as 2^52 plus that integer. AVX2 has no conversion from 64-bit integers.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> OctavesAbove2(Vector<double> z) =>
        (Vector.AsVectorDouble(Vector.AsVectorInt64(z) >>> 52) | new Vector<double>(1L << 52)) - new Vector<double>((1L << 52) + 1024);
#else
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> MultiplyAdd(Vector<double> x, Vector<double> y, Vector<double> z) => (x * y) + z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Max(Vector<double> x, Vector<double> y) => Vector.ConditionalSelect(Vector.GreaterThan(x, y), x, y);

    // These vectors cannot shift. From 2 to 256, the three lowest bits of the exponent count the octaves.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> OctavesAbove2(Vector<double> z) => ExponentBit(z, 1) + ExponentBit(z, 2) + ExponentBit(z, 4);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ExponentBit(Vector<double> z, long weight)
    {
        var bit = new Vector<long>(weight << 52);
        return Vector.AsVectorDouble(Vector.Equals(Vector.AsVectorInt64(z) & bit, bit)) & new Vector<double>(weight);
    }
#endif
}
