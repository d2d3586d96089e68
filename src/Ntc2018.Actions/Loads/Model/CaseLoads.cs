namespace Ntc2018.Actions;

/// <summary>What one load case or one combination holds, in the structure's axes.</summary>
internal sealed record CaseLoads(string Name, Phrase Description, IReadOnlyList<AppliedLoad> Loads)
{
    /// <summary>ΔTu, in kelvins.</summary>
    public double Kelvins { get; init; }

    /// <summary>Whether the case is for the members under it alone, as a drift behind a parapet is. It gives no seismic mass.</summary>
    public bool IsLocalEffect { get; init; }

    /// <summary>Whether the case holds a drift against a parapet, a projection or a neighbour.</summary>
    public bool IsDrift { get; init; }

    /// <summary>The sum of some cases with their factors.</summary>
    public static CaseLoads Sum(Combination combination, Func<string, CaseLoads> named) => new(
        combination.Name, combination.Text, [.. combination.Terms.SelectMany(term => named(term.Case.Name).Loads.Select(load => load.Scaled(term.Factor)))])
    {
        Kelvins = combination.Terms.Sum(term => term.Factor * named(term.Case.Name).Kelvins),
    };
}
