using System.Text;
using System.Text.RegularExpressions;

namespace Ntc2018.Actions.Reports;

/// <summary>Writes CommonMark with GitHub's tables. Subscripts and line breaks in cells are HTML tags, which Markdown lacks.</summary>
internal static class MarkdownWriter
{
    // Brackets stay as they are, for clause numbers and units: they make a link only before "(" or, at the start of a line, before ":".
    private static readonly Regex Active = new(@"[\\`*_|~$#^{]|(?<=\])\(");
    private static readonly Regex OpensBlock = new(@"(?<=^)[-+=:\[]|(?<=^\d+)[.)]");

    public static string Write(ReportDocument document) => string.Join("\n\n", document.Blocks.Select(Write)) + "\n";

    private static string Write(Block block) => block switch
    {
        HeadingBlock heading => $"{new string('#', heading.Level + 1)} {Inline(heading.FullText)}",
        TextBlock text when text.Style == TextStyle.Title || text.Style == TextStyle.CoverTitle => $"# {Inline(text.Text)}",
        TextBlock text when text.Style == TextStyle.Unnumbered => $"## {Inline(text.Text)}",
        TextBlock text when text.Style == TextStyle.CoverLabel => $"**{Inline(text.Text)}**",
        TextBlock text => Paragraph(text.FullText),
        NotesBlock box =>
            string.Join("\n", [$"> **{Inline(box.Title)}**", ">", .. box.Notes.Select((note, i) => $"> {i + 1}. {Paragraph(note.Text)}")]),
        ContentsBlock contents => string.Join("\n", contents.Headings.Select(heading => $"{(heading.Level == 1 ? "" : "  ")}- {Paragraph(heading.FullText)}")),
        IllustrationBlock figure => $"![{Alternative(figure.Caption)}]({DataUri(figure)})\n\n*{Inline(figure.Caption.FullText)}*",
        _ => Table((TableBlock)block),
    };

    private static string Table(TableBlock table)
    {
        string rule = $"|{string.Concat(table.Rows[0].Select(cell => cell.IsRightAligned ? " ---: |" : " --- |"))}";
        string rows = string.Join("\n", [Row(table.Rows[0]), rule, .. table.Rows.Skip(1).Select(Row)]);
        return (table.Caption is null ? "" : $"{Paragraph(table.Caption.FullText)}\n\n") + rows
            + (table.Legend is null ? "" : $"\n\n{Paragraph(table.Legend)}");
    }

    private static string Row(IEnumerable<Cell> cells) =>
        $"|{string.Concat(cells.Select(cell => $" {string.Join("<br>", cell.Lines.Select(Inline))} {new string('|', cell.Columns)}"))}";

    private static string Alternative(Caption caption) => Inline(caption.FullText.ToString()).Replace("[", @"\[").Replace("]", @"\]");

    private static string DataUri(IllustrationBlock block) => block is ImageBlock image
        ? image.Picture.ToDataUri()
        : "data:image/svg+xml;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(SvgWriter.Write(((FigureBlock)block).Sketch, block.Caption.FullText)));

    private static string Paragraph(RichText text) => OpensBlock.Replace(Inline(text), @"\$0");

    private static string Inline(RichText text) =>
        text.ToMarkup(span => Active.Replace(span, @"\$0").Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;")).Trim();
}
