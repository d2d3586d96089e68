namespace Ntc2018.Actions.Reports;

/// <summary>A part of a document that takes the whole width of the page.</summary>
internal abstract record Block
{
    public bool StartsPage { get; init; }
}

/// <summary>A numbered heading, of level 1 or 2. No other in its document has the same index.</summary>
internal sealed record HeadingBlock(int Index, int Level, string Number, RichText Text) : Block
{
    public TextStyle Style => Level == 1 ? TextStyle.Chapter : TextStyle.Section;

    public RichText FullText => $"{Number}. " + Text;
}

/// <summary>A paragraph. With targets, it ends with their numbers and a full stop.</summary>
internal sealed record TextBlock(RichText Text, TextStyle Style) : Block
{
    public IReadOnlyList<HeadingBlock> Targets { get; init; } = [];

    public bool KeepsWithNext { get; init; }

    public RichText FullText => Targets.Count == 0 ? Text : Text + $"{string.Join(", ", Targets.Select(target => target.Number))}.";

    /// <summary>A heading that has no number and is not in the contents.</summary>
    public static TextBlock Heading(string text) => new(text, TextStyle.Unnumbered) { KeepsWithNext = true };
}

internal sealed record NotesBlock(RichText Title, IReadOnlyList<(string Code, RichText Text)> Notes) : Block;

internal sealed record ContentsBlock(IReadOnlyList<HeadingBlock> Headings) : Block
{
    /// <summary>The room for the numbers of the pages, in points.</summary>
    public const double PageColumn = 30;

    public static TextStyle StyleOf(HeadingBlock heading) => heading.Level == 1 ? TextStyle.Contents1 : TextStyle.Contents2;
}

/// <summary>"Table 3. Storey shears". One that continues a table repeats its number; one without a label is only its text.</summary>
internal sealed record Caption(RichText Text, string Label = "", int Number = 0, bool Continues = false)
{
    public RichText Tail => (Continues ? " " : ". ") + Text;

    public RichText FullText => Label.Length == 0 ? Text : $"{Label} {Markup.Whole(Number)}" + Tail;
}

/// <summary>A drawing or an image over its caption, with its size on the page in points.</summary>
internal abstract record IllustrationBlock(Caption Caption, double Width, double Height) : Block
{
    public const double SpaceAbove = 6;
}

internal sealed record FigureBlock(Sketch Sketch, Caption Caption) : IllustrationBlock(Caption, Sketch.Width * ScaleOf(Sketch), Sketch.Height * ScaleOf(Sketch))
{
    /// <summary>Points a pixel. The labels then have about the size of a table's text.</summary>
    public static double ScaleOf(Sketch sketch) => Math.Min(0.69, Page.TallestFigure / sketch.Height);
}

internal sealed record ImageBlock(Picture Picture, Caption Caption)
    : IllustrationBlock(Caption, Picture.Width * ScaleOf(Picture), Picture.Height * ScaleOf(Picture))
{
    // A pixel is never larger than on a screen.
    private static double ScaleOf(Picture picture) => Math.Min(0.75, Math.Min(Page.TextWidth / picture.Width, Page.TallestFigure / picture.Height));
}
