namespace Ntc2018.Actions.Exchange;

/// <summary>What a <see cref="CalculiXSteps"/> holds.</summary>
internal sealed record StepPlan(MeshLoader Loader)
{
    public IReadOnlyList<Step> Steps { get; init; } = [];

    public IReadOnlyList<Note> Notes { get; init; } = Loader.Loads.Notes;

    public (string NodeSet, double Celsius)? Temperature { get; init; }

    public string? SelfWeightSet { get; init; }

    public IReadOnlyList<string> Output { get; init; } = [];

    public bool IsPartial { get; init; }

    /// <param name="Name">The name of the case or combination.</param>
    /// <param name="Factors">One for each case of the building.</param>
    /// <param name="Loads">Made when needed, as there may be a million.</param>
    internal sealed record Step(string Name, double[] Factors, Func<BuildingLoadCase> Loads);
}
