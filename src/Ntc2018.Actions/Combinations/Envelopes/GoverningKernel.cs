using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>
/// <see cref="CombinationPlan.WriteGoverning"/> for a vector of rows and both extremes at once, with the same arithmetic and so the same ties.
/// The minimum is the maximum of the negated effects. Values go up the tree, the actions choose, and their factors come down to the cases.
/// </summary>
/// <remarks>
/// No step branches on a value. Where the first of several equals must win, "rest" holds the factor until one of them takes it.
/// Each step is a small method of its own so that everything in it inlines.
/// </remarks>
internal readonly unsafe struct GoverningKernel<T, TLanes>
    where T : unmanaged
    where TLanes : struct, ILanes<T>
{
    private readonly ChoiceTree _tree;

    // The factor in the governing combination, of each slot and of each run of forms.
    private readonly Extremes<T, TLanes>* _factors, _runFactors;

    // Of each action: its worst effect while another leads, its worst as the leader, and the difference. The greatest gain comes last.
    private readonly Extremes<T, TLanes>* _background, _leading, _gains;

    /// <param name="tree">The choices.</param>
    /// <param name="memory">Room for <see cref="Size"/> items.</param>
    public GoverningKernel(ChoiceTree tree, Extremes<T, TLanes>* memory)
    {
        _tree = tree;
        _factors = memory;
        _runFactors = _factors + tree.Slots;
        _background = _runFactors + tree.Runs.Length;
        _leading = _background + tree.Actions.Length;
        _gains = _leading + tree.Actions.Length;
    }

    public static int Size(ChoiceTree tree) => tree.Slots + tree.Runs.Length + (3 * tree.Actions.Length) + 1;

    /// <summary>Reads one effect of every case, and returns the sum of their squares.</summary>
    /// <param name="effects">The rows of the first case.</param>
    /// <param name="stride">How far apart the cases lie.</param>
    /// <param name="values">One item for each slot. Those of the cases are filled.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read(double* effects, nint stride, Extremes<T, TLanes>* values)
    {
        TLanes v = default;
        T squares = default;
        foreach (ChoiceTree.Leaf leaf in _tree.Leaves)
        {
            T effect = v.Multiply(Load(effects + (leaf.Case * stride)), v.All(leaf.Sign));
            squares = v.Add(squares, v.Multiply(effect, effect));
            values[leaf.Slot] = new(v.Subtract(default, effect), effect);
        }

        foreach (int unused in _tree.Unused)
        {
            T effect = Load(effects + (unused * stride));
            squares = v.Add(squares, v.Multiply(effect, effect));
        }

        return squares;
    }

    /// <summary>Finds the combinations that govern the values that were read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Govern(Extremes<T, TLanes>* values)
    {
        Rise(values);
        Weigh(values);
        Elect(values);
        Descend(values);
    }

    /// <summary>Any values that were read, summed over the combinations that were found last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extremes<T, TLanes> Combine(Extremes<T, TLanes>* values)
    {
        Extremes<T, TLanes> sum = default;
        Extremes<T, TLanes>* factors = _factors;
        foreach (ChoiceTree.Leaf leaf in _tree.Leaves)
            sum += factors[leaf.Slot] * values[leaf.Slot].Max;
        return sum;
    }

    /// <summary>The keys of the combinations that were found last.</summary>
    [MethodImpl(Tuning.Hot)]
    public Extremes<T, TLanes> Keys(CombinationKeys keys)
    {
        Extremes<T, TLanes> zero = default, number = Extremes<T, TLanes>.All(CombinationKeys.Limit);
        Extremes<T, TLanes>* factor = _factors;
        foreach (double weight in keys.Weights)
            number += (*factor++).IfAbove(zero, Extremes<T, TLanes>.All(weight), zero);
        ChoiceTree.Run[] runs = _tree.Runs;
        for (int i = 0; i < runs.Length; i++)
            number += _runFactors[i].IfAbove(Extremes<T, TLanes>.All(runs[i].Minor), Extremes<T, TLanes>.All(keys.MajorWeights[i]), zero);
        return number ^ Extremes<T, TLanes>.All(keys.Mask);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Load(double* rows)
    {
        Tuning.PrefetchFar(rows + Tuning.RowsAhead);
        return Unsafe.ReadUnaligned<T>(rows);
    }

    /// <summary>Gives each group the greatest effect of its ways, for a factor of one.</summary>
    [MethodImpl(Tuning.Hot)]
    private void Rise(Extremes<T, TLanes>* values)
    {
        ChoiceTree.Group[] groups = _tree.Groups;
        for (int i = groups.Length - 1; i >= 0; i--)
        {
            ChoiceTree.Group group = groups[i];
            Extremes<T, TLanes>* member = values + group.First, end = values + group.End;
            Extremes<T, TLanes> best = *member++;
            if (group.Kind == LoadGroupKind.Exclusive)
            {
                best = Greatest(values + group.First, end);
            }
            else if (group.Kind == LoadGroupKind.Together)
            {
                for (; member < end; member++)
                    best += *member;
            }
            else
            {
                for (; member < end; member++)
                    best = best.AtLeast(*member).AtLeast(best + *member);
            }

            values[group.Slot] = best;
        }
    }

    /// <summary>Settles the permanent actions, and finds what each of the others gains by leading.</summary>
    [MethodImpl(Tuning.Hot)]
    private void Weigh(Extremes<T, TLanes>* values)
    {
        TLanes v = default;
        Extremes<T, TLanes> never = Extremes<T, TLanes>.All(double.NegativeInfinity), greatestGain = never;

        // No effect counts as favourable in the minimum, and as unfavourable in the maximum.
        Extremes<T, TLanes> unfavourable = new(default, v.All(-double.Epsilon));
        ChoiceTree.Choice[] actions = _tree.Actions;
        ChoiceTree.Run[] runs = _tree.Runs;
        for (int i = 0; i < actions.Length; i++)
        {
            ChoiceTree.Choice action = actions[i];
            if (action.Class == ActionClass.Permanent)
            {
                ref ChoiceTree.Run only = ref runs[action.First];
                Extremes<T, TLanes> factor = values[only.First].IfAbove(unfavourable, Extremes<T, TLanes>.All(only.Major), Extremes<T, TLanes>.All(only.Minor));
                _factors[only.First] = factor;
                _runFactors[action.First] = factor;
                continue;
            }

            Extremes<T, TLanes> floor = Extremes<T, TLanes>.All(Floor(action)), background = floor, leading = floor;
            for (int r = action.First; r < action.End; r++)
            {
                ref ChoiceTree.Run run = ref runs[r];
                Extremes<T, TLanes> best = Greatest(values + run.First, values + run.End);
                background = background.AtLeast(best * v.All(run.Minor));
                leading = leading.AtLeast(best * v.All(run.Major));
            }

            Extremes<T, TLanes> gain = action.CanLead ? leading.IfAbove(floor, leading - background, never) : never;
            _background[i] = background;
            _leading[i] = leading;
            _gains[i] = gain;
            greatestGain = greatestGain.AtLeast(gain);
        }

        _gains[actions.Length] = greatestGain;
    }

    /// <summary>The first action with the greatest gain leads, and each takes the first form that gives its worst effect.</summary>
    [MethodImpl(Tuning.Hot)]
    private void Elect(Extremes<T, TLanes>* values)
    {
        ChoiceTree.Choice[] actions = _tree.Actions;
        ChoiceTree.Run[] runs = _tree.Runs;
        Extremes<T, TLanes> zero = default, one = Extremes<T, TLanes>.All(1), greatestGain = _gains[actions.Length];
        Extremes<T, TLanes> vacant = greatestGain.IfAbove(Extremes<T, TLanes>.All(double.NegativeInfinity), one, zero);
        for (int i = 0; i < actions.Length; i++)
        {
            ChoiceTree.Choice action = actions[i];
            if (action.Class == ActionClass.Permanent)
                continue;
            Extremes<T, TLanes> leads = _gains[i].IfEqual(greatestGain, vacant, zero);
            Extremes<T, TLanes> worst = leads.IfAbove(zero, _leading[i], _background[i]);
            Extremes<T, TLanes> isOpen = worst.IfAbove(Extremes<T, TLanes>.All(Floor(action)), one, zero);
            vacant ^= leads;
            for (int r = action.First; r < action.End; r++)
            {
                ref ChoiceTree.Run run = ref runs[r];
                Extremes<T, TLanes> factor = leads.IfAbove(zero, Extremes<T, TLanes>.All(run.Major), Extremes<T, TLanes>.All(run.Minor));
                Extremes<T, TLanes> offered = factor * isOpen, rest = offered;
                Extremes<T, TLanes>* slot = _factors + run.First;
                for (Extremes<T, TLanes>* value = values + run.First, end = values + run.End; value < end; value++)
                {
                    Extremes<T, TLanes> taken = (factor * *value).IfEqual(worst, rest, zero);
                    *slot++ = taken;
                    rest ^= taken;
                }

                _runFactors[r] = offered ^ rest;
                isOpen = rest.IfEqual(offered, isOpen, zero);
            }
        }
    }

    [MethodImpl(Tuning.Hot)]
    private void Descend(Extremes<T, TLanes>* values)
    {
        Extremes<T, TLanes> zero = default;
        Extremes<T, TLanes>* factors = _factors;
        foreach (ChoiceTree.Group group in _tree.Groups)
        {
            Extremes<T, TLanes> best = values[group.Slot], rest = factors[group.Slot];
            if (group.Kind == LoadGroupKind.Exclusive)
            {
                for (int member = group.First; member < group.End; member++)
                {
                    Extremes<T, TLanes> taken = values[member].IfEqual(best, rest, zero);
                    factors[member] = taken;
                    rest ^= taken;
                }
            }
            else if (group.Kind == LoadGroupKind.Together)
            {
                for (int member = group.First; member < group.End; member++)
                    factors[member] = rest;
            }
            else
            {
                // Every member of a pattern that adds something acts. If none does, the one that takes least away.
                Extremes<T, TLanes> factor = rest;
                rest = best.IfAbove(zero, zero, factor);
                for (int member = group.First; member < group.End; member++)
                {
                    Extremes<T, TLanes> taken = values[member].IfEqual(best, rest, zero);
                    factors[member] = values[member].IfAbove(zero, factor, taken);
                    rest ^= taken;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Extremes<T, TLanes> Greatest(Extremes<T, TLanes>* first, Extremes<T, TLanes>* end)
    {
        Extremes<T, TLanes> best = *first++;
        for (; first < end; first++)
            best = best.AtLeast(*first);
        return best;
    }

    // A variable action that adds nothing is absent; the others are always there.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Floor(ChoiceTree.Choice action) => action.Class == ActionClass.Variable ? 0 : double.NegativeInfinity;
}
