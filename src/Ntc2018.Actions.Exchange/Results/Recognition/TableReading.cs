namespace Ntc2018.Actions.Exchange;

/// <summary>The table that is being read, over all its blocks: its units, its numbers, and what the engineer should hear of it.</summary>
internal sealed class TableReading(string name, ResultHeader first, ResultOptions options)
{
    private readonly Dictionary<string, IQuantity> _units = [];
    private readonly List<string> _given = [];
    private TableBuilder? _builder;

    public string Name => name;

    public TableNumbers Numbers { get; } = new();

    /// <summary>The lines that were passed over as remarks or totals.</summary>
    public List<int> Skipped { get; } = [];

    public TableBuilder Builder => _builder!;

    /// <summary>What turns each value of a block, and then its station, into the unit of the table. The first block sets those units.</summary>
    public double[] Scales(RowSource source, ResultHeader header, string[] unitRow)
    {
        IQuantity[] units = [.. header.Values.Select(column => UnitOf(column, source, unitRow))];
        _builder ??= new([.. header.Values.Select((column, i) => column.Declared ?? ResultComponent.Of(column.Heading.Name, units[i].Unit))]);
        double station = header.Station is null ? 1 : ((Length)UnitOf(header.Station, source, unitRow)).Meters;
        return [.. units.Select((one, i) => one.As(_builder.Components[i].Unit)), station];
    }

    public ResultTable Finish(IEnumerable<string> others) => _builder is null
        ? throw Check.BadData("table-empty", Phrase.Of(
            $"The table '{name}' has headings but no results. Run the analysis, and export it again.",
            $"La tabella '{name}' ha le intestazioni ma nessun risultato. Eseguire l'analisi ed esportarla di nuovo."))
        : _builder.Finish(name,
        [
            ResultNotes.OtherTables(name, [.. others]),
            ResultNotes.AbsentComponents(first.Absent),
            ResultNotes.GivenUnits(_given),
            ResultNotes.SkippedLines(Skipped),
            ResultNotes.DecimalComma(Numbers.Doubt),
            name.StartsWith(CalculiXRows.Forces + CalculiXRows.ForSet, StringComparison.Ordinal) ? ResultNotes.CalculiXForces : null,
        ]);

    /// <summary>One of the unit of a column: as this block says, as an earlier block said, or as the caller says.</summary>
    private IQuantity UnitOf(ValueColumn column, RowSource source, string[] unitRow)
    {
        string below = Heading.UnitOf(unitRow.ElementAtOrDefault(column.Index) ?? ""), text = below.Length > 0 ? below : column.Heading.Unit;
        IQuantity? stated = ResultUnits.Parse(text);
        if (ResultUnits.Parse(column.Heading.Unit) is { } above && !above.Equals(stated))
        {
            throw Check.BadData("unit-twice", Phrase.Of(
                $"Column {column.Heading.Text} of '{name}' has '{InputText.Excerpt(below)}' in the row of units. Leave only the right one.",
                $"La colonna {column.Heading.Text} di '{name}' ha '{InputText.Excerpt(below)}' nella riga delle unità. Lasciare solo quella giusta."));
        }

        IQuantity expected = column.Declared?.Of(1) ?? ResultUnits.Metric.One(column.Dimension!.Value);
        if (stated is not null && stated.GetType() != expected.GetType())
        {
            throw Check.BadData("unit-mismatch", Phrase.Of(
                $"Column {column.Heading.Name} of '{name}' is in {text}, which is no unit of {expected.GetType().Name}. Mend it, or declare the columns with ResultOptions.WithColumns.",
                $"La colonna {column.Heading.Name} di '{name}' è in {text}, che non è un'unità di {expected.GetType().Name}. Correggerla o dichiarare le colonne con ResultOptions.WithColumns."));
        }

        string key = column.Declared?.Name ?? column.Heading.Key;
        if (column.Dimension is { } dimension && source.Units is { } ofFile)
            stated = ofFile.One(dimension);
        if (stated is null && text.Length > 0 && column.Declared is null)
        {
            throw Check.BadData("unit-unknown", Phrase.Of(
                $"Column {column.Heading.Name} of '{name}' has the unknown unit '{InputText.Excerpt(text)}'. Export in kN and m, or declare the columns with ResultOptions.WithColumns.",
                $"La colonna {column.Heading.Name} di '{name}' ha l'unità sconosciuta '{InputText.Excerpt(text)}'. Esportare in kN e m o dichiarare le colonne con ResultOptions.WithColumns."));
        }

        stated ??= _units.TryGetValue(key, out IQuantity? earlier) ? earlier : column.Declared is null ? Given(column) : expected;
        return _units[key] = stated;
    }

    private IQuantity Given(ValueColumn column)
    {
        if (options is { ForceUnit: { } force, LengthUnit: { } length })
        {
            _given.Add(column.Heading.Name);
            return new ResultUnits(force, length).One(column.Dimension!.Value);
        }

        throw Check.BadData("units-missing", Phrase.Of(
            $"Column {column.Heading.Name} of '{name}' has no unit. Give the model's units with ResultOptions.WithUnits.",
            $"La colonna {column.Heading.Name} di '{name}' non ha unità di misura. Indicare le unità del modello con ResultOptions.WithUnits."));
    }
}
