using System.Numerics;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace Ntc2018.Actions;

/// <summary>
/// The batch envelope, with no word on what governs. The maximum of a row is the sum of the worst background state of each action,
/// plus the most that one action gains by leading. The actions are flattened into steps, which <see cref="EnvelopeKernel{T, TLanes}"/> runs.
/// </summary>
internal sealed class EnvelopeProgram
{
    /// <summary>The rows that a step takes at a time: enough to pay for reaching it, and few enough that all stays in the first cache.</summary>
    public const int Block = 64;

    /// <summary>Registers, each a block of least values and one of greatest. They are negative to tell them from cases, and the groups' follow.</summary>
    /// <remarks>Steps address them in neighbouring pairs: the sum with the gain, and the background with the leading value.</remarks>
    public const int Sum = ~0, Gain = ~1, Zero = ~2, AlsoZero = ~3, Background = ~4, Leading = ~5;

    private readonly List<Step> _steps = [];
    private int _registers = -Leading;

    public EnvelopeProgram(CombinationPlan plan)
    {
        const int Free = Leading - 1;
        var tree = new ChoiceTree(plan);
        Selection[] forms = [.. plan.Actions.SelectMany(action => action.Forms).Select(form => form.Ways)];
        foreach (ChoiceTree.Choice action in tree.Actions)
        {
            for (int i = action.First; i < action.End; i++)
            {
                (double major, double minor, int first, int end) = tree.Runs[i];
                int range = Fold(Operation.Exclusive, new ArraySegment<Selection>(forms, first, end - first), Free);

                // A seismic axis is never absent, but it takes either sign, so absence is never its worst state.
                Operation operation = action.Class is ActionClass.Permanent or ActionClass.Accidental ? Operation.Always
                    : action.End - action.First == 1 ? Operation.OnlyForms
                    : i == action.End - 1 ? Operation.LastForms : Operation.Forms;
                _steps.Add(new(operation, range, i == action.First ? Zero : Background, Background, major, minor));
            }
        }

        // Cases that enter no combination are read only to be checked.
        if (tree.Unused.Length > 0)
            AnyOf(tree.Unused, Background);
        Steps = [.. _steps];
    }

    public enum Operation
    {
        Always = 1,
        OnlyForms,
        Forms,
        LastForms,
        Reversible,
        Together,
        Exclusive,
        ExclusiveCases,
        Pattern,
    }

    public Step[] Steps { get; }

    public unsafe void Run(EffectTable table, int firstRow, Span<double> min, Span<double> max)
    {
        byte* memory = stackalloc byte[(_registers * 2 * Block * sizeof(double)) + Tuning.CacheLine];
        double* registers = (double*)Tuning.Aligned(memory);
        new Span<double>(registers, ~Background * 2 * Block).Clear();
        int done = 0, rows = min.Length;
        double squares = 0;
        fixed (double* effects = table.Values, low = min, high = max)
        {
            double* first = effects + firstRow;
            var single = new EnvelopeKernel<double, OneLane>(first, table.Rows, registers);
            squares += single.Run(Steps, low, high, ref done, Math.Min(rows, Tuning.RowsToAlign(first)));
#if NET
            if (Vector512.IsHardwareAccelerated)
                squares += new EnvelopeKernel<Vector512<double>, WideLanes>(first, table.Rows, registers).Run(Steps, low, high, ref done, rows);
#endif
            if (Vector.IsHardwareAccelerated)
                squares += new EnvelopeKernel<TwoVectors, DoubledLanes>(first, table.Rows, registers).Run(Steps, low, high, ref done, rows);
            squares += single.Run(Steps, low, high, ref done, rows);
        }

        if (!EffectTable.AreSurelyFinite(squares))
            new BatchResults(min, max, [], []).CheckOrSpoil(table, firstRow, rows);
    }

    /// <summary>The case or the register that holds the range of these ways. Registers from <paramref name="free"/> on may be used.</summary>
    private int Emit(Selection ways, int free) => ways.Kind switch
    {
        null => ways.Cases[0],
        LoadGroupKind.Reversible => Add(new(Operation.Reversible, Emit(ways.Members[0], free), Zero, free)),
        LoadGroupKind.Together => Fold(Operation.Together, ways.Members, free),
        LoadGroupKind.Exclusive => Fold(Operation.Exclusive, ways.Members, free),
        _ => Fold(Operation.Pattern, ways.Members, free),
    };

    private int Fold(Operation operation, IReadOnlyList<Selection> members, int free) =>
        operation == Operation.Exclusive && members.Count > 1 && members.All(member => member.Kind is null)
            ? AnyOf([.. members.Select(member => member.Cases[0])], free)
            : members.Skip(1).Aggregate(Emit(members[0], free), (range, member) => Add(new(operation, Emit(member, free - 1), range, free)));

    private int AnyOf(int[] cases, int result) => Add(new(Operation.ExclusiveCases, Zero, Zero, result) { Cases = cases });

    private int Add(Step step)
    {
        _steps.Add(step);
        _registers = Math.Max(_registers, -step.Result);
        return step.Result;
    }

    /// <summary>Applies an operation to the range of a case or a register, and to what came before it.</summary>
    public readonly record struct Step(Operation Operation, int Range, int Before, int Result, double Major = 0, double Minor = 0)
    {
        public int[]? Cases { get; init; }
    }
}
