namespace Ntc2018.Actions;

/// <summary>±ΔTu (variazione termica uniforme) for a building, Tab. 3.5.II. The rise and the fall are alternative load cases.</summary>
[TypeFormatterSource]
public sealed class UniformTemperatureChange : IExplainable
{
    private static readonly Citation Source = Citation.Decree("§3.5.5 Tab. 3.5.II");

    private static readonly (Phrase Name, double Change)[] Table =
    [
        (new("reinforced or prestressed concrete, exposed", "strutture in c.a. e c.a.p. esposte"), 15),
        (new("reinforced or prestressed concrete, protected", "strutture in c.a. e c.a.p. protette"), 10),
        (new("steel, exposed", "strutture in acciaio esposte"), 25),
        (new("steel, protected", "strutture in acciaio protette"), 15),
    ];

    internal UniformTemperatureChange(ThermalStructure structure, Edition edition) => (Structure, Edition) = (structure, edition);

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>The row of the table.</summary>
    public ThermalStructure Structure { get; }

    /// <summary>+ΔTu.</summary>
    public TemperatureDelta Rise => TemperatureDelta.FromDegreesCelsius(Row.Change);

    /// <summary>−ΔTu, a negative value.</summary>
    public TemperatureDelta Fall => TemperatureDelta.FromDegreesCelsius(-Row.Change);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Lists.NoNotes;

    private (Phrase Name, double Change) Row => Table[(int)Structure - 1];

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Thermal action on the building", "Azione termica sull'edificio"), Edition);
        sheet.Choice(new("Type of structure", "Tipo di struttura"), Row.Name);
        sheet.Add("ΔT_u", new(
            "Uniform component, with either sign, where temperature is not a fundamental action",
            "Componente uniforme, con entrambi i segni, se la temperatura non è azione fondamentale"), Row.Change, Measure.Celsius, Source);
        return sheet.Finish(Notes);
    }

    /// <summary>The change and the type of structure.</summary>
    public override string ToString() => $"ΔTu = ±{Measure.Celsius.Show(Row.Change)} ({Row.Name})";
}
