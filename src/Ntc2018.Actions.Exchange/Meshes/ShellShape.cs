namespace Ntc2018.Actions.Exchange;

/// <summary>The shape functions of a shell element, over the unit square, or over its half with u + v ≤ 1 for a triangle.</summary>
/// <param name="Corners">3 or 4.</param>
/// <param name="Shares">The share that each node takes of a force at (u, v).</param>
internal sealed record ShellShape(int Corners, Func<double, double, double[]> Shares)
{
    public static ShellShape? For(int nodes) => nodes switch
    {
        3 => new(3, Triangle),
        4 => new(4, Quadrilateral),
        6 => new(3, (u, v) => WithMidsides(Triangle(u, v), n => [4 * n[0] * n[1], 4 * n[1] * n[2], 4 * n[2] * n[0]])),
        8 => new(4, (u, v) => WithMidsides(Quadrilateral(u, v), n => [4 * u * n[0], 4 * v * n[1], 4 * u * n[3], 4 * v * n[0]])),
        _ => null,
    };

    private static double[] Triangle(double u, double v) => [1 - u - v, u, v];

    private static double[] Quadrilateral(double u, double v) => [(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v];

    // A corner gives up half of each midside function beside it.
    private static double[] WithMidsides(double[] corners, Func<double[], double[]> midsides)
    {
        double[] sides = midsides(corners);
        return [.. corners.Select((share, i) => share - ((sides[i] + sides[(i + sides.Length - 1) % sides.Length]) / 2)), .. sides];
    }
}
