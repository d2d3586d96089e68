namespace Ntc2018.Actions;

/// <summary>A rectangle in the plan of one slope of a canopy, in metres.</summary>
internal readonly record struct CanopyPiece(int Slope, double FromX, double ToX, double FromY, double ToY)
{
    public double PlanArea => (ToX - FromX) * (ToY - FromY);

    /// <summary>What lies in another rectangle, whatever its slope; null if nothing does.</summary>
    public CanopyPiece? Within(CanopyPiece plan)
    {
        var part = new CanopyPiece(Slope, Math.Max(FromX, plan.FromX), Math.Min(ToX, plan.ToX), Math.Max(FromY, plan.FromY), Math.Min(ToY, plan.ToY));
        return Limit.Above(part.ToX, part.FromX) && Limit.Above(part.ToY, part.FromY) ? part : null;
    }

    /// <summary>Whether a point is in it or on its border.</summary>
    public bool Touches(double x, double y) => Limit.AtLeast(x, FromX) && Limit.AtMost(x, ToX) && Limit.AtLeast(y, FromY) && Limit.AtMost(y, ToY);
}
