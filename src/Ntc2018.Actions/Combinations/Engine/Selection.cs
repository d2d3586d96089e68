using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>The ways in which a case or group can be present: which of its cases act, and with what sign. All share one factor.</summary>
internal sealed class Selection
{
    private readonly Alternatives? _alternatives;

    private Selection(int index)
    {
        Members = [];
        Cases = [index];
        Count = 1;
    }

    public Selection(LoadGroupKind kind, IEnumerable<Selection> members)
    {
        Kind = kind;
        Members = [.. members];
        Cases = [.. Members.SelectMany(m => m.Cases)];
        _alternatives = kind == LoadGroupKind.Exclusive ? new(Members) : null;
        Count = kind switch
        {
            LoadGroupKind.Exclusive => _alternatives!.Count,
            LoadGroupKind.Reversible => 2 * Members[0].Count,
            _ => MixedRadix.Product(Radices()) - Absences,
        };
    }

    /// <summary>Null for a single case.</summary>
    public LoadGroupKind? Kind { get; }

    public Selection[] Members { get; }

    /// <summary>The places of the cases in the load set, rising.</summary>
    public int[] Cases { get; }

    public BigInteger Count { get; }

    // A member of a pattern has one more state, absent. It comes last, so the empty subset is the one index that Count leaves out.
    private int Absences => Kind == LoadGroupKind.Pattern ? 1 : 0;

    /// <summary>The ways of an item in which only kept cases act, or null if there is none.</summary>
    public static Selection? Of(LoadItem item, LoadSet loads, bool[] kept, Func<LoadGroupKind, LoadGroupKind> reading)
    {
        if (item is LoadGroup group)
            return Of(group.Kind, [.. group.Members.Select(member => Of(member, loads, kept, reading))], reading(group.Kind));
        int index = loads.IndexOf(item.First.Name);
        return kept[index] ? new(index) : null;
    }

    /// <summary>A group whose members may have no way left. One that acts together needs them all.</summary>
    public static Selection? Of(LoadGroupKind kind, Selection?[] members, LoadGroupKind? readAs = null)
    {
        Selection[] left = [.. members.OfType<Selection>()];
        return left.Length == 0 || (kind == LoadGroupKind.Together && left.Length < members.Length) ? null : new(readAs ?? kind, left);
    }

    /// <summary>The factor of the first case that acts, or zero.</summary>
    public double FactorIn(CaseFactors factors) => factors.FirstAmong(Cases) is >= 0 and int term ? factors.Factors[term] : 0;

    /// <summary>Writes the way with this index.</summary>
    public void Write(BigInteger index, double factor, List<(int, double)> terms)
    {
        switch (Kind)
        {
            case null:
                terms.Add((Cases[0], factor));
                break;
            case LoadGroupKind.Reversible:
                Members[0].Write(index / 2, index.IsEven ? factor : -factor, terms);
                break;
            case LoadGroupKind.Exclusive:
                int chosen = _alternatives!.At(index);
                Members[chosen].Write(index - _alternatives.Start(chosen), factor, terms);
                break;
            default:
                BigInteger[] digits = Radices();
                MixedRadix.Split(index, digits);
                for (int i = 0; i < Members.Length; i++)
                {
                    if (digits[i] < Members[i].Count)
                        Members[i].Write(digits[i], factor, terms);
                }

                break;
        }
    }

    /// <summary>The inverse of <see cref="Write"/>, for a selection that acts.</summary>
    public BigInteger IndexOf(CaseFactors factors)
    {
        switch (Kind)
        {
            case null:
                return 0;
            case LoadGroupKind.Reversible:
                return (2 * Members[0].IndexOf(factors)) + (FactorIn(factors) < 0 ? 1 : 0);
            case LoadGroupKind.Exclusive:
                int chosen = _alternatives!.In(factors);
                return _alternatives.Start(chosen) + Members[chosen].IndexOf(factors);
            default:
                var digits = new BigInteger[Members.Length];
                for (int i = 0; i < digits.Length; i++)
                    digits[i] = Members[i].FactorIn(factors) != 0 ? Members[i].IndexOf(factors) : Members[i].Count;
                return MixedRadix.Join(Radices(), digits);
        }
    }

    /// <summary>The greatest of sign · effect over all ways, for a factor of one.</summary>
    public double Greatest(double[] effects, int sign)
    {
        if (Kind is null)
            return sign * effects[Cases[0]];
        double best = Members[0].Greatest(effects, sign);
        if (Kind == LoadGroupKind.Reversible)
            return Math.Max(best, Members[0].Greatest(effects, -sign));
        for (int i = 1; i < Members.Length; i++)
        {
            double next = Members[i].Greatest(effects, sign);
            best = Kind switch
            {
                LoadGroupKind.Together => best + next,
                LoadGroupKind.Exclusive => Math.Max(best, next),
                _ => Math.Max(Math.Max(best, next), best + next),
            };
        }

        return best;
    }

    /// <summary>Writes the way that gives <see cref="Greatest"/>.</summary>
    public void WriteGreatest(double[] effects, int sign, double factor, double[] factors)
    {
        if (Kind is null)
        {
            factors[Cases[0]] = factor;
            return;
        }

        double best = Greatest(effects, sign);
        int turn = Kind == LoadGroupKind.Reversible && Members[0].Greatest(effects, sign) < best ? -1 : 1;
        bool onlyOne = Kind == LoadGroupKind.Exclusive || (Kind == LoadGroupKind.Pattern && best <= 0);
        foreach (Selection member in Members)
        {
            double own = member.Greatest(effects, sign);
            if (onlyOne ? own != best : Kind == LoadGroupKind.Pattern && own <= 0)
                continue;
            member.WriteGreatest(effects, turn * sign, turn * factor, factors);
            if (onlyOne)
                return;
        }
    }

    private BigInteger[] Radices()
    {
        var radices = new BigInteger[Members.Length];
        for (int i = 0; i < radices.Length; i++)
            radices[i] = Members[i].Count + Absences;
        return radices;
    }
}
