using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>A force on each unit of a surface's true area, in pascals and in the structure's axes, that is linear in the position.</summary>
/// <param name="AtOrigin">The value at the origin of the axes.</param>
/// <param name="PerX">The change for each metre along X.</param>
/// <param name="PerY">The change for each metre along Y.</param>
/// <param name="PerZ">The change for each metre along Z.</param>
/// <param name="Pressure">A further uniform part at right angles to the surface, positive inwards. On a mesh it follows each facet's normal.</param>
internal readonly record struct Traction(Vec3 AtOrigin, Vec3 PerX = default, Vec3 PerY = default, Vec3 PerZ = default, double Pressure = 0)
{
    public static Traction operator +(Traction a, Traction b) =>
        new(a.AtOrigin + b.AtOrigin, a.PerX + b.PerX, a.PerY + b.PerY, a.PerZ + b.PerZ, a.Pressure + b.Pressure);

    public static Traction operator *(double k, Traction a) => new(k * a.AtOrigin, k * a.PerX, k * a.PerY, k * a.PerZ, k * a.Pressure);

    public static Traction Down(double pascals) => new(-pascals * Vec3.Up);

    /// <summary>A load along a direction whose size is atOrigin + gradient · position.</summary>
    public static Traction Along(Vec3 direction, double atOrigin, Vec3 gradient) =>
        new(atOrigin * direction, gradient.X * direction, gradient.Y * direction, gradient.Z * direction);

    /// <summary>The whole traction at a point of a surface with an outward normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 At(Vec3 point, Vec3 normal) => new(
        AtOrigin.X + (point.X * PerX.X) + (point.Y * PerY.X) + (point.Z * PerZ.X) - (Pressure * normal.X),
        AtOrigin.Y + (point.X * PerX.Y) + (point.Y * PerY.Y) + (point.Z * PerZ.Y) - (Pressure * normal.Y),
        AtOrigin.Z + (point.X * PerX.Z) + (point.Y * PerY.Z) + (point.Z * PerZ.Z) - (Pressure * normal.Z));

    /// <summary>The traction with each of its vectors changed by a linear map.</summary>
    public Traction Mapped(Func<Vec3, Vec3> map, Vec3 normal) => new(map(At(default, normal)), map(PerX), map(PerY), map(PerZ));

    /// <summary>The same field in the axes in which its own lie at <paramref name="move"/>.</summary>
    public Traction Moved(Placement move) => new(
        move.VectorToModel(AtOrigin + Change(move.PointToLocal(default))),
        move.VectorToModel(Change(move.VectorToLocal(new(1, 0, 0)))),
        move.VectorToModel(Change(move.VectorToLocal(new(0, 1, 0)))),
        move.VectorToModel(PerZ),
        Pressure);

    private Vec3 Change(Vec3 step) => (step.X * PerX) + (step.Y * PerY) + (step.Z * PerZ);
}
