namespace Ntc2018.Actions;

public sealed partial class CombinationSet
{
    private static readonly Phrase OneForEachRow = new("one for each row, like the other result", "uno per ogni riga, come l'altro risultato");

    private EnvelopeProgram Program => field ??= new(_plan);

    /// <summary>The extremes of one effect and the combinations that give them, in the unit of the first effect.</summary>
    /// <param name="effects">The characteristic effect of each case, by name. Only <see cref="UnusedCases"/> may be left out.</param>
    /// <exception cref="ArgumentException">A name is unknown, repeated or missing, a value is not finite, or the quantity is not additive.</exception>
    public EffectEnvelope<TQuantity> Envelope<TQuantity>(params (string Case, TQuantity Effect)[] effects)
        where TQuantity : struct, IQuantity
    {
        var named = new NamedEffects<TQuantity>(LoadSet, effects, Uses);
        return new(named, Governing(named.Values));
    }

    /// <inheritdoc cref="Envelope{TQuantity}(ValueTuple{string, TQuantity}[])"/>
    public EffectEnvelope<TQuantity> Envelope<TQuantity>(IEnumerable<KeyValuePair<string, TQuantity>> effects)
        where TQuantity : struct, IQuantity => Envelope(NamedEffects<TQuantity>.Pairs(effects));

    /// <summary>The minimum and the maximum of every row over all combinations, in a time proportional to cases × rows.</summary>
    /// <param name="effects">effects[case * rows + row].</param>
    /// <param name="min">One value a row.</param>
    /// <param name="max">One value a row.</param>
    /// <exception cref="ArgumentException">A length is wrong, spans overlap, or an effect is not finite, which leaves NaN in all results.</exception>
    public void Envelope(ReadOnlySpan<double> effects, Span<double> min, Span<double> max)
    {
        CheckResults(effects, min, max);
        Program.Run(new EffectTable(LoadSet, effects, min.Length), 0, min, max);
    }

    /// <summary>The envelope of a run of rows, so that threads can share one table of effects without copying it.</summary>
    /// <param name="effects">effects[case * rows + row], for all rows.</param>
    /// <param name="firstRow">The row that goes into min[0] and max[0].</param>
    /// <param name="min">One value for each row of the run.</param>
    /// <param name="max">One value for each row of the run.</param>
    /// <exception cref="ArgumentException">The run is outside the table, a length is wrong, spans overlap, or an effect is not finite.</exception>
    public void Envelope(ReadOnlySpan<double> effects, int firstRow, Span<double> min, Span<double> max)
    {
        CheckResults(effects, min, max);
        var table = new EffectTable(LoadSet, effects);
        table.CheckRun(firstRow, min.Length, nameof(firstRow));
        Program.Run(table, firstRow, min, max);
    }

    /// <summary>The combinations that give the minimum and the maximum of one row.</summary>
    /// <param name="effects">effects[case * rows + row].</param>
    /// <param name="row">From zero.</param>
    /// <exception cref="ArgumentException">The row is outside the table, the length is wrong, or an effect of the row is not finite.</exception>
    public (Combination Minimum, Combination Maximum) Governing(ReadOnlySpan<double> effects, int row)
    {
        var table = new EffectTable(LoadSet, effects);
        table.CheckRun(row, 1, nameof(row));
        double[] values = NewRow();
        table.Read(row, values);
        return Governing(values);
    }

    private static void CheckResults(ReadOnlySpan<double> effects, Span<double> min, Span<double> max, string minName = "min", string maxName = "max")
    {
        Check.SpanLength(max.Length, min.Length, OneForEachRow, maxName);
        Check.Disjoint(min, effects, minName);
        Check.Disjoint(max, effects, maxName);
        Check.Disjoint(max, min, maxName, minName);
    }

    private (Combination, Combination) Governing(double[] values) =>
        (_plan.At(_plan.Governing(values, -1, NewRow())), _plan.At(_plan.Governing(values, 1, NewRow())));

    private double[] NewRow() => new double[LoadSet.Cases.Count];
}
