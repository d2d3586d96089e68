namespace Ntc2018.Actions;

/// <summary>A limit state under earthquake (stato limite), as in §3.2.1.</summary>
public enum SeismicLimitState
{
    /// <summary>SLO (stato limite di operatività): PVR = 81%.</summary>
    Operational = 1,

    /// <summary>SLD (stato limite di danno): PVR = 63%.</summary>
    Damage,

    /// <summary>SLV (stato limite di salvaguardia della vita): PVR = 10%.</summary>
    LifeSafety,

    /// <summary>SLC (stato limite di prevenzione del collasso): PVR = 5%.</summary>
    CollapsePrevention,
}
