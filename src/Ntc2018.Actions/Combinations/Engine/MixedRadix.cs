using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>
/// Numbers whose digits each have their own radix, the first digit being the most significant.
/// Long runs are halved, because taking the digits one at a time costs the square of their number.
/// </summary>
internal static class MixedRadix
{
    private const int ShortRun = 32;

    public static BigInteger Product(ReadOnlySpan<BigInteger> radices)
    {
        if (radices.Length > ShortRun)
            return Product(radices.Slice(0, radices.Length / 2)) * Product(radices.Slice(radices.Length / 2));
        BigInteger product = 1;
        foreach (BigInteger radix in radices)
            product *= radix;
        return product;
    }

    public static BigInteger Join(ReadOnlySpan<BigInteger> radices, ReadOnlySpan<BigInteger> digits)
    {
        int half = radices.Length / 2;
        if (radices.Length > ShortRun)
            return (Join(radices.Slice(0, half), digits.Slice(0, half)) * Product(radices.Slice(half))) + Join(radices.Slice(half), digits.Slice(half));
        BigInteger number = 0;
        for (int i = 0; i < radices.Length; i++)
            number = (number * radices[i]) + digits[i];
        return number;
    }

    /// <summary>The inverse of <see cref="Join"/>. It replaces each radix with its digit.</summary>
    public static void Split(BigInteger number, Span<BigInteger> places)
    {
        if (number.IsZero)
        {
            places.Clear();
        }
        else if (places.Length > ShortRun)
        {
            int half = places.Length / 2;
            Split(BigInteger.DivRem(number, Product(places.Slice(half)), out BigInteger low), places.Slice(0, half));
            Split(low, places.Slice(half));
        }
        else
        {
            for (int i = places.Length - 1; i >= 0; i--)
                number = BigInteger.DivRem(number, places[i], out places[i]);
        }
    }
}
