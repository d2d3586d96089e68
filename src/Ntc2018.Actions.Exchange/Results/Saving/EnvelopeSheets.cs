namespace Ntc2018.Actions.Exchange;

/// <summary>A column of a saved table: its heading, its width in characters, and the decimals to show if it holds numbers.</summary>
internal sealed record SheetColumn(string Heading, double Width, int? Decimals = null);

/// <summary>A table to save. A cell is a string, a double or null, and the lines are made as they are reached.</summary>
internal sealed record SheetTable(string Name, SheetColumn[] Columns, long Count, IEnumerable<object?[]> Lines);

/// <summary>An envelope as tables, with a line for each extreme so that a spreadsheet can filter them.</summary>
internal sealed class EnvelopeSheets
{
    private const int NameWidth = 14, NumberWidth = 12, FormulaWidth = 70;

    private readonly ResultEnvelope _envelope;
    private readonly bool _isItalian;
    private readonly int _components;
    private readonly (SheetColumn Column, Func<ResultPlace, object?> Cell)[] _places;

    public EnvelopeSheets(ResultEnvelope envelope, ResultLanguage language)
    {
        (_envelope, _isItalian, _components) = (envelope, language == ResultLanguage.Italian, envelope.Table.Components.Count);
        (SheetColumn Column, Func<ResultPlace, object?> Cell, Func<ResultPlace, bool> Matters)[] places =
        [
            (Text("Member", "Elemento"), place => place.Member, _ => true),
            (Text("Label", "Etichetta"), place => place.Label, place => place.Label is not null),
            (Number(Say(new("Station [m]", "Ascissa [m]")), 3), place => place.Station?.Meters, place => place.Station is not null),
            (Text("Part", "Parte"), place => place.Part, place => place.Part is not null && place.Part != place.Member),
            (Number(Say(new("Occurrence", "Ricorrenza")), 0), place => (double)place.Occurrence, place => place.Occurrence > 1),
        ];
        _places = [.. places.Where(one => envelope.Table.Rows.Any(one.Matters)).Select(one => (one.Column, one.Cell))];
    }

    private bool HasBounds => _envelope.Match.Spectra.Length > 0;

    private IEnumerable<ResultExtreme> OfRows => _envelope.AllRows
        .SelectMany(_ => Enumerable.Range(0, 2 * _components), (row, i) => new ResultExtreme(_envelope, new(row, i / 2, IsMaximum: i % 2 == 1)));

    public SheetTable[] All() =>
    [
        Extremes(new("Envelope", "Inviluppo"), _envelope.Table.Places.Count, OfRows),
        Extremes(new("Members", "Elementi"), _envelope.Members.Count, _envelope.Members.SelectMany(member => _envelope.Extremes(member.RowIndexes))),
        Extremes(new("Summary", "Riepilogo"), 1, _envelope.Extremes(_envelope.AllRows)),
        Combinations(),
        Notes(),
    ];

    /// <summary>The one table of a CSV file, in which each line also spells out its combination and the codes of the notes.</summary>
    public SheetTable Flat()
    {
        string notes = CombinationExport.CodesOf(_envelope.Notes);
        (Combination? Combination, string Text)[] recent = new (Combination?, string)[1024];
        return new("", [.. Columns(), Text("Formula", "Espressione"), Text("Notes", "Note")], 0, OfRows.Select(object?[] (extreme) =>
        {
            ref (Combination? Combination, string Text) known = ref recent[(uint)extreme.Combination.GetHashCode() % recent.Length];
            if (!extreme.Combination.Equals(known.Combination))
                known = (extreme.Combination, Say(extreme.Combination.Text));
            return [.. Line(extreme), known.Text, notes];
        }));
    }

    private static SheetColumn Number(string heading, int decimals) => new(heading, Math.Max(NumberWidth, heading.Length + 4), decimals);

    private string Say(Phrase phrase) => _isItalian ? phrase.Italian : phrase.English;

    private SheetColumn Text(string english, string italian, int width = NameWidth) => new(Say(new(english, italian)), width);

    private SheetTable Extremes(Phrase name, int groups, IEnumerable<ResultExtreme> extremes) =>
        new(Say(name), Columns(), 2L * _components * groups, extremes.Select(Line));

    private SheetColumn[] Columns()
    {
        IReadOnlyList<ResultComponent> components = _envelope.Table.Components;
        ILookup<Enum, double> sizes = _envelope.Extremes(_envelope.AllRows)
            .ToLookup(one => one.Component.Unit, one => Math.Abs(_envelope.Governing.ValueOf(one.At)));
        string over = _envelope.Kmod is null ? "" : "/kmod", other = Say(new(", other bound", ", altro estremo"));
        return
        [
            .. _places.Select(place => place.Column),
            Text("Component", "Componente"),
            Text("Extreme", "Estremo", NumberWidth),
            .. components.Select(component => Value(component, "")),
            .. components.Where(_ => HasBounds).Select(component => Value(component, other)),
            Text("Combination", "Combinazione", NameWidth + 4),
            .. _envelope.Kmod is null ? Array.Empty<SheetColumn>() : [Number("kmod", 2)],
        ];

        // Five digits of the largest value in that unit, and at least two decimals.
        SheetColumn Value(ResultComponent component, string remark) => Number(
            $"{component.Name}{over}{remark} [{component.Symbol}]",
            sizes[component.Unit].Max() is > 0 and var largest ? (int)Limit.Clamp(4 - Math.Floor(Math.Log10(largest)), 2, 9) : 2);
    }

    private object?[] Line(ResultExtreme extreme)
    {
        ResultPlace place = extreme.Place;
        List<object?> cells = [.. _places.Select(column => column.Cell(place)), extreme.Component.Name, Say(extreme.Side)];
        for (int i = 0; i < _components; i++)
            cells.Add(extreme.Concomitant(i).Greater);
        for (int i = 0; HasBounds && i < _components; i++)
            cells.Add(extreme.Concomitant(i).Lesser);
        cells.Add(extreme.Combination.Name);
        if (extreme.Kmod is { } kmod)
            cells.Add(kmod);
        return [.. cells];
    }

    private SheetTable Combinations()
    {
        CombinationList list = _envelope.ReducedList();
        int[] used = [.. Enumerable.Range(0, _envelope.Match.Cases.Length).Where(load => _envelope.Match.Cases[load] is not null)];
        SheetColumn[] columns =
        [
            Text("Combination", "Combinazione", NameWidth + 4), Text("Kind", "Tipo", FormulaWidth / 2), Text("Formula", "Espressione", FormulaWidth),
            .. used.Select(load => Number(list.LoadSet.Cases[load].Name, 3)),
        ];
        return new(Say(new("Combinations", "Combinazioni")), columns, (long)list.Count, list.Select(object?[] (one) =>
            [one.Name, Say(one.Plan.Rule.Title), Say(one.Text), .. used.Select(object? (load) => one.FactorArray[load] == 0 ? null : one.FactorArray[load])]));
    }

    private SheetTable Notes() => new(
        Say(new("Notes", "Note")),
        [Text("Code", "Codice", 2 * NameWidth), Text("Source", "Riferimento", 2 * NameWidth), Text("Note", "Nota", 2 * FormulaWidth)],
        _envelope.Notes.Count, _envelope.Notes.Select(object?[] (note) => [note.Code, Say(note.Clause.Text), Say(note.Text)]));
}
