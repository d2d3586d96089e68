using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

internal enum Dimension
{
    Force = 1,
    Moment,
    Length,
    Angle,
    Stress,
    ForcePerLength,
    MomentPerLength,
}

/// <summary>A unit of force and one of length, from which the others follow. A rotation is in radians.</summary>
internal sealed record ResultUnits(ForceUnit Force, LengthUnit Length)
{
    public static readonly ResultUnits Metric = new(ForceUnit.Kilonewton, LengthUnit.Meter), Imperial = new(ForceUnit.KilopoundForce, LengthUnit.Foot);

    /// <summary>One of the unit that a file names, or null if it names none of that dimension.</summary>
    public static IQuantity? Parse(Dimension dimension, string text) => (dimension, text.Split('/')) switch
    {
        (Dimension.Force, _) when UnitNames.Force(text) is { } force => Quantity.From(1, force),
        (Dimension.Length, _) when UnitNames.Length(text) is { } length => Quantity.From(1, length),
        (Dimension.Angle, _) when UnitNames.Angle(text) is { } angle => Quantity.From(1, angle),
        (Dimension.Moment, _) when UnitNames.Moment(text) is var (force, arm) => new ResultUnits(force, arm).One(dimension),
        (Dimension.ForcePerLength, [var above, var below]) when (UnitNames.Force(above), UnitNames.Length(below)) is ({ } force, { } length) =>
            new ResultUnits(force, length).One(dimension),
        (Dimension.MomentPerLength, [var above, var below]) when UnitNames.Moment(above) is var (force, arm) && UnitNames.Length(below) == arm =>
            new ResultUnits(force, arm).One(dimension),
        (Dimension.Stress, [var above, [.., '2' or '²'] area]) when (UnitNames.Force(above), UnitNames.Length(area.TrimEnd('2', '²', '^'))) is ({ } f, { } l) =>
            new ResultUnits(f, l).One(dimension),
        (Dimension.Stress, ["Pa"]) => Pressure.FromPascals(1),
        (Dimension.Stress, ["kPa"]) => Pressure.FromKilopascals(1),
        (Dimension.Stress, ["MPa"]) => Pressure.FromMegapascals(1),
        _ => null,
    };

    /// <summary>One of the unit that a file names, whatever its dimension.</summary>
    public static IQuantity? Parse(string text) =>
        Enumerable.Range(1, (int)Dimension.MomentPerLength).Select(dimension => Parse((Dimension)dimension, text)).FirstOrDefault(one => one is not null);

    /// <summary>One of the unit of a dimension. Where UnitsNet has no such unit, it is expressed in kN and m.</summary>
    public IQuantity One(Dimension dimension)
    {
        double force = UnitsNet.Force.From(1, Force).Kilonewtons, length = UnitsNet.Length.From(1, Length).Meters;
        return dimension switch
        {
            Dimension.Force => Quantity.From(1, Force),
            Dimension.Length => Quantity.From(1, Length),
            Dimension.Angle => Angle.FromRadians(1),
            Dimension.Moment => Named($"{Force}{Length}", TorqueUnit.KilonewtonMeter, force * length),
            Dimension.Stress => Named($"{Force}PerSquare{Length}", PressureUnit.KilonewtonPerSquareMeter, force / (length * length)),
            Dimension.ForcePerLength => Named($"{Force}Per{Length}", ForcePerLengthUnit.KilonewtonPerMeter, force / length),
            _ => Named($"{Force}{Length}Per{Length}", TorquePerLengthUnit.KilonewtonMeterPerMeter, force),
        };
    }

    private static IQuantity Named<TUnit>(string name, TUnit otherwise, double size)
        where TUnit : struct, Enum => Enum.TryParse(name, out TUnit unit) ? Quantity.From(1, unit) : Quantity.From(size, otherwise);
}
