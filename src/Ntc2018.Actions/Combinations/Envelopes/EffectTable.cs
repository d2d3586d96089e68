namespace Ntc2018.Actions;

/// <summary>A caller's span of effects, effects[case * rows + row], with the checks that name a case and a row.</summary>
internal readonly ref struct EffectTable
{
    /// <summary>Far above any effect in any unit, and low enough that no sum overflows.</summary>
    public const double Largest = 1e150;

    private readonly LoadSet _loads;
    private readonly string _name;

    public EffectTable(LoadSet loads, ReadOnlySpan<double> values, int? rows = null, string name = "effects")
    {
        int cases = loads.Cases.Count;
        _loads = loads;
        _name = name;
        Values = values;
        Rows = rows ?? (values.Length / cases);
        if (values.Length != (long)cases * Rows)
        {
            throw rows is null
                ? EnglishOnly.Invalid(name, $"{name} has {values.Length} values, which is not a multiple of the {cases} cases. Give every row of every case.")
                : EnglishOnly.Invalid(name,
                    $"{name} has {values.Length} values but needs {(long)cases * Rows}: {cases} cases of {Rows} rows, one case after another.");
        }
    }

    public ReadOnlySpan<double> Values { get; }

    public int Rows { get; }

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
            throw EnglishOnly.OutOfRange(name, first, Measure.None, Phrase.Of($"from 0 to {Rows - count}").English, null,
                Phrase.Of($"The effects have {Rows} rows.").English);
        }
    }

    public void CheckValues(int first, int count)
    {
        for (int load = 0; load < _loads.Cases.Count; load++)
        {
            for (int row = first; row < first + count; row++)
                At(load, row);
        }
    }

    public void Read(int row, double[] effects)
    {
        for (int load = 0; load < effects.Length; load++)
            effects[load] = At(load, row);
    }

    private double At(int load, int row)
    {
        double value = Values[(load * Rows) + row];
        return Math.Abs(value) <= Largest ? value : throw NotFinite(load, row, value);
    }

    private ArgumentOutOfRangeException NotFinite(int load, int row, double value) => EnglishOnly.OutOfRange(
        Phrase.Of($"{_name}[{(load * Rows) + row}]").English, value, Measure.None, "a finite number, at most 1e150 in size", null,
        Phrase.Of($"Check the results of case '{_loads.Cases[load]}', row {row}.").English);
}
