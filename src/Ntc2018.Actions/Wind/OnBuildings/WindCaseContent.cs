namespace Ntc2018.Actions;

/// <summary>What a <see cref="WindLoadCase"/> is made from.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Wind">Its direction; of a diagonal case, that along X.</param>
/// <param name="InternalCoefficient">cpi.</param>
/// <param name="Partition">The patches of the building.</param>
/// <param name="Zones">One for each patch.</param>
/// <param name="Describe">What sets it apart.</param>
internal sealed record WindCaseContent(
    string Name, DirectionalWind Wind, double InternalCoefficient, Partition<ZoneLabel> Partition, WindPressureZone[] Zones, Func<Phrase> Describe)
{
    /// <summary>The tangential load on a face, in pascals and in the building's axes; null if there is none.</summary>
    public Func<BuildingFace, Vec3>? Friction { get; init; }

    /// <summary>The direction along Y of a diagonal case.</summary>
    public DirectionalWind? Cross { get; init; }

    /// <summary>Of a torsional case, in metres; positive if it turns the building anticlockwise.</summary>
    public double Eccentricity { get; init; }

    /// <summary>The principal cases that a diagonal or torsional one is made from.</summary>
    public WindLoadCase[] Sources { get; init; } = [];
}
