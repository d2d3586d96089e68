namespace Ntc2018.Actions;

/// <summary>One row of the table of a spectrum.</summary>
/// <typeparam name="TValue"><see cref="Acceleration"/> or <see cref="Length"/>.</typeparam>
[TypeFormatterSource]
public sealed class SpectrumOrdinate<TValue>
    where TValue : struct, IQuantity
{
    private readonly double _si;
    private readonly Measure _unit;

    internal SpectrumOrdinate(double period, TValue value, double si, Measure unit) =>
        (Period, Value, _si, _unit) = (Duration.FromSeconds(period), value, si, unit);

    /// <summary>T, the period of vibration.</summary>
    public Duration Period { get; }

    /// <summary>The ordinate at that period.</summary>
    public TValue Value { get; }

    /// <summary>The period and the ordinate.</summary>
    public override string ToString() => $"T = {Measure.Seconds.Show(Period.Seconds)}: {_unit.Show(_si)}";
}
