using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Sites;

/// <summary>The municipalities that an unknown name may have been meant for.</summary>
internal static class MunicipalitySuggestions
{
    private const int Fewest = 3;
    private const int Most = 6;

    private static readonly Regex Word = new(@"[\p{L}\p{M}]+", RegexOptions.CultureInvariant);

    private static readonly Dictionary<Municipality, string[]> WordsOf =
        Municipality.All.ToDictionary(town => town, town => new[] { town.Name, town.OtherName }.OfType<string>().Select(Words).ToArray());

    /// <summary>First the names that start with the words typed, then those that hold them, the larger town first; then the fewest slips.</summary>
    /// <param name="name">What was typed.</param>
    /// <param name="spellings">The folded spellings of the municipalities that may be suggested.</param>
    public static IEnumerable<string> For(string name, (string Key, Municipality Town)[] spellings)
    {
        string typed = Words(NearestNames.Cut(name));
        string[] whole =
        [
            .. spellings.Select(spelling => spelling.Town).Distinct()
                .Where(town => WordsOf[town].Any(words => words.Contains(typed)))
                .OrderByDescending(town => WordsOf[town].Any(words => words.StartsWith(typed, StringComparison.Ordinal)))
                .ThenByDescending(town => town.Side)
                .Take(Most)
                .Select(town => town.ToString()),
        ];
        string[] nearest = NearestNames.To(NameFolding.Fold(Saints.Levelled(name)), spellings.Select(spelling => (spelling.Key, $"{spelling.Town}")));
        return whole.Union(nearest).Take(Math.Max(whole.Length, Fewest));
    }

    /// <summary>The folded words, each between spaces.</summary>
    private static string Words(string name) =>
        $" {string.Join(" ", Word.Matches(Saints.Levelled(name)).Cast<Match>().Select(word => NameFolding.Fold(word.Value)))} ";
}
