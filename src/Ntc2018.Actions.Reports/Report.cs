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
    private readonly ReportItem[] _items;

    /// <summary>Starts an empty report.</summary>
    /// <param name="title">Printed as typed.</param>
    /// <param name="language">The language of everything but your own text.</param>
    /// <exception cref="ArgumentException">The title is blank or the language undefined.</exception>
    public Report(string title, ReportLanguage language)
        : this(Check.Name(title), Check.Defined(language), [])
    {
    }

    private Report(string title, ReportLanguage language, ReportItem[] items) => (Title, Language, _items) = (title, language, items);

    /// <summary>The title.</summary>
    public string Title { get; }

    /// <summary>The language.</summary>
    public ReportLanguage Language { get; }

    /// <summary>The notes of everything added, each once. They are printed under the title.</summary>
    public IReadOnlyList<Note> Notes => Lists.NoNotes.With(_items.SelectMany(item => item.Notes));

    /// <summary>This report followed by the steps and tables of a calculation, without figures.</summary>
    /// <exception cref="ArgumentNullException">The calculation is null.</exception>
    public Report Add(Calculation calculation) => With(new CalculationItem(Check.NotNull(calculation)));

    /// <summary>
    /// This report followed by a result's calculation and its figures, if it has any.
    /// A <see cref="BuildingLoads"/> gives a whole load analysis, with a chapter for each action.
    /// </summary>
    /// <exception cref="ArgumentNullException">The result is null.</exception>
    public Report Add(IExplainable result) => With([.. ResultItems.Of(Check.NotNull(result))]);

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
    public Report AddText(string text) => With(new TextItem(Check.Name(text)));

    /// <summary>One HTML page for A4 paper, with its styles and figures inside and no script.</summary>
    public string ToHtml() => HtmlWriter.Write(Compose());

    /// <summary>GitHub-flavoured Markdown, with the figures embedded as SVG data.</summary>
    public string ToMarkdown() => MarkdownWriter.Write(Compose());

    /// <summary>A Word document for A4 paper, with heading styles, tables and vector figures.</summary>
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
            _ => throw EnglishOnly.Invalid(
                nameof(path), $"path = '{path}' names no format. End it with .html, .md or .docx; for PDF, print the HTML."),
        };
        AtomicFile.Write(path, stream => stream.Write(bytes, 0, bytes.Length));
    }

    // A frame keeps the page's styles off the notebook.
    string INotebookHtml.ToNotebookHtml() =>
        $"<iframe sandbox style=\"width:100%;height:600px;border:0;background:#fff\" srcdoc=\"{WebUtility.HtmlEncode(ToHtml())}\"></iframe>";

    /// <summary>The title, the language and the number of notes.</summary>
    public override string ToString() => Phrase.Of($"Report '{Title}' in {Language}, notes: {Notes.Count}").English;

    private Report With(params ReportItem[] items) => new(Title, Language, [.. _items, .. items]);

    private ReportDocument Compose() => Composer.Compose(this, _items);
}
