using System.Globalization;

namespace Ntc2018.Actions;

/// <summary>A piece of plain text in English and in Italian. Numbers in the Italian text have a decimal comma.</summary>
[TypeFormatterSource]
public sealed record Phrase
{
    internal Phrase(string english, string italian) => (English, Italian) = (english, italian);

    /// <summary>The English text.</summary>
    public string English { get; }

    /// <summary>The Italian text.</summary>
    public string Italian { get; }

    internal static Phrase Empty { get; } = Verbatim("");

    /// <summary>The English text.</summary>
    public override string ToString() => English;

    /// <summary>A name or a user's text, the same in both languages.</summary>
    internal static Phrase Verbatim(string text) => new(text, text);

    /// <summary>A rounded number, with a point in English and a comma in Italian.</summary>
    internal static Phrase Number(double value) => Mathematical(Numbers.Format(value));

    /// <summary>Our own mathematical text, in which a point between digits is a decimal point.</summary>
    internal static Phrase Mathematical(string text) => new(text, Numbers.WithDecimalComma(text));

    /// <summary>Fills each hole in its language: doubles are rounded and localised, phrases and clauses translated, the rest kept.</summary>
    internal static Phrase Of(FormattableString english, FormattableString italian) =>
        new(Fill(english, p => p.English), Fill(italian, p => p.Italian));

    /// <summary>A template that has no words of its own, only holes.</summary>
    internal static Phrase Of(FormattableString both) => Of(both, both);

    internal static Phrase Join(string separator, IEnumerable<Phrase> phrases)
    {
        Phrase[] all = [.. phrases];
        return new(string.Join(separator, all.Select(p => p.English)), string.Join(separator, all.Select(p => p.Italian)));
    }

    internal static Phrase From(object? value) => value switch
    {
        null => Empty,
        Phrase phrase => phrase,
        double number => Number(number),
        Clause clause => clause.Text,
        _ => Verbatim(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };

    private static string Fill(FormattableString template, Func<Phrase, string> language) =>
        string.Format(CultureInfo.InvariantCulture, template.Format, [.. template.GetArguments().Select(a => (object)language(From(a)))]);
}
