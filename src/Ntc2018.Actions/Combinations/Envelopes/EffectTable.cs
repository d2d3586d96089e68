namespace Ntc2018.Actions;

/// <summary>A caller's span of effects, effects[(component * cases + case) * rows + row], with the checks that name a case and a row.</summary>
/// <remarks>The default value has no components.</remarks>
internal readonly ref struct EffectTable
{
    /// <summary>Far above any effect in any unit, and low enough that no sum overflows.</summary>
    public const double Largest = 1e150;

    private readonly LoadSet _loads;
    private readonly string _name;
    private readonly int _cases;

    public EffectTable(LoadSet loads, ReadOnlySpan<double> values, int? rows = null, string name = "effects", int components = 1)
    {
        _cases = loads.Cases.Count;
        _loads = loads;
        _name = name;
        Values = values;
        Components = components;
        long columns = (long)_cases * components;
        Rows = rows ?? (int)(values.Length / columns);
        if (values.Length != columns * Rows)
            throw WrongLength(columns * Rows, rowsAreKnown: rows is not null);
    }

    public ReadOnlySpan<double> Values { get; }

    public int Rows { get; }

    public int Components { get; }

    /// <summary>A sum of squares keeps every NaN and infinity, for two operations a value. Only if it is suspect is the culprit looked for.</summary>
    public static bool AreSurelyFinite(double squares) => squares < Largest * Largest;

    public static double Combine(double[] factors, double[] effects)
    {
        double sum = 0;
        for (int i = 0; i < factors.Length; i++)
            sum += factors[i] * effects[i];
        return sum;
    }

    public void CheckRun(int first, int count, string name)
    {
        if (first < 0 || first > Rows - count)
        {
            throw Check.OutOfRange(name, first, Measure.None, Phrase.Of($"from 0 to {Rows - count}", $"compreso tra 0 e {Rows - count}"), null,
                Phrase.Of($"The effects have {Rows} rows.", $"Gli effetti hanno {Rows} righe."), 0, Rows - count);
        }
    }

    public void CheckValues(int first, int count)
    {
        for (int column = 0; column < Components * _cases; column++)
        {
            for (int row = first; row < first + count; row++)
                At(column, row);
        }
    }

    public void Read(int row, double[] effects, int component = 0)
    {
        for (int load = 0; load < effects.Length; load++)
            effects[load] = At((component * _cases) + load, row);
    }

    private double At(int column, int row)
    {
        double value = Values[(column * Rows) + row];
        return Math.Abs(value) <= Largest ? value : throw NotFinite(column, row, value);
    }

    private ArgumentException WrongLength(long needed, bool rowsAreKnown)
    {
        Phrase cases = Components == 1
            ? Phrase.Of($"{_cases} cases", $"{_cases} condizioni")
            : Phrase.Of($"{Components} components × {_cases} cases", $"{Components} componenti × {_cases} condizioni");
        return Check.Invalid("span-length", _name, rowsAreKnown
            ? Phrase.Of(
                $"{_name} has {Values.Length} values but needs {needed}: {cases} of {Rows} rows, one case after another.",
                $"{_name} ha {Values.Length} valori ma ne richiede {needed}: {cases} di {Rows} righe, una condizione dopo l'altra.")
            : Phrase.Of(
                $"{_name} has {Values.Length} values, which is not a multiple of the {cases}. Give every row of every case.",
                $"{_name} ha {Values.Length} valori, che non è un multiplo delle {cases}. Indicare tutte le righe di ogni condizione."));
    }

    private ArgumentOutOfRangeException NotFinite(int column, int row, double value)
    {
        string load = _loads.Cases[column % _cases].Name;
        Phrase component = Components == 1 ? Phrase.Empty : Phrase.Of($"component {column / _cases}, ", $"componente {column / _cases}, ");
        return Check.OutOfRange(
            Phrase.Of($"{_name}[{(column * Rows) + row}]").English, value, Measure.None,
            new("a finite number, at most 1e150 in size", "un numero finito, al massimo 1e150 in valore assoluto"), null,
            Phrase.Of($"Check the results of {component}case '{load}', row {row}.", $"Controllare i risultati: {component}condizione '{load}', riga {row}."));
    }
}
