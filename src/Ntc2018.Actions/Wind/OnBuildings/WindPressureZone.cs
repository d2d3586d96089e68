namespace Ntc2018.Actions;

/// <summary>A convex part of one face that takes a uniform pressure in a <see cref="WindLoadCase"/>. Several parts can have the same name.</summary>
[TypeFormatterSource]
public sealed class WindPressureZone
{
    internal WindPressureZone(string name, BuildingFace face, ModelPolygon polygon, (double, double) outside, (double, double) inside, double pascals) =>
        (Name, Face, Polygon, Outside, Inside, Pascals) = (name, face, polygon, outside, inside, pascals);

    /// <summary>The code's letter, such as "F", or "Windward", "Leeward" or "Side". Beyond the walls it is, say, "F overhang".</summary>
    public string Name { get; }

    /// <summary>The face that the zone lies on.</summary>
    public BuildingFace Face { get; }

    /// <summary>The zone, in model coordinates.</summary>
    public ModelPolygon Polygon { get; }

    /// <summary>The true area, measured on the slope. Openings are not taken off.</summary>
    public Area Area => Polygon.Area;

    /// <summary>ze (altezza di riferimento), above the ground.</summary>
    public Length ReferenceHeight => Length.FromMeters(Outside.Height);

    /// <summary>zi, the reference height of the internal pressure: the top of the building in 2018, ze in 2008, the wall's ze under an overhang.</summary>
    public Length InternalReferenceHeight => Length.FromMeters(Inside.Height);

    /// <summary>cpe (coefficiente di pressione esterna). On a parapet across the wind, the net coefficient of both faces.</summary>
    public double ExternalCoefficient => Outside.Coefficient;

    /// <summary>
    /// cpi (coefficiente di pressione interna); positive is overpressure. Zero on a parapet; under an overhang, the cpe of the wall below;
    /// on a wall that is all opening, its own cpe, so that it carries nothing.
    /// </summary>
    public double InternalCoefficient => Inside.Coefficient;

    /// <summary>p = (qp(ze)·cpe − qp(zi)·cpi)·cd (pressione netta), positive inwards.</summary>
    public Pressure NetPressure => Pressure.FromPascals(Pascals);

    internal double Pascals { get; }

    internal (double Coefficient, double Height) Outside { get; }

    internal (double Coefficient, double Height) Inside { get; }

    /// <summary>The face, the name, the coefficients and the net pressure.</summary>
    public override string ToString() => Phrase.Of(
        $"{Face.Name}, {Name}: cpe = {ExternalCoefficient}, cpi = {InternalCoefficient}, p = {Measure.KilonewtonsPerSquareMeter.Show(Pascals)}").English;

    /// <summary>The force on a part of the zone, in newtons and in the building's axes.</summary>
    internal Vec3 ForceOn(Outline part) => -Pascals * part.Area * part.Normal;
}
