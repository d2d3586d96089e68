namespace Ntc2018.Actions;

/// <summary>One layer (strato) of a <see cref="ThermalWall"/>, or one of its surface resistances.</summary>
[TypeFormatterSource]
public sealed class ThermalLayer
{
    internal ThermalLayer(Phrase name, double resistance) => (Name, Resistance) = (name, ThermalResistance.FromSquareMeterKelvinsPerWatt(resistance));

    internal ThermalLayer(Phrase name, double thickness, double conductivity)
        : this(name, thickness / conductivity) =>
        (Thickness, Conductivity) = (Length.FromMeters(thickness), ThermalConductivity.FromWattsPerMeterKelvin(conductivity));

    /// <summary>What the layer is.</summary>
    public Phrase Name { get; }

    /// <summary>R (resistenza termica): the one given, or the thickness over the conductivity.</summary>
    public ThermalResistance Resistance { get; }

    /// <summary>s (spessore), or null for a layer known by its resistance.</summary>
    public Length? Thickness { get; }

    /// <summary>λ (conduttività termica), or null for a layer known by its resistance.</summary>
    public ThermalConductivity? Conductivity { get; }

    /// <summary>R, in m²·K/W.</summary>
    internal double R => Resistance.SquareMeterKelvinsPerWatt;

    /// <summary>The notes on values that are surely in the wrong unit.</summary>
    internal Note?[] Slips => (Thickness, Conductivity) is ({ } thickness, { } conductivity)
        ? [UsualThermal.Thickness.Of(thickness.Meters, Name), UsualThermal.Conductivity.Of(conductivity.WattsPerMeterKelvin, Name)]
        : [UsualThermal.Resistance.Of(R, Name)];

    /// <summary>The name and the resistance.</summary>
    public override string ToString() => $"{Name}: R = {UsualThermal.Resistance.Unit.Show(R)}";
}
