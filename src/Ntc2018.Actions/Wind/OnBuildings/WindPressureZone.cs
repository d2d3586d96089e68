namespace Ntc2018.Actions;

/// <summary>A part of one face that takes a uniform pressure in a <see cref="WindLoadCase"/>. Several parts can have the same name.</summary>
[TypeFormatterSource]
public sealed class WindPressureZone
{
    internal WindPressureZone(string name, BuildingFace face, ModelPolygon polygon, double ze, double zi, double cpe, double cpi, double pascals)
    {
        (Name, Face, Polygon) = (name, face, polygon);
        (ReferenceHeight, InternalReferenceHeight) = (Length.FromMeters(ze), Length.FromMeters(zi));
        (ExternalCoefficient, InternalCoefficient, Pascals) = (cpe, cpi, pascals);
    }

    /// <summary>The code's letter, such as "F", or "Windward", "Leeward" or "Side".</summary>
    public string Name { get; }

    /// <summary>The face that the zone lies on.</summary>
    public BuildingFace Face { get; }

    /// <summary>The zone, in model coordinates.</summary>
    public ModelPolygon Polygon { get; }

    /// <summary>The true area, measured on the slope. Openings are not taken off.</summary>
    public Area Area => Polygon.Area;

    /// <summary>ze (altezza di riferimento), above the ground.</summary>
    public Length ReferenceHeight { get; }

    /// <summary>zi, the reference height of the internal pressure: the top of the building in 2018, ze in 2008.</summary>
    public Length InternalReferenceHeight { get; }

    /// <summary>cpe (coefficiente di pressione esterna).</summary>
    public double ExternalCoefficient { get; }

    /// <summary>cpi (coefficiente di pressione interna); positive is overpressure. Zero on a parapet.</summary>
    public double InternalCoefficient { get; }

    /// <summary>p = (qp(ze)·cpe − qp(zi)·cpi)·cd (pressione netta), positive inwards.</summary>
    public Pressure NetPressure => Pressure.FromPascals(Pascals);

    internal double Pascals { get; }

    /// <summary>The face, the name, the coefficients and the net pressure.</summary>
    public override string ToString() => Phrase.Of(
        $"{Face.Name}, {Name}: cpe = {ExternalCoefficient}, cpi = {InternalCoefficient}, p = {Measure.KilonewtonsPerSquareMeter.Show(Pascals)}").English;

    /// <summary>The force on a part of the zone, in newtons and in the building's axes.</summary>
    internal Vec3 ForceOn(Outline part) => -Pascals * part.Area * part.Normal;
}
