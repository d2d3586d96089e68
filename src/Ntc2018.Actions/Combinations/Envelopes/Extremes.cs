using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>A vector of rows for the minimum and one for the maximum, so that one pass of the kernel serves both.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Extremes<T, TLanes>(T min, T max)
    where T : unmanaged
    where TLanes : struct, ILanes<T>
{
    public readonly T Min = min, Max = max;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extremes<T, TLanes> operator +(Extremes<T, TLanes> a, Extremes<T, TLanes> b) =>
        new(default(TLanes).Add(a.Min, b.Min), default(TLanes).Add(a.Max, b.Max));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extremes<T, TLanes> operator -(Extremes<T, TLanes> a, Extremes<T, TLanes> b) =>
        new(default(TLanes).Subtract(a.Min, b.Min), default(TLanes).Subtract(a.Max, b.Max));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extremes<T, TLanes> operator *(Extremes<T, TLanes> a, T b) => new(default(TLanes).Multiply(a.Min, b), default(TLanes).Multiply(a.Max, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extremes<T, TLanes> operator *(Extremes<T, TLanes> a, Extremes<T, TLanes> b) =>
        new(default(TLanes).Multiply(a.Min, b.Min), default(TLanes).Multiply(a.Max, b.Max));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extremes<T, TLanes> operator ^(Extremes<T, TLanes> a, Extremes<T, TLanes> b) =>
        new(default(TLanes).Xor(a.Min, b.Min), default(TLanes).Xor(a.Max, b.Max));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Extremes<T, TLanes> All(double value)
    {
        T all = default(TLanes).All(value);
        return new(all, all);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extremes<T, TLanes> AtLeast(Extremes<T, TLanes> other) => new(default(TLanes).Max(Min, other.Min), default(TLanes).Max(Max, other.Max));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extremes<T, TLanes> IfEqual(Extremes<T, TLanes> other, Extremes<T, TLanes> then, Extremes<T, TLanes> otherwise) =>
        new(default(TLanes).IfEqual(Min, other.Min, then.Min, otherwise.Min), default(TLanes).IfEqual(Max, other.Max, then.Max, otherwise.Max));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extremes<T, TLanes> IfAbove(Extremes<T, TLanes> other, Extremes<T, TLanes> then, Extremes<T, TLanes> otherwise) =>
        new(default(TLanes).IfGreater(Min, other.Min, then.Min, otherwise.Min), default(TLanes).IfGreater(Max, other.Max, then.Max, otherwise.Max));
}
