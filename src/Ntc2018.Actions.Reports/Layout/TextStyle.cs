namespace Ntc2018.Actions.Reports;

/// <summary>The look of a kind of paragraph, in points. HTML, DOCX and the count of pages all follow it.</summary>
/// <param name="Id">The style in a DOCX. Those with Word's own names take the look of the relazione that they are pasted into.</param>
/// <param name="Name">What Word calls it.</param>
/// <param name="Selector">The element in HTML, with its class if it has one.</param>
/// <param name="Size">Of the font.</param>
/// <param name="Line">From one line to the next.</param>
/// <param name="Colour">Of the text.</param>
internal sealed record TextStyle(string Id, string Name, string Selector, double Size, double Line, string Colour = Page.Ink)
{
    public static readonly TextStyle
        Normal = new("Normal", "Normal", "p", 9.5, 12.75) { Before = 4.5, After = 3 },
        Title = new("Title", "Title", "h1", 20, 24, Page.Accent) { IsBold = true, After = 9, IsUnderlined = true },
        CoverTitle = Title with { Id = "ReportCoverTitle", Name = "Report Cover Title", Selector = "h1.cover", Size = 26, Line = 33, Before = 120, After = 30 },
        CoverLabel = new("ReportCoverLabel", "Report Cover Label", "p.label", 9, 12, Page.Muted) { Before = 15 },
        CoverText = new("ReportCoverText", "Report Cover Text", "p.project", 13, 16.5),
        Signer = new("ReportSigner", "Report Signer", "p.signer", 9, 12, Page.Muted) { Before = 60, Indent = 270 },
        Signature = new("ReportSignature", "Report Signature", "p.signature", 9, 12, Page.Muted) { Before = 84, Indent = 270, IsUnderlined = true },
        Chapter = new("Heading1", "heading 1", "h2", 12.5, 15, Page.Accent) { IsBold = true, Before = 15, After = 3 },
        Section = new("Heading2", "heading 2", "h3", 9.5, 12, Page.Accent) { IsBold = true, Before = 7.5, After = 3 },
        Unnumbered = Chapter with { Id = "ReportHeading", Name = "Report Heading", Selector = "h2.front" },
        Contents1 = new("TOC1", "toc 1", "p.toc1", 9.5, 13.5),
        Contents2 = new("TOC2", "toc 2", "p.toc2", 8.5, 12) { Indent = 18 },
        Reference = new("ReportReference", "Report Reference", "p.reference", 8.5, 11.25) { Before = 1.5 },
        Aside = new("ReportAside", "Report Aside", "p.aside", 7.5, 9.75, Page.Muted) { Before = 2.25, After = 2.25 },
        Caption = new("Caption", "caption", "p.caption", 8.5, 10.5, Page.Accent) { Before = 6, After = 2.25 },
        FigureCaption = Caption with { Id = "ReportFigureCaption", Name = "Report Figure Caption", Selector = "figcaption", Before = 0, IsCentred = true },
        NoteTitle = new("ReportNoteTitle", "Report Note Title", ".notes strong", 9.5, 15, Page.Warning) { IsBold = true, Before = 9 },
        Note = new("ReportNote", "Report Note", "li", 8.5, 11.25) { Indent = 24, After = 2.25 },
        Header = new("ReportTableHeader", "Report Table Header", "th", 8, 10.5, Page.Accent) { IsBold = true },
        Cell = new("ReportTableText", "Report Table Text", "td", 8, 10.5),
        Result = new("ReportTableResult", "Report Table Result", ".result, .choice", 8, 10.5) { IsBold = true },
        Clause = new("ReportTableClause", "Report Table Clause", ".clause", 6.5, 10.5, Page.Muted);

    public static IReadOnlyList<TextStyle> All { get; } =
    [
        Normal, Title, CoverTitle, CoverLabel, CoverText, Signer, Signature, Chapter, Section, Unnumbered, Contents1, Contents2, Reference, Aside,
        Caption, FigureCaption, NoteTitle, Note, Header, Cell, Result, Clause,
    ];

    /// <summary>The space above and below. Between two paragraphs the larger one counts.</summary>
    public double Before { get; init; }

    /// <inheritdoc cref="Before"/>
    public double After { get; init; }

    public double Indent { get; init; }

    public bool IsBold { get; init; }

    public bool IsCentred { get; init; }

    /// <summary>Whether a rule runs under the paragraph.</summary>
    public bool IsUnderlined { get; init; }

    /// <summary>The height of a paragraph in a column of some width.</summary>
    public double HeightOf(RichText text, double width = Page.TextWidth) =>
        (Line * TextWidth.Lines(text, Size, IsBold, width - Indent)) + (IsUnderlined ? 3 + Page.RuleWidth : 0);
}
