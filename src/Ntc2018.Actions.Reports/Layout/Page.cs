namespace Ntc2018.Actions.Reports;

/// <summary>The A4 page that HTML and DOCX share, in points, and its colours. Heights are whole pixels of 0.75 pt, which a browser does not round.</summary>
internal static class Page
{
    public const double Width = 595.3, Height = 841.9, TopMargin = 54, BottomMargin = 48, SideMargin = 57;
    public const double TextWidth = 481, TextHeight = Height - TopMargin - BottomMargin;

    /// <summary>The space on each side of a cell's text, what an inset adds to it, the space above and below, and the line under a row.</summary>
    public const double CellMargin = 3, CellInset = 4.5, CellPadding = 1.5, RuleWidth = 0.75;

    /// <summary>A figure or an image is made smaller than this, to leave room for a heading and a caption.</summary>
    public const double TallestFigure = 620;

    public const string Ink = "1A1A1A", Accent = "1F3F66", Muted = "555555", Rule = "D5D9E0", Shade = "EDF1F6";
    public const string Warning = "B45309", WarningShade = "FFF6E5";
}
