namespace Ntc2018.Actions;

/// <summary>
/// Writes a <see cref="Calculation"/>. It records values that the result already holds and computes none.
/// A formula is written once, with earlier steps in its holes, and is printed both in symbols and in numbers:
/// <c>$"0.5 · {rho} · {vr}^2 / 1000"</c>. It must hold in the units in which its steps are shown.
/// </summary>
internal sealed class Worksheet(Phrase title, Edition? edition)
{
    private readonly List<CalculationSection> _earlier = [];
    private readonly HashSet<string> _seen = [];
    private readonly List<CalculationStep> _steps = [];
    private readonly List<CalculationTable> _tables = [];
    private IReadOnlyList<Note> _notes = Lists.NoNotes;

    /// <summary>The site, if this sheet says where it is.</summary>
    public SitePlace? Place { get; init; }

    /// <summary>Puts an earlier stage before this one. A section that is already there is not repeated.</summary>
    public Worksheet After(Calculation earlier)
    {
        _earlier.AddRange(earlier.Sections.Where(section => _seen.Add(section.ToString())));
        _notes = _notes.With(earlier.Notes);
        return this;
    }

    /// <summary>An input (no citation), a tabulated value (no formula) or a computed one. The value is in SI.</summary>
    public CalculationStep Add(string symbol, Phrase description, double value, Measure unit, Citation? citation = null, FormattableString? formula = null) =>
        Add(new CalculationStep(Formula.Parse(symbol), description, value, unit, Cite(citation), formula));

    public CalculationStep Add(CalculationStep step)
    {
        _steps.Add(step);
        return step;
    }

    /// <summary>A result that is not a number: a zone, a class, a verdict.</summary>
    public void Choice(Phrase description, object choice, Citation? citation = null) =>
        _steps.Add(new CalculationStep(Formula.Parse(""), description, Phrase.From(choice), Cite(citation)));

    /// <summary>A table whose cells are SI doubles, phrases, users' strings, integers or null.</summary>
    public void Table(Phrase caption, Citation? citation, TableColumn[] columns, IEnumerable<object?[]> rows) =>
        _tables.Add(new CalculationTable(caption, Cite(citation), columns, rows));

    public Calculation Finish(IReadOnlyList<Note> notes)
    {
        CalculationSection[] own = _steps.Count + _tables.Count > 0 ? [new(title, _steps, _tables) { Place = Place }] : [];
        return new Calculation(title, edition, [.. _earlier, .. own], _notes.With(notes));
    }

    private Clause? Cite(Citation? citation) => citation?[edition ?? Edition.Ntc2018];
}
