namespace Ntc2018.Actions.Reports;

/// <summary>Writes one page that needs no other file. It is also well-formed XML.</summary>
internal static class HtmlWriter
{
    private static readonly string[] Styles =
    [
        $"@page {{ size: A4; margin: 20mm; @bottom-center {{ content: counter(page) ' / ' counter(pages); "
            + $"font: 8pt Arial, sans-serif; color: #{Page.Muted} }} }}",
        $"body {{ font: 10pt/1.35 Arial, 'Liberation Sans', Helvetica, sans-serif; color: #{Page.Ink}; background: #fff; "
            + $"margin: 0 auto; overflow-wrap: break-word; print-color-adjust: exact }}",
        "@media screen { body { max-width: 170mm; padding: 12mm 6mm } }",
        $"h1, h2, h3 {{ color: #{Page.Accent}; break-after: avoid; margin: 14pt 0 5pt }}",
        "h1 { font-size: 20pt; margin-top: 0; padding-bottom: 4pt; border-bottom: 1.5pt solid }",
        "h2 { font-size: 13pt; margin-top: 18pt } h3 { font-size: 10.5pt } p { margin: 5pt 0 }",
        "sub, sup { font-size: 75%; line-height: 0 }",
        $".aside {{ font-size: 8pt; color: #{Page.Muted}; margin: 3pt 0; "
            + $"break-before: avoid }} h2 + .aside, h3 + .aside {{ break-after: avoid }}",
        $".notes {{ border-left: 3pt solid #{Page.Warning}; background: #{Page.WarningShade}; padding: 6pt 10pt; "
            + $"margin: 10pt 0; font-size: 9pt }}",
        $".notes strong {{ color: #{Page.Warning}; font-size: 10.5pt }} .notes ol {{ margin: 0; "
            + $"padding-left: 16pt }} .notes li {{ margin-top: 3pt }}",
        $"table {{ border-collapse: collapse; table-layout: fixed; "
            + $"font-size: {Markup.Number(Page.TableFont)}pt }} tr, figure, .aside, .short {{ break-inside: avoid }}",
        $"th, td {{ padding: 2.5pt {Markup.Number(Page.CellMargin)}pt; border-bottom: .5pt solid #{Page.Rule}; "
            + $"text-align: left; vertical-align: top }}",
        $"th {{ background: #{Page.Shade}; color: #{Page.Accent} }}",
        $".caption, figcaption {{ font-size: 8.5pt; color: #{Page.Accent}; margin: 9pt 0 3pt }} .caption {{ break-after: avoid }}",
        $".number, .result {{ text-align: right }} .result, .choice {{ font-weight: bold }} .clause {{ font-size: 7.5pt; "
            + $"color: #{Page.Muted}; padding-top: 3.5pt }}",
        "[data-pad]::after { content: attr(data-pad); visibility: hidden }",
        "figure { margin: 12pt 0; text-align: center } figure svg { max-width: 100%; max-height: 230mm; height: auto } figcaption { margin-top: 2pt }",
    ];

    private static readonly Dictionary<CellKind, string> Classes = new()
    {
        [CellKind.Number] = "number",
        [CellKind.Result] = "result",
        [CellKind.Choice] = "choice",
        [CellKind.Clause] = "clause",
    };

    public static string Write(ReportDocument document) => string.Join("\n",
    [
        "<!DOCTYPE html>",
        $"<html lang=\"{document.LanguageTag.Split('-')[0]}\">",
        "<head>",
        "<meta charset=\"utf-8\"/>",
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>",
        $"<title>{Html(document.Title)}</title>",
        "<style>", .. Styles, "</style>",
        "</head>",
        "<body>",
        $"<h1>{Html(document.Title)}</h1>",
        .. document.Blocks.SelectMany(Lines),
        "</body>",
        "</html>\n",
    ]);

    private static IEnumerable<string> Lines(Block block) => block switch
    {
        HeadingBlock heading => [$"<h{heading.Level + 1}>{Html(heading.Text)}</h{heading.Level + 1}>"],
        TextBlock text => [$"<p{Attribute("class", text.IsAside ? "aside" : null)}>{Html(text.Text)}</p>"],
        NotesBlock box =>
        [
            $"<div class=\"notes\" role=\"note\"><strong>{Html(box.Title)}</strong><ol>",
            .. box.Notes.Select(note => $"<li{Attribute("data-code", note.Code)}>{Html(note.Text)}</li>"),
            "</ol></div>",
        ],
        FigureBlock figure =>
            ["<figure>", SvgWriter.Write(figure.Sketch, figure.Caption), $"<figcaption>{Html(figure.Caption)}</figcaption>", "</figure>"],
        _ => Table((TableBlock)block),
    };

    private static IEnumerable<string> Table(TableBlock table)
    {
        double width = table.Widths.Sum();
        if (table.Caption is not null)
            yield return $"<p class=\"caption\">{Html(table.Caption)}</p>";
        yield return $"<table{Attribute("class", table.IsShort ? "short" : null)}{Share(width / Page.TextWidth)}>";
        yield return $"<colgroup>{string.Concat(table.Widths.Select(column => $"<col{Share(column / width)}/>"))}</colgroup>";
        yield return $"<thead>{Row(table.Rows[0], "th")}</thead><tbody>";
        foreach (IReadOnlyList<Cell> row in table.Rows.Skip(1))
            yield return Row(row, "td");
        yield return "</tbody></table>";
    }

    private static string Row(IEnumerable<Cell> cells, string tag) => $"<tr>{string.Concat(cells.Select(cell => Cell(cell, tag)))}</tr>";

    private static string Cell(Cell cell, string tag)
    {
        string attributes = Attribute("class", Classes.TryGetValue(cell.Kind, out string? name) ? name : null)
            + Attribute("colspan", cell.Columns > 1 ? Markup.Whole(cell.Columns) : null) + Attribute("data-pad", cell.Padding);
        return $"<{tag}{attributes}>{string.Join("<br/>", cell.Lines.Select(Html))}</{tag}>";
    }

    private static string Share(double share) => Attribute("style", $"width:{Markup.Number(100 * share)}%");

    private static string Attribute(string name, string? value) => value is null or "" ? "" : $" {name}=\"{Markup.Escape(value)}\"";

    private static string Html(RichText text) => text.ToMarkup(Markup.Escape);
}
