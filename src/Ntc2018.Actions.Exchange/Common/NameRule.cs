using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>The names that a format can hold.</summary>
/// <param name="Format">The format, for messages.</param>
/// <param name="Longest">The most characters.</param>
/// <param name="Reserved">
/// For a line-based file in a Western code page, the characters that its syntax cannot escape. Null for a Unicode format that escapes all.
/// </param>
/// <param name="ReservedStarts">What would make the name a keyword.</param>
internal sealed record NameRule(string Format, int Longest, string? Reserved = null, params string[] ReservedStarts)
{
    /// <summary>Excel holds 32,767 characters in a cell; one is left for the apostrophe of CSV.</summary>
    public const int LongestInCell = 32_766;

    private const int Shown = 60;

    public void Require(string name, Encoding? encoding, string parameter)
    {
        if (Objection(name, encoding) is { } objection)
            throw Refusal(name, objection, parameter);
    }

    public ArgumentException Refusal(string name, string objection, string parameter) => EnglishOnly.Invalid(
        parameter, $"{Format} cannot hold the name '{(name.Length > Shown ? name.Substring(0, Shown) + "..." : name)}': {objection}. Rename it.");

    private static bool Survives(string name, Encoding encoding)
    {
        // The caller's encoding may be set to throw, or to swap a character for one that looks like it.
        var lenient = (Encoding)encoding.Clone();
        lenient.EncoderFallback = EncoderFallback.ReplacementFallback;
        return lenient.GetString(lenient.GetBytes(name)) == name;
    }

    private string? Objection(string name, Encoding? encoding)
    {
        if (name.Length > Longest)
            return Phrase.Of($"it has {name.Length} characters, and the most is {Longest}").English;
        if (!Survives(name, TextFile.Utf8))
            return "it holds half of a surrogate pair, which is not text";
        if (Reserved is not null && LineObjection(name, Reserved, encoding) is { } objection)
            return objection;
        return encoding is null || Survives(name, encoding) ? null : $"the writer's encoding, {encoding.WebName}, lacks one of its characters";
    }

    private string? LineObjection(string name, string reserved, Encoding? encoding)
    {
        foreach (char letter in name)
        {
            if (char.IsControl(letter) || reserved.Contains(letter))
                return $"the format has no way to escape {(char.IsControl(letter) ? ModelText.CodePoint(letter) : $"[{letter}]")}";
            if (letter > 'ÿ')
                return $"the file is in a Western code page, which lacks {ModelText.CodePoint(letter)}";
            if (letter > '~' && encoding is UTF8Encoding)
                return $"the program would misread [{letter}] in UTF-8; a path, or a writer in Windows-1252, can carry it";
        }

        if (name != name.Trim())
            return "the spaces at its ends would be lost";
        return ReservedStarts.FirstOrDefault(start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase)) is { } keyword
            ? $"a line that starts with {keyword} is a command"
            : null;
    }
}
