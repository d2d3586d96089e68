namespace Ntc2018.Actions;

/// <summary>The part of a face whose worst suction comes from one local zone, with the extreme net pressures on it.</summary>
[TypeFormatterSource]
public sealed class CladdingZone
{
    internal CladdingZone(IEnumerable<ModelPolygon> polygons, WindPressureZone lowest, WindPressureZone highest) =>
        (Polygons, Lowest, Highest) = (polygons.Freeze(), lowest, highest);

    /// <summary>The letter of the local zone, such as "F".</summary>
    public string Name => Lowest.Name;

    /// <summary>The face that the zone lies on.</summary>
    public BuildingFace Face => Lowest.Face;

    /// <summary>The pieces of the zone, in model coordinates.</summary>
    public IReadOnlyList<ModelPolygon> Polygons { get; }

    /// <summary>The true area of all the pieces.</summary>
    public Area Area => Area.FromSquareMeters(Polygons.Sum(polygon => polygon.Local.Area));

    /// <summary>The worst suction (depressione): the least net pressure anywhere in the zone, negative outwards.</summary>
    public Pressure MinPressure => Lowest.NetPressure;

    /// <summary>The greatest net pressure anywhere in the zone, positive inwards. It is negative if the zone is always in suction.</summary>
    public Pressure MaxPressure => Highest.NetPressure;

    internal WindPressureZone Lowest { get; }

    internal WindPressureZone Highest { get; }

    /// <summary>The face, the name and the two pressures.</summary>
    public override string ToString() =>
        $"{Face.Name}, {Name}: from {Measure.KilonewtonsPerSquareMeter.Show(Lowest.Pascals)} to {Measure.KilonewtonsPerSquareMeter.Show(Highest.Pascals)}";
}
