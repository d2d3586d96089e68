namespace Ntc2018.Actions.Reports;

/// <summary>A report in one language, numbered and laid out. The writers only translate it to their format.</summary>
internal sealed record ReportDocument(RichText Title, ReportLanguage Language, IReadOnlyList<Block> Blocks)
{
    public string LanguageTag => Language.Text("en-GB", "it-IT");

    /// <summary>The left and the right of the header of every page but the first.</summary>
    public (string Left, string Right) Header { get; init; } = ("", "");

    /// <summary>The words before the number of a page and before the number of pages.</summary>
    public (string Page, string Of) Footer => (Language.Text("Page ", "Pagina "), Language.Text(" of ", " di "));

    public bool HasCover { get; init; }

    public bool HasContents => Blocks.Any(block => block is ContentsBlock);
}
