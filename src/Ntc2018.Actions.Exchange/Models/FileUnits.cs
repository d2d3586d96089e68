using System.Globalization;
using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

/// <summary>The units of a file, and the way to them from SI.</summary>
internal sealed class FileUnits(LengthUnit length, ForceUnit force, bool isFahrenheit = false)
{
    // Of the greatest component: what turning a vertical load through a building's axes leaves sideways.
    private const double Noise = 1e-14;

    public LengthUnit Length => length;

    public ForceUnit Force => force;

    public double Meters { get; } = ShellMesh.MetersIn(length);

    public double Newtons { get; } = new Force(1, force).Newtons;

    public string LengthName => UnitsNet.Length.GetAbbreviation(length, CultureInfo.InvariantCulture);

    public string TemperatureName => isFahrenheit ? "F" : "C";

    public static bool IsImperial(LengthUnit unit) => unit is LengthUnit.Foot or LengthUnit.Inch;

    public static bool IsUsual(LengthUnit unit) => unit is LengthUnit.Meter or LengthUnit.Centimeter or LengthUnit.Millimeter || IsImperial(unit);

    /// <summary>A distance along a member, from 0 to 1. A program refuses a place that rounding has put past the end.</summary>
    public static double Share(double distance, double whole) => Limit.Clamp(distance / whole, 0, 1);

    /// <summary>The model's units if a format has them, else kN and m, which the file then declares.</summary>
    public static FileUnits Of(FrameModel model, Func<LengthUnit, ForceUnit, bool> exists, bool isFahrenheit) =>
        exists(model.LengthUnit, model.ForceUnit) ? new(model.LengthUnit, model.ForceUnit, isFahrenheit) : new(LengthUnit.Meter, ForceUnit.Kilonewton);

    /// <summary>The components along X, Y and Z that are not zero at both ends of a load.</summary>
    public static IEnumerable<(string Axis, double Start, double End)> Components(Vec3 start, Vec3 end)
    {
        double least = Noise * Math.Max(start.Norm, end.Norm);
        (string Axis, double Start, double End)[] all = [("X", start.X, end.X), ("Y", start.Y, end.Y), ("Z", start.Z, end.Z)];
        return all.Where(part => Math.Max(Math.Abs(part.Start), Math.Abs(part.End)) > least);
    }

    public static IEnumerable<(string Axis, double Value)> Components(Vec3 load) => Components(load, load).Select(part => (part.Axis, part.Start));

    public Vec3 OfForce(Vec3 newtons) => 1 / Newtons * newtons;

    public Vec3 OfLineLoad(Vec3 newtonsPerMeter) => Meters / Newtons * newtonsPerMeter;

    public Vec3 OfTraction(Vec3 pascals) => Meters * Meters / Newtons * pascals;

    public double OfTemperatureChange(double kelvins) => isFahrenheit ? 1.8 * kelvins : kelvins;
}
