using System.Globalization;
using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>Names of at most 20 characters, made of capitals, digits and underscores, which every FEM program accepts.</summary>
internal static class CombinationNames
{
    private const int Longest = 20;
    private const int CodeLength = 17;
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    // The greatest prime that fits the code. Twenty characters cannot tell more combinations apart; beyond it the code is a
    // checksum, and a prime makes it depend on every case.
    private static readonly BigInteger Modulus = BigInteger.Pow(Digits.Length, CodeLength) - 5;

    /// <summary>"ULS_A1_17" while that fits; then three letters of the prefix and the number in base 36.</summary>
    public static string Of(string prefix, BigInteger index)
    {
        BigInteger number = index + 1;
        if (number < Modulus && $"{prefix}_{number.ToString(CultureInfo.InvariantCulture)}" is { Length: <= Longest } plain)
            return plain;

        char[] code = new char[CodeLength];
        number %= Modulus;
        for (int i = code.Length - 1; i >= 0; i--)
        {
            number = BigInteger.DivRem(number, Digits.Length, out BigInteger digit);
            code[i] = Digits[(int)digit];
        }

        return prefix[0] + prefix.Substring(prefix.Length - 2) + new string(code);
    }
}
