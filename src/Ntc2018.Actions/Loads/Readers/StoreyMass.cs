namespace Ntc2018.Actions;

/// <summary>The seismic mass (massa sismica) at one level of a building: G1 + G2 + Σ ψ2·Qk, over g.</summary>
[TypeFormatterSource]
public sealed class StoreyMass
{
    internal StoreyMass(double level, double newtons)
    {
        Level = Length.FromMeters(level);
        Weight = Force.FromNewtons(newtons);
    }

    /// <summary>z, above the ground: that of the floor, or the mean height of the roof.</summary>
    public Length Level { get; }

    /// <summary>W (peso sismico).</summary>
    public Force Weight { get; }

    /// <summary>W over standard gravity.</summary>
    public Mass Mass => Mass.FromKilograms(Weight.Newtons / Measure.StandardGravity);

    /// <summary>The level and the mass.</summary>
    public override string ToString() => $"z = {Measure.Meters.Show(Level.Meters)}: {Measure.Tonnes.Show(Mass.Kilograms)}";
}
