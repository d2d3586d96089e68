namespace Ntc2018.Actions;

// Release 1.0 declared these members on BuildingLoads itself, some with a narrower type.
public sealed partial class BuildingLoads
{
    /// <inheritdoc cref="StructureLoads.Edition"/>
    public new Edition Edition => base.Edition;

    /// <inheritdoc cref="StructureLoads.LoadSet"/>
    public new LoadSet LoadSet => base.LoadSet;

    /// <inheritdoc cref="StructureLoads.Cases"/>
    public new IReadOnlyList<BuildingLoadCase> Cases => field ??= base.Cases.Cast<BuildingLoadCase>().Freeze();

    /// <inheritdoc cref="StructureLoads.SeismicMasses"/>
    public new IReadOnlyList<StoreyMass> SeismicMasses => base.SeismicMasses;

    /// <inheritdoc cref="StructureLoads.Notes"/>
    public new IReadOnlyList<Note> Notes => base.Notes;

    /// <inheritdoc cref="StructureLoads.Case"/>
    public new BuildingLoadCase Case(string name) => (BuildingLoadCase)base.Case(name);

    /// <inheritdoc cref="StructureLoads.Combined"/>
    public new BuildingLoadCase Combined(Combination combination) => (BuildingLoadCase)base.Combined(combination);

    /// <inheritdoc cref="StructureLoads.RoofEnvelope"/>
    public new RoofEnvelope RoofEnvelope(CombinationSet combinations) => base.RoofEnvelope(combinations);

    /// <inheritdoc cref="StructureLoads.FacetsOffBuilding"/>
    public new IReadOnlyList<int> FacetsOffBuilding(ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals, Length? tolerance = null) =>
        base.FacetsOffBuilding(centroidsInMeters, normals, tolerance);

    /// <inheritdoc cref="StructureLoads.Earthquake(PlanAxis)"/>
    public new SeismicStaticAnalysis Earthquake(PlanAxis axis) => base.Earthquake(axis);

    /// <inheritdoc cref="StructureLoads.WindAgainstEarthquake"/>
    public new LateralComparison WindAgainstEarthquake(PlanAxis axis) => base.WindAgainstEarthquake(axis);

    /// <inheritdoc cref="StructureLoads.Explain"/>
    public new Calculation Explain() => base.Explain();

    private protected override StructureLoadCase Present(CaseLoads content) => new BuildingLoadCase(Model, content);
}
