using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Reports;

/// <summary>One line of text with subscripts and superscripts. It holds only characters that XML allows.</summary>
internal sealed class RichText
{
    private static readonly Regex Breaks = new(@"\r\n|[\t\n\r\u0085\u2028\u2029]");
    private static readonly Regex Unprintable =
        new(@"[\p{Cc}\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]");

    public RichText(IEnumerable<(string Text, FormulaPartKind Kind)> spans)
    {
        List<(string Text, FormulaPartKind Kind)> merged = [];
        foreach ((string text, FormulaPartKind kind) in spans.Where(span => span.Text.Length > 0))
        {
            string clean = Unprintable.Replace(Breaks.Replace(text, " "), "\uFFFD");
            if (merged.Count > 0 && merged[merged.Count - 1].Kind == kind)
                merged[merged.Count - 1] = (merged[merged.Count - 1].Text + clean, kind);
            else
                merged.Add((clean, kind));
        }

        Spans = merged;
    }

    public IReadOnlyList<(string Text, FormulaPartKind Kind)> Spans { get; }

    public bool IsEmpty => Spans.Count == 0;

    public static implicit operator RichText(string text) => new([(text, FormulaPartKind.Baseline)]);

    public static RichText operator +(RichText left, RichText right) => new(left.Spans.Concat(right.Spans));

    /// <summary>The parts that are not empty, with a separator between them.</summary>
    public static RichText Join(RichText separator, IEnumerable<RichText> parts) =>
        new(parts.Where(part => !part.IsEmpty).SelectMany((part, i) => i == 0 ? part.Spans : separator.Spans.Concat(part.Spans)));

    /// <summary>The text with the tags that HTML and Markdown share.</summary>
    public string ToMarkup(Func<string, string> escape) => string.Concat(Spans.Select(span => span.Kind switch
    {
        FormulaPartKind.Subscript => $"<sub>{escape(span.Text)}</sub>",
        FormulaPartKind.Superscript => $"<sup>{escape(span.Text)}</sup>",
        _ => escape(span.Text),
    }));

    public override string ToString() => string.Concat(Spans.Select(span => span.Text));
}
