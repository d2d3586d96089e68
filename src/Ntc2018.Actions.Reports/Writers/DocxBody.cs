using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace Ntc2018.Actions.Reports;

/// <summary>The paragraphs and tables of a Word document.</summary>
internal static class DocxBody
{
    public static List<OpenXmlElement> Of(ReportDocument report)
    {
        List<OpenXmlElement> body = [Paragraph(DocxStyles.Title, Runs(report.Title))];
        var figures = new DocxFigures();
        Block? previous = null;
        foreach (Block block in report.Blocks)
        {
            body.AddRange(block switch
            {
                HeadingBlock heading => [Paragraph(DocxStyles.Heading + heading.Level, Runs(heading.Text))],
                TextBlock { IsAside: true } aside => [KeepWithNext(Paragraph(DocxStyles.Aside, Runs(aside.Text)), previous is HeadingBlock)],
                TextBlock text => [Spaced(Paragraph(DocxStyles.Normal, Runs(text.Text)), previous is TableBlock)],
                NotesBlock box =>
                [
                    Paragraph(DocxStyles.NoteTitle, Runs(box.Title)),
                    .. box.Notes.Select(
                        (note, i) => Paragraph(DocxStyles.Note, [new Run(new Text($"{i + 1}."), new TabChar()), .. Runs(note.Text)])),
                ],
                FigureBlock figure =>
                [
                    KeepWithNext(Paragraph(DocxStyles.Figure, new Run(figures.Draw(figure)))),
                    Align(Paragraph(DocxStyles.Caption, Runs(figure.Caption)), JustificationValues.Center),
                ],
                _ => Table((TableBlock)block),
            });
            previous = block;
        }

        // Word needs a paragraph after a table that ends the document.
        if (previous is TableBlock)
            body.Add(Paragraph(DocxStyles.Aside));
        return body;
    }

    public static Paragraph Paragraph(string style, params IEnumerable<Run> content) =>
        new(content) { ParagraphProperties = new() { ParagraphStyleId = new() { Val = style } } };

    public static Paragraph Align(Paragraph paragraph, JustificationValues side)
    {
        paragraph.ParagraphProperties!.Justification = new() { Val = side };
        return paragraph;
    }

    public static IEnumerable<Run> Runs(RichText text) => text.Spans.Select(span =>
        new Run(new Text(span.Text) { Space = SpaceProcessingModeValues.Preserve }) { RunProperties = Script(span.Kind) });

    private static RunProperties? Script(FormulaPartKind kind) => kind switch
    {
        FormulaPartKind.Subscript => new(new VerticalTextAlignment { Val = VerticalPositionValues.Subscript }),
        FormulaPartKind.Superscript => new(new VerticalTextAlignment { Val = VerticalPositionValues.Superscript }),
        _ => null,
    };

    private static IEnumerable<OpenXmlElement> Table(TableBlock table)
    {
        if (table.Caption is not null)
            yield return KeepWithNext(Paragraph(DocxStyles.Caption, Runs(table.Caption)));
        yield return new Table(
        [
            new TableProperties
            {
                TableStyle = new() { Val = DocxStyles.Grid },
                TableWidth = new() { Width = DocxStyles.Twips(table.Widths.Sum()), Type = TableWidthUnitValues.Dxa },
                TableLayout = new() { Type = TableLayoutValues.Fixed },
            },
            new TableGrid(table.Widths.Select(width => new GridColumn { Width = DocxStyles.Twips(width) })),
            .. table.Rows.Select((_, i) => Row(table, i)),
        ]);
    }

    private static TableRow Row(TableBlock table, int index)
    {
        bool isHeader = index == 0, keeps = isHeader || (table.IsShort && index < table.Rows.Count - 1);
        var row = new TableRow(
            isHeader ? new TableRowProperties(new CantSplit(), new TableHeader()) : new TableRowProperties(new CantSplit()));
        int column = 0;
        foreach (Cell cell in table.Rows[index])
        {
            double width = table.Widths.Skip(column).Take(cell.Columns).Sum();
            row.AppendChild(new TableCell(cell.Lines.Select(line => KeepWithNext(Line(cell, line, isHeader), keeps)))
            {
                TableCellProperties = new()
                {
                    TableCellWidth = new() { Width = DocxStyles.Twips(width), Type = TableWidthUnitValues.Dxa },
                    GridSpan = cell.Columns > 1 ? new() { Val = cell.Columns } : null,
                    Shading = isHeader ? DocxStyles.Fill(Page.Shade) : null,
                },
            });
            column += cell.Columns;
        }

        return row;
    }

    private static Paragraph Line(Cell cell, RichText line, bool isHeader)
    {
        Paragraph paragraph = Paragraph(
            isHeader ? DocxStyles.Header : cell.Kind switch
            {
                CellKind.Result or CellKind.Choice => DocxStyles.Result,
                CellKind.Clause => DocxStyles.Clause,
                _ => DocxStyles.Cell,
            },
            Runs(line));
        if (cell.Padding.Length > 0)
            paragraph.ParagraphProperties!.Indentation = new() { Right = DocxStyles.Twips(TextWidth.Of(cell.Padding, Page.TableFont)) };
        return cell.IsRightAligned ? Align(paragraph, JustificationValues.Right) : paragraph;
    }

    private static Paragraph KeepWithNext(Paragraph paragraph, bool keeps = true)
    {
        paragraph.ParagraphProperties!.KeepNext = keeps ? new() : null;
        return paragraph;
    }

    private static Paragraph Spaced(Paragraph paragraph, bool followsTable)
    {
        paragraph.ParagraphProperties!.SpacingBetweenLines = followsTable ? new() { Before = DocxStyles.Twips(6) } : null;
        return paragraph;
    }
}
