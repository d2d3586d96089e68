using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Reports;

/// <summary>One line of text with subscripts and superscripts. It holds only characters that XML allows.</summary>
internal sealed class RichText
{
    private static readonly Regex Breaks = new(@"\r\n|[\t\n\r\u0085\u2028\u2029]");
    private static readonly Regex Unprintable =
        new(@"[\p{Cc}\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]");

    private static readonly Regex Capital = new(@"^(?!Reynolds)(?:[A-Z](?=[a-z]{2})|A$|Da$|To$)");

    // The name of a case or a face, such as W-X4, which must not break at its hyphen.
    private static readonly Regex SignedAxis = new(@"(?<=^|[ \u00A0(·,])([A-Z]{0,3}-[XYZ][\w+-]{0,6})");

    public RichText(IEnumerable<(string Text, FormulaPartKind Kind)> spans)
    {
        List<(string Text, FormulaPartKind Kind)> merged = [];
        foreach ((string text, FormulaPartKind kind) in spans.Where(span => span.Text.Length > 0))
        {
            string clean = text.All(IsOrdinary) ? text : Unprintable.Replace(Breaks.Replace(text, " "), "\uFFFD");
            if (merged.Count > 0 && merged[merged.Count - 1].Kind == kind)
                merged[merged.Count - 1] = (merged[merged.Count - 1].Text + clean, kind);
            else
                merged.Add((clean, kind));
        }

        Spans = merged.ToArray();
    }

    public IReadOnlyList<(string Text, FormulaPartKind Kind)> Spans { get; }

    public bool IsEmpty => Spans.Count == 0;

    public static implicit operator RichText(string text) => new([(text, FormulaPartKind.Baseline)]);

    public static RichText operator +(RichText left, RichText right) => new(left.Spans.Concat(right.Spans));

    /// <summary>The parts that are not empty, with a separator between them.</summary>
    public static RichText Join(RichText separator, IEnumerable<RichText> parts) =>
        new(parts.Where(part => !part.IsEmpty).SelectMany((part, i) => i == 0 ? part.Spans : separator.Spans.Concat(part.Spans)));

    /// <summary>A span's text cut so that the pieces at odd places are names that must stay on one line.</summary>
    public static string[] SplitAtNames(string text) => text.Contains("-") && text.Any(char.IsWhiteSpace) ? SignedAxis.Split(text) : [text];

    /// <summary>A heading of ours as it goes inside a sentence.</summary>
    public RichText Uncapitalised() =>
        new(Spans.Select((span, i) => i == 0 ? (Capital.Replace(span.Text, letter => letter.Value.ToLowerInvariant()), span.Kind) : span));

    /// <summary>The text with the tags that HTML and Markdown share.</summary>
    public string ToMarkup(Func<string, string> escape) => string.Concat(Spans.Select(span => span.Kind switch
    {
        FormulaPartKind.Subscript => $"<sub>{escape(span.Text)}</sub>",
        FormulaPartKind.Superscript => $"<sup>{escape(span.Text)}</sup>",
        _ => escape(span.Text),
    }));

    public override string ToString() => string.Concat(Spans.Select(span => span.Text));

    private static bool IsOrdinary(char letter) => letter is (>= ' ' and <= '~') or (>= '\u00A0' and < '\u2028') or (> '\u2029' and < '\uD800');
}
