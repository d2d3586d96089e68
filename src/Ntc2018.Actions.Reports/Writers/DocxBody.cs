using static Ntc2018.Actions.Reports.DocxText;

namespace Ntc2018.Actions.Reports;

/// <summary>The paragraphs and tables of a Word document. Word itself numbers the headings, tables and figures, so they follow a larger document.</summary>
internal sealed class DocxBody(ReportDocument document, Pagination pages)
{
    private readonly DocxFigures _figures = new();
    private readonly List<Picture> _pictures = [];
    private readonly bool _hasContents = document.HasContents;

    // Bookmarks of two reports must differ, or pasting both into one document would drop some.
    private readonly string _bookmark = "_Toc" + Markup.Whole(document.Title.ToString().Aggregate(0, (hash, letter) => ((31 * hash) + letter) % 9000) + 1000);

    /// <summary>The images met so far. The relationship of each is <see cref="ImageId"/> of its index.</summary>
    public IReadOnlyList<Picture> Pictures => _pictures;

    public static string ImageId(int index) => "image" + Markup.Whole(index + 1);

    public IEnumerable<string> Parts()
    {
        foreach (string part in document.Blocks.SelectMany(Parts))
            yield return part;

        // Word needs a paragraph after a table that ends the document.
        if (document.Blocks[document.Blocks.Count - 1] is TableBlock { Legend: null })
            yield return Paragraph(TextStyle.Aside.Id, "");
    }

    private static string Flow(bool keepsWithNext, bool startsPage = false) => (keepsWithNext ? KeepNext : "") + (startsPage ? PageBreak : "");

    private static string Numbered(Caption caption) => caption.Label.Length == 0
        ? Runs(caption.Text)
        : Runs(caption.Label + " ") + Field($"SEQ {caption.Label} {(caption.Continues ? "\\c " : "")}\\* ARABIC", Markup.Whole(caption.Number))
            + Runs(caption.Tail);

    private static IEnumerable<string> Table(TableBlock table)
    {
        if (table.Caption is not null)
            yield return Paragraph(TextStyle.Caption.Id, Numbered(table.Caption), Flow(true, table.StartsPage));
        yield return $"<w:tbl><w:tblPr><w:tblStyle w:val=\"{DocxStyles.Grid}\"/><w:tblW w:w=\"{Twips(table.Widths.Sum())}\" w:type=\"dxa\"/>"
            + "<w:tblLayout w:type=\"fixed\"/></w:tblPr>"
            + $"<w:tblGrid>{string.Concat(table.Widths.Select(width => $"<w:gridCol w:w=\"{Twips(width)}\"/>"))}</w:tblGrid>";
        foreach (int row in table.ShownRows)
        {
            string cells = string.Concat(table.Cells(row).Select(pair => Cell(pair.Cell, pair.Width, row, table.KeepsWithNext(row))));
            yield return $"<w:tr><w:trPr><w:cantSplit/>{(row == 0 ? "<w:tblHeader/>" : "")}</w:trPr>{cells}</w:tr>";
        }

        yield return "</w:tbl>";
        if (table.Legend is not null)
            yield return Paragraph(TextStyle.Aside.Id, Runs(table.Legend));
    }

    private static string Cell(Cell cell, double width, int row, bool keepsWithNext)
    {
        string span = cell.Columns > 1 ? $"<w:gridSpan w:val=\"{Markup.Whole(cell.Columns)}\"/>" : "";
        string shade = row == 0 ? $"<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"{Page.Shade}\"/>" : "";
        string inset = cell.IsInset ? $"<w:ind w:left=\"{Twips(Page.CellInset)}\"/>" : "";
        string layout = Flow(keepsWithNext) + inset + (cell.IsRightAligned ? "<w:jc w:val=\"right\"/>" : "");
        string lines = string.Concat(cell.Lines.Select(line => Paragraph(TableBlock.StyleOf(row, cell).Id, Runs(line), layout)));
        return $"<w:tc><w:tcPr><w:tcW w:w=\"{Twips(width)}\" w:type=\"dxa\"/>{span}{shade}</w:tcPr>{lines}</w:tc>";
    }

    private IEnumerable<string> Parts(Block block, int index) => block switch
    {
        // A chapter that we expect at the top of a page is put there, so that the contents are right even if it would just have fitted.
        HeadingBlock heading => [Paragraph(heading.Style.Id, Marked(heading), Flow(false, heading.Level == 1 && _hasContents && pages.StartsPage(index)))],
        TextBlock text => [Paragraph(text.Style.Id, Runs(text.Text) + References(text.Targets), Flow(text.KeepsWithNext, text.StartsPage))],
        NotesBlock box => box.Notes.Select((note, i) => Paragraph(TextStyle.Note.Id, Runs(Markup.Whole(i + 1) + ".") + Tab + Runs(note.Text)))
            .Prepend(Paragraph(TextStyle.NoteTitle.Id, Runs(box.Title), Flow(true, box.StartsPage))),
        ContentsBlock contents => Contents(contents.Headings),
        IllustrationBlock figure =>
            [Paragraph(DocxStyles.Figure, Draw(figure), Flow(true, figure.StartsPage)), Paragraph(TextStyle.FigureCaption.Id, Numbered(figure.Caption))],
        _ => Table((TableBlock)block),
    };

    private string Draw(IllustrationBlock block)
    {
        if (block is not ImageBlock image)
            return _figures.Draw((FigureBlock)block);
        _pictures.Add(image.Picture);
        return _figures.Draw(image, ImageId(_pictures.Count - 1));
    }

    private string Bookmark(HeadingBlock heading) => _bookmark + Markup.Whole(heading.Index);

    private string Marked(HeadingBlock heading) =>
        $"<w:bookmarkStart w:id=\"{Markup.Whole(heading.Index)}\" w:name=\"{Bookmark(heading)}\"/>{Runs(heading.Text)}"
        + $"<w:bookmarkEnd w:id=\"{Markup.Whole(heading.Index)}\"/>";

    private string References(IReadOnlyList<HeadingBlock> targets) =>
        targets.Count == 0 ? "" : string.Join(Runs(", "), targets.Select(target => Field($"REF {Bookmark(target)} \\r \\h", target.Number))) + Runs(".");

    private IEnumerable<string> Contents(IReadOnlyList<HeadingBlock> headings)
    {
        string start = FieldStart($"TOC \\o \"1-{Markup.Whole(headings.Max(heading => heading.Level))}\" \\h \\z");
        return headings.Select((heading, i) => Paragraph(
            ContentsBlock.StyleOf(heading).Id,
            (i == 0 ? start : "") + $"<w:hyperlink w:anchor=\"{Bookmark(heading)}\">{Runs(heading.FullText)}{Tab}"
                + $"{Field($"PAGEREF {Bookmark(heading)} \\h", Markup.Whole(pages.PageOf(heading)))}</w:hyperlink>"
                + (i == headings.Count - 1 ? FieldEnd : "")));
    }
}
