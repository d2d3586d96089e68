using System.Globalization;

namespace Ntc2018.Actions;

/// <summary>A piece of plain text in English and in Italian. Numbers in the Italian text have a decimal comma.</summary>
[TypeFormatterSource]
public sealed record Phrase
{
    // The runs of the Italian text (true) or of the English one; null if it is all our own words.
    private readonly Func<bool, IEnumerable<PhraseRun>>? _runs;

    internal Phrase(string english, string italian) => (English, Italian) = (english, italian);

    private Phrase(string english, string italian, Func<bool, IEnumerable<PhraseRun>> runs) => (English, Italian, _runs) = (english, italian, runs);

    /// <summary>The English text.</summary>
    public string English { get; }

    /// <summary>The Italian text.</summary>
    public string Italian { get; }

    internal static Phrase Empty { get; } = Verbatim("");

    /// <summary>The English text.</summary>
    public override string ToString() => English;

    /// <summary>Whether both languages read the same as the other's.</summary>
    public bool Equals(Phrase? other) => other is not null && English == other.English && Italian == other.Italian;

    /// <inheritdoc/>
    public override int GetHashCode() => (English, Italian).GetHashCode();

    /// <summary>A name or a user's text, the same in both languages. A report prints it as typed, and finds no symbol in it.</summary>
    internal static Phrase Verbatim(string text) => new(text, text, _ => [new(text, IsVerbatim: true)]);

    /// <summary>A rounded number, with a point in English and a comma in Italian.</summary>
    internal static Phrase Number(double value, int typedDigits = Numbers.TypedDigits)
    {
        string english = Numbers.Format(value, typedDigits), italian = Numbers.WithDecimalComma(english);
        return new(english, italian, inItalian => [new(inItalian ? italian : english, Number: value)]);
    }

    /// <summary>Our own mathematical text, in which a point between digits is a decimal point.</summary>
    internal static Phrase Mathematical(string text) => new(text, Numbers.WithDecimalComma(text));

    /// <summary>Fills each hole in its language: doubles are rounded and localised, phrases and clauses translated, the rest kept.</summary>
    internal static Phrase Of(FormattableString english, FormattableString italian)
    {
        Phrase[] inEnglish = Holes(english), inItalian = ReferenceEquals(english, italian) ? inEnglish : Holes(italian);
        (string englishFormat, string italianFormat) = (english.Format, italian.Format);
        return new(
            Fill(englishFormat, inEnglish, p => p.English), Fill(italianFormat, inItalian, p => p.Italian),
            isItalian => isItalian ? PhraseRun.Of(italianFormat, inItalian, true) : PhraseRun.Of(englishFormat, inEnglish, false));
    }

    /// <summary>A template that has no words of its own, only holes.</summary>
    internal static Phrase Of(FormattableString both) => Of(both, both);

    internal static Phrase Join(string separator, IEnumerable<Phrase> phrases)
    {
        Phrase[] all = [.. phrases];
        return new(
            string.Join(separator, all.Select(p => p.English)), string.Join(separator, all.Select(p => p.Italian)),
            italian => all.SelectMany((p, i) => i == 0 ? p.Runs(italian) : p.Runs(italian).Prepend(new(separator))));
    }

    internal static Phrase From(object? value) => value switch
    {
        null => Empty,
        Phrase phrase => phrase,
        double number => Number(number),
        Clause clause => clause.Text,
        _ => Verbatim(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };

    /// <summary>The text of one language, cut where our words, users' text and numbers meet.</summary>
    internal IEnumerable<PhraseRun> Runs(bool italian) => _runs?.Invoke(italian) ?? [new(italian ? Italian : English)];

    private static Phrase[] Holes(FormattableString template) => Array.ConvertAll(template.GetArguments(), From);

    private static string Fill(string format, Phrase[] holes, Func<Phrase, string> language) =>
        string.Format(CultureInfo.InvariantCulture, format, Array.ConvertAll(holes, hole => (object)language(hole)));
}
