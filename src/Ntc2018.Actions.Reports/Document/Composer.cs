namespace Ntc2018.Actions.Reports;

/// <summary>Numbers what was added to a report, leaves out what is already printed, and puts the editions and the notes first.</summary>
internal sealed class Composer(ReportLanguage language, bool mixesEditions)
{
    private static readonly Dictionary<Edition, Phrase> Codes = new()
    {
        [Edition.Ntc2018] = new(
            "NTC 2018 (Ministerial Decree of 17 January 2018) with Circolare no. 7 of 21 January 2019",
            "NTC 2018 (D.M. 17 gennaio 2018) e Circolare 21 gennaio 2019, n. 7"),
        [Edition.Ntc2008] = new(
            "NTC 2008 (Ministerial Decree of 14 January 2008) with Circolare no. 617 of 2 February 2009",
            "NTC 2008 (D.M. 14 gennaio 2008) e Circolare 2 febbraio 2009, n. 617"),
    };

    private static readonly Phrase MixedEditions = new(
        "This report mixes NTC 2018 and NTC 2008. Each heading names its edition: do not combine results of the two in one check.",
        "La relazione contiene risultati delle NTC 2018 e delle NTC 2008. Ogni titolo indica l'edizione: non vanno combinati in una stessa verifica.");

    private static readonly (Phrase, Phrase) SeeNotes =
        (new("See note", "Si veda l'avvertenza"), new("See notes", "Si vedano le avvertenze"));
    private static readonly (Phrase, Phrase) ContinuesFrom =
        (new("Continues from section", "Prosegue dal paragrafo"), new("Continues from sections", "Prosegue dai paragrafi"));

    private readonly Dictionary<Note, int> _notes = [];
    private readonly List<Block> _blocks = [];
    private readonly Dictionary<string, int> _sections = [];
    private readonly List<string> _numbers = [];
    private readonly HashSet<string> _figures = [];
    private int _top, _inner, _tables;
    private bool _inChapter;

    public static ReportDocument Compose(Report report, IReadOnlyList<ReportItem> items)
    {
        Edition[] editions = [.. items.Select(item => item.Edition).OfType<Edition>().Distinct()];
        var composer = new Composer(report.Language, editions.Length > 1);
        composer.Open(editions, report.Notes);
        foreach (ReportItem item in items)
            composer.Add(item);
        return new(report.Title, report.Language.Text("en-GB", "it-IT"), composer._blocks);
    }

    private void Open(Edition[] editions, IReadOnlyList<Note> notes)
    {
        foreach (Edition edition in editions)
            _blocks.Add(new TextBlock(language.Text(Phrase.Of($"Code: {Codes[edition]}.", $"Normativa di riferimento: {Codes[edition]}."))));
        List<(string, RichText)> lines = mixesEditions ? [("report.mixed-editions", language.Text(MixedEditions))] : [];
        foreach (Note note in notes)
        {
            lines.Add((note.Code, language.Prose(note.Text) + $" ({language.Text(note.Clause.Text)})"));
            _notes.Add(note, lines.Count);
        }

        if (lines.Count > 0)
            _blocks.Add(new NotesBlock(language.Text("Notes to read before signing", "Avvertenze"), lines));
    }

    private void Add(ReportItem item)
    {
        switch (item)
        {
            case ChapterItem chapter:
                (_inChapter, _inner) = (true, 0);
                _blocks.Add(new HeadingBlock(1, $"{++_top}. {language.Text(chapter.Title)}"));
                break;
            case TextItem text:
                _blocks.AddRange(text.Text.Split('\r', '\n').Where(line => line.Trim().Length > 0).Select(line => new TextBlock(line)));
                break;
            case CalculationItem steps:
                Add(steps.Calculation);
                break;
            case FigureItem figure:
                Add(figure.Figure);
                break;
        }
    }

    private void Add(Calculation calculation)
    {
        List<int> earlier = [];
        bool hasStarted = false;
        foreach (CalculationSection section in calculation.Sections)
        {
            string identity = section.ToString();
            if (!_sections.TryGetValue(identity, out int printed))
            {
                _sections.Add(identity, _numbers.Count);

                // Unless told, a reader takes the inputs from the section just above.
                Add(section, calculation.Edition, hasStarted || earlier.Contains(_numbers.Count - 1) ? [] : earlier);
                hasStarted = true;
            }
            else if (hasStarted)
            {
                // Other inputs gave the same numbers, and the section must not seem to be missing.
                Aside(Phrase.Of($"{section.Title}: as in section {_numbers[printed]}.",
                    $"{section.Title}: come al paragrafo {_numbers[printed]}."));
            }
            else
            {
                earlier.Add(printed);
            }
        }

        if (hasStarted)
            Refer(calculation.Notes.Select(note => _notes[note]).OrderBy(n => n).Select(n => Markup.Whole(n)), SeeNotes);
    }

    private void Add(CalculationSection section, Edition? edition, IEnumerable<int> sources)
    {
        string number = _inChapter ? $"{_top}.{++_inner}" : $"{++_top}";
        _blocks.Add(new HeadingBlock(_inChapter ? 2 : 1, $"{number}. {language.Text(section.Title)}{Mark(edition)}"));
        Refer(sources.OrderBy(i => i).Select(i => _numbers[i]), ContinuesFrom);
        _numbers.Add(number);
        if (section.Steps.Count > 0)
            _blocks.Add(StepTable.Of(section.Steps, language));
        foreach (CalculationTable table in section.Tables)
            _blocks.AddRange(DataTable.Of(table, $"{language.Text("Table", "Tabella")} {++_tables}", language));
    }

    private void Add(Figure figure)
    {
        Sketch sketch = figure.Draw(language);
        RichText caption = language.Prose(figure.Caption) + Mark(figure.Edition);
        if (_figures.Add(SvgWriter.Write(sketch, caption)))
            _blocks.Add(new FigureBlock(sketch, $"{language.Text("Figure", "Figura")} {_figures.Count}. " + caption));
    }

    private void Refer(IEnumerable<string> numbers, (Phrase One, Phrase Many) words)
    {
        string[] all = [.. numbers];
        if (all.Length > 0)
            Aside(Phrase.Of($"{(all.Length == 1 ? words.One : words.Many)} {string.Join(", ", all)}."));
    }

    private void Aside(Phrase text) => _blocks.Add(new TextBlock(language.Text(text), IsAside: true));

    private string Mark(Edition? edition) => mixesEditions && edition is { } known ? $" (NTC {(int)known})" : "";
}
