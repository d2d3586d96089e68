using System.Text;
using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Reports;

/// <summary>Puts the core's phrases and formulas in one language, with true subscripts and minus signs.</summary>
internal static class Typesetting
{
    /// <summary>The symbols that the core writes inside sentences, as a letter and its subscripts. None is a word in either language.</summary>
    private static readonly (string Letter, string Subscripts)[] Symbols =
    [
        ("c", "pe,10|pe,1|pe0?|pi|pm|[defprtF]"), ("q", "f,d|sk|sn|se|[abkprs]"), ("v", "b,0|cr|[bgmr]"), ("z", "min|[0eijG]"), ("a", "g"),
        ("C", "[CEUt]"), ("F", "[abhiov]"), ("Q", "k[1j]?"), ("S", "De|[adST]"), ("T", "min|max|[01aBCDEFR]"), ("V", "[NRS]"), ("W", "[aij]"),
        ("H", "k"), ("M", "ti"), ("e", "a"), ("P", "VR"), ("ΔT", "[uM]"), ("α", "[AnRT]"), ("γ", "G[12]|Q[1j]?|P"), ("ψ", "[012][1j]?|λα?"),
        ("μ", "[123dsw]"), ("k", "mod|[hvw]"), ("δ", "s"), ("d", "g"), ("y", "G"), ("p", "a"), ("w", "a"),
    ];

    private static readonly Regex InSentence = Finder(Symbols);

    // G1 and Ad are also what users call their load cases, so they are symbols only in the code's own expressions.
    private static readonly Regex InExpression = Finder([.. Symbols, ("G", "[12]"), ("A", "d")]);

    private static readonly Regex Hyphen = new(@"(?<=^|[ (])-(?=\d)");
    private static readonly Regex Exponent = new(@"^(\(?−?[\d.,]+\)?|\p{IsGreek})$"), Fraction = new(@"\^\((?<script>[\d /]+)\)");
    private static readonly Regex Coefficient = new(@"\bcp[ei](\([^()]*\))? = $", RegexOptions.RightToLeft);
    private static readonly Regex Unit = new(@"^(°| (m|m²|m/s|kN|kN/m|kN/m²|kN·m|s|g|t))(?![\w/·²³])");

    public static string Text(this ReportLanguage language, Phrase phrase) =>
        language == ReportLanguage.Italian ? phrase.Italian : phrase.English;

    public static string Text(this ReportLanguage language, string english, string italian) => language.Text(new Phrase(english, italian));

    /// <summary>A phrase made of numbers and units, with no user's text.</summary>
    public static string Number(this ReportLanguage language, Phrase phrase) => Hyphen.Replace(language.Text(phrase), "−");

    public static string Number(this ReportLanguage language, double value) => language.Number(Phrase.Number(value));

    /// <summary>An SI value in a unit, to the decimals of its kind and without the unit's symbol.</summary>
    public static string Fixed(this ReportLanguage language, double value, Measure unit) =>
        language.Number(Decimals.Print(unit.FromSI(value), Decimals.For(unit.FromSI(value), unit.Symbol)));

    public static RichText Math(this ReportLanguage language, Formula formula)
    {
        (Passage Passage, FormulaPartKind Kind)[] parts =
            [.. formula.Parts.Select(part => (new Passage(part.Text.Runs(language == ReportLanguage.Italian)), part.Kind))];
        return new(parts.SelectMany((part, i) => AwaitsExponent(i) ? [(part.Passage.Text.TrimEnd('^'), part.Kind)]
            : AwaitsExponent(i - 1) ? [(part.Passage.Text.Trim('(', ')'), FormulaPartKind.Superscript)]
            : part.Passage.Spans(Fraction, part.Kind, FormulaPartKind.Superscript)));

        // An exponent that stands in a hole is a part of its own, after a caret.
        bool AwaitsExponent(int i) => i >= 0 && i + 1 < parts.Length && parts[i].Passage.Text.EndsWith("^", StringComparison.Ordinal)
            && Exponent.IsMatch(parts[i + 1].Passage.Text);
    }

    /// <summary>Our own markup, such as "q_p". Never a user's text.</summary>
    public static RichText Math(this ReportLanguage language, string markup) => language.Math(Formula.Parse(markup));

    /// <summary>A phrase with the code's symbols set as symbols, and its users' text as typed.</summary>
    public static RichText Prose(this ReportLanguage language, Phrase phrase) => Typeset(phrase.Runs(language == ReportLanguage.Italian));

    /// <summary>As <see cref="Prose"/>, with each computed number that has a unit, or is a coefficient, cut to the decimals of its kind.</summary>
    public static RichText Value(this ReportLanguage language, Phrase phrase)
    {
        PhraseRun[] runs = [.. phrase.Runs(language == ReportLanguage.Italian).Where(run => run.Text.Length > 0)];
        return Typeset(runs.Select((run, i) => run.Number is { } value && UnitOf(runs, i) is { } unit && (unit == Phrase.Empty || Decimals.Typed(value) is null)
            ? new(language.Text(Decimals.Print(value, Decimals.For(value, unit))))
            : run));
    }

    /// <summary>A cell of numbers, such as "−0.20 / 0.20", each to the decimals of its column.</summary>
    public static RichText Numbers(this ReportLanguage language, Phrase phrase, int decimals) => Typeset(phrase.Runs(language == ReportLanguage.Italian)
        .Select(run => run.Number is { } value ? new(language.Text(Decimals.Print(value, decimals))) : run));

    private static Phrase? UnitOf(PhraseRun[] runs, int number)
    {
        if (number > 0 && !runs[number - 1].IsVerbatim && Coefficient.IsMatch(string.Concat(runs.Take(number).Select(run => run.Text))))
            return Phrase.Empty;
        Match unit = Unit.Match(string.Concat(runs.Skip(number + 1).Take(2).Select(run => run.Text)));
        return unit.Success ? Phrase.Verbatim(unit.Value.Trim()) : null;
    }

    private static RichText Typeset(IEnumerable<PhraseRun> runs)
    {
        var passage = new Passage(runs);
        return new(passage.Spans(passage.Text.Contains("·Qkj") ? InExpression : InSentence, FormulaPartKind.Baseline, FormulaPartKind.Subscript));
    }

    private static Regex Finder((string Letter, string Subscripts)[] symbols) =>
        new($@"(?<![\w+-])(?:{string.Join("|", symbols.Select(s => $"(?<letter>{s.Letter})(?<script>{s.Subscripts})"))})(?!\w)");

    /// <summary>Some runs as one text with true minus signs, which knows the places of what users typed.</summary>
    private sealed class Passage
    {
        private readonly List<bool> _isTyped = [];

        public Passage(IEnumerable<PhraseRun> runs)
        {
            var text = new StringBuilder();
            foreach (PhraseRun run in runs)
            {
                text.Append(run.Text);
                _isTyped.AddRange(Enumerable.Repeat(run.IsVerbatim, run.Text.Length));
            }

            Text = Hyphen.Replace(text.ToString(), hyphen => IsOurs(hyphen) ? "−" : hyphen.Value);
        }

        public string Text { get; }

        /// <summary>The text, with each match in our own words set as its group "letter" and, raised or lowered, its group "script".</summary>
        public IEnumerable<(string Text, FormulaPartKind Kind)> Spans(Regex finder, FormulaPartKind rest, FormulaPartKind script)
        {
            int done = 0;
            foreach (Match match in finder.Matches(Text).Cast<Match>().Where(IsOurs))
            {
                yield return (Text.Substring(done, match.Index - done) + match.Groups["letter"].Value, rest);
                yield return (match.Groups["script"].Value, script);
                done = match.Index + match.Length;
            }

            yield return (Text.Substring(done), rest);
        }

        private bool IsOurs(Match match) => _isTyped.IndexOf(true, match.Index, match.Length) < 0;
    }
}
