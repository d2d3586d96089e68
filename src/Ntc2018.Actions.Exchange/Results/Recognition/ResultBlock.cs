namespace Ntc2018.Actions.Exchange;

/// <summary>Reads the lines under one line of headings. A table may have several such blocks: pages, steps, or exports pasted one below another.</summary>
internal sealed class ResultBlock(RowSource source, ResultHeader header, TableReading table)
{
    private static readonly string[] Sums = ["total", "totale", "totali", "sum", "somma"];

    private readonly int _story = header.Story, _label = header.Label, _rib = header.Rib, _combination = header.Combination;
    private readonly int _caseType = header.CaseType, _stepType = header.StepType, _stepNumber = header.StepNumber;
    private readonly NamePool _names = new(), _types = new(), _steps = new(), _numbers = new();
    private readonly Dictionary<(int Name, int Type, int Step, int Number), CaseValues?> _cases = [];
    private readonly double[] _values = new double[header.Values.Length];
    private ((int, int, int, int) Cells, CaseValues? Values) _last = ((-1, 0, 0, 0), null);
    private string[] _unitRow = [];

    // One for each value, and then one for the station. They are known only when the row of units has had its chance.
    private double[]? _scales;

    private bool HasNoValues => header.Values.All(column => source.Text(column.Index).IsEmpty);

    /// <summary>Takes the line if it is one of results.</summary>
    public bool TryAdd()
    {
        if (source.IsShifted)
            return false;
        ValueColumn[] columns = header.Values;
        for (int i = 0; i < columns.Length; i++)
        {
            if (!table.Numbers.TryRead(source, columns[i].Index, out _values[i]))
                return false;
        }

        double station = double.NaN;
        if (header.Station is { } along && !table.Numbers.TryRead(source, along.Index, out station))
            return false;
        ReadOnlySpan<char> load = Either(header.Case, _combination), member = Either(header.Member, _rib);
        if (load.IsEmpty || member.IsEmpty)
            return false;

        _scales ??= table.Scales(source, header, _unitRow);
        if (CaseOf(load) is not { } values)
            return true;
        for (int i = 0; i < columns.Length; i++)
            _values[i] *= _scales[i];
        table.Builder.Add(values, MemberOf(member), station * _scales[columns.Length], source.Text(header.Part), _values);
        return true;
    }

    /// <summary>Deals with a line that is not results, blank, a title or headings: units, a remark, a total, or a fault.</summary>
    public void Other(string[] cells)
    {
        string load = Either(header.Case, _combination).ToString(), member = Either(header.Member, _rib).ToString();
        int numbers = cells.Count(cell => InputNumber.TryParse(cell, out _));
        bool mayBeUnits = _scales is null && _unitRow.Length == 0 && numbers == 0;
        if (mayBeUnits && source.IsShifted && cells.Any(cell => ResultUnits.Parse(cell) is not null))
            throw Fault(load, member);
        if (mayBeUnits && !source.IsShifted && Heading.UnitOf(load).Length == 0 && !HasNoValues)
            _unitRow = cells;
        else if (source.IsShifted ? numbers < header.Values.Length : load.Length == 0 && (HasNoValues || IsTotal(cells)))
            table.Skipped.Add(source.Line);
        else
            throw Fault(load, member);
    }

    private static bool IsTotal(string[] cells) => Sums.Contains(Heading.KeyOf(cells.First(cell => cell.Length > 0).Split(' ')[0]));

    private InvalidDataException Fault(string load, string member)
    {
        if (source.IsShifted)
        {
            return Check.BadData("cells-shifted", Phrase.Of(
                $"{source.Where}: the cells do not match the headings. Look for a separator inside a name or a number, or export the table again.",
                $"{source.Where}: le celle non corrispondono alle intestazioni. Cercare un separatore dentro un nome o un numero, o esportare di nuovo la tabella."));
        }

        if (load.Length == 0 || member.Length == 0)
        {
            return Check.BadData("name-missing", Phrase.Of(
                $"{source.Where}: the member or the load case is blank. Fill it in on every row, or delete the row.",
                $"{source.Where}: manca l'elemento o la condizione di carico. Compilarli in ogni riga, oppure eliminare la riga."));
        }

        ValueColumn column = header.Values.FirstOrDefault(one => !table.Numbers.TryRead(source, one.Index, out _)) ?? header.Station!;
        string text = InputText.Excerpt(source.Text(column.Index).ToString());
        return Check.BadData("not-a-number", Phrase.Of(
            $"{source.Where}: {column.Heading.Name} is '{text}', which is not a number of plausible size. Mend the cell; a result that is nil is written 0.",
            $"{source.Where}: {column.Heading.Name} vale '{text}', che non è un numero di grandezza plausibile. Correggere la cella; un risultato nullo si scrive 0."));
    }

    private ReadOnlySpan<char> Either(int column, int otherwise) => source.Text(column) is { IsEmpty: false } text ? text : source.Text(otherwise);

    /// <summary>Null for a case that is set aside.</summary>
    private CaseValues? CaseOf(ReadOnlySpan<char> load)
    {
        (int Name, int Type, int Step, int Number) cells =
            (_names.IdOf(load), _types.IdOf(source.Text(_caseType)), _steps.IdOf(source.Text(_stepType)), _numbers.IdOf(source.Text(_stepNumber)));
        if (cells == _last.Cells)
            return _last.Values;
        if (!_cases.TryGetValue(cells, out CaseValues? values))
        {
            (CaseKind kind, string name, string step) = CaseKinds.Of(
                _names[cells.Name], _types[cells.Type], _steps[cells.Step], _numbers[cells.Number], header.HasStepInName);
            _cases[cells] = values = table.Builder.Case(kind, name, step);
        }

        _last = (cells, values);
        return values;
    }

    // A label of ETABS repeats on every storey.
    private int MemberOf(ReadOnlySpan<char> name)
    {
        bool needsStory = _story >= 0 && header.Member == _label;
        int member = table.Builder.Member(needsStory ? WithStory().AsSpan() : name, out bool isNew);
        if (isNew && _label >= 0 && header.Member != _label)
            table.Builder.Label(member, WithStory());
        return member;
    }

    private string WithStory() => (source.Text(_story).ToString() + " " + source.Text(_label).ToString()).Trim();
}
