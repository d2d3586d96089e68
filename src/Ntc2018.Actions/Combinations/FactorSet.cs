namespace Ntc2018.Actions;

/// <summary>A column of partial factors (coefficienti parziali) of Tab. 2.6.I.</summary>
public enum FactorSet
{
    /// <summary>Equilibrium as a rigid body.</summary>
    EQU = 1,

    /// <summary>Strength of the structure (STR); also Approach 2, and Combination 1 of Approach 1.</summary>
    A1,

    /// <summary>Combination 2 of Approach 1.</summary>
    A2,
}
