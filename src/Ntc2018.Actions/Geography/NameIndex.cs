namespace Ntc2018.Actions;

/// <summary>Looks up places by any of their spellings, with or without a title such as "Provincia di" in front.</summary>
internal sealed class NameIndex<T>
    where T : class
{
    private readonly Phrase _kind;
    private readonly NameTitles _titles;
    private readonly (string Key, T Place)[] _spellings;
    private readonly Dictionary<string, T> _places;

    /// <param name="kind">What the places are, for messages: "province".</param>
    /// <param name="titles">The words that may come before a name.</param>
    /// <param name="places">The places; the ToString of each is its name in messages.</param>
    /// <param name="spellings">Every name and abbreviation of a place. Two places may not share one.</param>
    public NameIndex(Phrase kind, string[] titles, IEnumerable<T> places, Func<T, IEnumerable<string>> spellings)
    {
        _kind = kind;
        _titles = new(titles);
        _spellings = [.. places.SelectMany(place => spellings(place).Select(name => (NameFolding.Fold(name), place))).Distinct()];
        _places = _spellings.ToDictionary(spelling => spelling.Key, spelling => spelling.Place);
    }

    public T? Find(string? name) => name is null
        ? null
        : _titles.Readings(name).Select(key => _places.TryGetValue(key, out T? place) ? place : null).FirstOrDefault(place => place is not null);

    public T Parse(string name) => Find(Check.Name(name)) ?? throw Unknown(name);

    private ArgumentException Unknown(string name)
    {
        string bare = _titles.Readings(name).OrderBy(key => key.Length).First();
        string nearest = string.Join(", ", NearestNames.To(bare, _spellings.Select(spelling => (spelling.Key, $"{spelling.Place}"))));
        return Check.Invalid("unknown-place", nameof(name), Phrase.Of(
            $"{NearestNames.Quote(name)} is not an Italian {_kind}. Nearest names: {nearest}.",
            $"{NearestNames.Quote(name)} non è una {_kind} italiana. Nomi più simili: {nearest}."));
    }
}
