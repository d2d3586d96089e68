namespace Ntc2018.Actions;

/// <summary>The wind force on one slope of a canopy, normal to it. X runs across the ridge, Y along it and Z up from the ground.</summary>
[TypeFormatterSource]
public sealed class CanopyForce
{
    /// <summary>A triangle over this share of a slope has its centroid a quarter of the way across.</summary>
    private const double LoadedShare = 0.75;

    private readonly CanopyShape _shape;
    private readonly (int X, int Y) _wind;
    private readonly double _mean;

    /// <summary>The force is a quarter of the way from the edge that a wind along <paramref name="wind"/> meets first; (0, 0) centres it.</summary>
    internal CanopyForce(CanopyShape shape, WindPoint top, int slope, double coefficient, (int X, int Y) wind)
    {
        (_shape, _wind, Slope, Coefficient) = (shape, wind, slope, coefficient);
        _mean = top.Pascals(coefficient);
        double force = _mean * shape.SlopeArea, x = shape.Run * (slope - 0.5 - (wind.X / 4.0));
        Normal = Force.FromNewtons(force);
        Horizontal = Force.FromNewtons(force * Math.Sin(shape.Radians(slope)));
        Vertical = Force.FromNewtons(-force * Math.Cos(shape.Radians(slope)));
        Point = new(new Vec3(x, shape.Length * (0.5 - (wind.Y / 4.0)), shape.LevelAt(x)));
    }

    /// <summary>1 for the slope that starts at X = 0, 2 for the other.</summary>
    public int Slope { get; }

    /// <summary>cF (coefficiente di forza), positive downwards.</summary>
    public double Coefficient { get; }

    /// <summary>F = qp·cF·cd times the true area of the slope; positive when it pushes the canopy <b>down</b>, unlike <see cref="Vertical"/>.</summary>
    public Force Normal { get; }

    /// <summary>The component along X.</summary>
    public Force Horizontal { get; }

    /// <summary>The component along Z, positive <b>upwards</b>, unlike <see cref="Normal"/>.</summary>
    /// <example>An uplift of 10 kN on a flat canopy has <c>Normal</c> = −10 kN and <c>Vertical</c> = +10 kN.</example>
    public Force Vertical { get; }

    /// <summary>Where the force acts (punto di applicazione).</summary>
    public ModelPoint Point { get; }

    /// <summary>The force and where it acts.</summary>
    public override string ToString() => $"{Measure.Kilonewtons.Show(Normal.Newtons)} on slope {Slope} at {Point}";

    /// <summary>A uniform pressure with this resultant and position: on the whole slope, or twice as great on its windward half.</summary>
    internal (CanopyPiece Piece, double Pascals) Block()
    {
        CanopyPiece whole = _shape.Whole(Slope);
        double x = (whole.FromX + whole.ToX) / 2, y = whole.ToY / 2;
        return _wind switch
        {
            (1, _) => (whole with { ToX = x }, 2 * _mean),
            (-1, _) => (whole with { FromX = x }, 2 * _mean),
            (_, 1) => (whole with { ToY = y }, 2 * _mean),
            (_, -1) => (whole with { FromY = y }, 2 * _mean),
            _ => (whole, _mean),
        };
    }

    /// <summary>The pressure at a point of this slope, in a field that has this force as its resultant.</summary>
    internal double Pascals(double x, double y)
    {
        if (_wind == (0, 0))
            return _mean;
        double fromEdge = 0.5 + (_wind.X * ((x / _shape.Run) - Slope + 0.5)) + (_wind.Y * ((y / _shape.Length) - 0.5));
        return _mean * (2 / LoadedShare) * Math.Max(1 - (fromEdge / LoadedShare), 0);
    }
}
