namespace Ntc2018.Actions;

/// <summary>One line of a <see cref="FloorBuildUp"/>.</summary>
[TypeFormatterSource]
public sealed class FloorLayer
{
    internal FloorLayer(Phrase name, bool isStructural, double pascals, Citation? source, FormattableString? formula = null)
    {
        Name = name;
        IsStructural = isStructural;
        Weight = Pressure.FromPascals(pascals);
        Source = source;
        Formula = formula;
    }

    /// <summary>What the layer is.</summary>
    public Phrase Name { get; }

    /// <summary>True if the layer counts in G1, false if in G2.</summary>
    public bool IsStructural { get; }

    /// <summary>The weight of a unit of the floor's own area.</summary>
    public Pressure Weight { get; }

    /// <summary>The material of a layer given by its thickness; otherwise null.</summary>
    public UnitWeight? Material { get; internal init; }

    /// <summary>The thickness (spessore) of a layer given by its material; otherwise null.</summary>
    public Length? Thickness { get; internal init; }

    /// <summary>The finish of a layer given by its customary weight; otherwise null.</summary>
    public FinishWeight? Finish { get; internal init; }

    /// <summary>The weight of a metre of wall, for the load that stands for partitions; otherwise null.</summary>
    public ForcePerLength? PartitionWeight { get; internal init; }

    internal Citation? Source { get; }

    internal FormattableString? Formula { get; }

    /// <summary>The name, the kind and the weight.</summary>
    public override string ToString() => $"{Name} ({(IsStructural ? "G1" : "G2")}): {Measure.KilonewtonsPerSquareMeter.Show(Weight.Pascals)}";
}
