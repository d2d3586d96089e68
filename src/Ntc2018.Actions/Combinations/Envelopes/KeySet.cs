using System.Runtime.CompilerServices;

namespace Ntc2018.Actions;

/// <summary>The distinct keys of many rows. Few combinations govern, so a small cache answers nearly every key before the hash set is asked.</summary>
internal sealed class KeySet
{
    private const int CacheBits = 12;

    private readonly long[] _recent = new long[1 << CacheBits];

    public HashSet<long> Keys { get; } = [];

    [MethodImpl(Tuning.Hot)]
    public void Add(ReadOnlySpan<long> keys)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        long[] recent = _recent;
        foreach (long key in keys)
        {
            ref long seen = ref recent[unchecked((ulong)key * GoldenRatio) >> (64 - CacheBits)];
            if (seen != key)
                Keys.Add(seen = key);
        }
    }
}
