namespace Ntc2018.Actions;

/// <summary>The titles that may come before the name of a place, such as "Provincia di" or "Comune dell'".</summary>
/// <param name="titles">The titles without their prepositions.</param>
internal sealed class NameTitles(params string[] titles)
{
    // Folding joins the words, so "del" also serves "dell'Aquila" and "della Spezia".
    private static readonly string[] Links = ["di", "", "del", "dell", "della", "de", "d", "of"];

    private readonly string[] _prefixes = ["", .. titles.SelectMany(title => Links.Select(link => NameFolding.Fold(title) + link))];

    /// <summary>The folded name as it is, and then without each title that it starts with.</summary>
    public IEnumerable<string> Readings(string name)
    {
        string key = NameFolding.Fold(name);
        return _prefixes.Where(prefix => key.StartsWith(prefix, StringComparison.Ordinal)).Select(prefix => key.Substring(prefix.Length));
    }
}
