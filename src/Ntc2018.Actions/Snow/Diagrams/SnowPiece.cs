namespace Ntc2018.Actions;

/// <summary>A stretch of a <see cref="SnowDiagram"/> along which the load is linear: metres from its start, and pascals per plan area.</summary>
internal readonly record struct SnowPiece(int Pitch, double From, double To, double Left, double Right)
{
    public double At(double x) => Limit.AtLeast(x, To) ? Right : Left + ((Right - Left) * Math.Max(x - From, 0) / (To - From));
}
