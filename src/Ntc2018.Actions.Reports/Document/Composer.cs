namespace Ntc2018.Actions.Reports;

/// <summary>Numbers what was added to a report, and leaves out what is already printed.</summary>
internal sealed class Composer(ReportLanguage language, bool mixesEditions, NoteList notes)
{
    /// <summary>A shorter section is quicker to read again than to look up.</summary>
    private const int LeastStepsToRefer = 3;

    private readonly List<Block> _blocks = [];
    private readonly Dictionary<string, HeadingBlock> _sections = [], _contents = [];
    private readonly HashSet<string> _figures = [];
    private HeadingBlock? _lastSection;
    private int _headings, _top, _inner, _tables, _illustrations;
    private bool _inChapter, _hasShownHeader, _wasPrinted;

    // The blocks of the last chapter's heading and opening, and the last section that it would have repeated.
    private (int Start, int End, bool IsOptional) _chapter;
    private (Phrase Title, HeadingBlock Heading)? _repeated;

    public IReadOnlyList<Block> Compose(IEnumerable<ReportItem> items)
    {
        foreach (ReportItem item in items)
            Add(item);
        CloseChapter();
        return _blocks;
    }

    private void Add(ReportItem item)
    {
        switch (item)
        {
            case ChapterItem chapter:
                Open(chapter);
                break;
            case TextItem text when !text.IsRemark || _wasPrinted:
                _blocks.Add(new TextBlock(language.Value(text.Text), TextStyle.Normal));
                break;
            case CalculationItem steps:
                Add(steps);
                break;
            case TableItem table:
                _blocks.AddRange(DataTable.Of(table.Table, ++_tables, language));
                break;
            case FigureItem figure:
                Add(figure.Figure);
                break;
            case ImageItem image:
                _blocks.Add(new ImageBlock(image.Picture, NextFigure(image.Caption)));
                break;
        }
    }

    private void Open(ChapterItem chapter)
    {
        CloseChapter();
        int start = _blocks.Count;
        Heading(1, Markup.Whole(++_top), chapter.Title, chapter.Edition);
        if (chapter.Opening is not null)
            _blocks.Add(new TextBlock(language.Value(chapter.Opening), TextStyle.Normal) { KeepsWithNext = true });
        (_inChapter, _inner, _hasShownHeader, _repeated, _chapter) = (true, 0, false, null, (start, _blocks.Count, chapter.IsOptional));
    }

    // A chapter whose results were all printed before must not seem to be empty.
    private void CloseChapter()
    {
        if (_blocks.Count > _chapter.End || _repeated is not { } repeated)
            return;
        if (_chapter.IsOptional)
        {
            _blocks.RemoveRange(_chapter.Start, _chapter.End - _chapter.Start);
            _top--;
        }
        else
        {
            AsIn(repeated.Title, repeated.Heading);
        }
    }

    private void Add(CalculationItem calculation)
    {
        List<HeadingBlock> earlier = [];
        bool hasStarted = false;
        foreach ((string identity, CalculationSection section) in calculation.Sections)
        {
            if (!_sections.TryGetValue(identity, out HeadingBlock? printed))
            {
                // Unless told, a reader takes the inputs from the section just above.
                _sections.Add(identity, Add(section, calculation.Edition, hasStarted || earlier.Contains(_lastSection!) ? [] : earlier));
                hasStarted = true;
            }
            else if (hasStarted)
            {
                // Other inputs gave the same numbers, and the section must not seem to be missing.
                AsIn(section.Title, printed);
            }
            else
            {
                earlier.Add(printed);
                _repeated = (section.Title, printed);
            }
        }

        foreach (CalculationSection covered in calculation.Covers)
            _sections[CalculationItem.KeyOf(covered)] = _sections[calculation.Sections[calculation.Sections.Count - 1].Key];
        _wasPrinted = hasStarted;
        if (hasStarted && notes.Pointer(calculation.Notes) is { } pointer)
            _blocks.Add(new TextBlock(language.Text(pointer), TextStyle.Aside));
    }

    private HeadingBlock Add(CalculationSection section, Edition? edition, List<HeadingBlock> sources)
    {
        _lastSection = _inChapter
            ? Heading(2, $"{Markup.Whole(_top)}.{Markup.Whole(++_inner)}", section.Title, edition)
            : Heading(1, Markup.Whole(++_top), section.Title, edition);
        if (Twin(section, _lastSection) is { } twin)
        {
            _blocks.Add(new TextBlock(language.Text("As in section ", "Come al paragrafo "), TextStyle.Normal) { Targets = [twin] });
            return _lastSection;
        }

        if (sources.Count > 0)
        {
            string words = sources.Distinct().Count() == 1
                ? language.Text("Continues from section ", "Prosegue dal paragrafo ")
                : language.Text("Continues from sections ", "Prosegue dai paragrafi ");
            _blocks.Add(new TextBlock(words, TextStyle.Aside) { Targets = [.. sources.Distinct().OrderBy(source => source.Index)], KeepsWithNext = true });
        }

        if (section.Steps.Count > 0)
        {
            _blocks.Add(StepTable.Of(section.Steps, language) with { ShowsHeader = !_hasShownHeader });
            _hasShownHeader = _inChapter;
        }

        foreach (CalculationTable table in section.Tables)
            _blocks.AddRange(DataTable.Of(table, ++_tables, language));
        return _lastSection;
    }

    // An earlier section with the same steps and tables under another title, as the earthquake along X often is to that along Y.
    private HeadingBlock? Twin(CalculationSection section, HeadingBlock heading)
    {
        if (section.Steps.Count < LeastStepsToRefer && section.Tables.Count == 0)
            return null;
        string content = CalculationItem.KeyOf(new(Phrase.Empty, section.Steps, section.Tables));
        if (_contents.TryGetValue(content, out HeadingBlock? twin))
            return twin;
        _contents.Add(content, heading);
        return null;
    }

    private void Add(Figure figure)
    {
        Sketch sketch = figure.Draw(language);
        RichText caption = language.Value(figure.Caption) + Mark(figure.Edition);
        if (_figures.Add(Digest.Of(SvgWriter.Write(sketch, caption))))
            _blocks.Add(new FigureBlock(sketch, NextFigure(caption)));
    }

    private HeadingBlock Heading(int level, string number, Phrase title, Edition? edition)
    {
        var heading = new HeadingBlock(++_headings, level, number, language.Value(title) + Mark(edition));
        _blocks.Add(heading);
        return heading;
    }

    private void AsIn(Phrase title, HeadingBlock printed) =>
        _blocks.Add(new TextBlock(language.Value(title) + language.Text(": as in section ", ": come al paragrafo "), TextStyle.Aside) { Targets = [printed] });

    private Caption NextFigure(RichText text) => new(text, language.Text("Figure", "Figura"), ++_illustrations);

    private string Mark(Edition? edition) => mixesEditions && edition is { } known ? $" (NTC {(int)known})" : "";
}
