using System.Collections;

namespace Ntc2018.Actions.Exchange;

/// <summary>What tells a row from the others. The station is in metres, or NaN.</summary>
internal readonly record struct RowKey(int Member, double Station, int Part, int Occurrence);

/// <summary>The places of the rows of a table, held as numbers and made into objects when asked for.</summary>
internal sealed class ResultPlaces(RowKey[] keys, string[] members, string[] parts, Dictionary<int, string> labels) : IReadOnlyList<ResultPlace>
{
    public int Count => keys.Length;

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<string> Members => members;

    public ResultPlace this[int index]
    {
        get
        {
            (int member, double station, int part, int occurrence) = keys[MadeList.CheckIndex(index, Count)];
            return new(members[member], LabelOf(member), double.IsNaN(station) ? null : Length.FromMeters(station), NullIfEmpty(parts[part]), occurrence);
        }
    }

    public int MemberOf(int row) => keys[row].Member;

    public string? LabelOf(int member) => labels.TryGetValue(member, out string? label) ? NullIfEmpty(label) : null;

    public IEnumerator<ResultPlace> GetEnumerator() => Enumerable.Range(0, Count).Select(row => this[row]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static string? NullIfEmpty(string text) => text.Length == 0 ? null : text;
}
