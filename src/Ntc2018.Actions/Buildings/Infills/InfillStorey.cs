namespace Ntc2018.Actions;

/// <summary>The earthquake on the infills of one storey.</summary>
[TypeFormatterSource]
public sealed class InfillStorey
{
    internal InfillStorey(double bottom, double top, InfillInputs inputs)
    {
        (Bottom, Top, Centroid) = (Length.FromMeters(bottom), Length.FromMeters(top), Length.FromMeters((bottom + top) / 2));
        Demand = inputs.DemandAt(Centroid.Meters);
        Pressure = Demand.PressureOn(inputs.Walls.TotalLoad);
    }

    /// <summary>The level of the floor that the infills stand on.</summary>
    public Length Bottom { get; }

    /// <summary>The level of the floor above, or the mean height of the roof.</summary>
    public Length Top { get; }

    /// <summary>z, halfway up the storey.</summary>
    public Length Centroid { get; }

    /// <summary>Sa and qa, which serve any other wall of this storey with the same period.</summary>
    public ElementDemand Demand { get; }

    /// <summary>Fa on a unit of the infill's area, out of its plane, inwards or outwards.</summary>
    public Pressure Pressure { get; }

    /// <summary>z, Sa and the pressure.</summary>
    public override string ToString() =>
        $"z = {Measure.Meters.Show(Centroid.Meters)}: Sa = {Measure.Gravity.Show(Demand.Acceleration.MetersPerSecondSquared)}, "
        + $"p = {Measure.KilonewtonsPerSquareMeter.Show(Pressure.Pascals)}";
}
