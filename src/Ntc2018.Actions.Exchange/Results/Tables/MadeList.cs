using System.Collections;

namespace Ntc2018.Actions.Exchange;

/// <summary>A list whose items are made when they are asked for, so that a million rows cost no objects.</summary>
internal sealed class MadeList<T>(int count, Func<int, T> make) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] => make(MadeList.CheckIndex(index, count));

    public IEnumerator<T> GetEnumerator() => Enumerable.Range(0, count).Select(make).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal static class MadeList
{
    public static int CheckIndex(int index, int count, string name = "index") => (uint)index < (uint)count ? index : throw Check.OutOfRange(
        name, index, Measure.None, Phrase.Of($"from 0 to {count - 1}", $"compreso tra 0 e {count - 1}"), null,
        Phrase.Of($"The list has {count} items.", $"L'elenco ha {count} elementi."), 0, count - 1);
}
