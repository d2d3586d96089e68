namespace Ntc2018.Actions;

/// <summary>The cases of internal pressure of the 2009 Circolare. A wall is open if at least a third of it can be.</summary>
public enum WallOpenings2008
{
    /// <summary>Fully sealed (stagna): cpi = 0. Only the draft of the Circolare has this case, so it carries a note.</summary>
    Airtight = 1,

    /// <summary>No wall is open: cpi = ±0.2.</summary>
    UnderOneThird,

    /// <summary>The windward wall is open: cpi = +0.8.</summary>
    WindwardOpen,

    /// <summary>The leeward wall, or one parallel to the wind, is open: cpi = -0.5.</summary>
    LeewardOrSideOpen,

    /// <summary>Both walls normal to the wind are open: a net ±1.2 on elements normal to the wind, cpi = ±0.2 on the others.</summary>
    WindwardAndLeewardOpen,
}
