namespace Ntc2018.Actions;

/// <summary>The equivalent static forces of an impact (forze statiche equivalenti). They are design values Ad, with no partial factor.</summary>
[TypeFormatterSource]
public sealed class ImpactAction : IExplainable
{
    private readonly Phrase _title;
    private readonly Citation _source;
    private readonly Action<Worksheet> _steps;

    internal ImpactAction(Phrase title, Citation source, Edition edition, ImpactCase[] cases, Action<Worksheet> steps) =>
        (_title, _source, Edition, Cases, _steps) = (title, source, edition, cases.Freeze(), steps);

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>The alternatives to check, one at a time.</summary>
    public IReadOnlyList<ImpactCase> Cases { get; }

    /// <summary>Where the forces act, above the road, floor or rails; null where the code gives no height.</summary>
    public Length? Height { get; internal init; }

    /// <summary>The width of the contact area (area di applicazione); null where the code gives none.</summary>
    public Length? ContactWidth { get; internal init; }

    /// <summary>The other side of the contact area, which on a column is vertical; null where the code gives none.</summary>
    public Length? ContactHeight { get; internal init; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; internal init; } = Lists.NoNotes;

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(_title, Edition);
        _steps(sheet);
        sheet.Table(
            new("Load cases, which do not act together", "Condizioni di carico, non simultanee"), _source,
            [
                new(new("Case", "Condizione")),
                new(new("Along the travel", "Parallela alla marcia"), "F_x", Measure.Kilonewtons),
                new(new("Across the travel", "Ortogonale alla marcia"), "F_y", Measure.Kilonewtons),
                new(new("Upward", "Verso l'alto"), "F_z", Measure.Kilonewtons),
            ],
            Cases.Select(c => new object[] { c.Name, c.Along.Newtons, c.Across.Newtons, c.Upward.Newtons }));
        return sheet.Finish(Notes);
    }

    /// <summary>The kind of impact and its cases.</summary>
    public override string ToString() => $"{_title}. {string.Join("; ", Cases)}";
}
