using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The rows of two vectors, taken as one.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct TwoVectors(Vector<double> first, Vector<double> second)
{
    public readonly Vector<double> First = first, Second = second;
}

/// <summary>Two vectors a step, which halves the cost of walking a program on processors whose vectors are narrow.</summary>
internal readonly struct DoubledLanes : ILanes<TwoVectors>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoVectors All(double value) => new(new(value), new(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoVectors Add(TwoVectors a, TwoVectors b) => new(default(VectorLanes).Add(a.First, b.First), default(VectorLanes).Add(a.Second, b.Second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoVectors Subtract(TwoVectors a, TwoVectors b) =>
        new(default(VectorLanes).Subtract(a.First, b.First), default(VectorLanes).Subtract(a.Second, b.Second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoVectors Multiply(TwoVectors a, TwoVectors b) =>
        new(default(VectorLanes).Multiply(a.First, b.First), default(VectorLanes).Multiply(a.Second, b.Second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoVectors Min(TwoVectors a, TwoVectors b) => new(default(VectorLanes).Min(a.First, b.First), default(VectorLanes).Min(a.Second, b.Second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoVectors Max(TwoVectors a, TwoVectors b) => new(default(VectorLanes).Max(a.First, b.First), default(VectorLanes).Max(a.Second, b.Second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoVectors Xor(TwoVectors a, TwoVectors b) => new(default(VectorLanes).Xor(a.First, b.First), default(VectorLanes).Xor(a.Second, b.Second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoVectors IfEqual(TwoVectors a, TwoVectors b, TwoVectors then, TwoVectors otherwise) => new(
        default(VectorLanes).IfEqual(a.First, b.First, then.First, otherwise.First),
        default(VectorLanes).IfEqual(a.Second, b.Second, then.Second, otherwise.Second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoVectors IfGreater(TwoVectors a, TwoVectors b, TwoVectors then, TwoVectors otherwise) => new(
        default(VectorLanes).IfGreater(a.First, b.First, then.First, otherwise.First),
        default(VectorLanes).IfGreater(a.Second, b.Second, then.Second, otherwise.Second));

    public double Sum(TwoVectors a) => default(VectorLanes).Sum(a.First + a.Second);
}
