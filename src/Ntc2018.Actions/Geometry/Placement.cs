using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>Where the building's axes lie in the model: a shift and a turn about the vertical.</summary>
internal readonly struct Placement(Vec3 origin, double degrees)
{
    private readonly double _cos = Math.Cos(degrees % 360 * Math.PI / 180), _sin = Math.Sin(degrees % 360 * Math.PI / 180);

    public Vec3 Origin { get; } = origin;

    public double Degrees { get; } = degrees;

    public Vec3 VectorToModel(Vec3 v) => new((_cos * v.X) - (_sin * v.Y), (_sin * v.X) + (_cos * v.Y), v.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 VectorToLocal(Vec3 v) => new((_cos * v.X) + (_sin * v.Y), (_cos * v.Y) - (_sin * v.X), v.Z);

    public Vec3 PointToModel(Vec3 point) => Origin + VectorToModel(point);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 PointToLocal(Vec3 point) => VectorToLocal(point - Origin);
}
