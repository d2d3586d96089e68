using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>The ways in which a case or group can be present: which of its cases act, and with what sign. All share one factor.</summary>
internal sealed class Selection
{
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
        Count = kind switch
        {
            LoadGroupKind.Exclusive => Members.Aggregate(BigInteger.Zero, (sum, m) => sum + m.Count),
            LoadGroupKind.Reversible => 2 * Members[0].Count,
            _ => Members.Aggregate(BigInteger.One, (product, m) => product * Radix(m)) - Absences,
        };
    }

    /// <summary>Null for a single case.</summary>
    public LoadGroupKind? Kind { get; }

    public Selection[] Members { get; }

    public int[] Cases { get; }

    public BigInteger Count { get; }

    // A member of a pattern has one more state, absent. It comes last, so the empty subset is the one index that Count leaves out.
    private int Absences => Kind == LoadGroupKind.Pattern ? 1 : 0;

    public static Selection Of(LoadItem item, LoadSet loads, Func<LoadGroupKind, LoadGroupKind> reading) => item is LoadGroup group
        ? new(reading(group.Kind), group.Members.Select(m => Of(m, loads, reading)))
        : new(loads.IndexOf(item.First.Name));

    /// <summary>The factor of the first case that acts, or zero.</summary>
    public double FactorIn(double[] factors)
    {
        foreach (int index in Cases)
        {
            if (factors[index] != 0)
                return factors[index];
        }

        return 0;
    }

    /// <summary>Writes the way with this index.</summary>
    public void Write(BigInteger index, double factor, double[] factors)
    {
        switch (Kind)
        {
            case null:
                factors[Cases[0]] = factor;
                break;
            case LoadGroupKind.Reversible:
                Members[0].Write(index / 2, index.IsEven ? factor : -factor, factors);
                break;
            case LoadGroupKind.Exclusive:
                int chosen = 0;
                while (index >= Members[chosen].Count)
                    index -= Members[chosen++].Count;
                Members[chosen].Write(index, factor, factors);
                break;
            default:
                for (int i = Members.Length - 1; i >= 0; i--)
                {
                    index = BigInteger.DivRem(index, Radix(Members[i]), out BigInteger digit);
                    if (digit < Members[i].Count)
                        Members[i].Write(digit, factor, factors);
                }

                break;
        }
    }

    /// <summary>The inverse of <see cref="Write"/>.</summary>
    public BigInteger IndexOf(double[] factors)
    {
        if (Kind == LoadGroupKind.Reversible)
            return (2 * Members[0].IndexOf(factors)) + (FactorIn(factors) < 0 ? 1 : 0);
        BigInteger index = 0;
        foreach (Selection member in Members)
        {
            bool acts = member.FactorIn(factors) != 0;
            BigInteger digit = acts ? member.IndexOf(factors) : member.Count;
            if (Kind == LoadGroupKind.Exclusive && acts)
                return index + digit;
            index = (Kind == LoadGroupKind.Exclusive ? index : index * Radix(member)) + digit;
        }

        return index;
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

    private BigInteger Radix(Selection member) => member.Count + Absences;
}
