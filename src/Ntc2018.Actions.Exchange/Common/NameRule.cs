using System.Text;

namespace Ntc2018.Actions.Exchange;

/// <summary>The names that a format can hold.</summary>
/// <param name="Format">The format, for messages.</param>
/// <param name="Longest">The most characters.</param>
/// <param name="Reserved">For a line-based file, the characters that its syntax cannot escape. Null for a format that escapes all.</param>
/// <param name="ReservedStarts">What would make the name a keyword.</param>
internal sealed record NameRule(string Format, int Longest, string? Reserved = null, params string[] ReservedStarts)
{
    /// <summary>Excel holds 32,767 characters in a cell; one is left for the apostrophe of CSV.</summary>
    public const int LongestInCell = 32_766;

    private const int Shown = 60;

    /// <summary>Whether the program reads its files in a Western code page, and not as Unicode.</summary>
    public bool IsWestern { get; init; }

    /// <summary>The most cases that one combination may name.</summary>
    public int MostTerms { get; init; } = int.MaxValue;

    /// <summary>Whether a case in which the program weighs the model can hold no other load.</summary>
    public bool WeighsApart { get; init; }

    /// <summary>The seismic cases that a response-spectrum case of the program can replace.</summary>
    public IReadOnlyList<ActionType> Spectra { get; init; } = [];

    public void Require(string name, Encoding? encoding, string parameter)
    {
        if (Objection(name, encoding) is { } objection)
            throw Refusal(name, objection, parameter);
    }

    public ArgumentException Refusal(string name, Phrase objection, string parameter)
    {
        string shown = name.Length > Shown ? name.Substring(0, Shown) + "..." : name;
        return Check.Invalid("name-not-writable", parameter, Phrase.Of(
            $"{Format} cannot hold the name '{shown}': {objection}. Rename it.", $"{Format} non ammette il nome '{shown}': {objection}. Cambiarlo."));
    }

    private static bool Survives(string name, Encoding encoding)
    {
        // The caller's encoding may be set to throw, or to swap a character for one that looks like it.
        var lenient = (Encoding)encoding.Clone();
        lenient.EncoderFallback = EncoderFallback.ReplacementFallback;
        return lenient.GetString(lenient.GetBytes(name)) == name;
    }

    private Phrase? Objection(string name, Encoding? encoding)
    {
        if (name.Length > Longest)
            return Phrase.Of($"it has {name.Length} characters, and the most is {Longest}", $"ha {name.Length} caratteri, e il massimo è {Longest}");
        bool isAscii = name.All(letter => letter <= '~');
        if (!isAscii && !Survives(name, TextFile.Utf8))
            return new("it holds half of a surrogate pair, which is not text", "contiene metà di una coppia surrogata, che non è testo");
        if (Reserved is not null && LineObjection(name, Reserved, encoding) is { } objection)
            return objection;
        return isAscii || encoding is null || Survives(name, encoding) ? null : Phrase.Of(
            $"the writer's encoding, {encoding.WebName}, lacks one of its characters",
            $"la codifica in uso, {encoding.WebName}, non ha uno dei suoi caratteri");
    }

    private Phrase? LineObjection(string name, string reserved, Encoding? encoding)
    {
        foreach (char letter in name)
        {
            if (char.IsControl(letter) || reserved.Contains(letter))
            {
                string shown = char.IsControl(letter) ? ModelText.CodePoint(letter) : $"[{letter}]";
                return Phrase.Of($"the format has no way to escape {shown}", $"il formato non può rappresentare {shown}");
            }

            if (IsWestern && letter > 'ÿ')
            {
                string point = ModelText.CodePoint(letter);
                return Phrase.Of($"the file is in a Western code page, which lacks {point}", $"il file ha una codifica occidentale, priva di {point}");
            }

            if (IsWestern && letter > '~' && encoding is UTF8Encoding)
            {
                return Phrase.Of(
                    $"the program would misread [{letter}] in UTF-8; a path, or a writer in Windows-1252, can carry it",
                    $"il programma leggerebbe male [{letter}] in UTF-8; occorre un percorso o un writer in Windows-1252");
            }
        }

        if (name != name.Trim())
            return new("the spaces at its ends would be lost", "gli spazi alle estremità andrebbero persi");
        return ReservedStarts.FirstOrDefault(start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase)) is { } keyword
            ? Phrase.Of($"a line that starts with {keyword} is a command", $"una riga che inizia con {keyword} è un comando")
            : null;
    }
}
