namespace Ntc2018.Actions;

/// <summary>
/// A table of the code that steps: <c>new Bands&lt;double&gt;().UpTo(5, 4000).UpTo(15, 2000).Beyond(0)</c>.
/// Bands are listed in rising order, and each says whether it owns its upper limit.
/// </summary>
internal sealed class Bands<T>
{
    private readonly (double Top, bool OwnsTop, T Value)[] _bands;

    public Bands()
        : this([])
    {
    }

    private Bands((double, bool, T)[] bands) => _bands = bands;

    /// <summary>A band for x ≤ limit.</summary>
    public Bands<T> UpTo(double limit, T value) => new([.. _bands, (limit, true, value)]);

    /// <summary>A band for x &lt; limit.</summary>
    public Bands<T> Below(double limit, T value) => new([.. _bands, (limit, false, value)]);

    /// <summary>The last band, for every greater x. Without it, the caller checks the range first.</summary>
    public Bands<T> Beyond(T value) => UpTo(double.PositiveInfinity, value);

    public T At(double x)
    {
        foreach ((double top, bool ownsTop, T value) in _bands)
        {
            if (ownsTop ? Limit.AtMost(x, top) : Limit.Below(x, top))
                return value;
        }

        throw new InvalidOperationException("A value beyond the last band of a table was not refused beforehand.");
    }
}
