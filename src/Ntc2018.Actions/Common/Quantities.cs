using System.Globalization;
using UnitsNet.Units;

namespace Ntc2018.Actions;

/// <summary>Shows a quantity of any kind: in the unit of the explanations where there is one, otherwise in its own.</summary>
internal static class Quantities
{
    public static Phrase Show(IQuantity quantity)
    {
        (double value, Measure unit) = InSI(quantity);
        return unit.Show(value);
    }

    /// <summary>A stress in MPa is left so: it is not a load on a surface.</summary>
    public static (double Value, Measure Unit) InSI(IQuantity quantity) => quantity switch
    {
        Force force => (force.Newtons, Measure.Kilonewtons),
        Torque torque => (torque.NewtonMeters, Measure.KilonewtonMeters),
        Pressure { Unit: not (PressureUnit.Megapascal or PressureUnit.NewtonPerSquareMillimeter) } p => (p.Pascals, Measure.KilonewtonsPerSquareMeter),
        ForcePerLength line => (line.NewtonsPerMeter, Measure.KilonewtonsPerMeter),
        SpecificWeight weight => (weight.NewtonsPerCubicMeter, Measure.KilonewtonsPerCubicMeter),
        Mass mass => (mass.Kilograms, Measure.Tonnes),
        _ => (quantity.As(quantity.Unit), new Measure(UnitsNetSetup.Default.UnitAbbreviations.GetDefaultAbbreviation(
            quantity.Unit.GetType(), Convert.ToInt32(quantity.Unit, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture))),
    };
}
