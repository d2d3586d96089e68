namespace Ntc2018.Actions.Exchange;

/// <summary>Integration from 0 to 1 that is exact up to the fifth degree.</summary>
internal static class Gauss
{
    public static IReadOnlyList<(double At, double Weight)> Points { get; } =
        [(0.5 - Math.Sqrt(0.15), 5.0 / 18), (0.5, 8.0 / 18), (0.5 + Math.Sqrt(0.15), 5.0 / 18)];

    public static Vec3 Between(Vec3 from, Vec3 to, double share) => from + (share * (to - from));
}
