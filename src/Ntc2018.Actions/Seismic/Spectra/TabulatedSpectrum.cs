namespace Ntc2018.Actions;

/// <summary>Accelerations in m/s² at rising periods in seconds, joined by straight lines and constant beyond the ends.</summary>
internal sealed class TabulatedSpectrum(double[] periods, double[] values)
{
    public IReadOnlyList<double> Periods => periods;

    public double At(double t)
    {
        (int from, int to) = Segment(t);
        return from == to ? values[from] : values[from] + ((values[to] - values[from]) * (t - periods[from]) / (periods[to] - periods[from]));
    }

    /// <summary>The greatest ordinate times a power of its period, over the points.</summary>
    public double Greatest(int power) => periods.Select((t, i) => values[i] * Math.Pow(t, power)).Max();

    /// <summary>
    /// The spectrum for a factor η or 1/q: η·Se + (1 − η)·Se(0)·max(1 − T/TB; 0). On a spectrum of the code's shape this is [3.2.2] itself.
    /// </summary>
    public TabulatedSpectrum Scaled(double eta, double tb)
    {
        double[] bends = [.. periods.Append(tb).Distinct().OrderBy(t => t)];
        return new(bends, [.. bends.Select(t => (eta * At(t)) + ((1 - eta) * values[0] * Math.Max(1 - (t / tb), 0)))]);
    }

    /// <summary>The periods at which the lines cross an ordinate.</summary>
    public IEnumerable<double> Crossings(double level) =>
        from i in Enumerable.Range(1, periods.Length - 1)
        where values[i - 1] > level != values[i] > level
        select periods[i - 1] + ((periods[i] - periods[i - 1]) * (level - values[i - 1]) / (values[i] - values[i - 1]));

    /// <summary>The line that gives <see cref="At"/>, in g; null on a point.</summary>
    public FormattableString? FormulaAt(CalculationStep t)
    {
        (int from, int to) = Segment(t.SI);
        if (from == to)
            return null;
        (double first, double second) = (Measure.Gravity.FromSI(values[from]), Measure.Gravity.FromSI(values[to]));
        return $"{first} + ({second} − {first}) · ({t} − {periods[from]}) / {periods[to] - periods[from]}";
    }

    private (int From, int To) Segment(double t)
    {
        int found = Array.BinarySearch(periods, t);
        return found >= 0 ? (found, found) : (Math.Max(~found - 1, 0), Math.Min(~found, periods.Length - 1));
    }
}
