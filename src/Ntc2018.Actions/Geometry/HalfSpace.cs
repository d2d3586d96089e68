using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The points with Normal · p ≤ Offset. The normal has length 1.</summary>
internal readonly record struct HalfSpace(Vec3 Normal, double Offset)
{
    public HalfSpace Opposite => new(-Normal, -Offset);

    public static HalfSpace Below(double z) => new(Vec3.Up, z);

    /// <summary>How far a point is outside; negative inside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Excess(Vec3 point) => Normal.Dot(point) - Offset;
}
