using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace Ntc2018.Actions.Reports;

/// <summary>The styles of a Word document. Those with Word's own names take the look of the relazione that they are pasted into.</summary>
internal static class DocxStyles
{
    public const string Normal = "Normal", Title = "Title", Heading = "Heading", Caption = "Caption", Footer = "Footer";
    public const string Aside = "ReportAside", Note = "ReportNote", NoteTitle = "ReportNoteTitle", Figure = "ReportFigure",
        FigureText = "ReportFigureText";
    public const string Header = "ReportTableHeader", Cell = "ReportTableText", Result = "ReportTableResult", Clause = "ReportTableClause",
        Grid = "ReportTable";

    public static Styles For(string languageTag) => new(
        new DocDefaults(new RunPropertiesDefault(new RunPropertiesBaseStyle(
            new RunFonts { Ascii = "Arial", HighAnsi = "Arial", ComplexScript = "Arial", EastAsia = "Arial" },
            new Languages { Val = languageTag }))),
        Paragraph(Normal, "Normal", 10, Page.Ink, (0, 5)),
        Paragraph(Title, "Title", 20, Page.Accent, (0, 8), bold: true,
            new() { ParagraphBorders = new(Line<BottomBorder>(Page.Accent, 1.5, 4)) }),
        Paragraph(Heading + 1, "heading 1", 13, Page.Accent, (18, 5), bold: true,
            new() { KeepNext = new(), OutlineLevel = new() { Val = 0 } }),
        Paragraph(Heading + 2, "heading 2", 10.5, Page.Accent, (14, 5), bold: true,
            new() { KeepNext = new(), OutlineLevel = new() { Val = 1 } }),
        Paragraph(Caption, "caption", 8.5, Page.Accent, (8, 3)),
        Paragraph(Footer, "footer", 8, Page.Muted, (0, 0), layout: Centred()),
        Paragraph(Aside, "Report Aside", 8, Page.Muted, (3, 3)),
        Paragraph(NoteTitle, "Report Note Title", 10.5, Page.Warning, (8, 3), bold: true, Boxed()),
        Paragraph(Note, "Report Note", 9, Page.Ink, (0, 3), layout: Boxed()),
        Paragraph(Figure, "Report Figure", 10, Page.Ink, (10, 0), layout: Centred()),
        Paragraph(FigureText, "Report Figure Text", 8, Page.Ink, (0, 0)),
        Paragraph(Header, "Report Table Header", Page.TableFont, Page.Accent, (0, 0), bold: true),
        Paragraph(Cell, "Report Table Text", Page.TableFont, Page.Ink, (0, 0)),
        Paragraph(Result, "Report Table Result", Page.TableFont, Page.Ink, (0, 0), bold: true),
        Paragraph(Clause, "Report Table Clause", 7.5, Page.Muted, (1, 0)),
        Table());

    /// <summary>Points as twentieths of a point.</summary>
    public static string Twips(double points) => Markup.Whole(20 * points);

    public static Shading Fill(string colour) => new() { Val = ShadingPatternValues.Clear, Color = "auto", Fill = colour };

    private static Style Paragraph(
        string id, string name, double size, string colour, (double Before, double After) space, bool bold = false,
            StyleParagraphProperties? layout = null)
    {
        layout ??= new();
        layout.SpacingBetweenLines =
            new() { Before = Twips(space.Before), After = Twips(space.After), Line = "240", LineRule = LineSpacingRuleValues.Auto };
        return new()
        {
            Type = StyleValues.Paragraph,
            StyleId = id,
            Default = id == Normal ? new OnOffValue(true) : null,
            StyleName = new() { Val = name },
            BasedOn = id == Normal ? null : new() { Val = Normal },
            StyleParagraphProperties = layout,
            StyleRunProperties =
                new() { Bold = bold ? new() : null, Color = new() { Val = colour }, FontSize = new() { Val = Markup.Whole(2 * size) } },
        };
    }

    private static Style Table() => new()
    {
        Type = StyleValues.Table,
        StyleId = Grid,
        StyleName = new() { Val = "Report Table" },
        StyleTableProperties = new(
            new TableBorders(Line<BottomBorder>(Page.Rule, 0.5), Line<InsideHorizontalBorder>(Page.Rule, 0.5)),
            new TableCellMarginDefault(
                new TopMargin { Width = Twips(2.5), Type = TableWidthUnitValues.Dxa },
                new TableCellLeftMargin { Width = (short)(20 * Page.CellMargin), Type = TableWidthValues.Dxa },
                new BottomMargin { Width = Twips(2.5), Type = TableWidthUnitValues.Dxa },
                new TableCellRightMargin { Width = (short)(20 * Page.CellMargin), Type = TableWidthValues.Dxa })),
    };

    private static StyleParagraphProperties Centred() => new() { Justification = new() { Val = JustificationValues.Center } };

    private static StyleParagraphProperties Boxed() => new()
    {
        ParagraphBorders = new(Line<LeftBorder>(Page.Warning, 3, 6)),
        Shading = Fill(Page.WarningShade),
        Indentation = new() { Left = Twips(25), Hanging = Twips(16) },
    };

    private static T Line<T>(string colour, double points, uint gap = 0)
        where T : BorderType, new() => new() { Val = BorderValues.Single, Color = colour, Size = (uint)(8 * points), Space = gap };
}
