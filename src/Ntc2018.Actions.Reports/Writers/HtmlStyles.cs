using System.Globalization;

namespace Ntc2018.Actions.Reports;

/// <summary>The style sheet of a report, with the header and the footer of its printed pages.</summary>
internal static class HtmlStyles
{
    private const string Font = "Arial, 'Liberation Sans', Helvetica, sans-serif";

    public static IEnumerable<string> Of(ReportDocument document)
    {
        string small = $"font: 7.5pt {Font}; color: #{Page.Muted}";
        return
        [
            $"@page {{ size: A4; margin: {Pt(Page.TopMargin)} {Pt(Page.SideMargin - 0.5)} {Pt(Page.BottomMargin)};",
            $"  @top-left {{ content: {Quoted(document.Header.Left)}; {small} }} @top-right {{ content: {Quoted(document.Header.Right)}; {small} }}",
            $"  @bottom-center {{ content: '{document.Footer.Page}' counter(page) '{document.Footer.Of}' counter(pages); {small} }} }}",
            document.HasCover ? "@page :first { @top-left { content: none } @top-right { content: none } @bottom-center { content: none } }" : "",
            $"body {{ font-family: {Font}; background: #fff; margin: 0 auto; max-width: {Pt(Page.TextWidth)};",
            "  overflow-wrap: break-word; print-color-adjust: exact }",
            .. TextStyle.All.Select(Rule),
            $"sub, sup {{ font-size: {Markup.Whole(100 * TextWidth.ScriptSize)}%; line-height: 0 }} .name {{ white-space: nowrap }}",
            "p, li, tr, figure { break-inside: avoid } h2, h3, h2 + p, h3 + .aside, .caption, .notes strong { break-after: avoid }",
            $".notes {{ border-left: 3pt solid #{Page.Warning}; background: #{Page.WarningShade}; margin-top: {Pt(TextStyle.NoteTitle.Before)} }}",
            ".notes strong { display: block; margin: 0 6pt } .notes ol { margin: 0; padding: 0 } .notes li { position: relative; left: -3pt }",
            "table { border-collapse: separate; border-spacing: 0; table-layout: fixed }",
            $"th, td {{ padding: {Pt(Page.CellPadding)} {Pt(Page.CellMargin)}; border-bottom: {Pt(Page.RuleWidth)} solid #{Page.Rule}; vertical-align: top }}",
            $"th {{ background: #{Page.Shade}; text-align: left }} .number, .result {{ text-align: right }}",
            $".inset {{ padding-left: {Pt(Page.CellMargin + Page.CellInset)} }}",
            $"figure {{ margin: {Pt(IllustrationBlock.SpaceAbove)} 0 0 }} figure div {{ margin: 0 auto; max-width: 100% }}",
            "figure svg, figure img { display: block; width: 100%; height: auto }",
            "nav a { display: flex; align-items: last baseline; color: inherit; text-decoration: none }",
            $"nav i {{ flex: 1 0 {Pt(ContentsBlock.PageColumn / 2)}; margin: 0 2pt; border-bottom: {Pt(Page.RuleWidth)} dotted #{Page.Muted} }}",
            "@media screen { body { padding: 12mm 6mm } h1.cover { margin-top: 30pt } p.signature { margin-bottom: 48pt } }",
            "@media print { .page { break-before: page !important; margin-top: 0 !important } }",
        ];
    }

    public static string Pt(double points) => ((decimal)Math.Round(points * 100) / 100).ToString("0.##", CultureInfo.InvariantCulture) + "pt";

    private static string Rule(TextStyle style) =>
        $"{style.Selector} {{ font-size: {Pt(style.Size)}; line-height: {Pt(style.Line)}; font-weight: {(style.IsBold ? "bold" : "normal")}; "
        + $"color: #{style.Colour}; margin: {Pt(style.Before)} 0 {Pt(style.After)} {Pt(style.Indent)}"
        + (style.IsCentred ? "; text-align: center" : "")
        + (style.IsUnderlined ? $"; padding-bottom: 3pt; border-bottom: {Pt(Page.RuleWidth)} solid" : "") + " }";

    // A user's text cannot end the string, the style sheet or the element.
    private static string Quoted(string text) =>
        $"'{string.Concat(text.Select(letter => letter is '\'' or '\\' or '<' or '>' or '&' ? $"\\{(int)letter:X6} " : letter.ToString()))}'";
}
