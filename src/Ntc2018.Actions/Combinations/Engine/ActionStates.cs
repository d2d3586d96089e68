using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>The distinct states that one action can take in a block of combinations: each option in each of its ways, then absence.</summary>
internal sealed class ActionStates
{
    private readonly (Selection Ways, double Factor)[] _options;

    public ActionStates(IEnumerable<(Selection Ways, double Factor)> options, bool mayBeAbsent)
    {
        _options = [.. options];
        Count = _options.Aggregate(new BigInteger(mayBeAbsent ? 1 : 0), (sum, option) => sum + option.Ways.Count);
    }

    public BigInteger Count { get; }

    public void Write(BigInteger index, double[] factors)
    {
        foreach ((Selection ways, double factor) in _options)
        {
            if (index < ways.Count)
            {
                ways.Write(index, factor, factors);
                return;
            }

            index -= ways.Count;
        }
    }

    public BigInteger IndexOf(double[] factors)
    {
        BigInteger index = 0;
        foreach ((Selection ways, double factor) in _options)
        {
            if (Math.Abs(ways.FactorIn(factors)) == factor)
                return index + ways.IndexOf(factors);
            index += ways.Count;
        }

        return index;
    }
}
