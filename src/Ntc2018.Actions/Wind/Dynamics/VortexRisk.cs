namespace Ntc2018.Actions;

/// <summary>The verdict of §C3.3.11 on one cross-wind mode.</summary>
public enum VortexRisk
{
    /// <summary>The wind does not pass the critical velocity: the mode need not be assessed.</summary>
    NoResonance = 1,

    /// <summary>Sc over 30: usually not severe, though a check is suggested.</summary>
    Low,

    /// <summary>Sc over 5, up to 30: analyse the ultimate limit states and fatigue.</summary>
    Significant,

    /// <summary>Sc up to 5: the vibrations may be large and dangerous.</summary>
    Severe,
}
