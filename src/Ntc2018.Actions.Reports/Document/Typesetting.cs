using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Reports;

/// <summary>Puts the core's phrases and formulas in one language, with true subscripts and minus signs.</summary>
internal static class Typesetting
{
    /// <summary>The symbols that the core writes inside sentences, as a letter and its subscripts. None is a word in either language.</summary>
    private static readonly (string Letter, string Subscripts)[] Symbols =
    [
        ("c", "pe,10|pe,1|pe0?|pi|pm|[defprtF]"), ("q", "f,d|sk|sn|se|[bkprs]"), ("v", "b,0|cr|[bmr]"), ("z", "min|[0eij]"), ("a", "g"),
        ("C", "[CEUt]"), ("F", "[hiov]"), ("Q", "k[1j]?"), ("S", "De|[dST]"), ("T", "min|max|[01BCDEFR]"), ("V", "[NRS]"), ("W", "[ij]"),
        ("H", "k"), ("M", "ti"), ("e", "a"), ("P", "VR"), ("ΔT", "[uM]"), ("α", "[AnRT]"), ("γ", "G[12]|Q[1j]?|P"), ("ψ", "[012][1j]?|λα?"),
        ("μ", "[123sw]"),
    ];

    private static readonly Regex InSentence = Finder(Symbols);

    // G1 and Ad are also what users call their load cases, so they are symbols only in the code's own expressions.
    private static readonly Regex InExpression = Finder([.. Symbols, ("G", "[12]"), ("A", "d")]);

    private static readonly Regex Hyphen = new(@"(?<=^|[ (])-(?=\d)");

    public static string Text(this ReportLanguage language, Phrase phrase) =>
        language == ReportLanguage.Italian ? phrase.Italian : phrase.English;

    public static string Text(this ReportLanguage language, string english, string italian) => language.Text(new Phrase(english, italian));

    /// <summary>A phrase made of numbers and units.</summary>
    public static string Number(this ReportLanguage language, Phrase phrase) => Hyphen.Replace(language.Text(phrase), "−");

    public static string Number(this ReportLanguage language, double value) => language.Number(Phrase.Number(value));

    public static RichText Math(this ReportLanguage language, Formula formula) =>
        new(formula.Parts.Select(part => (language.Number(part.Text), part.Kind)));

    /// <summary>Our own markup, such as "q_p". Never a user's text.</summary>
    public static RichText Math(this ReportLanguage language, string markup) => language.Math(Formula.Parse(markup));

    /// <summary>A sentence of the core, with the code's symbols in it set as symbols.</summary>
    public static RichText Prose(this ReportLanguage language, Phrase phrase)
    {
        string text = language.Number(phrase);
        string[] pieces = (text.Contains("·Qkj") ? InExpression : InSentence).Split(text);
        return new(pieces.Select((piece, i) => (piece, i % 3 == 2 ? FormulaPartKind.Subscript : FormulaPartKind.Baseline)));
    }

    /// <summary>A value that may be the user's own words. Only a translated or mathematical one with an operator is surely the core's.</summary>
    public static RichText Value(this ReportLanguage language, Phrase phrase) =>
        (phrase.English != phrase.Italian && phrase.English.Contains(" = ")) || phrase.English.Contains(" · ")
            || phrase.English.Contains("·Qkj")
            ? language.Prose(phrase)
            : language.Text(phrase);

    private static Regex Finder((string Letter, string Subscripts)[] symbols) =>
        new($@"(?<![\w+-])(?:{string.Join("|", symbols.Select(s => $"(?<letter>{s.Letter})(?<subscript>{s.Subscripts})"))})(?!\w)");
}
