using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Sites;

/// <summary>The word for a saint in a name, which people shorten to "S.", "SS." or "S.ta", or write without its elision.</summary>
internal static class Saints
{
    // No name has more than two.
    private const int MostInName = 3;

    private static readonly string[] Forms = ["San", "Sant", "Santa", "Santo", "Santi", "Saint", "St"];

    private static readonly Regex Word = new(
        @"(?<![\p{L}\p{M}])(?:s\.?t[aoi]|s\.s|ss?|st|san|sant[aoi]?|saint|sankt)(?![\p{L}\p{M}])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>The name with each saint's word in every full form; nothing if it has no such word.</summary>
    public static IEnumerable<string> Spellings(string name)
    {
        string[] pieces = Word.Split(name, MostInName + 1);
        IEnumerable<string> spellings = pieces.Length > 1 ? [pieces[0]] : [];
        foreach (string piece in pieces.Skip(1))
            spellings = spellings.SelectMany(_ => Forms, (start, form) => start + form + piece);
        return spellings;
    }

    /// <summary>The name with one word for every saint.</summary>
    public static string Levelled(string name) => Word.Replace(name, Forms[0]);
}
