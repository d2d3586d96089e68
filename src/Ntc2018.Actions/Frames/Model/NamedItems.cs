namespace Ntc2018.Actions;

/// <summary>The nodes, the members or the shells of a model: a list in the order given, and a way from a name to its item.</summary>
/// <param name="kind">What one item is, as in "no {kind} is named": a masculine noun in Italian.</param>
internal sealed class NamedItems<T>(Phrase kind)
{
    private readonly Dictionary<string, T> _byName = new(StringComparer.Ordinal);
    private readonly List<T> _items = [];

    public IReadOnlyList<T> Items => field ??= _items.AsReadOnly();

    /// <summary>Adds the item that is made from its place in the list.</summary>
    public void Add(string? name, string parameter, Func<int, T> make)
    {
        name = Check.Name(name, parameter);
        if (_items.Count == Check.MostItems)
        {
            throw Check.Invalid("too-many-items", parameter, Phrase.Of(
                $"{parameter} has more than {Check.MostItems} items. Load the model in parts.",
                $"{parameter} ha più di {Check.MostItems} elementi. Caricare il modello per parti."));
        }

        if (_byName.ContainsKey(name))
        {
            throw Check.Invalid("name-repeated", parameter, Phrase.Of(
                $"More than one {kind} is named '{name}'. Give each its own name.", $"Più di un {kind} ha nome '{name}'. Dare a ciascuno un nome proprio."));
        }

        _items.Add(_byName[name] = make(_items.Count));
    }

    public T? Find(string? name) => name is not null && _byName.TryGetValue(name, out T? item) ? item : default;

    public T Get(string? name, string parameter) => Find(Check.NotNull(name, parameter)) ?? throw Check.Invalid("name-unknown", parameter, Phrase.Of(
        $"No {kind} is named '{name}'. Names are case-sensitive; the model has: {NameList.Of(_byName.Keys)}.",
        $"Nessun {kind} ha nome '{name}'. Maiuscole e minuscole sono distinte; il modello contiene: {NameList.Of(_byName.Keys)}."));
}
