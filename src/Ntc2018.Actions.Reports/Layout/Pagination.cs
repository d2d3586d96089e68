namespace Ntc2018.Actions.Reports;

/// <summary>Works out where the pages of a document start, so that its contents can give their numbers.</summary>
internal sealed class Pagination
{
    /// <summary>Stands for the caption of a table and the title of the notes, where other parts have their index.</summary>
    public const int Top = -1;

    private readonly Dictionary<int, int> _pageOfHeading = [];
    private readonly HashSet<(int Block, int Part)> _starts = [];
    private readonly double _height;
    private double _used, _spaceBelow;

    /// <param name="document">The document.</param>
    /// <param name="slack">The height, in points, to leave free at the foot of each page.</param>
    public Pagination(ReportDocument document, double slack)
    {
        _height = Page.TextHeight - slack;
        List<(int Block, Piece Piece)> kept = [];
        for (int i = 0; i < document.Blocks.Count; i++)
        {
            if (document.Blocks[i].StartsPage)
            {
                Place(kept, document);
                Turn(i, Top);
            }

            foreach (Piece piece in Pieces(document.Blocks[i]))
            {
                kept.Add((i, piece));
                if (!piece.KeepsWithNext)
                    Place(kept, document);
            }
        }

        Place(kept, document);
    }

    public int Pages { get; private set; } = 1;

    public int PageOf(HeadingBlock heading) => _pageOfHeading[heading.Index];

    /// <summary>Whether a block, or one of its rows, notes or entries, is the first thing on a page.</summary>
    public bool StartsPage(int block, int part = Top) => _starts.Contains((block, part));

    private static IEnumerable<Piece> Pieces(Block block) => block switch
    {
        HeadingBlock heading => [Of(heading.FullText, heading.Style, keeps: true)],
        TextBlock text => [Of(text.FullText, text.Style, text.KeepsWithNext)],
        NotesBlock box => box.Notes.Select((note, i) => Of(note.Text, TextStyle.Note) with { Part = i }).Prepend(Of(box.Title, TextStyle.NoteTitle, true)),
        ContentsBlock contents => contents.Headings.Select((heading, i) => new Piece(
            ContentsBlock.StyleOf(heading).HeightOf(heading.FullText, Page.TextWidth - ContentsBlock.PageColumn), 0, 0, false)
        { Part = i }),
        IllustrationBlock figure =>
            [new(figure.Height + TextStyle.FigureCaption.HeightOf(figure.Caption.FullText),
                IllustrationBlock.SpaceAbove, TextStyle.FigureCaption.After, false)],
        _ => Pieces((TableBlock)block),
    };

    private static IEnumerable<Piece> Pieces(TableBlock table)
    {
        if (table.Caption is not null)
            yield return Of(table.Caption.FullText, TextStyle.Caption, keeps: true);
        double header = table.ShowsHeader ? Height(table, 0) : 0;
        foreach (int row in table.ShownRows)
            yield return new(Height(table, row), 0, 0, table.KeepsWithNext(row)) { Part = row, Repeated = row == 0 ? 0 : header };
        if (table.Legend is not null)
            yield return Of(table.Legend, TextStyle.Aside) with { Part = table.Rows.Count };
    }

    private static double Height(TableBlock table, int row) => (2 * Page.CellPadding) + Page.RuleWidth
        + table.Cells(row).Max(pair => pair.Cell.Lines.Sum(line => TableBlock.StyleOf(row, pair.Cell).HeightOf(line, pair.Width - pair.Cell.Margins)));

    private static Piece Of(RichText text, TextStyle style, bool keeps = false) => new(style.HeightOf(text), style.Before, style.After, keeps);

    // Pieces that keep together go on this page if they all fit, and otherwise start the next.
    private void Place(List<(int Block, Piece Piece)> kept, ReportDocument document)
    {
        double needed = kept.Select((pair, i) => pair.Piece.Height + Math.Max(pair.Piece.Before, i == 0 ? _spaceBelow : kept[i - 1].Piece.After)).Sum();
        for (int i = 0; i < kept.Count; i++)
        {
            (int block, Piece piece) = kept[i];
            double space = Math.Max(piece.Before, _spaceBelow);
            if (_used > 0 && _used + (i == 0 ? needed : space + piece.Height) > _height)
            {
                Turn(block, piece.Part);
                (_used, space) = (piece.Repeated, 0);
            }

            if (document.Blocks[block] is HeadingBlock heading)
                _pageOfHeading[heading.Index] = Pages;
            (_used, _spaceBelow) = (_used + space + piece.Height, piece.After);
            for (; _used > Page.TextHeight; _used -= Page.TextHeight)
                Pages++;
        }

        kept.Clear();
    }

    private void Turn(int block, int part)
    {
        _starts.Add((block, part));
        (Pages, _used, _spaceBelow) = (Pages + 1, 0, 0);
    }

    /// <summary>What a page break does not cut: a paragraph, a row, a figure with its caption.</summary>
    private readonly record struct Piece(double Height, double Before, double After, bool KeepsWithNext)
    {
        public int Part { get; init; } = Top;

        /// <summary>The height of the table's header, which is printed again if the piece starts a page.</summary>
        public double Repeated { get; init; }
    }
}
