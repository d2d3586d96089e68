using System.Net;
using System.Text;

namespace Ntc2018.Actions.Reports;

/// <summary>
/// A calculation report (analisi dei carichi). It is immutable: each <c>Add</c> returns a longer report.
/// A section or a figure is printed once however many results share it, and the same report always gives the same bytes.
/// </summary>
[TypeFormatterSource]
public sealed class Report : INotebookHtml
{
    private readonly ReportItems? _items;

    /// <summary>Starts an empty report.</summary>
    /// <param name="title">Printed as typed.</param>
    /// <param name="language">The language of everything but your own text.</param>
    /// <exception cref="ArgumentException">The title is blank or the language undefined.</exception>
    public Report(string title, ReportLanguage language)
        : this(Check.Name(title), Check.Defined(language), null, null)
    {
    }

    private Report(string title, ReportLanguage language, ReportCover? cover, ReportItems? items) =>
        (Title, Language, Cover, _items) = (title, language, cover, items);

    /// <summary>The title.</summary>
    public string Title { get; }

    /// <summary>The language.</summary>
    public ReportLanguage Language { get; }

    /// <summary>The data on the cover; null without <see cref="WithCover"/>.</summary>
    public ReportCover? Cover { get; }

    /// <summary>The notes of everything added, each once. They are printed before the chapters.</summary>
    public IReadOnlyList<Note> Notes => Lists.NoNotes.With(ReportItems.InOrder(_items).SelectMany(item => item.Notes));

    /// <summary>
    /// This report with a cover (frontespizio) that has room for the signature, and with contents, in place of any earlier cover.
    /// Each text is printed as typed, line by line; what is null or blank is left out.
    /// </summary>
    /// <param name="project">The works (progetto).</param>
    /// <param name="client">Who ordered them (committente).</param>
    /// <param name="place">Where they are (località).</param>
    /// <param name="designer">Who signs (progettista).</param>
    /// <param name="date">The day of issue. No date is printed unless given.</param>
    /// <param name="revision">Such as "0" or "B". The header of each page repeats it, with the date.</param>
    /// <exception cref="ArgumentException">The project is blank.</exception>
    public Report WithCover(
        string project, string? client = null, string? place = null, string? designer = null, DateTime? date = null, string? revision = null) =>
        new(Title, Language, new(Check.Name(project), client, place, designer, date, revision), _items);

    /// <summary>This report followed by the steps and tables of a calculation, without figures.</summary>
    /// <exception cref="ArgumentNullException">The calculation is null.</exception>
    public Report Add(Calculation calculation) => With(new CalculationItem(Check.NotNull(calculation)));

    /// <summary>
    /// This report followed by a result's calculation and its figures, if it has any.
    /// A <see cref="StructureLoads"/> gives a whole load analysis: a summary, contents, and a chapter for each action.
    /// </summary>
    /// <exception cref="ArgumentNullException">The result is null.</exception>
    public Report Add(IExplainable result) => With([.. ResultItems.Of(Check.NotNull(result))]);

    /// <summary>This report followed by the cases of a load set, with one table of their γ and ψ and the expressions of §2.5.3.</summary>
    /// <exception cref="ArgumentNullException">The load set is null.</exception>
    public Report Add(LoadSet loadSet) => With(FactorTables.Of(Check.NotNull(loadSet)));

    /// <summary>This report followed by a figure, which is drawn in the report's language.</summary>
    /// <exception cref="ArgumentNullException">The figure is null.</exception>
    public Report Add(Figure figure) => With(new FigureItem(Check.NotNull(figure)));

    /// <summary>This report followed by a new chapter. The sections added after it are numbered within it.</summary>
    /// <param name="title">Printed as typed.</param>
    /// <exception cref="ArgumentException">The title is blank.</exception>
    public Report AddChapter(string title) => With(new ChapterItem(Phrase.Verbatim(Check.Name(title))));

    /// <summary>This report followed by your own words.</summary>
    /// <param name="text">Plain text, never markup. Each line is a paragraph.</param>
    /// <exception cref="ArgumentException">The text is blank.</exception>
    public Report AddText(string text) => With([.. Paragraphs(Check.Name(text)).Select(line => new TextItem(Phrase.Verbatim(line)))]);

    /// <summary>This report followed by a numbered table of your own data.</summary>
    /// <param name="caption">Printed as typed.</param>
    /// <param name="headings">One for each column, printed as typed.</param>
    /// <param name="rows">
    /// One cell for each heading, and at most 1,000,000 cells in all. Text is printed as typed and null is empty. Numbers get the language's
    /// decimal separator and the same decimals down a column. A column of quantities of one kind gets its unit in the heading.
    /// </param>
    /// <exception cref="ArgumentException">The caption is blank, there is no heading, a row has another length, or a number is not finite.</exception>
    public Report AddTable(string caption, IEnumerable<string> headings, IEnumerable<IEnumerable<object?>> rows) =>
        With(new TableItem(UserTable.Of(Check.Name(caption), headings, rows)));

    /// <summary>This report followed by your own image, numbered with the figures. It is made smaller if it does not fit the page.</summary>
    /// <param name="caption">Printed as typed.</param>
    /// <param name="image">The bytes of a PNG or JPEG file, which are copied. A photograph is turned upright as its camera recorded.</param>
    /// <exception cref="ArgumentException">The caption is blank, or the image is null, of another format or cut short.</exception>
    public Report AddImage(string caption, byte[] image) => With(new ImageItem(Check.Name(caption), Picture.Of(Check.NotNull(image))));

    /// <summary>One HTML page for A4 paper, with its styles and figures inside and no script.</summary>
    public string ToHtml() => new HtmlWriter(Compose()).Write();

    /// <summary>GitHub-flavoured Markdown, with the figures embedded as SVG data.</summary>
    public string ToMarkdown() => MarkdownWriter.Write(Compose());

    /// <summary>A Word document for A4 paper, with heading styles, tables, vector figures, and fields for its numbers and contents.</summary>
    public byte[] ToDocx() => DocxPackage.Write(Compose());

    /// <summary>Writes the report, replacing any file at the path. A failure leaves that file as it was.</summary>
    /// <param name="path">Its extension chooses the format: .html, .htm, .md or .docx.</param>
    /// <exception cref="ArgumentException">The path is blank or has another extension.</exception>
    /// <exception cref="IOException">The folder does not exist or the file cannot be written.</exception>
    public void Save(string path)
    {
        byte[] bytes = Path.GetExtension(Check.Name(path)).ToUpperInvariant() switch
        {
            ".HTML" or ".HTM" => Encoding.UTF8.GetBytes(ToHtml()),
            ".MD" => Encoding.UTF8.GetBytes(ToMarkdown()),
            ".DOCX" => ToDocx(),
            _ => throw Check.Invalid("unknown-format", nameof(path), Phrase.Of(
                $"path = '{path}' names no format. End it with .html, .md or .docx; for PDF, print the HTML.",
                $"path = '{path}' non indica un formato. Terminarlo con .html, .md o .docx; per il PDF, stampare l'HTML.")),
        };
        AtomicFile.Write(path, stream => stream.Write(bytes, 0, bytes.Length));
    }

    // A frame keeps the page's styles off the notebook.
    string INotebookHtml.ToNotebookHtml() =>
        $"<iframe sandbox style=\"width:100%;height:600px;border:0;background:#fff\" srcdoc=\"{WebUtility.HtmlEncode(ToHtml())}\"></iframe>";

    /// <summary>The title, the language and the number of notes.</summary>
    public override string ToString() => Phrase.Of($"Report '{Title}' in {Language}, notes: {Notes.Count}").English;

    internal static IEnumerable<string> Paragraphs(string text) => text.Split('\r', '\n').Where(line => line.Trim().Length > 0);

    private Report With(params ReportItem[] items) => new(Title, Language, Cover, items.Aggregate(_items, ReportItems.With));

    private ReportDocument Compose() => FrontMatter.Compose(this, StructureItems.WithComparison(ReportItems.InOrder(_items)));
}
