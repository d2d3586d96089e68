using System.Runtime.CompilerServices;
using static Ntc2018.Actions.EnvelopeProgram;

namespace Ntc2018.Actions;

/// <summary>The steps of an <see cref="EnvelopeProgram"/>, each a short loop over a block of rows that returns the sum of the squares it read.</summary>
/// <param name="effects">The first row of the first case.</param>
/// <param name="stride">How far apart the cases lie.</param>
/// <param name="registers">Aligned memory for the registers.</param>
internal readonly unsafe struct EnvelopeKernel<T, TLanes>(double* effects, nint stride, double* registers)
    where T : unmanaged
    where TLanes : struct, ILanes<T>
{
    private const int RowsAhead = Block;

    /// <summary>Goes on from row <paramref name="done"/> while whole vectors remain. Returns the sum of the squares of what it read.</summary>
    [MethodImpl(Tuning.Hot)]
    public double Run(Step[] steps, double* min, double* max, ref int done, int rows)
    {
        TLanes v = default;
        int width = sizeof(T) / sizeof(double);
        T squares = default;
        double* sum = Register(Sum), gain = Register(Gain);
        for (int count; (count = Math.Min(Block, rows - done) / width * width) > 0; done += count)
        {
            double* block = effects + done;
            foreach (ref readonly Step step in steps.AsSpan())
            {
                Source range = SourceOf(step.Range, block);
                squares = v.Add(squares, step.Operation switch
                {
                    Operation.Always => Always(range, in step, sum, count),
                    Operation.OnlyForms => OnlyForms(range, in step, sum, count),
                    Operation.Forms => Forms(range, in step, count),
                    Operation.LastForms => LastForms(range, in step, sum, count),
                    Operation.Reversible => Reversible(range, Register(step.Result), count),
                    Operation.ExclusiveCases => ExclusiveCases(block, stride, step.Cases!, Register(step.Result), count),
                    _ => Group(step.Operation, SourceOf(step.Before, block), range, Register(step.Result), count),
                });
            }

            for (nint i = 0; i < count; i += width)
            {
                Tuning.Prefetch(min + done + i + RowsAhead);
                Tuning.Prefetch(max + done + i + RowsAhead);
                Set(min + done + i, v.Add(At(sum + i), At(gain + i)));
                Set(max + done + i, v.Add(At(sum + Block + i), At(gain + Block + i)));
                Set(sum + i, default, default);
                Set(gain + i, default, default);
            }
        }

        return v.Sum(squares);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T At(double* rows) => Unsafe.ReadUnaligned<T>(rows);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Set(double* rows, T value) => Unsafe.WriteUnaligned(rows, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Set(double* register, T low, T high)
    {
        Set(register, low);
        Set(register + Block, high);
    }

    /// <summary>A permanent or an accidental action, with the worse of its two factors.</summary>
    [MethodImpl(Tuning.Hot)]
    private static T Always(Source range, in Step step, double* sum, nint count)
    {
        TLanes v = default;
        T squares = default, major = v.All(step.Major), minor = v.All(step.Minor);
        for (nint i = 0; i < count; i += sizeof(T) / sizeof(double))
        {
            T low = At(range.Low + i), high = range.Checked(i, ref squares);
            Set(sum + i,
                v.Add(At(sum + i), v.Min(v.Multiply(major, low), v.Multiply(minor, low))),
                v.Add(At(sum + Block + i), v.Max(v.Multiply(major, high), v.Multiply(minor, high))));
        }

        return squares;
    }

    [MethodImpl(Tuning.Hot)]
    private static T Reversible(Source range, double* result, nint count)
    {
        TLanes v = default;
        T squares = default;
        for (nint i = 0; i < count; i += sizeof(T) / sizeof(double))
        {
            T high = v.Max(range.Checked(i, ref squares), v.Subtract(default, At(range.Low + i)));
            Set(result + i, v.Subtract(default, high), high);
        }

        return squares;
    }

    /// <summary>A variable action or a seismic axis whose forms all have the same factors.</summary>
    [MethodImpl(Tuning.Hot)]
    private static T OnlyForms(Source range, in Step step, double* sums, nint count)
    {
        TLanes v = default;
        T squares = default, minor = v.All(step.Minor), excess = v.All(step.Major - step.Minor);
        for (nint i = 0; i < count; i += sizeof(T) / sizeof(double))
        {
            T low = v.Min(At(range.Low + i), default), high = v.Max(range.Checked(i, ref squares), default);
            double* sum = sums + i, gain = sum + (2 * Block);
            Set(sum, v.Add(v.Multiply(minor, low), At(sum)), v.Add(v.Multiply(minor, high), At(sum + Block)));
            Set(gain, v.Min(v.Multiply(excess, low), At(gain)), v.Max(v.Multiply(excess, high), At(gain + Block)));
        }

        return squares;
    }

    /// <summary>The commonest group, such as the directions of the wind, in one step.</summary>
    [MethodImpl(Tuning.Hot)]
    private static T ExclusiveCases(double* block, nint stride, int[] cases, double* result, nint count)
    {
        TLanes v = default;
        T squares = default;
        for (nint i = 0; i < count; i += sizeof(T) / sizeof(double))
        {
            T low = v.All(double.PositiveInfinity), high = v.All(double.NegativeInfinity), own = default;
            foreach (int load in cases)
            {
                T effect = new Source(null, block + (load * stride)).Checked(i, ref own);
                low = v.Min(low, effect);
                high = v.Max(high, effect);
            }

            Set(result + i, low, high);
            squares = v.Add(squares, own);
        }

        return squares;
    }

    /// <summary>Adds a member to a group.</summary>
    [MethodImpl(Tuning.Hot)]
    private static T Group(Operation operation, Source group, Source member, double* result, nint count)
    {
        TLanes v = default;
        T squares = default, more = default;
        for (nint i = 0; i < count; i += sizeof(T) / sizeof(double))
        {
            T low = At(group.Low + i), high = group.Checked(i, ref squares), nextLow = At(member.Low + i), nextHigh = member.Checked(i, ref more);
            if (operation == Operation.Exclusive)
                Set(result + i, v.Min(low, nextLow), v.Max(high, nextHigh));
            else if (operation == Operation.Together)
                Set(result + i, v.Add(low, nextLow), v.Add(high, nextHigh));
            else
                Set(result + i, v.Min(v.Min(low, nextLow), v.Add(low, nextLow)), v.Max(v.Max(high, nextHigh), v.Add(high, nextHigh)));
        }

        return v.Add(squares, more);
    }

    /// <summary>Forms of an action that has more to come: keeps the worst so far as background and as leader.</summary>
    [MethodImpl(Tuning.Hot)]
    private T Forms(Source range, in Step step, nint count)
    {
        TLanes v = default;
        T squares = default, major = v.All(step.Major), minor = v.All(step.Minor);
        double* before = Register(step.Before), result = Register(step.Result);
        for (nint i = 0; i < count; i += sizeof(T) / sizeof(double))
        {
            T low = At(range.Low + i), high = range.Checked(i, ref squares);
            double* background = before + i, leading = background + (2 * Block);
            Set(result + i, v.Min(v.Multiply(minor, low), At(background)), v.Max(v.Multiply(minor, high), At(background + Block)));
            Set(result + (2 * Block) + i, v.Min(v.Multiply(major, low), At(leading)), v.Max(v.Multiply(major, high), At(leading + Block)));
        }

        return squares;
    }

    /// <summary>The last forms of an action: adds its background to the sum, and offers its gain.</summary>
    [MethodImpl(Tuning.Hot)]
    private T LastForms(Source range, in Step step, double* sums, nint count)
    {
        TLanes v = default;
        T squares = default, major = v.All(step.Major), minor = v.All(step.Minor);
        double* before = Register(step.Before);
        for (nint i = 0; i < count; i += sizeof(T) / sizeof(double))
        {
            T low = At(range.Low + i), high = range.Checked(i, ref squares);
            double* background = before + i, leading = background + (2 * Block), sum = sums + i, gain = sum + (2 * Block);
            T backLow = v.Min(v.Multiply(minor, low), At(background)), backHigh = v.Max(v.Multiply(minor, high), At(background + Block));
            T leadLow = v.Min(v.Multiply(major, low), At(leading)), leadHigh = v.Max(v.Multiply(major, high), At(leading + Block));
            Set(sum, v.Add(backLow, At(sum)), v.Add(backHigh, At(sum + Block)));
            Set(gain, v.Min(v.Subtract(leadLow, backLow), At(gain)), v.Max(v.Subtract(leadHigh, backHigh), At(gain + Block)));
        }

        return squares;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double* Register(int register) => registers + (~register * 2 * Block);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Source SourceOf(int place, double* block) =>
        place < 0 ? new(Register(place), Register(place) + Block) : new(block + (place * stride), block + (place * stride));

    /// <summary>The least and the greatest values of a block. For a case they are the same memory.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Source(double* low, double* high)
    {
        public readonly double* Low = low;

        /// <summary>The greatest values, whose squares are added up.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Checked(nint row, ref T squares)
        {
            Tuning.Prefetch(high + row + RowsAhead);
            T value = At(high + row);
            squares = default(TLanes).Add(squares, default(TLanes).Multiply(value, value));
            return value;
        }
    }
}
