using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;
using static Ntc2018.Actions.Reports.DocxText;
using ListLevel = DocumentFormat.OpenXml.Wordprocessing.Level;
using NumberedLists = DocumentFormat.OpenXml.Wordprocessing.Numbering;

namespace Ntc2018.Actions.Reports;

/// <summary>The styles of a Word document, and the list that numbers its headings.</summary>
internal static class DocxStyles
{
    public const string Header = "Header", Footer = "Footer", Figure = "ReportFigure", FigureText = "ReportFigureText", Grid = "ReportTable";

    private const int HeadingList = 1;

    private static readonly TextStyle[] Headings = [TextStyle.Chapter, TextStyle.Section];

    /// <summary>The styles that HTML has no use for. A line of zero is as high as its content.</summary>
    private static readonly TextStyle[] OfWordOnly =
    [
        new(Header, "header", "", 7.5, 9.75, Page.Muted),
        new(Footer, "footer", "", 7.5, 9.75, Page.Muted) { IsCentred = true },
        new(Figure, "Report Figure", "", 1, 0) { Before = IllustrationBlock.SpaceAbove, IsCentred = true },
        new(FigureText, "Report Figure Text", "", 8, 0),
    ];

    public static Styles For(string languageTag) => new(
    [
        new DocDefaults(new RunPropertiesDefault(new RunPropertiesBaseStyle(
            new RunFonts { Ascii = "Arial", HighAnsi = "Arial", ComplexScript = "Arial", EastAsia = "Arial" },
            new Languages { Val = languageTag }))),
        .. TextStyle.All.Concat(OfWordOnly).Select(Paragraph),
        Table(),
    ]);

    public static NumberedLists HeadingNumbers() => new(
        new AbstractNum([new MultiLevelType { Val = MultiLevelValues.Multilevel }, .. Headings.Select(Level)]) { AbstractNumberId = 0 },
        new NumberingInstance(new AbstractNumId { Val = 0 }) { NumberID = HeadingList });

    private static ListLevel Level(TextStyle heading, int depth) => new()
    {
        LevelIndex = depth,
        StartNumberingValue = new() { Val = 1 },
        NumberingFormat = new() { Val = NumberFormatValues.Decimal },
        ParagraphStyleIdInLevel = new() { Val = heading.Id },
        LevelSuffix = new() { Val = LevelSuffixValues.Space },
        LevelText = new() { Val = depth == 0 ? "%1." : "%1.%2." },
    };

    private static Style Paragraph(TextStyle style) => new()
    {
        Type = StyleValues.Paragraph,
        StyleId = style.Id,
        Default = style == TextStyle.Normal ? new OnOffValue(true) : null,
        StyleName = new() { Val = style.Name },
        BasedOn = style == TextStyle.Normal ? null : new() { Val = TextStyle.Normal.Id },
        StyleParagraphProperties = Layout(style),
        StyleRunProperties = new()
        {
            Bold = style.IsBold ? new() : null,
            Color = new() { Val = style.Colour },
            FontSize = new() { Val = Markup.Whole(2 * style.Size) },
        },
    };

    private static StyleParagraphProperties Layout(TextStyle style)
    {
        var layout = new StyleParagraphProperties
        {
            KeepLines = new(),
            ParagraphBorders = style.IsUnderlined ? new(Line<BottomBorder>(style.Colour, Page.RuleWidth, 3)) : null,
            SpacingBetweenLines = new()
            {
                Before = Twips(style.Before),
                After = Twips(style.After),
                Line = style.Line > 0 ? Twips(style.Line) : "240",

                // A fixed line in the default style would crop a picture that the reader inserts later.
                LineRule = style.Line == 0 ? LineSpacingRuleValues.Auto
                    : style == TextStyle.Normal ? LineSpacingRuleValues.AtLeast : LineSpacingRuleValues.Exact,
            },
            Indentation = style.Indent > 0 ? new() { Left = Twips(style.Indent) } : null,
            Justification = style.IsCentred ? new() { Val = JustificationValues.Center } : null,
        };
        if (Array.IndexOf(Headings, style) is >= 0 and int depth)
        {
            layout.KeepNext = new();
            layout.NumberingProperties = new(new NumberingLevelReference { Val = depth }, new NumberingId { Val = HeadingList });
            layout.OutlineLevel = new() { Val = depth };
        }
        else if (style == TextStyle.Note || style == TextStyle.NoteTitle)
        {
            layout.ParagraphBorders = new(Line<LeftBorder>(Page.Warning, 3, 6));
            layout.Shading = new() { Val = ShadingPatternValues.Clear, Color = "auto", Fill = Page.WarningShade };
            layout.Indentation = new() { Left = Twips(TextStyle.Note.Indent), Hanging = Twips(TextStyle.Note.Indent - 9) };
        }
        else if (style == TextStyle.Contents1 || style == TextStyle.Contents2 || style.Id == Header)
        {
            TabStopLeaderCharValues leader = style.Id == Header ? TabStopLeaderCharValues.None : TabStopLeaderCharValues.Dot;
            layout.Tabs = new(new TabStop { Val = TabStopValues.Right, Leader = leader, Position = (int)(20 * Page.TextWidth) });
        }

        return layout;
    }

    private static Style Table() => new()
    {
        Type = StyleValues.Table,
        StyleId = Grid,
        StyleName = new() { Val = "Report Table" },
        StyleTableProperties = new(
            new TableBorders(Line<BottomBorder>(Page.Rule, Page.RuleWidth), Line<InsideHorizontalBorder>(Page.Rule, Page.RuleWidth)),
            new TableCellMarginDefault(
                new TopMargin { Width = Twips(Page.CellPadding), Type = TableWidthUnitValues.Dxa },
                new TableCellLeftMargin { Width = (short)(20 * Page.CellMargin), Type = TableWidthValues.Dxa },
                new BottomMargin { Width = Twips(Page.CellPadding), Type = TableWidthUnitValues.Dxa },
                new TableCellRightMargin { Width = (short)(20 * Page.CellMargin), Type = TableWidthValues.Dxa })),
    };

    private static T Line<T>(string colour, double points, uint gap = 0)
        where T : BorderType, new() => new() { Val = BorderValues.Single, Color = colour, Size = (uint)(8 * points), Space = gap };
}
