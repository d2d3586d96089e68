using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Ntc2018.Actions;

/// <summary>A symbol or an expression, as parts that a renderer sets on, below or above the line.</summary>
[TypeFormatterSource]
public sealed class Formula
{
    /// <summary>More than the library has templates. A few hold numbers, so there must be an end to those that are kept.</summary>
    private const int MostKept = 5000;

    // Every explanation shares the parts of its templates, which would otherwise be most of its memory.
    private static readonly ConcurrentDictionary<string, Formula> Parsed = new(StringComparer.Ordinal);
    private static readonly Regex Scripts = new(@"(_[\p{L}\d]+(?:,[\p{L}\d]+)*|\^-?\d+(?:\.\d+)?)", RegexOptions.CultureInvariant);
    private static readonly Regex Holes = new(@"\{(\d+)\}", RegexOptions.CultureInvariant);
    private static readonly Regex OpenTrigonometry = new(@"(sin|cos|tan)\($", RegexOptions.CultureInvariant);

    private Formula(IEnumerable<FormulaPart> parts) => Parts = parts.Where(p => p.Text.English.Length > 0).Freeze();

    /// <summary>The parts, from left to right.</summary>
    public IReadOnlyList<FormulaPart> Parts { get; }

    /// <summary>The formula on one line, with subscripts run on ("ce") and exponents after "^".</summary>
    public override string ToString() => Write(phrase => phrase.English);

    internal string Write(Func<Phrase, string> language) =>
        string.Concat(Parts.Select(p => (p.Kind == FormulaPartKind.Superscript ? "^" : "") + language(p.Text)));

    /// <summary>Reads our own markup: "c_e", "v_b,0", "k_r^2", "T^-0.33". Never give it a user's text.</summary>
    internal static Formula Parse(string markup) => Parsed.TryGetValue(markup, out Formula? known) ? known
        : Parsed.Count < MostKept ? Parsed.GetOrAdd(markup, Read) : Read(markup);

    /// <summary>A user's name as a symbol, kept as typed.</summary>
    internal static Formula Verbatim(string name) => Plain(Phrase.Verbatim(name));

    /// <summary>The template with each step's symbol in its hole.</summary>
    internal static Formula WithSymbols(FormattableString template) => Fill(template, (step, _) => step.Symbol);

    /// <summary>The template with each step's value in its hole.</summary>
    internal static Formula WithValues(FormattableString template, Func<CalculationStep, Phrase> number) => Fill(template, (step, before) =>
        step.Unit == Measure.Degrees.Symbol && OpenTrigonometry.IsMatch(before)
            ? Plain(Phrase.Of($"{number(step)}°"))
            : Number(number(step), before));

    private static Formula Read(string markup) => new(Scripts.Split(markup).Select((piece, i) => i % 2 == 0
        ? new FormulaPart(FormulaPartKind.Baseline, Phrase.Mathematical(piece))
        : new FormulaPart(piece[0] == '_' ? FormulaPartKind.Subscript : FormulaPartKind.Superscript, Phrase.Mathematical(piece.Substring(1)))));

    private static Formula Fill(FormattableString template, Func<CalculationStep, string, Formula> show)
    {
        string[] pieces = Holes.Split(template.Format);
        return new(pieces.SelectMany((piece, i) => (i % 2 == 0 ? Parse(piece) : Hole(piece, pieces[i - 1], i == 1)).Parts));

        Formula Hole(string index, string before, bool isFirst)
        {
            // Only the very start of a formula has nothing before it.
            string context = isFirst || before.Length > 0 ? before : " ";
            return template.GetArgument(int.Parse(index, CultureInfo.InvariantCulture)) switch
            {
                CalculationStep step => show(step, context),
                double number => Number(Phrase.Number(number), context),
                FormattableString nested => Fill(nested, show),
                Formula symbol => symbol,
                var text => Plain(Phrase.From(text)),
            };
        }
    }

    private static Formula Number(Phrase value, string before)
    {
        bool opens = before.Length == 0 || before.EndsWith("(", StringComparison.Ordinal) || before.EndsWith("; ", StringComparison.Ordinal);
        return Plain(value.English[0] == '-' && !opens ? Phrase.Of($"({value})") : value);
    }

    private static Formula Plain(Phrase text) => new([new FormulaPart(FormulaPartKind.Baseline, text)]);
}
