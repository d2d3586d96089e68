namespace Ntc2018.Actions;

/// <summary>A stretch of one pitch along which μ is linear.</summary>
/// <param name="Pitch">The index of the pitch.</param>
/// <param name="Left">μ at the start.</param>
/// <param name="Right">μ at the end.</param>
/// <param name="From">The start, as a share of the pitch's width.</param>
/// <param name="To">The end, as a share of the pitch's width.</param>
internal sealed record SnowStrip(int Pitch, double Left, double Right, double From = 0, double To = 1)
{
    public double Max => Math.Max(Left, Right);

    public static SnowStrip Uniform(int pitch, double coefficient) => new(pitch, coefficient, coefficient);
}
