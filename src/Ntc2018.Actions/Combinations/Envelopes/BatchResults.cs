namespace Ntc2018.Actions;

/// <summary>Where a batch method writes: values[(component * companions + companion) * rows + row], keys[component * rows + row].</summary>
internal readonly ref struct BatchResults(Span<double> atMin, Span<double> atMax, Span<long> minKeys, Span<long> maxKeys)
{
    public Span<double> AtMin { get; } = atMin;

    public Span<double> AtMax { get; } = atMax;

    public Span<long> MinKeys { get; } = minKeys;

    public Span<long> MaxKeys { get; } = maxKeys;

    /// <summary>Looks for a value that is not finite in the rows that gave these results. A refusal leaves nothing plausible in them.</summary>
    public void CheckOrSpoil(EffectTable table, int firstRow, int rows)
    {
        try
        {
            table.CheckValues(firstRow, rows);
        }
        catch (ArgumentException)
        {
            AtMin.Fill(double.NaN);
            AtMax.Fill(double.NaN);
            MinKeys.Clear();
            MaxKeys.Clear();
            throw;
        }
    }
}
