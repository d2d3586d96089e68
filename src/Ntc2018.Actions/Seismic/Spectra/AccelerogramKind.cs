namespace Ntc2018.Actions;

/// <summary>Where a set of time histories (storie temporali) comes from, §3.2.3.6.</summary>
public enum AccelerogramKind
{
    /// <summary>Artificial (artificiali): the mean spectrum may be 10% below the elastic one.</summary>
    Artificial = 1,

    /// <summary>Simulated from source and path (simulate): it may be 20% below.</summary>
    Simulated,

    /// <summary>Recorded (naturali): it may be 10% below and 30% above.</summary>
    Recorded,
}
