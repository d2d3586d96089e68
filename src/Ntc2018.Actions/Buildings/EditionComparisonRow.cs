namespace Ntc2018.Actions;

/// <summary>One action or governing load of a structure under both editions.</summary>
[TypeFormatterSource]
public sealed class EditionComparisonRow
{
    internal EditionComparisonRow(Phrase name, IQuantity ntc2008, IQuantity ntc2018) => (Name, Ntc2008, Ntc2018) = (name, ntc2008, ntc2018);

    /// <summary>What is compared.</summary>
    public Phrase Name { get; }

    /// <summary>The value under NTC 2008: a Pressure, a Force or a TemperatureDelta. Zero if the structure was not given the action.</summary>
    public IQuantity Ntc2008 { get; }

    /// <summary>The value under NTC 2018, of the same kind.</summary>
    public IQuantity Ntc2018 { get; }

    /// <summary>2018 over 2008: above 1, the newer edition is the more severe. Null if the 2008 value is zero.</summary>
    public double? Ratio => Quantities.InSI(Ntc2008).Value is var earlier and not 0 ? Quantities.InSI(Ntc2018).Value / earlier : null;

    /// <summary>The name, both values and the ratio.</summary>
    public override string ToString() =>
        Phrase.Of($"{Name}: {Quantities.Show(Ntc2008)} in 2008, {Quantities.Show(Ntc2018)} in 2018{(Ratio is null ? "" : ", ratio ")}{Ratio}").English;
}
