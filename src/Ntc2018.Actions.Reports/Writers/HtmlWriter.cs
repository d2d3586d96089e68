using System.Text;

namespace Ntc2018.Actions.Reports;

/// <summary>
/// Writes one page that needs no other file. It is also well-formed XML.
/// No browser fills in the page numbers of contents, so a document that has them also says where each printed page starts.
/// </summary>
internal sealed class HtmlWriter(ReportDocument document)
{
    /// <summary>Room at the foot of each page for a line that wraps otherwise than we expect, in points.</summary>
    private const double Slack = 13;

    private static readonly Dictionary<CellKind, string> Classes = new()
    {
        [CellKind.Number] = "number",
        [CellKind.Result] = "result",
        [CellKind.Choice] = "choice",
        [CellKind.Clause] = "clause",
    };

    private readonly Pagination? _pages = document.HasContents ? new(document, Slack) : null;

    public string Write()
    {
        string[] head =
        [
            "<!DOCTYPE html>",
            $"<html lang=\"{document.LanguageTag.Split('-')[0]}\">",
            "<head>",
            "<meta charset=\"utf-8\"/>",
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>",
            $"<title>{Markup.Escape(document.Title.ToString())}</title>",
            "<style>", .. HtmlStyles.Of(document), "</style>",
            "</head>",
            "<body>",
        ];
        var html = new StringBuilder();
        foreach (string line in head.Concat(document.Blocks.SelectMany(Lines)).Concat(["</body>", "</html>"]))
            html.Append(line).Append('\n');
        return html.ToString();
    }

    private static string Cell(Cell cell, string tag)
    {
        string attributes = Class(Classes.TryGetValue(cell.Kind, out string? name) ? name : null, cell.IsInset ? "inset" : null)
            + Attribute("colspan", cell.Columns > 1 ? Markup.Whole(cell.Columns) : null);
        return $"<{tag}{attributes}>{string.Join("<br/>", cell.Lines.Select(Html))}</{tag}>";
    }

    private static string Paragraph(TextStyle style, string html, string? extraClass, string attributes = "")
    {
        string[] selector = style.Selector.Split('.');
        return $"<{selector[0]}{Class(selector.ElementAtOrDefault(1), extraClass)}{attributes}>{html}</{selector[0]}>";
    }

    private static string Content(IllustrationBlock block) => block is ImageBlock image
        ? $"<img src=\"{image.Picture.ToDataUri()}\" alt=\"{Markup.Escape(block.Caption.Text.ToString())}\"/>"
        : SvgWriter.Write(((FigureBlock)block).Sketch, block.Caption.FullText);

    private static string Anchor(HeadingBlock heading) => "section-" + heading.Number;

    private static string Share(double share) => Attribute("style", $"width:{Markup.Number(100 * share)}%");

    private static string Class(params string?[] names) => Attribute("class", string.Join(" ", names.OfType<string>()));

    private static string Attribute(string name, string? value) => value is null or "" ? "" : $" {name}=\"{Markup.Escape(value)}\"";

    private static string Html(RichText text) => text.ToMarkup(span => string.Concat(
        RichText.SplitAtNames(span).Select((piece, i) => i % 2 == 0 ? Markup.Escape(piece) : $"<span class=\"name\">{piece}</span>")));

    private string? Break(int block, int part = Pagination.Top) =>
        _pages?.StartsPage(block, part) ?? (part == Pagination.Top && document.Blocks[block].StartsPage) ? "page" : null;

    private IEnumerable<string> Lines(Block block, int index) => block switch
    {
        HeadingBlock heading => [Paragraph(heading.Style, Html(heading.FullText), Break(index), Attribute("id", _pages is null ? null : Anchor(heading)))],
        TextBlock text => [Paragraph(text.Style, Html(text.FullText), Break(index))],
        NotesBlock box =>
        [
            $"<div{Class("notes", Break(index))} role=\"note\"><strong>{Html(box.Title)}</strong><ol>",
            .. box.Notes.Select((note, i) => $"<li{Class(Break(index, i))}{Attribute("data-code", note.Code)}>{Html(note.Text)}</li>"),
            "</ol></div>",
        ],
        ContentsBlock contents => ["<nav>", .. contents.Headings.Select((heading, i) => Entry(heading, Break(index, i))), "</nav>"],
        IllustrationBlock figure =>
        [
            $"<figure{Class(Break(index))}><div style=\"width:{HtmlStyles.Pt(figure.Width)}\">", Content(figure), "</div>",
            $"<figcaption>{Html(figure.Caption.FullText)}</figcaption></figure>",
        ],
        _ => Table((TableBlock)block, index),
    };

    private string Entry(HeadingBlock heading, string? pageBreak) => Paragraph(
        ContentsBlock.StyleOf(heading),
        $"<a href=\"#{Anchor(heading)}\"><span>{Html(heading.FullText)}</span><i></i><span>{Markup.Whole(_pages!.PageOf(heading))}</span></a>", pageBreak);

    private IEnumerable<string> Table(TableBlock table, int index)
    {
        double width = table.Widths.Sum();
        int first = table.ShownRows.First();
        if (table.Caption is not null)
            yield return Paragraph(TextStyle.Caption, Html(table.Caption.FullText), Break(index));
        yield return $"<table{Class(Break(index, first))}{Share(width / Page.TextWidth)}>";
        yield return $"<colgroup>{string.Concat(table.Widths.Select(column => $"<col{Share(column / width)}/>"))}</colgroup>";
        yield return table.ShowsHeader ? $"<thead>{Row(0, "th")}</thead><tbody>" : "<tbody>";
        for (int row = 1; row < table.Rows.Count; row++)
            yield return Row(row, "td");
        yield return "</tbody></table>";
        if (table.Legend is not null)
            yield return Paragraph(TextStyle.Aside, Html(table.Legend), Break(index, table.Rows.Count));

        string Row(int row, string tag) =>
            $"<tr{Class(row == first ? null : Break(index, row))}>{string.Concat(table.Rows[row].Select(cell => Cell(cell, tag)))}</tr>";
    }
}
