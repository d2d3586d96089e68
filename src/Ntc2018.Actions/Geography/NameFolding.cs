using System.Globalization;
using System.Text;

namespace Ntc2018.Actions;

/// <summary>Reduces the ways in which people type a place name to one key: "Forlì-Cesena" and " FORLI' cesena" are "forlicesena".</summary>
internal static class NameFolding
{
    // A table instead of Unicode normalisation, which throws on lone surrogates and differs between runtimes and globalization modes.
    // It covers Italian and the French, German, Ladin, Friulian and Slovene of bilingual names.
    private static readonly Dictionary<char, string> PlainLetters = new (string Plain, string Marked)[]
    {
        ("a", "àáâãäåÀÁÂÃÄÅ"), ("e", "èéêëÈÉÊË"), ("i", "ìíîïıÌÍÎÏİ"), ("o", "òóôõöÒÓÔÕÖ"), ("u", "ùúûüÙÚÛÜ"),
        ("c", "çćčÇĆČ"), ("n", "ñÑ"), ("s", "šŠ"), ("z", "žŽ"), ("ss", "ßẞ"),
    }.SelectMany(row => row.Marked.Select(letter => (letter, row.Plain))).ToDictionary(pair => pair.letter, pair => pair.Plain);

    /// <summary>The text in lower case, without accents, apostrophes, spaces and punctuation. Any other character is kept.</summary>
    public static string Fold(string text)
    {
        var key = new StringBuilder();
        foreach (char letter in text)
        {
            if (PlainLetters.TryGetValue(letter, out string? plain))
                key.Append(plain);
            else if (!IsIgnored(letter))
                key.Append(char.ToLowerInvariant(letter));
        }

        return key.ToString();
    }

    // The categories hold combining accents, the accents and modifier letters typed as apostrophes, and invisible marks from pasted text.
    private static bool IsIgnored(char letter) => char.IsWhiteSpace(letter) || char.IsPunctuation(letter) || char.GetUnicodeCategory(letter)
        is UnicodeCategory.NonSpacingMark or UnicodeCategory.ModifierSymbol or UnicodeCategory.ModifierLetter or UnicodeCategory.Format;
}
