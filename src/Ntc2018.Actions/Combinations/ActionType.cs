namespace Ntc2018.Actions;

/// <summary>What a load case holds. It decides the partial and combination factors.</summary>
public enum ActionType
{
    /// <summary>G1 (permanenti strutturali): self-weight, soil, constant water pressure.</summary>
    Structural = 1,

    /// <summary>G2 (permanenti non strutturali).</summary>
    NonStructural,

    /// <summary>P (presollecitazione).</summary>
    Prestress,

    /// <summary>An imposed load (sovraccarico).</summary>
    Imposed,

    /// <summary>Wind (vento).</summary>
    Wind,

    /// <summary>Snow (neve).</summary>
    Snow,

    /// <summary>A temperature change (variazione termica).</summary>
    Thermal,

    /// <summary>A variable action that Tab. 2.5.I does not list, such as a crane.</summary>
    OtherVariable,

    /// <summary>Ad (azione eccezionale): fire, explosion or impact.</summary>
    Accidental,

    /// <summary>E (azione sismica) along one axis.</summary>
    Seismic,

    /// <summary>The torque of the accidental eccentricity (eccentricità accidentale) of E along one axis.</summary>
    SeismicTorque,
}
