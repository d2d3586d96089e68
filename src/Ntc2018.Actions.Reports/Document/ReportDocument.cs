namespace Ntc2018.Actions.Reports;

/// <summary>A report in one language, numbered and laid out. The writers only translate it to their format.</summary>
internal sealed record ReportDocument(RichText Title, string LanguageTag, IReadOnlyList<Block> Blocks);

internal abstract record Block;

/// <summary>A numbered heading, of level 1 or 2.</summary>
internal sealed record HeadingBlock(int Level, RichText Text) : Block;

/// <summary>A paragraph. An aside is set smaller.</summary>
internal sealed record TextBlock(RichText Text, bool IsAside = false) : Block;

internal sealed record NotesBlock(RichText Title, IReadOnlyList<(string Code, RichText Text)> Notes) : Block;

internal sealed record FigureBlock(Sketch Sketch, RichText Caption) : Block;

/// <summary>A table whose first row is its header. Widths are in points; a table of steps has no caption.</summary>
internal sealed record TableBlock(RichText? Caption, IReadOnlyList<double> Widths, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block
{
    /// <summary>Whether it moves whole to the next page rather than break.</summary>
    public bool IsShort => Rows.Count <= (Caption is null ? 7 : 13);
}

/// <summary>The lines of a cell, over one or more columns.</summary>
internal sealed record Cell(CellKind Kind, params RichText[] Lines)
{
    public int Columns { get; init; } = 1;

    /// <summary>Characters whose width is left blank after a number, so that the decimal separators of a column line up.</summary>
    public string Padding { get; init; } = "";

    public bool IsRightAligned => Kind is CellKind.Number or CellKind.Result;
}

internal enum CellKind
{
    Text = 1,
    Number,
    Result,
    Choice,
    Clause,
}
