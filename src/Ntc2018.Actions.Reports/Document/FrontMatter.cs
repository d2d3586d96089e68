using System.Globalization;

namespace Ntc2018.Actions.Reports;

/// <summary>Puts a report together: the cover or the title, the summary with the notes, the contents, the documents referred to, and the chapters.</summary>
internal static class FrontMatter
{
    /// <summary>With fewer chapters than this, the contents list their sections too.</summary>
    private const int EnoughChapters = 5;

    /// <summary>The widths of the two sides of the page's header, in points.</summary>
    private const double HeaderLeft = 290, HeaderRight = 180;

    public static ReportDocument Compose(Report report, IReadOnlyList<ReportItem> items)
    {
        ReportLanguage language = report.Language;
        Edition[] editions = [.. items.Select(item => item.Edition).OfType<Edition>().Distinct()];
        var notes = new NoteList(items.SelectMany(item => item.Notes), editions.Length > 1, language);
        IReadOnlyList<Block> body = new Composer(language, editions.Length > 1, notes).Compose(items);
        StructureSummary[] summaries = [.. items.OfType<StructureItem>().Select(item => item.Summary)];
        Block[] opening = report.Cover is null && summaries.Length == 0
            ? [.. References.InBrief(editions, language), .. notes.Blocks, .. body]
            : [.. Summary(summaries, language), .. notes.Blocks, .. Contents(body, language), .. References.Of(editions, items, language), .. body];
        Block[] blocks = report.Cover is null
            ? [new TextBlock(report.Title, TextStyle.Title), .. opening]
            : [.. Cover(report.Title, report.Cover, language), .. opening.Select((block, i) => i == 0 ? block with { StartsPage = true } : block)];
        return new(report.Title, language, blocks) { HasCover = report.Cover is not null, Header = Header(report) };
    }

    private static IEnumerable<Block> Cover(string title, ReportCover cover, ReportLanguage language)
    {
        (string Label, string? Text)[] rows =
        [
            (language.Text("Project", "Progetto"), cover.Project),
            (language.Text("Client", "Committente"), cover.Client),
            (language.Text("Place", "Località"), cover.Place),
            (language.Text("Designer", "Progettista"), cover.Designer),
            (language.Text("Date", "Data"), Date(cover, language)),
            (language.Text("Revision", "Revisione"), cover.Revision),
        ];
        yield return new TextBlock(title, TextStyle.CoverTitle);
        foreach ((string label, string? text) in rows.Where(row => row.Text is not null))
        {
            yield return new TextBlock(label, TextStyle.CoverLabel);
            foreach (string line in Report.Paragraphs(text!))
                yield return new TextBlock(line, TextStyle.CoverText);
        }

        yield return new TextBlock(language.Text("The designer (stamp and signature)", "Il progettista (timbro e firma)"), TextStyle.Signer);
        yield return new TextBlock("\u00A0", TextStyle.Signature);
    }

    private static IEnumerable<Block> Summary(StructureSummary[] summaries, ReportLanguage language)
    {
        string title = language.Text("Summary", "Sintesi");
        bool differInEdition = summaries.Select(summary => summary.Edition).Distinct().Count() == summaries.Length;
        return summaries.SelectMany((summary, i) => summary.Blocks(language).Prepend(TextBlock.Heading(
            summaries.Length == 1 ? title
            : differInEdition ? $"{title} (NTC {(int)summary.Edition})"
            : title + language.Text(" of structure ", " della struttura ") + Markup.Whole(i + 1))));
    }

    private static Block[] Contents(IReadOnlyList<Block> body, ReportLanguage language)
    {
        HeadingBlock[] all = [.. body.OfType<HeadingBlock>()], chapters = [.. all.Where(heading => heading.Level == 1)];
        return all.Length == 0
            ? []
            : [TextBlock.Heading(language.Text("Contents", "Indice")), new ContentsBlock(chapters.Length < EnoughChapters ? all : chapters)];
    }

    private static (string, string) Header(Report report)
    {
        string? revision = report.Cover?.Revision is { } given ? "Rev. " + given : null;
        string right = string.Join(", ", new[] { revision, Date(report.Cover, report.Language) }.OfType<string>());
        return (OnOneLine(report.Title, HeaderLeft), OnOneLine(right, HeaderRight));
    }

    private static string OnOneLine(RichText text, double width)
    {
        string whole = text.ToString();
        double share = width / Math.Max(TextWidth.Of(text, TextStyle.Aside.Size), width);
        int length = (int)(share * whole.Length);
        return length == whole.Length ? whole : whole.Substring(0, char.IsLowSurrogate(whole[length]) ? length + 1 : length).TrimEnd() + "…";
    }

    private static string? Date(ReportCover? cover, ReportLanguage language) =>
        cover?.Date?.ToString(language.Text("d MMMM yyyy", "dd/MM/yyyy"), CultureInfo.InvariantCulture);
}
