using System.Globalization;
using System.Runtime.CompilerServices;

namespace Ntc2018.Actions.Sites;

/// <summary>Reads a number of the grid. None needs a thousands separator, so a point or a comma can only be the decimal one.</summary>
internal static class GridNumber
{
    /// <summary>Up to this length the digits and the power of ten are exact doubles, so their quotient is correctly rounded.</summary>
    private const int LongestPlain = 15;

    // Plain decimals are read here because the general parser takes half the time of a load. A file is loaded once,
    // before tiered compilation would optimise this loop.
#if NET
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
#else
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
#endif
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        long digits = 0, scale = 0;
        bool isPlain = text.Length is > 0 and <= LongestPlain;
        for (int i = 0; isPlain && i < text.Length; i++)
        {
            if (text[i] is >= '0' and <= '9')
                (digits, scale) = ((10 * digits) + (text[i] - '0'), 10 * scale);
            else
                (isPlain, scale) = (text[i] is '.' or ',' && scale == 0 && i > 0, 1);
        }

        value = (double)digits / Math.Max(scale, 1);
        return isPlain || double.TryParse(text.ToString().Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out value);
    }
}
