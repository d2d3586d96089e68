namespace Ntc2018.Actions;

/// <summary>The global cpe of the vertical walls (pareti verticali) of a rectangular building.</summary>
[TypeFormatterSource]
public sealed class WallCoefficients : IExplainable
{
    internal WallCoefficients(ZoneCoefficients zones) => Zones = zones;

    /// <summary>cpe of the wall that faces the wind (sopravento).</summary>
    public double Windward => Zones[ZoneCoefficient.Windward].Lower;

    /// <summary>cpe of the two walls parallel to the wind (laterali).</summary>
    public double Side => Zones[ZoneCoefficient.Side].Lower;

    /// <summary>cpe of the wall away from the wind (sottovento).</summary>
    public double Leeward => Zones[ZoneCoefficient.Leeward].Lower;

    /// <summary>The edition that gives the values.</summary>
    public Edition Edition => Zones.Edition;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Zones.Notes;

    internal ZoneCoefficients Zones { get; }

    /// <inheritdoc/>
    public Calculation Explain() => Zones.Explain();

    /// <summary>The three values.</summary>
    public override string ToString() => Zones.ToString();
}
