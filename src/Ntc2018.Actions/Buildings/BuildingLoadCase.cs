namespace Ntc2018.Actions;

/// <summary>The loads on a building in one load case, or in one combination with its factors applied.</summary>
public sealed class BuildingLoadCase : StructureLoadCase
{
    internal BuildingLoadCase(LoadModel model, CaseLoads content)
        : base(model, content)
    {
    }

    // Release 1.0 declared these members here.

    /// <inheritdoc cref="StructureLoadCase.Name"/>
    public new string Name => base.Name;

    /// <inheritdoc cref="StructureLoadCase.Description"/>
    public new Phrase Description => base.Description;

    /// <inheritdoc cref="StructureLoadCase.Resultant"/>
    public new LoadResultant Resultant => base.Resultant;

    /// <inheritdoc cref="StructureLoadCase.TemperatureChange"/>
    public new TemperatureDelta TemperatureChange => base.TemperatureChange;

    /// <inheritdoc cref="StructureLoadCase.FacetForces"/>
    public new void FacetForces(
        ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals, ReadOnlySpan<double> areasInSquareMeters,
        Span<double> resultsInNewtons, Length? tolerance = null) =>
        base.FacetForces(centroidsInMeters, normals, areasInSquareMeters, resultsInNewtons, tolerance);

    /// <inheritdoc/>
    public override string ToString() => base.ToString();
}
