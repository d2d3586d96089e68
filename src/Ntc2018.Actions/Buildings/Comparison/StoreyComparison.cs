namespace Ntc2018.Actions;

/// <summary>Factored wind and earthquake at one level of a building.</summary>
[TypeFormatterSource]
public sealed class StoreyComparison
{
    internal StoreyComparison(StoreyForce wind, StoreyForce earthquake) => (Wind, Earthquake) = (wind, earthquake);

    /// <summary>z, the height of the level above the base.</summary>
    public Length Level => Earthquake.Level;

    /// <summary>The force, shear and moment of the wind, times γQ and without their sign.</summary>
    public StoreyForce Wind { get; }

    /// <summary>The force, shear and moment of the earthquake, which takes no factor.</summary>
    public StoreyForce Earthquake { get; }

    /// <summary>Whether the wind gives the greater shear in the storey below this level.</summary>
    public bool WindGovernsShear => Wind.Shear.Newtons > Earthquake.Shear.Newtons;

    /// <summary>Whether the wind gives the greater overturning moment at the foot of that storey.</summary>
    public bool WindGovernsMoment => Wind.OverturningMoment.NewtonMeters > Earthquake.OverturningMoment.NewtonMeters;

    /// <summary>The level and the two shears.</summary>
    public override string ToString() => $"z = {Measure.Meters.Show(Level.Meters)}: wind {Measure.Kilonewtons.Show(Wind.Shear.Newtons)}, "
        + $"earthquake {Measure.Kilonewtons.Show(Earthquake.Shear.Newtons)}";
}
