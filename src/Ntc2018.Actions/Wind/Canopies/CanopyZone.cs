namespace Ntc2018.Actions;

/// <summary>A part of a canopy with its extreme local net pressures, which are positive downwards.</summary>
[TypeFormatterSource]
public sealed class CanopyZone
{
    internal CanopyZone(string name, WindPoint top, double least, double greatest, IEnumerable<CanopyPiece> pieces, CanopyShape shape)
    {
        (Name, MinimumCoefficient, MaximumCoefficient, Pieces) = (name, least, greatest, pieces.Freeze());
        (Minimum, Maximum) = (Pressure.FromPascals(top.Pascals(least)), Pressure.FromPascals(top.Pascals(greatest)));
        Area = Area.FromSquareMeters(Pieces.Sum(piece => piece.PlanArea) / Math.Cos(shape.Radians(1)));
    }

    /// <summary>"A" inside; "B/C" round the edges; with two slopes, "D" beside the ridge or valley, and "B/C/D" where that meets the ends.</summary>
    public string Name { get; }

    /// <summary>The true area of all its parts.</summary>
    public Area Area { get; }

    /// <summary>cp,net for uplift; less than zero.</summary>
    public double MinimumCoefficient { get; }

    /// <summary>cp,net downwards.</summary>
    public double MaximumCoefficient { get; }

    /// <summary>The greatest uplift, qp·cp,net·cd; less than zero.</summary>
    public Pressure Minimum { get; }

    /// <summary>The greatest downward pressure.</summary>
    public Pressure Maximum { get; }

    internal IReadOnlyList<CanopyPiece> Pieces { get; }

    /// <summary>The name and the two pressures.</summary>
    public override string ToString() =>
        $"Zone {Name}: {Measure.KilonewtonsPerSquareMeter.Show(Minimum.Pascals)} to {Measure.KilonewtonsPerSquareMeter.Show(Maximum.Pascals)}";
}
