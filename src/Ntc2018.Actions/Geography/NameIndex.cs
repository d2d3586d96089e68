namespace Ntc2018.Actions;

/// <summary>Looks up places by any of their spellings, with or without a title such as "Provincia di" in front.</summary>
internal sealed class NameIndex<T>
    where T : class
{
    // Folding joins the words, so "del" also serves "dell'Aquila" and "della Spezia".
    private static readonly string[] Links = ["", "di", "del", "dell", "della", "de", "d", "of"];

    private readonly string _kind;
    private readonly string[] _titles;
    private readonly (string Key, T Place)[] _spellings;
    private readonly Dictionary<string, T> _places;

    /// <param name="kind">What the places are, for messages: "province".</param>
    /// <param name="titles">The words that may come before a name.</param>
    /// <param name="places">The places; the ToString of each is its name in messages.</param>
    /// <param name="spellings">Every name and abbreviation of a place. Two places may not share one.</param>
    public NameIndex(string kind, string[] titles, IEnumerable<T> places, Func<T, IEnumerable<string>> spellings)
    {
        _kind = kind;
        _titles = ["", .. titles.SelectMany(title => Links.Select(link => NameFolding.Fold(title) + link))];
        _spellings = [.. places.SelectMany(place => spellings(place).Select(name => (NameFolding.Fold(name), place))).Distinct()];
        _places = _spellings.ToDictionary(spelling => spelling.Key, spelling => spelling.Place);
    }

    public T? Find(string? name) => name is null
        ? null
        : Readings(name).Select(key => _places.TryGetValue(key, out T? place) ? place : null).FirstOrDefault(place => place is not null);

    public T Parse(string name) => Find(Check.Name(name)) ?? throw Unknown(name);

    private ArgumentException Unknown(string name)
    {
        string bare = Readings(name).OrderBy(key => key.Length).First();
        string[] nearest = NearestNames.To(bare, _spellings.Select(spelling => (spelling.Key, $"{spelling.Place}")));
        return EnglishOnly.Invalid(
            nameof(name), $"{NearestNames.Quote(name)} is not an Italian {_kind}. Nearest names: {string.Join(", ", nearest)}.");
    }

    private IEnumerable<string> Readings(string name)
    {
        string key = NameFolding.Fold(name);
        return _titles.Where(title => key.StartsWith(title, StringComparison.Ordinal)).Select(title => key.Substring(title.Length));
    }
}
