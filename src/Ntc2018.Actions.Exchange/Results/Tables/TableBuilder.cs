namespace Ntc2018.Actions.Exchange;

/// <summary>Gathers lines, in any order, into rows that hold a value of each case.</summary>
internal sealed class TableBuilder(ResultComponent[] components)
{
    public const int MostCases = 10_000, MostRepeats = 100, MostValues = 100_000_000;

    private static readonly Phrase Rows = new("rows", "righe"), Cases = new("load cases", "condizioni di carico");
    private static readonly Phrase Values = new("values (rows × cases × components)", "valori (righe × condizioni × componenti)");

    private readonly NamePool _members = new(), _parts = new();
    private readonly Dictionary<int, string> _labels = [];
    private readonly Dictionary<RowKey, int> _rows = [];
    private readonly List<RowKey> _keys = [];
    private readonly Dictionary<(string Name, string Step), TableCase> _stored = [];
    private readonly List<TableCase> _cases = [];
    private readonly HashSet<(string Name, CaseKind Kind)> _seen = [];
    private readonly List<(string Name, CaseKind Kind)> _aside = [];
    private int _lastRow = -1;

    public ResultComponent[] Components => components;

    public static void CheckCount(long count, int most, Phrase what)
    {
        if (count > most)
        {
            throw Check.BadData("table-too-large", Phrase.Of(
                $"The results have over {most} {what}, which is the most that is held. Take a part of the model at a time.",
                $"I risultati hanno oltre {most} {what}, il massimo gestito. Elaborare una parte del modello alla volta."));
        }
    }

    /// <summary>Where the values of a case go, or null if it is set aside.</summary>
    public CaseValues? Case(CaseKind kind, string name, string step = "")
    {
        if (kind is not (CaseKind.Static or CaseKind.Spectrum))
        {
            if (_seen.Add((name, kind)))
                _aside.Add((name, kind));
            return null;
        }

        if (!_stored.TryGetValue((name, step), out TableCase? load))
        {
            _stored[(name, step)] = load = new(step.Length == 0 ? name : $"{name} step {step}", name, kind == CaseKind.Spectrum, new(components.Length));
            _cases.Add(load);
            CheckCount(_cases.Count, MostCases, Cases);
            CheckValues();
        }

        return load.Values;
    }

    public int Member(ReadOnlySpan<char> name, out bool isNew)
    {
        int before = _members.Names.Count, member = _members.IdOf(name);
        isNew = member == before;
        return member;
    }

    public void Label(int member, string label) => _labels[member] = label;

    /// <summary>A place that the case already has is a further row: the other side of a section. A station in metres, or NaN.</summary>
    public void Add(CaseValues load, int member, double station, ReadOnlySpan<char> part, double[] values)
    {
        // Adding zero turns −0 into 0.
        var key = new RowKey(member, station + 0.0, _parts.IdOf(part), Occurrence: 1);
        int row = RowOf(key);
        while (load.Has(row))
            row = RowOf(key = key with { Occurrence = key.Occurrence + 1 });
        load.Set(row, values);
    }

    public ResultTable Finish(string name, Note?[] notes)
    {
        var places = new ResultPlaces([.. _keys], [.. _members.Names], [.. _parts.Names], _labels);
        ILookup<string, TableCase> steps = _cases.ToLookup(load => load.Family);
        TableCase[] cases = [.. _cases.Select(load => steps[load.Family].Count() == 1 ? load with { Name = load.Family } : load)];
        if (cases.GroupBy(load => load.Name).FirstOrDefault(same => same.Count() > 1) is { } twins)
        {
            throw Check.BadData("case-repeated", Phrase.Of(
                $"'{twins.Key}' is both a load case and a step of another. Rename it.",
                $"'{twins.Key}' è sia una condizione sia un passo di un'altra. Rinominarla."));
        }

        int repeated = _keys.FindIndex(key => key.Occurrence > 1);
        Note?[] all = [.. notes, .. ResultNotes.SetAside(_aside), repeated < 0 ? null : ResultNotes.RepeatedRows(places[repeated])];
        return new(name, components, places, cases, [.. _aside], all.OfType<Note>().Freeze());
    }

    private int RowOf(RowKey key)
    {
        // Every case nearly always lists its rows in the same order.
        if (_lastRow + 1 < _keys.Count && _keys[_lastRow + 1].Equals(key))
            return ++_lastRow;
        if (_rows.TryGetValue(key, out _lastRow))
            return _lastRow;
        if (key.Occurrence > MostRepeats)
        {
            throw Check.BadData("row-repeated", Phrase.Of(
                $"'{_members[key.Member]}' has over {MostRepeats} rows of one case at one place. Give the station or the part that tells them apart.",
                $"'{_members[key.Member]}' ha oltre {MostRepeats} righe di una condizione nello stesso punto. Indicare l'ascissa o la parte che le distingue."));
        }

        _lastRow = _rows[key] = _keys.Count;
        _keys.Add(key);
        CheckCount(_keys.Count, Check.MostItems, Rows);
        CheckValues();
        return _lastRow;
    }

    private void CheckValues() => CheckCount((long)Math.Max(_keys.Count, CaseValues.PageRows) * _cases.Count * components.Length, MostValues, Values);
}

/// <summary>A case with its numbers. The family is its name in the file, which the steps of a case share.</summary>
internal sealed record TableCase(string Name, string Family, bool IsSpectrum, CaseValues Values);
