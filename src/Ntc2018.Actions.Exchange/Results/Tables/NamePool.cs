namespace Ntc2018.Actions.Exchange;

/// <summary>Numbers the names of a column from 0, and makes one string for each however often it occurs.</summary>
internal sealed class NamePool
{
    private static readonly Phrase What = new("different names in a column", "nomi diversi in una colonna");

    private readonly Dictionary<string, int> _ids = new(StringComparer.Ordinal);
    private readonly List<string> _names = [];
    private (string Name, int Id) _last = ("", -1);

    public IReadOnlyList<string> Names => _names;

    public string this[int id] => _names[id];

    public int IdOf(ReadOnlySpan<char> name)
    {
        if (_last.Id >= 0 && name.SequenceEqual(_last.Name.AsSpan()))
            return _last.Id;
#if NET
        bool isKnown = _ids.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int id);
#else
        bool isKnown = _ids.TryGetValue(name.ToString(), out int id);
#endif
        if (!isKnown)
        {
            TableBuilder.CheckCount(_names.Count + 1, Check.MostItems, What);
            id = _names.Count;
            _names.Add(name.ToString());
            _ids.Add(_names[id], id);
        }

        _last = (_names[id], id);
        return id;
    }
}
