namespace Ntc2018.Actions.Exchange;

/// <summary>The minimum or the maximum of one component at one place, with its combination and the values that go with it.</summary>
/// <remarks>In an envelope over kmod, every value is divided by <see cref="Kmod"/>.</remarks>
[TypeFormatterSource]
public sealed class ResultExtreme : IExplainable
{
    internal ResultExtreme(ResultEnvelope envelope, ExtremeAt at) => (Envelope, At) = (envelope, at);

    /// <summary>The row.</summary>
    public ResultPlace Place => Envelope.Table.Places[At.Row];

    /// <summary>The component that is at its extreme.</summary>
    public ResultComponent Component => Envelope.Table.Components[At.Component];

    /// <summary>Ed, with its sign: a Force, a Torque or whatever the component is.</summary>
    public IQuantity Value => Component.Of(Envelope.Governing.ValueOf(At));

    /// <summary>The governing combination. Variable loads with no effect on this component are left out of it.</summary>
    public Combination Combination => field ??= Envelope.Governing.CombinationOf(At);

    /// <summary>The kmod of the combination in an envelope over kmod; otherwise null.</summary>
    public double? Kmod => Envelope.Kmod?.At(Combination.Duration);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Envelope.Notes;

    internal ResultEnvelope Envelope { get; }

    internal ExtremeAt At { get; }

    internal Phrase Side => At.IsMaximum ? Phrase.Verbatim("max") : Phrase.Verbatim("min");

    /// <summary>
    /// The concomitant value (valore concomitante) of a component: what it is in the same combination.
    /// With a response-spectrum case, it is the one of <see cref="BoundsWith"/> that is greater in size.
    /// </summary>
    /// <exception cref="ArgumentException">No component has that name.</exception>
    public IQuantity With(string component)
    {
        int index = Envelope.Table.ComponentIndex(component);
        return Envelope.Table.Components[index].Of(Concomitant(index).Greater);
    }

    /// <summary>The least and the greatest that a concomitant value can be. They differ only in a combination with a response-spectrum case.</summary>
    /// <exception cref="ArgumentException">No component has that name.</exception>
    public (IQuantity Minimum, IQuantity Maximum) BoundsWith(string component)
    {
        int index = Envelope.Table.ComponentIndex(component);
        (double greater, double lesser) = Concomitant(index);
        return (Envelope.Table.Components[index].Of(Math.Min(greater, lesser)), Envelope.Table.Components[index].Of(Math.Max(greater, lesser)));
    }

    /// <inheritdoc/>
    public Calculation Explain() => ResultExplanation.Of(this);

    /// <summary>The value, the place and the name of the combination.</summary>
    public override string ToString() => Phrase.Of(
        $"{Side} {Component.Name} = {ResultExplanation.Show(Component, Envelope.Governing.ValueOf(At))} at {Place.Text} ({Combination.Name})").English;

    /// <summary>The two bounds of a component in its own unit, the greater in size first.</summary>
    internal (double Greater, double Lesser) Concomitant(int component)
    {
        CaseMatch match = Envelope.Match;
        CaseFactors factors = Combination.Factors;
        double signed = 0, either = 0, kmod = Kmod ?? 1;
        for (int i = 0; i < factors.Cases.Length; i++)
        {
            double term = factors.Factors[i] * match.Effect(factors.Cases[i], At.Row, component);
            if (component != At.Component && match.Cases[factors.Cases[i]]!.IsSpectrum)
                either += Math.Abs(term);
            else
                signed += term;
        }

        either = signed < 0 ? -either : either;
        return ((signed + either) / kmod, (signed - either) / kmod);
    }
}
