namespace Ntc2018.Actions;

/// <summary>How a result was computed: every step from the inputs, with formula, numbers and clause.</summary>
[TypeFormatterSource]
public sealed class Calculation
{
    internal Calculation(Phrase title, Edition? edition, IEnumerable<CalculationSection> sections, IReadOnlyList<Note> notes)
    {
        Title = title;
        Edition = edition;
        Sections = sections.Freeze();
        Steps = Sections.SelectMany(s => s.Steps).Freeze();
        Notes = notes;
    }

    /// <summary>What was computed.</summary>
    public Phrase Title { get; }

    /// <summary>The edition that was applied, or null if the result rests on no edition.</summary>
    public Edition? Edition { get; }

    /// <summary>The stages, from the inputs to the result.</summary>
    public IReadOnlyList<CalculationSection> Sections { get; }

    /// <summary>The steps of all sections, in order.</summary>
    public IReadOnlyList<CalculationStep> Steps { get; }

    /// <summary>The notes of the result and of everything it was computed from.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The whole calculation as plain text, one step a line: <c>Text.Italian</c> is <see cref="ToString"/> in Italian.</summary>
    public Phrase Text => Phrase.Join("\n", Sections.Select(section => section.Text).Concat(Notes.Select(Line)));

    /// <summary>The last step with a symbol, written on one line: "ce", "vb,0".</summary>
    /// <exception cref="ArgumentException">No step has that symbol.</exception>
    public CalculationStep this[string symbol] => Find(Check.Name(symbol));

    /// <summary>The whole calculation as English text.</summary>
    public override string ToString() => Text.English;

    internal Calculation WithoutNotes() => new(Title, Edition, Sections, Lists.NoNotes);

    private CalculationStep Find(string symbol)
    {
        if (Steps.LastOrDefault(step => step.Symbol.ToString() == symbol) is { } last)
            return last;
        string known = string.Join(" ", Steps.Select(s => s.Symbol.ToString()).Where(s => s.Length > 0).Distinct());
        throw Check.Invalid("unknown-symbol", nameof(symbol), Phrase.Of(
            $"No step has the symbol '{symbol}'. Use one of: {known}.", $"Nessun passaggio ha il simbolo '{symbol}'. Usare uno tra: {known}."));
    }

    private static Phrase Line(Note note) =>
        Phrase.Of($"Note [{note.Code}] {note.Text} ({note.Clause})", $"Avvertenza [{note.Code}] {note.Text} ({note.Clause})");
}
