using System.Globalization;
using System.Runtime.CompilerServices;

namespace Ntc2018.Actions.Exchange;

/// <summary>A number as a FEM program writes it: one decimal point or comma, perhaps an exponent, and no thousands separator.</summary>
internal static class InputNumber
{
    // Up to here the digits and the power of ten are exact doubles, so their product or quotient is correctly rounded.
    private const int MostExactDigits = 15;

    private static readonly double[] Powers = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>False for a blank, a word, NaN and anything beyond <see cref="Check.Largest"/> in size.</summary>
    public static bool TryParse(string? text, out double value) => TryParse(text.AsSpan(), out value, out _);

    /// <param name="text">The number, perhaps between spaces.</param>
    /// <param name="value">Its value.</param>
    /// <param name="mark">The decimal point or comma, or zero if there is none.</param>
    /// <remarks>Plain decimals are read here because the general parser would take most of the time of a large table.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<char> text, out double value, out char mark)
    {
        int start = text.Length > 0 && text[0] == '-' ? 1 : 0, point = -1;
        if ((uint)(text.Length - start - 1) >= MostExactDigits)
            return TryParseAny(text, out value, out mark);
        long digits = 0;
        for (int i = start; i < text.Length; i++)
        {
            uint digit = (uint)(text[i] - '0');
            if (digit <= 9)
                digits = (10 * digits) + digit;
            else if (point < 0 && i > start && text[i] is '.' or ',')
                point = i;
            else
                return TryParseAny(text, out value, out mark);
        }

        mark = point < 0 ? '\0' : text[point];
        value = (1 - (2 * start)) * digits / Powers[point < 0 ? 0 : text.Length - point - 1];
        return true;
    }

    private static bool TryParseAny(ReadOnlySpan<char> text, out double value, out char mark)
    {
        const int Longest = 64;
        (value, mark) = (0, '\0');
        text = text.Trim();
        if (text.Length > Longest)
            return false;
        Span<char> plain = stackalloc char[text.Length];
        for (int i = 0; i < text.Length; i++)
        {
            plain[i] = text[i] switch { ',' => '.', '−' => '-', char other => other };
            mark = plain[i] == '.' ? text[i] : mark;
        }

#if NET
        bool isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
#else
        bool isNumber = double.TryParse(plain.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out value);
#endif
        return isNumber && Math.Abs(value) <= Check.Largest;
    }
}
