namespace Ntc2018.Actions;

/// <summary>
/// The permanent loads of a floor or roof, layer by layer (analisi dei carichi), with the structure (G1) kept apart
/// from the rest (G2). Weights are for a unit of the floor's own area, so of the sloping area on a roof.
/// </summary>
[TypeFormatterSource]
public sealed class FloorBuildUp : IExplainable
{
    private static readonly Citation StructuralRule = Citation.Decree("§3.1.2");
    private static readonly Citation NonStructuralRule = Citation.Decree("§3.1.3");

    private FloorBuildUp(string name, Edition edition, IReadOnlyList<FloorLayer> layers, IReadOnlyList<Note> notes) =>
        (Name, Edition, Layers, Notes) = (name, edition, layers, notes);

    /// <summary>The engineer's name for the build-up.</summary>
    public string Name { get; }

    /// <summary>The edition whose clauses are cited; the values are the same in both.</summary>
    public Edition Edition { get; }

    /// <summary>The layers, in the order given.</summary>
    public IReadOnlyList<FloorLayer> Layers { get; }

    /// <summary>G1 (peso proprio strutturale).</summary>
    public Pressure StructuralLoad => Pressure.FromPascals(Sum(structural: true));

    /// <summary>G2 (carichi permanenti non strutturali).</summary>
    public Pressure NonStructuralLoad => Pressure.FromPascals(Sum(structural: false));

    /// <summary>G1 + G2. The two take different partial factors, so combine them separately.</summary>
    public Pressure TotalLoad => StructuralLoad + NonStructuralLoad;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal bool HasPartitions => Layers.Any(layer => layer.Source == PartitionRule.Source);

    /// <summary>Starts a build-up with no layers.</summary>
    /// <exception cref="ArgumentException">The name is blank or the edition undefined.</exception>
    public static FloorBuildUp Named(string name, Edition edition = Edition.Ntc2018) => new(Check.Name(name), Check.Defined(edition), [], Lists.NoNotes);

    /// <summary>Adds a structural layer (G1) by its weight.</summary>
    /// <exception cref="ArgumentException">The name is blank or the weight negative.</exception>
    public FloorBuildUp WithStructure(string name, Pressure weight) => ByWeight(name, weight, structural: true);

    /// <summary>Adds a structural layer (G1) by its material and thickness.</summary>
    /// <exception cref="ArgumentException">The material is null or the thickness is not positive.</exception>
    public FloorBuildUp WithStructure(UnitWeight material, Length thickness) => ByThickness(material, thickness, structural: true);

    /// <summary>Adds a non-structural layer (G2) by its weight.</summary>
    /// <exception cref="ArgumentException">The name is blank or the weight negative.</exception>
    public FloorBuildUp WithLayer(string name, Pressure weight) => ByWeight(name, weight, structural: false);

    /// <summary>Adds a non-structural layer (G2) by its material and thickness.</summary>
    /// <exception cref="ArgumentException">The material is null or the thickness is not positive.</exception>
    public FloorBuildUp WithLayer(UnitWeight material, Length thickness) => ByThickness(material, thickness, structural: false);

    /// <summary>Adds a finish (G2) at its customary weight, with a note.</summary>
    /// <exception cref="ArgumentNullException">The finish is null.</exception>
    public FloorBuildUp WithLayer(FinishWeight finish) =>
        With(new(Check.NotNull(finish).Name, isStructural: false, finish.Value.Pascals, CustomaryWeights.Source) { Finish = finish }, finish.Notes);

    /// <summary>
    /// Adds the uniform load g2 that stands for partitions (tramezzi, elementi divisori interni).
    /// The code allows it in dwellings and offices whose floor spreads the load sideways.
    /// </summary>
    /// <param name="weight">The weight of a metre of wall, up to 5 kN/m.</param>
    /// <exception cref="ArgumentOutOfRangeException">The weight is not positive, or is over 5 kN/m.</exception>
    public FloorBuildUp WithPartitions(ForcePerLength weight) =>
        With(PartitionRule.Layer(Check.Positive(weight.NewtonsPerMeter, Measure.KilonewtonsPerMeter), Edition, nameof(weight)),
            Lists.NoNotes.With(UsualGravity.Partition.Of(weight.NewtonsPerMeter)));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(Phrase.Of($"Permanent loads: {Name}", $"Carichi permanenti: {Name}"), Edition);
        ExplainPart(sheet, true, "1", new("Structural permanent load", "Peso proprio strutturale"), StructuralRule);
        ExplainPart(sheet, false, "2", new("Non-structural permanent load", "Carico permanente non strutturale"), NonStructuralRule);
        return sheet.Finish(Notes);
    }

    /// <summary>The name, G1 and G2.</summary>
    public override string ToString() =>
        $"{Name}: G1 = {Measure.KilonewtonsPerSquareMeter.Show(StructuralLoad.Pascals)}, G2 = {Measure.KilonewtonsPerSquareMeter.Show(NonStructuralLoad.Pascals)}";

    private void ExplainPart(Worksheet sheet, bool structural, string index, Phrase name, Citation rule)
    {
        int count = 0;
        foreach (FloorLayer layer in Layers.Where(l => l.IsStructural == structural))
            sheet.Add($"g_{index},{++count}", layer.Name, layer.Weight.Pascals, Measure.KilonewtonsPerSquareMeter, layer.Source, layer.Formula);
        sheet.Add($"G_{index}", name, Sum(structural), Measure.KilonewtonsPerSquareMeter, rule, $"Σ {Formula.Parse($"g_{index},i")}");
    }

    private double Sum(bool structural) => Layers.Where(layer => layer.IsStructural == structural).Sum(layer => layer.Weight.Pascals);

    private FloorBuildUp ByWeight(string name, Pressure weight, bool structural)
    {
        var layer = new FloorLayer(Phrase.Verbatim(Check.Name(name)), structural, Check.NotNegative(weight.Pascals, Measure.KilonewtonsPerSquareMeter), null);
        return With(layer, Lists.NoNotes.With(UsualGravity.Layer.Of(layer.Weight.Pascals, layer.Name)));
    }

    private FloorBuildUp ByThickness(UnitWeight material, Length thickness, bool structural)
    {
        double gamma = Check.NotNull(material).Value.NewtonsPerCubicMeter, t = Check.Positive(thickness.Meters, Measure.Meters);
        FormattableString formula = $"{Measure.KilonewtonsPerCubicMeter.Show(gamma)} · {Measure.Meters.Show(t)}";
        var layer = new FloorLayer(material.Name, structural, gamma * t, material.Source, formula) { Material = material, Thickness = thickness };
        return With(layer, material.Notes.With(UsualGravity.Thickness.Of(t, material.Name)));
    }

    private FloorBuildUp With(FloorLayer layer, IReadOnlyList<Note> notes) => new(Name, Edition, Layers.Append(layer).Freeze(), Notes.With(notes));
}
