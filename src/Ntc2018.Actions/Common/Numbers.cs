using System.Globalization;

namespace Ntc2018.Actions;

/// <summary>Prints numbers the same way on every runtime and in every culture.</summary>
internal static class Numbers
{
    public const int TypedDigits = 7;

    private const int ComputedDigits = 4;
    private const int TypedDecimals = 6;

    /// <summary>
    /// Four significant digits. A value that ends within seven, and within six decimals, as typed inputs do, keeps them all,
    /// so that 1000.5 m is not shown as 1000 m beside a rule that changes there.
    /// </summary>
    public static string Format(double value, int typedDigits = TypedDigits)
    {
        double size = Math.Abs(value);
        if (size < 1e-12)
            return "0";
        if (!(size is >= 1e-6 and < 1e12))
            return value.ToString("0.###e0", CultureInfo.InvariantCulture);

        // Decimal rounding is the same on .NET Framework and .NET; that of double formats is not.
        decimal exact = (decimal)value;
        int leadingDigits = (int)Math.Floor(Math.Log10(size)) + 1;
        decimal typed = Round(exact, Math.Min(typedDigits - leadingDigits, TypedDecimals));
        bool isTyped = Math.Abs((double)(typed - exact)) <= 1e-12 * size;
        return (isTyped ? typed : Round(exact, ComputedDigits - leadingDigits)).ToString("0.############", CultureInfo.InvariantCulture);
    }

    /// <summary>Turns each point between two digits into the Italian decimal comma.</summary>
    public static string WithDecimalComma(string text)
    {
        if (!text.Contains("."))
            return text;
        char[] letters = text.ToCharArray();
        for (int i = 1; i < letters.Length - 1; i++)
        {
            if (letters[i] == '.' && char.IsDigit(letters[i - 1]) && char.IsDigit(letters[i + 1]))
                letters[i] = ',';
        }

        return new string(letters);
    }

    private static decimal Round(decimal value, int decimals) => Math.Round(value, Math.Max(decimals, 0), MidpointRounding.AwayFromZero);
}
