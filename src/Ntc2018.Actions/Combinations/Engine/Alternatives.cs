using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>Selections of which at most one acts, in declaration order, with their ways numbered one after another.</summary>
internal sealed class Alternatives
{
    private readonly BigInteger[] _starts;
    private readonly int[] _firstCases;
    private readonly int[] _cases;

    public Alternatives(Selection[] options)
    {
        _firstCases = [.. options.Select(option => option.Cases[0])];
        _cases = [.. options.SelectMany(option => option.Cases)];
        _starts = new BigInteger[options.Length + 1];
        for (int i = 0; i < options.Length; i++)
            _starts[i + 1] = _starts[i] + options[i].Count;
    }

    public BigInteger Count => _starts[_starts.Length - 1];

    /// <summary>The number of the first way of an option.</summary>
    public BigInteger Start(int option) => _starts[option];

    /// <summary>The option that a way belongs to.</summary>
    public int At(BigInteger way) => AtOrBefore(Array.BinarySearch(_starts, way));

    /// <summary>The option that acts, or −1.</summary>
    public int In(CaseFactors factors) =>
        factors.FirstAmong(_cases) is >= 0 and int term ? AtOrBefore(Array.BinarySearch(_firstCases, factors.Cases[term])) : -1;

    private static int AtOrBefore(int found) => found >= 0 ? found : ~found - 1;
}
