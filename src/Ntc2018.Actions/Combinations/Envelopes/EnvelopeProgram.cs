using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Ntc2018.Actions;

/// <summary>
/// The batch envelope. The maximum of a row is the sum of the worst background state of each action, plus the most that one action
/// gains by leading. The actions are flattened into steps, so each effect is read once and the sums stay in registers.
/// </summary>
internal sealed class EnvelopeProgram
{
    // Two values for each level of groups: those a caller may nest, and two that the engine puts around seismic cases.
    private const int StackSize = 2 * (LoadGroup.DeepestNesting + 2);
    private const int FromGroup = -1;

    private readonly Step[] _steps;

    public EnvelopeProgram(CombinationPlan plan)
    {
        var steps = new List<Step>();
        foreach (FactoredAction action in plan.Actions)
        {
            for (int i = 0; i < action.Forms.Length; i++)
            {
                (Selection ways, double major, double minor) = action.Forms[i];

                // A seismic axis is never absent, but it takes either sign, so absence is never its worst state.
                Operation operation = action.Class is ActionClass.Permanent or ActionClass.Accidental ? Operation.Always
                    : i == action.Forms.Length - 1 ? Operation.LastForm : Operation.Form;
                Emit(ways, new(operation, FromGroup, major, minor));
            }
        }

        steps.AddRange([.. Enumerable.Range(0, plan.LoadSet.Cases.Count).Except(steps.Select(s => s.Case)).Select(i => new Step(Operation.CheckOnly, i))]);
        _steps = [.. steps];

        void Emit(Selection ways, Step use)
        {
            for (int i = 0; i < ways.Members.Length; i++)
            {
                Emit(ways.Members[i], new(ways.Kind switch
                {
                    LoadGroupKind.Reversible => Operation.OpenReversible,
                    _ when i == 0 => Operation.Open,
                    LoadGroupKind.Together => Operation.Together,
                    LoadGroupKind.Exclusive => Operation.Exclusive,
                    _ => Operation.Pattern,
                }, FromGroup));
            }

            steps.Add(ways.Kind is null ? use with { Case = ways.Cases[0] } : use);
        }
    }

    private enum Operation
    {
        Always,
        LastForm,
        Form,
        Open,
        OpenReversible,
        Together,
        Exclusive,
        Pattern,
        CheckOnly,
    }

    public void Run(EffectTable table, int firstRow, Span<double> min, Span<double> max)
    {
        int done = 0;
        double squares = 0;
#if NET
        if (Vector512.IsHardwareAccelerated)
            squares += Run<Vector512<double>, WideLanes>(table, firstRow, min, max, ref done);
#endif
        if (Vector.IsHardwareAccelerated)
            squares += Run<Vector<double>, VectorLanes>(table, firstRow, min, max, ref done);
        squares += Run<double, OneLane>(table, firstRow, min, max, ref done);

        // The sum of squares keeps every NaN and infinity, for two operations a value. Only then is the culprit looked for.
        if (squares < EffectTable.Largest * EffectTable.Largest)
            return;
        try
        {
            table.CheckValues(firstRow, min.Length);
        }
        catch (ArgumentException)
        {
            min.Fill(double.NaN);
            max.Fill(double.NaN);
            throw;
        }
    }

#if NET
    // The processor does not foresee a dozen interleaved streams, and waiting for them triples the time.
    // A prefetch is only a hint: an address past the end, or one that the collector has just moved, does no harm.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Prefetch(ref double effect)
    {
        const int RowsAhead = 128;
        if (Sse.IsSupported)
            Sse.Prefetch0((double*)Unsafe.AsPointer(ref effect) + RowsAhead);
    }
#endif

    /// <summary>Goes on from row <paramref name="done"/> while whole vectors remain. Returns the sum of the squares of what it read.</summary>
    /// <remarks>Everything in the loop must inline: one call, even to a static constructor, moves the sums out of their registers.</remarks>
#if NET
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
#endif
    private double Run<T, TLanes>(EffectTable table, int firstRow, Span<double> min, Span<double> max, ref int done)
        where T : unmanaged
        where TLanes : struct, ILanes<T>
    {
        TLanes v = default;
        int width = Unsafe.SizeOf<T>() / sizeof(double), rows = table.Rows, row = done;
        Span<T> stack = stackalloc T[StackSize];
        Step[] steps = _steps;
        ref double effects = ref Unsafe.Add(ref MemoryMarshal.GetReference(table.Values), firstRow);
        T zero = v.All(0), squares = zero;
        for (; row <= min.Length - width; row += width)
        {
            T sumHigh = zero, sumLow = zero, gainHigh = zero, gainLow = zero, groupHigh = zero, groupLow = zero;
            T backHigh = zero, backLow = zero, leadHigh = zero, leadLow = zero;
            int top = 0;
            for (int i = 0; i < steps.Length; i++)
            {
                ref readonly Step step = ref steps[i];
                T high, low;
                if (step.Case != FromGroup)
                {
                    ref double effect = ref Unsafe.Add(ref effects, (step.Case * rows) + row);
#if NET
                    Prefetch(ref effect);
#endif
                    high = low = Unsafe.ReadUnaligned<T>(ref Unsafe.As<double, byte>(ref effect));
                    squares = v.Add(squares, v.Multiply(high, high));
                }
                else
                {
                    high = groupHigh;
                    low = groupLow;
                    groupLow = stack[--top];
                    groupHigh = stack[--top];
                }

                Operation operation = step.Operation;
                if (operation <= Operation.Form)
                {
                    T major = v.All(step.Major), minor = v.All(step.Minor);
                    if (operation == Operation.Always)
                    {
                        sumHigh = v.Add(sumHigh, v.Max(v.Multiply(major, high), v.Multiply(minor, high)));
                        sumLow = v.Add(sumLow, v.Min(v.Multiply(major, low), v.Multiply(minor, low)));
                        continue;
                    }

                    backHigh = v.Max(backHigh, v.Multiply(minor, high));
                    backLow = v.Min(backLow, v.Multiply(minor, low));
                    leadHigh = v.Max(leadHigh, v.Multiply(major, high));
                    leadLow = v.Min(leadLow, v.Multiply(major, low));
                    if (operation == Operation.LastForm)
                    {
                        sumHigh = v.Add(sumHigh, backHigh);
                        sumLow = v.Add(sumLow, backLow);
                        gainHigh = v.Max(gainHigh, v.Subtract(leadHigh, backHigh));
                        gainLow = v.Min(gainLow, v.Subtract(leadLow, backLow));
                        backHigh = backLow = leadHigh = leadLow = zero;
                    }
                }
                else if (operation <= Operation.OpenReversible)
                {
                    stack[top++] = groupHigh;
                    stack[top++] = groupLow;
                    groupHigh = high;
                    groupLow = low;
                    if (operation == Operation.OpenReversible)
                    {
                        groupHigh = v.Max(high, v.Subtract(zero, low));
                        groupLow = v.Subtract(zero, groupHigh);
                    }
                }
                else if (operation == Operation.Pattern)
                {
                    groupHigh = v.Max(v.Max(groupHigh, high), v.Add(groupHigh, high));
                    groupLow = v.Min(v.Min(groupLow, low), v.Add(groupLow, low));
                }
                else if (operation == Operation.Together)
                {
                    groupHigh = v.Add(groupHigh, high);
                    groupLow = v.Add(groupLow, low);
                }
                else if (operation == Operation.Exclusive)
                {
                    groupHigh = v.Max(groupHigh, high);
                    groupLow = v.Min(groupLow, low);
                }
            }

            Unsafe.WriteUnaligned(ref Unsafe.As<double, byte>(ref min[row]), v.Add(sumLow, gainLow));
            Unsafe.WriteUnaligned(ref Unsafe.As<double, byte>(ref max[row]), v.Add(sumHigh, gainHigh));
        }

        done = row;
        return v.Sum(squares);
    }

    /// <summary>Takes the effect of a case, or the range of the group just closed, and applies an operation to it.</summary>
    private readonly record struct Step(Operation Operation, int Case, double Major = 0, double Minor = 0);
}
