namespace Ntc2018.Actions.Reports;

/// <summary>The A4 page that HTML and DOCX share, in points, and its colours.</summary>
internal static class Page
{
    /// <summary>210 mm less two margins of 20 mm.</summary>
    public const double TextWidth = 481;

    public const double TableFont = 8.5;

    /// <summary>The space on each side of a cell's text.</summary>
    public const double CellMargin = 3;

    public const string Ink = "1A1A1A", Accent = "1F3F66", Muted = "555555", Rule = "C9CED6", Shade = "EDF1F6";
    public const string Warning = "B45309", WarningShade = "FFF6E5";
}
