namespace Ntc2018.Actions;

/// <summary>A corner of a snow diagram.</summary>
[TypeFormatterSource]
public sealed class SnowVertex
{
    internal SnowVertex(double x, double coefficient, double unitLoad) =>
        (X, ShapeCoefficient, Load) = (Length.FromMeters(x), coefficient, Pressure.FromPascals(coefficient * unitLoad));

    /// <summary>The plan distance from the left edge.</summary>
    public Length X { get; }

    /// <summary>μ (coefficiente di forma).</summary>
    public double ShapeCoefficient { get; }

    /// <summary>qs, vertical and per plan area.</summary>
    public Pressure Load { get; }

    /// <summary>The position, μ and the load.</summary>
    public override string ToString() =>
        Phrase.Of($"x = {Measure.Meters.Show(X.Meters)}: μ = {ShapeCoefficient}, qs = {Measure.KilonewtonsPerSquareMeter.Show(Load.Pascals)}").English;
}
