using System.Globalization;

namespace Ntc2018.Actions.Exchange;

/// <summary>One column of results (caratteristica della sollecitazione, reazione, spostamento), with the unit of its numbers.</summary>
[TypeFormatterSource]
public sealed record ResultComponent
{
    internal const int Most = 100;

    private ResultComponent(string name, Enum unit) => (Name, Unit) = (name, unit);

    /// <summary>The heading without its unit: "M3", "Moment-y".</summary>
    public string Name { get; }

    /// <summary>A unit of UnitsNet, such as <c>TorqueUnit.KilonewtonMeter</c>.</summary>
    public Enum Unit { get; }

    internal string Symbol => UnitsNetSetup.Default.UnitAbbreviations.GetDefaultAbbreviation(
        Unit.GetType(), Convert.ToInt32(Unit, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>The unit of the explanations, and one of <see cref="Unit"/> in the terms that it takes.</summary>
    internal (double Size, Measure Measure) Shown => Of(1) switch
    {
        Length length => (length.Meters, Measure.Millimeters),
        Angle angle => (angle.Radians, Milliradians),
        var one => Quantities.InSI(one),
    };

    private static Measure Milliradians { get; } = new("mrad", 1e-3);

    /// <summary>A component for a host's own rows, or for a plain table.</summary>
    /// <param name="name">In a plain table, the heading of its column.</param>
    /// <param name="unit">A unit of UnitsNet, of a quantity that adds up: <c>ForceUnit.Kilonewton</c>.</param>
    /// <exception cref="ArgumentException">The name is blank, or the unit is not such a one.</exception>
    public static ResultComponent Of(string name, Enum unit)
    {
        Check.Name(name);
        bool isKnown = Enum.IsDefined(Check.NotNull(unit).GetType(), unit) && Quantity.TryFrom(1, unit, out IQuantity? one) && Additive.Holds(one);
        return isKnown ? new(name, unit) : throw Check.Invalid("not-additive", nameof(unit), Phrase.Of(
            $"unit = {unit} is not a unit of a quantity that adds up. Use one of UnitsNet, such as ForceUnit.Kilonewton.",
            $"unit = {unit} non è l'unità di una grandezza additiva. Usarne una di UnitsNet, come ForceUnit.Kilonewton."));
    }

    /// <summary>The name and the unit: "M3 [kN·m]".</summary>
    public override string ToString() => $"{Name} [{Symbol}]";

    /// <summary>A private copy of the components of one table.</summary>
    internal static ResultComponent[] CheckList(IEnumerable<ResultComponent> components)
    {
        ResultComponent[] all = Check.NotEmpty(components);
        Check.Within(all.Length, 1, Most, Measure.None, null, new("Give fewer components.", "Indicare meno componenti."), nameof(components));
        return all.GroupBy(component => component.Name).FirstOrDefault(same => same.Count() > 1) is not { } twins ? all : throw Check.Invalid(
            "component-repeated", nameof(components), Phrase.Of(
                $"Two components are named '{twins.Key}'. Give each its own name.",
                $"Due componenti si chiamano '{twins.Key}'. Dare a ciascuna il proprio nome."));
    }

    internal IQuantity Of(double value) => Quantity.From(value, Unit);
}
