namespace Ntc2018.Actions.Exchange;

/// <summary>A square part of an element's unit square, with the points at which a load on it is read.</summary>
internal readonly record struct ShellCell(double U, double V, double Size)
{
    /// <summary>Four corners, then the four Gauss points.</summary>
    public const int Samples = 8, FirstGaussPoint = 4;

    // The edge of an element belongs to its neighbour too, which may be in another zone or on another face.
    private const double Inset = 0.001;

    private const double NoiseInPascals = 0.001;

    private static readonly double Gauss = 0.5 / Math.Sqrt(3);

    public static ShellCell Whole => new(0, 0, 1);

    public IEnumerable<ShellCell> Quarters => [Quarter(0, 0), Quarter(1, 0), Quarter(0, 1), Quarter(1, 1)];

    public (double U, double V) this[int sample] => (Place(U, sample, sample & 1), Place(V, sample, (sample >> 1) & 1));

    /// <summary>Whether the values at the corners foretell those at the Gauss points, as they do unless a wind zone ends in the cell.</summary>
    public bool IsSmooth(Vec3[] values)
    {
        ((double u0, double v0), (double u1, double v1)) = (this[0], this[3]);
        for (int sample = FirstGaussPoint; sample < Samples; sample++)
        {
            (double u, double v) = this[sample];
            Vec3 foretold = Blend(values, (u - u0) / (u1 - u0), (v - v0) / (v1 - v0));
            if ((foretold - values[sample]).Norm > NoiseInPascals)
                return false;
        }

        return true;
    }

    /// <summary>Bilinear between the values at (0, 0), (1, 0), (0, 1) and (1, 1).</summary>
    public static Vec3 Blend(Vec3[] corners, double u, double v) => Between(Between(corners[0], corners[1], u), Between(corners[2], corners[3], u), v);

    public static Vec3 Between(Vec3 from, Vec3 to, double share) => from + (share * (to - from));

    private ShellCell Quarter(int column, int row) => new(U + (column * Size / 2), V + (row * Size / 2), Size / 2);

    private double Place(double start, int sample, int side) => sample < FirstGaussPoint
        ? Limit.Clamp(start + (side * Size), Inset, 1 - Inset)
        : start + (Size * (side == 0 ? 0.5 - Gauss : 0.5 + Gauss));
}
