using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>The distinct states that one action can take in a block of combinations: each option in each of its ways, then absence.</summary>
internal sealed class ActionStates
{
    private readonly (Selection Ways, double Factor)[] _options;
    private readonly Alternatives _alternatives;
    private readonly bool _differInFactor;

    /// <param name="options">Exclusive forms of the action, or the one form of a permanent action with each of its two factors.</param>
    /// <param name="mayBeAbsent">Whether absence is a state.</param>
    public ActionStates(IEnumerable<(Selection Ways, double Factor)> options, bool mayBeAbsent)
    {
        _options = [.. options];
        _alternatives = new([.. _options.Select(option => option.Ways)]);
        _differInFactor = _options.Length == 2 && _options[0].Ways == _options[1].Ways;
        Count = _alternatives.Count + (mayBeAbsent ? 1 : 0);
    }

    public BigInteger Count { get; }

    public void Write(BigInteger index, List<(int, double)> terms)
    {
        if (index >= _alternatives.Count)
            return;
        int option = _alternatives.At(index);
        _options[option].Ways.Write(index - _alternatives.Start(option), _options[option].Factor, terms);
    }

    public BigInteger IndexOf(CaseFactors factors)
    {
        int option = !_differInFactor ? _alternatives.In(factors) : _options[0].Ways.FactorIn(factors) == _options[0].Factor ? 0 : 1;
        return option < 0 ? _alternatives.Count : _alternatives.Start(option) + _options[option].Ways.IndexOf(factors);
    }
}
