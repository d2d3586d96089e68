namespace Ntc2018.Actions;

/// <summary>The performance asked of a structure in fire (livello di prestazione), §3.6.1.2.</summary>
public enum FirePerformanceLevel
{
    /// <summary>No fire resistance: collapse is acceptable, or the risk is negligible.</summary>
    I = 1,

    /// <summary>Resistance until the occupants reach a safe place outside.</summary>
    II,

    /// <summary>Resistance for a time consistent with managing the emergency.</summary>
    III,

    /// <summary>Limited structural damage after the fire.</summary>
    IV,

    /// <summary>Full functionality after the fire.</summary>
    V,
}
