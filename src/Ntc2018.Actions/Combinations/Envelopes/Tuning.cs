using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics.X86;
#endif

namespace Ntc2018.Actions;

/// <summary>What the batch kernels ask of the compiler and of the processor.</summary>
internal static unsafe class Tuning
{
    /// <summary>Compiled in full at once: a kernel may be called only once, and tiered compilation would come too late.</summary>
#if NET
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
#else
    public const MethodImplOptions Hot = MethodImplOptions.NoInlining;
#endif

    public const int CacheLine = 64;

    /// <summary>How far ahead <see cref="PrefetchFar"/> is asked.</summary>
    public const int RowsAhead = 64;

    public static byte* Aligned(byte* memory) => memory + (-(long)memory & (CacheLine - 1));

    /// <summary>The rows to take one by one, after which no vector of this case straddles two cache lines.</summary>
    public static int RowsToAlign(double* rows) => (int)(Aligned((byte*)rows) - (byte*)rows) / sizeof(double);

    /// <summary>
    /// The processor does not foresee dozens of interleaved streams, and waiting for them triples the time.
    /// A prefetch is only a hint: an address past the end does no harm.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch(void* address)
    {
#if NET
        if (Sse.IsSupported)
            Sse.Prefetch0(address);
#endif
    }

    /// <summary>Fetches into the second cache only, for a kernel with too many streams for the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PrefetchFar(void* address)
    {
#if NET
        if (Sse.IsSupported)
            Sse.Prefetch1(address);
#endif
    }
}
