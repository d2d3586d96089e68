namespace Ntc2018.Actions;

/// <summary>The design approach (approccio progettuale) for checks that involve the ground (§2.6.1).</summary>
public enum DesignApproach
{
    /// <summary>Two combinations, with A1 and with A2. The worse check governs.</summary>
    Approach1 = 1,

    /// <summary>One combination, with A1.</summary>
    Approach2,
}
