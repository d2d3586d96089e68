namespace Ntc2018.Actions;

/// <summary>The external pressures on a circular wall for one row of Tab. C3.3.XVIII. No internal pressure is included.</summary>
[TypeFormatterSource]
public sealed class CircularWallCase
{
    private static readonly Phrase OnTheWall = new("Give a height on the wall.", "Indicare una quota sulla parete.");

    private readonly WindPoint[] _tops;

    internal CircularWallCase(CircularWallCoefficients coefficients, double diameter, WindPoint[] tops)
    {
        (Coefficients, _tops) = (coefficients, tops);
        double force = 0, moment = 0, bottom = 0;
        foreach (WindPoint point in tops)
        {
            double top = point.Height.Meters, band = point.Pascals(coefficients.DragCoefficient) * diameter * (top - bottom);
            force += band;
            moment += band * (top + bottom) / 2;
            bottom = top;
        }

        (Drag, OverturningMoment) = (Force.FromNewtons(force), Torque.FromNewtonMeters(moment));
    }

    /// <summary>cpe around the wall.</summary>
    public CircularWallCoefficients Coefficients { get; }

    /// <summary>The resultant of the pressures, along the wind.</summary>
    public Force Drag { get; }

    /// <summary>The moment of that resultant about the ground (momento ribaltante).</summary>
    public Torque OverturningMoment { get; }

    /// <summary>p = qp(ze)·cpe·cd, positive towards the wall. The limit between two bands belongs to the lower one.</summary>
    /// <param name="angle">αp, from the windward generator, either way round; from −360° to 360°.</param>
    /// <param name="z">The height above the ground, up to the top of the wall.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public Pressure PressureAt(Angle angle, Length z)
    {
        double level = Check.Within(z.Meters, 0, _tops[_tops.Length - 1].Height.Meters, Measure.Meters, null, OnTheWall);
        int band = 0;
        while (Limit.Above(level, _tops[band].Height.Meters))
            band++;
        return Pressure.FromPascals(_tops[band].Pascals(Coefficients.At(angle)));
    }

    /// <summary>The row and the resultant.</summary>
    public override string ToString() => Phrase.Of($"Re = {Coefficients.ReynoldsNumber}: F = {Measure.Kilonewtons.Show(Drag.Newtons)}").English;
}
