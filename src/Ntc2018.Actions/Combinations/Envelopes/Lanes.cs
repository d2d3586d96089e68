using System.Numerics;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace Ntc2018.Actions;

/// <summary>Arithmetic on several rows at once, so that the envelope is written once for every vector width.</summary>
/// <remarks>Min and Max are the processor's and may lose a NaN; the envelope detects those apart.</remarks>
internal interface ILanes<T>
    where T : struct
{
    T All(double value);

    T Add(T a, T b);

    T Subtract(T a, T b);

    T Multiply(T a, T b);

    T Min(T a, T b);

    T Max(T a, T b);

    /// <summary>Exclusive or of the bits. With b equal to a or to zero, it is a − b without the wait for a subtraction.</summary>
    T Xor(T a, T b);

    T IfEqual(T a, T b, T then, T otherwise);

    T IfGreater(T a, T b, T then, T otherwise);

    double Sum(T a);
}

internal readonly struct OneLane : ILanes<double>
{
    public double All(double value) => value;

    public double Add(double a, double b) => a + b;

    public double Subtract(double a, double b) => a - b;

    public double Multiply(double a, double b) => a * b;

#if NET
    public double Min(double a, double b) => double.MinNative(a, b);

    public double Max(double a, double b) => double.MaxNative(a, b);
#else
    public double Min(double a, double b) => a < b ? a : b;

    public double Max(double a, double b) => a > b ? a : b;
#endif

    public double Xor(double a, double b) => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(a) ^ BitConverter.DoubleToInt64Bits(b));

    public double IfEqual(double a, double b, double then, double otherwise) => a == b ? then : otherwise;

    public double IfGreater(double a, double b, double then, double otherwise) => a > b ? then : otherwise;

    public double Sum(double a) => a;
}

internal readonly struct VectorLanes : ILanes<Vector<double>>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> All(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Add(Vector<double> a, Vector<double> b) => a + b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Subtract(Vector<double> a, Vector<double> b) => a - b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Multiply(Vector<double> a, Vector<double> b) => a * b;

#if NET
    public Vector<double> Min(Vector<double> a, Vector<double> b) => Vector.MinNative(a, b);

    public Vector<double> Max(Vector<double> a, Vector<double> b) => Vector.MaxNative(a, b);
#else
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Min(Vector<double> a, Vector<double> b) => Vector.Min(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Max(Vector<double> a, Vector<double> b) => Vector.Max(a, b);
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Xor(Vector<double> a, Vector<double> b) => a ^ b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> IfEqual(Vector<double> a, Vector<double> b, Vector<double> then, Vector<double> otherwise) =>
        Vector.ConditionalSelect(Vector.Equals(a, b), then, otherwise);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> IfGreater(Vector<double> a, Vector<double> b, Vector<double> then, Vector<double> otherwise) =>
        Vector.ConditionalSelect(Vector.GreaterThan(a, b), then, otherwise);

    public double Sum(Vector<double> a) => Vector.Dot(a, Vector<double>.One);
}

#if NET
internal readonly struct WideLanes : ILanes<Vector512<double>>
{
    public Vector512<double> All(double value) => Vector512.Create(value);

    public Vector512<double> Add(Vector512<double> a, Vector512<double> b) => a + b;

    public Vector512<double> Subtract(Vector512<double> a, Vector512<double> b) => a - b;

    public Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    public Vector512<double> Min(Vector512<double> a, Vector512<double> b) => Vector512.MinNative(a, b);

    public Vector512<double> Max(Vector512<double> a, Vector512<double> b) => Vector512.MaxNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> Xor(Vector512<double> a, Vector512<double> b) => a ^ b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> IfEqual(Vector512<double> a, Vector512<double> b, Vector512<double> then, Vector512<double> otherwise) =>
        Vector512.ConditionalSelect(Vector512.Equals(a, b), then, otherwise);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> IfGreater(Vector512<double> a, Vector512<double> b, Vector512<double> then, Vector512<double> otherwise) =>
        Vector512.ConditionalSelect(Vector512.GreaterThan(a, b), then, otherwise);

    public double Sum(Vector512<double> a) => Vector512.Sum(a);
}
#endif
