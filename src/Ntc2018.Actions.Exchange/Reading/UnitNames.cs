using UnitsNet.Units;

namespace Ntc2018.Actions.Exchange;

/// <summary>Units as FEM programs spell them, in any capitals: "KN", "Tonf", "kip-ft", "kN*m", "kNm", "Radians".</summary>
internal static class UnitNames
{
    private static readonly (string Names, ForceUnit Unit)[] Forces =
    [
        ("n", ForceUnit.Newton), ("dan", ForceUnit.Decanewton), ("kn", ForceUnit.Kilonewton), ("mn", ForceUnit.Meganewton),
        ("kgf kg", ForceUnit.KilogramForce), ("tonf tf", ForceUnit.TonneForce),
        ("lb lbf lbs", ForceUnit.PoundForce), ("kip kips", ForceUnit.KilopoundForce),
    ];

    private static readonly (string Names, LengthUnit Unit)[] Lengths =
        [("m", LengthUnit.Meter), ("cm", LengthUnit.Centimeter), ("mm", LengthUnit.Millimeter), ("in", LengthUnit.Inch), ("ft", LengthUnit.Foot)];

    private static readonly (string Names, AngleUnit Unit)[] Angles =
        [("rad radians", AngleUnit.Radian), ("mrad", AngleUnit.Milliradian), ("deg degrees °", AngleUnit.Degree)];

    public static ForceUnit? Force(string name) => Find(Forces, name);

    public static LengthUnit? Length(string name) => Find(Lengths, name);

    public static AngleUnit? Angle(string name) => Find(Angles, name);

    /// <summary>A force and then a length, joined by nothing, a space or one of - * · . ×.</summary>
    public static (ForceUnit Force, LengthUnit Length)? Moment(string name)
    {
        const int Longest = 12;
        name = name.Trim();
        for (int split = 1; split < name.Length && name.Length <= Longest; split++)
        {
            string length = name.Substring(split).TrimStart(' ', '-', '*', '·', '⋅', '∙', '.', '×');
            if (Force(name.Substring(0, split)) is { } force && Length(length) is { } arm)
                return (force, arm);
        }

        return null;
    }

    private static TUnit? Find<TUnit>((string Names, TUnit Unit)[] table, string name)
        where TUnit : struct
    {
        foreach ((string names, TUnit unit) in table)
        {
            if (names.Split(' ').Contains(name.Trim(), StringComparer.OrdinalIgnoreCase))
                return unit;
        }

        return null;
    }
}
