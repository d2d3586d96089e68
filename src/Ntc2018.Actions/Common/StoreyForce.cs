namespace Ntc2018.Actions;

/// <summary>The horizontal force at one level of a building (forza di piano), and what the storey below it carries.</summary>
[TypeFormatterSource]
public sealed class StoreyForce
{
    internal StoreyForce(double level, double force, double shear, double moment)
    {
        Level = Length.FromMeters(level);
        Force = Force.FromNewtons(force);
        Shear = Force.FromNewtons(shear);
        OverturningMoment = Torque.FromNewtonMeters(moment);
    }

    /// <summary>z, the height of the level above the base.</summary>
    public Length Level { get; }

    /// <summary>F, the force applied at the level.</summary>
    public Force Force { get; }

    /// <summary>V (taglio di piano), the shear in the storey below: this force and all those above.</summary>
    public Force Shear { get; }

    /// <summary>M (momento ribaltante), the moment of those forces about the foot of the storey below.</summary>
    public Torque OverturningMoment { get; }

    /// <summary>The level, the force and the shear.</summary>
    public override string ToString() =>
        $"z = {Measure.Meters.Show(Level.Meters)}: F = {Measure.Kilonewtons.Show(Force.Newtons)}, V = {Measure.Kilonewtons.Show(Shear.Newtons)}";
}
