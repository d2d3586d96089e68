namespace Ntc2018.Actions;

/// <summary>
/// A wall or roof: one structural member, and the layers on either side of it (stratigrafia). The code gives no conductivities or
/// surface resistances, so all are the caller's. Start from <see cref="Around"/>; layers are added from the member outwards.
/// </summary>
[TypeFormatterSource]
public sealed class ThermalWall
{
    private static readonly Measure Conductivity = UsualThermal.Conductivity.Unit;
    private static readonly Measure Resistance = UsualThermal.Resistance.Unit;

    private readonly ThermalLayer[] _outside;
    private readonly ThermalLayer[] _inside;

    // Both sides are listed from the air to the member, so the first of each is its surface resistance.
    private ThermalWall(ThermalLayer[] outside, ThermalLayer member, ThermalLayer[] inside) => (_outside, Member, _inside) = (outside, member, inside);

    /// <summary>Every layer from outside to inside. The first and the last are the surface resistances.</summary>
    public IReadOnlyList<ThermalLayer> Layers => _outside.Append(Member).Concat(Enumerable.Reverse(_inside)).Freeze();

    /// <summary>The structural member, which is one of the <see cref="Layers"/>.</summary>
    public ThermalLayer Member { get; }

    internal double Thickness => Member.Thickness.GetValueOrDefault().Meters;

    internal double Outside => _outside.Sum(layer => layer.R);

    internal double Inside => _inside.Sum(layer => layer.R);

    internal double Total => Outside + Member.R + Inside;

    /// <summary>The notes on values that are surely in the wrong unit.</summary>
    internal IEnumerable<Note> Slips => Layers.SelectMany(layer => layer.Slips).OfType<Note>();

    /// <summary>A wall that so far is only its structural member.</summary>
    /// <param name="thickness">Of the member, along the flow of heat.</param>
    /// <param name="conductivity">λ (conduttività termica) of the member.</param>
    /// <param name="externalSurface">Rse (resistenza superficiale esterna), for convection and radiation; zero or more.</param>
    /// <param name="internalSurface">Rsi (resistenza superficiale interna); zero or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">The thickness or the conductivity is not positive, or a resistance is negative.</exception>
    public static ThermalWall Around(Length thickness, ThermalConductivity conductivity, ThermalResistance externalSurface,
        ThermalResistance internalSurface) => new(
        [new(new("External surface", "Superficie esterna"), Check.NotNegative(externalSurface.SquareMeterKelvinsPerWatt, Resistance))],
        Solid(new("Structural member", "Elemento strutturale"), thickness, conductivity),
        [new(new("Internal surface", "Superficie interna"), Check.NotNegative(internalSurface.SquareMeterKelvinsPerWatt, Resistance))]);

    /// <summary>The same wall with one more layer on its outside.</summary>
    /// <exception cref="ArgumentException">The name is blank, or the thickness or the conductivity is not positive.</exception>
    public ThermalWall WithOuterLayer(string name, Length thickness, ThermalConductivity conductivity) =>
        new(Cover(_outside, Solid(Named(name), thickness, conductivity)), Member, _inside);

    /// <summary>The same wall with one more layer on its outside, known by its resistance, such as an air gap.</summary>
    /// <exception cref="ArgumentException">The name is blank or the resistance negative.</exception>
    public ThermalWall WithOuterLayer(string name, ThermalResistance resistance) =>
        new(Cover(_outside, Gap(name, resistance)), Member, _inside);

    /// <summary>The same wall with one more layer on its inside.</summary>
    /// <exception cref="ArgumentException">The name is blank, or the thickness or the conductivity is not positive.</exception>
    public ThermalWall WithInnerLayer(string name, Length thickness, ThermalConductivity conductivity) =>
        new(_outside, Member, Cover(_inside, Solid(Named(name), thickness, conductivity)));

    /// <summary>The same wall with one more layer on its inside, known by its resistance, such as an air gap.</summary>
    /// <exception cref="ArgumentException">The name is blank or the resistance negative.</exception>
    public ThermalWall WithInnerLayer(string name, ThermalResistance resistance) =>
        new(_outside, Member, Cover(_inside, Gap(name, resistance)));

    /// <summary>The member's thickness and the whole wall's resistance.</summary>
    public override string ToString() => $"Wall around a member of {Measure.Meters.Show(Thickness)}: R = {Resistance.Show(Total)}";

    internal ThermalWallSteps Explain(Worksheet sheet, CalculationStep thickness)
    {
        var lambda = sheet.Add("λ", new("Conductivity of the member", "Conduttività termica dell'elemento"),
            Member.Conductivity.GetValueOrDefault().WattsPerMeterKelvin, Conductivity);
        var outside = sheet.Add("R_est", new("Resistance on the outer side", "Resistenza termica sul lato esterno"), Outside, Resistance);
        var inside = sheet.Add("R_int", new("Resistance on the inner side", "Resistenza termica sul lato interno"), Inside, Resistance);
        var total = sheet.Add("R_tot", new("Resistance of the whole wall", "Resistenza termica totale"), Total, Resistance, null,
            $"{outside} + {thickness} / {lambda} + {inside}");
        TableColumn[] columns =
        [
            new(new("Layer", "Strato")),
            new(new("Thickness", "Spessore"), "s", Measure.Meters),
            new(new("Conductivity", "Conduttività"), "λ", Conductivity),
            new(new("Resistance", "Resistenza termica"), "R", Resistance),
        ];
        sheet.Table(new("Layers, from outside to inside", "Stratigrafia, dall'esterno all'interno"), null, columns,
            Layers.Select(layer => new object?[] { layer.Name, layer.Thickness?.Meters, layer.Conductivity?.WattsPerMeterKelvin, layer.R }));
        return new(outside, inside, total);
    }

    private static ThermalLayer[] Cover(ThermalLayer[] side, ThermalLayer layer) => [side[0], layer, .. side.Skip(1)];

    private static Phrase Named(string name) => Phrase.Verbatim(Check.Name(name));

    private static ThermalLayer Gap(string name, ThermalResistance resistance) =>
        new(Named(name), Check.NotNegative(resistance.SquareMeterKelvinsPerWatt, Resistance));

    private static ThermalLayer Solid(Phrase name, Length thickness, ThermalConductivity conductivity)
    {
        double meters = Check.Positive(thickness.Meters, Measure.Meters);
        double lambda = Check.Positive(conductivity.WattsPerMeterKelvin, Conductivity);
        return new(name, meters, lambda);
    }
}
