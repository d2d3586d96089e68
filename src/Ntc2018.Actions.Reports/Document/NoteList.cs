namespace Ntc2018.Actions.Reports;

/// <summary>The numbered notes of a report. A note that both editions raise in the same words is printed once, with both clauses.</summary>
internal sealed class NoteList
{
    private static readonly Phrase MixedEditions = new(
        "This report mixes NTC 2018 and NTC 2008. Each heading names its edition: do not combine results of the two in one check.",
        "La relazione contiene risultati delle NTC 2018 e delle NTC 2008. Ogni titolo indica l'edizione: non vanno combinati in una stessa verifica.");

    private readonly Dictionary<(string, Phrase), int> _numbers = [];

    public NoteList(IEnumerable<Note> notes, bool mixesEditions, ReportLanguage language)
    {
        List<(string, RichText)> lines = mixesEditions ? [("report.mixed-editions", language.Text(MixedEditions))] : [];
        foreach (var same in notes.GroupBy(note => (note.Code, note.Text)))
        {
            string clauses = string.Join("; ", same.Select(note => language.Text(note.Clause.Text)).Distinct());
            lines.Add((same.Key.Code, language.Prose(same.Key.Text) + $" ({clauses})"));
            _numbers.Add(same.Key, lines.Count);
        }

        Blocks = lines.Count == 0 ? [] : [new NotesBlock(language.Text("Notes to read before signing", "Avvertenze"), lines)];
    }

    /// <summary>The box of notes, if there are any.</summary>
    public IReadOnlyList<Block> Blocks { get; }

    /// <summary>A line that points to some of the notes; null if there are none.</summary>
    public Phrase? Pointer(IEnumerable<Note> notes)
    {
        string[] numbers =
            [.. notes.Select(note => _numbers[(note.Code, note.Text)]).Distinct().OrderBy(number => number).Select(number => Markup.Whole(number))];
        string list = string.Join(", ", numbers);
        return numbers.Length switch
        {
            0 => null,
            1 => Phrase.Of($"See note {list}.", $"Si veda l'avvertenza {list}."),
            _ => Phrase.Of($"See notes {list}.", $"Si vedano le avvertenze {list}."),
        };
    }
}
