namespace Ntc2018.Actions.Exchange;

/// <summary>What a <see cref="CalculiXSteps"/> holds.</summary>
internal sealed record StepPlan(NodeLoader Loader)
{
    public IReadOnlyList<Step> Steps { get; init; } = [];

    public IReadOnlyList<Note> Notes { get; init; } = Loader.Notes;

    public (string NodeSet, double Celsius)? Temperature { get; init; }

    /// <summary>The elements that gravity acts on, and the place of the case whose factor it takes.</summary>
    public (string ElementSet, int Case)? SelfWeight { get; init; }

    public IReadOnlyList<string> Output { get; init; } = [];

    public bool IsPartial { get; init; }

    /// <param name="Name">The name of the case or combination.</param>
    /// <param name="Subject">The case or the combination, whose text heads the step.</param>
    /// <param name="Terms">The place and the factor of each case that acts.</param>
    internal sealed record Step(string Name, object Subject, IEnumerable<(int Case, double Factor)> Terms);
}
