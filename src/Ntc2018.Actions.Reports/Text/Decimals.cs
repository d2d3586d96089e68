using System.Globalization;

namespace Ntc2018.Actions.Reports;

/// <summary>How many decimals engineers give each kind of quantity. Values are in the unit in which they are shown.</summary>
internal static class Decimals
{
    private const int Usual = 2, Most = 6;

    private static readonly Dictionary<string, int> ByUnit = Table(
        (0, "mm min days years MJ MJ/m²"), (1, "% km m² m³ ° °C t kN kN·m kN/m³"), (3, "s g"));

    /// <summary>Altitudes, and the coefficients that the Ministry's tables of spectra give to three places.</summary>
    private static readonly Dictionary<string, int> BySymbol = Table((0, "as[m] a0[m]"), (3, "Fo[] Fv[] S[] SS[] ST[] CC[] η[] kh[] kv[]"));

    /// <summary>The decimals of a kind of quantity, and more for a value so small that they would hide it.</summary>
    public static int For(double value, Phrase unit, string symbol = "")
    {
        bool isCount = unit == Phrase.Empty && IsExact(value, 0) && (symbol is ['n' or 'N', ..] || Math.Abs(value) >= 100);
        if (isCount)
            return 0;

        // A large number without a unit, such as Reynolds', has four figures: its last place is to the left of the point.
        if (unit == Phrase.Empty && Math.Abs(value) >= 1000)
            return 3 - (int)Math.Log10(Math.Abs(value));
        if (!BySymbol.TryGetValue($"{symbol}[{unit.English}]", out int decimals) && !ByUnit.TryGetValue(unit.English, out decimals))
            decimals = Usual;

        // A coefficient and a distributed load are good to two figures, and the rest to three.
        double leastUnits = unit.English is "" or "kN/m²" or "kN/m" or "g" || decimals == 0 ? 10 : 100;
        while (decimals < Most && Math.Abs(value) * Math.Pow(10, decimals) < leastUnits - 0.5 && !IsExact(value, decimals))
            decimals++;
        return decimals;
    }

    /// <summary>The decimals of a step. A value that was typed or read from a table keeps all of its own.</summary>
    public static int For(CalculationStep step)
    {
        double value = step.Value.GetValueOrDefault();
        int usual = For(value, step.Unit, step.Symbol.ToString());
        return step.Formula is null ? Math.Max(usual, Typed(value) ?? usual) : usual;
    }

    /// <summary>The decimals within which a value ends, as typed inputs do; null if it does not.</summary>
    public static int? Typed(double value)
    {
        for (int decimals = 0; decimals <= Most && (decimals == 0 || Math.Abs(value) * Math.Pow(10, decimals) < 1e7); decimals++)
        {
            if (IsExact(value, decimals))
                return decimals;
        }

        return null;
    }

    /// <summary>A value to so many decimals, and to as many spare ones as are not final zeros.</summary>
    public static Phrase Print(double value, int decimals, int spare = 0)
    {
        if (!(Math.Abs(value) < 1e12) || (decimals >= Most && Math.Abs(value) < 1e-5))
            return Phrase.Number(value);

        // Decimal rounding is the same on .NET Framework and .NET.
        decimal place = (decimal)Math.Pow(10, -decimals - spare), rounded = place * Math.Round((decimal)value / place, MidpointRounding.AwayFromZero);
        string format = "0." + new string('0', Math.Max(decimals, 0)) + new string('#', spare);
        return Phrase.Mathematical((rounded == 0 ? 0 : rounded).ToString(format, CultureInfo.InvariantCulture));
    }

    /// <summary>A number and its unit.</summary>
    public static Phrase WithUnit(Phrase number, Phrase unit) => unit.English is "" or "°" ? Phrase.Of($"{number}{unit}") : Phrase.Of($"{number} {unit}");

    /// <summary>An SI value to the decimals of its kind, with its unit.</summary>
    public static Phrase Fixed(this Measure unit, double value, string symbol = "") =>
        WithUnit(Print(unit.FromSI(value), For(unit.FromSI(value), unit.Symbol, symbol)), unit.Symbol);

    public static bool IsExact(double value, int decimals) => Math.Abs(value - Math.Round(value, decimals)) <= 1e-11 * Math.Max(Math.Abs(value), 0.1);

    private static Dictionary<string, int> Table(params (int Decimals, string Keys)[] rows) =>
        rows.SelectMany(row => row.Keys.Split(' ').Select(key => (key, row.Decimals))).ToDictionary(row => row.key, row => row.Decimals);
}
