using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace Ntc2018.Actions;

/// <summary>Runs <see cref="GoverningKernel{T, TLanes}"/> over a caller's spans, with the widest vectors that fit.</summary>
internal sealed unsafe class GoverningProgram
{
    private readonly ChoiceTree _tree;

    public GoverningProgram(CombinationPlan plan)
    {
        _tree = new(plan);
        Keys = new(plan, _tree);
    }

    public CombinationKeys Keys { get; }

    /// <summary>
    /// For a run of rows, the keys of the combinations that govern each component of <paramref name="effects"/>, and each component of
    /// <paramref name="companions"/> in them. The caller has checked the lengths; results that are not wanted are empty.
    /// </summary>
    public void Run(EffectTable effects, EffectTable companions, int firstRow, int rows, BatchResults results)
    {
        int items = GoverningKernel<double, OneLane>.Size(_tree) + checked((effects.Components + companions.Components) * _tree.Slots);
        byte[] memory = ArrayPool<byte>.Shared.Rent(checked(((2 * items) + 1) * Math.Max(Tuning.CacheLine, sizeof(TwoVectors))));
        double squares = 0;
        fixed (double* governing = effects.Values, others = companions.Values, atMin = results.AtMin, atMax = results.AtMax)
        fixed (long* minKeys = results.MinKeys, maxKeys = results.MaxKeys)
        fixed (byte* start = memory)
        {
            var pass = new Pass
            {
                Effects = governing + firstRow,
                Companions = others + firstRow,
                Components = effects.Components,
                CompanionCount = companions.Components,
                TableRows = effects.Rows,
                Rows = rows,
                AtMin = atMin,
                AtMax = atMax,
                MinKeys = minKeys,
                MaxKeys = maxKeys,
                Memory = Tuning.Aligned(start),
            };
            squares += Run<double, OneLane>(ref pass, Math.Min(rows, Tuning.RowsToAlign(pass.Effects)));
#if NET
            if (Vector512.IsHardwareAccelerated)
                squares += Run<Vector512<double>, WideLanes>(ref pass, rows);
#endif
            if (Vector.IsHardwareAccelerated)
                squares += Run<TwoVectors, DoubledLanes>(ref pass, rows);
            squares += Run<double, OneLane>(ref pass, rows);
        }

        ArrayPool<byte>.Shared.Return(memory);
        if (EffectTable.AreSurelyFinite(squares))
            return;
        results.CheckOrSpoil(effects, firstRow, rows);
        results.CheckOrSpoil(companions, firstRow, rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write<T>(double* place, T rows)
        where T : unmanaged
    {
        Unsafe.WriteUnaligned(place, rows);
        Tuning.PrefetchFar(place + Tuning.RowsAhead);
    }

    /// <summary>Goes on while whole vectors remain. Returns the sum of the squares of what it read.</summary>
    [MethodImpl(Tuning.Hot)]
    private double Run<T, TLanes>(ref Pass pass, int end)
        where T : unmanaged
        where TLanes : struct, ILanes<T>
    {
        TLanes v = default;
        var kernel = new GoverningKernel<T, TLanes>(_tree, (Extremes<T, TLanes>*)pass.Memory);
        nint slots = _tree.Slots, width = sizeof(T) / sizeof(double), component = _tree.Cases * pass.TableRows;
        bool isOwnCompanion = pass.Effects == pass.Companions && pass.Components == pass.CompanionCount;
        Extremes<T, TLanes>* effects = (Extremes<T, TLanes>*)pass.Memory + GoverningKernel<T, TLanes>.Size(_tree);
        Extremes<T, TLanes>* companions = isOwnCompanion ? effects : effects + (pass.Components * slots);
        T squares = v.All(0);
        for (; pass.Row <= end - width; pass.Row += width)
        {
            for (nint c = 0; c < pass.Components; c++)
                squares = v.Add(squares, kernel.Read(pass.Effects + (c * component) + pass.Row, pass.TableRows, effects + (c * slots)));
            for (nint c = 0; c < pass.CompanionCount && !isOwnCompanion; c++)
                squares = v.Add(squares, kernel.Read(pass.Companions + (c * component) + pass.Row, pass.TableRows, companions + (c * slots)));
            for (nint c = 0; c < pass.Components; c++)
            {
                kernel.Govern(effects + (c * slots));
                for (nint other = 0; other < pass.CompanionCount; other++)
                {
                    Extremes<T, TLanes> values = kernel.Combine(companions + (other * slots));
                    nint at = (((c * pass.CompanionCount) + other) * pass.Rows) + pass.Row;
                    Write(pass.AtMin + at, values.Min);
                    Write(pass.AtMax + at, values.Max);
                }

                if (pass.MinKeys is not null)
                {
                    Extremes<T, TLanes> keys = kernel.Keys(Keys);
                    Write((double*)pass.MinKeys + (c * pass.Rows) + pass.Row, keys.Min);
                    Write((double*)pass.MaxKeys + (c * pass.Rows) + pass.Row, keys.Max);
                }
            }
        }

        return v.Sum(squares);
    }

    /// <summary>The pinned spans of one call, and how far it has got.</summary>
    private struct Pass
    {
        public double* Effects, Companions, AtMin, AtMax;
        public long* MinKeys, MaxKeys;
        public byte* Memory;
        public nint Components, CompanionCount, TableRows, Rows, Row;
    }
}
