namespace Ntc2018.Actions;

/// <summary>What a pseudo-static analysis checks, which sets β (coefficiente di riduzione dell'accelerazione massima), §7.11.</summary>
public enum Earthwork
{
    /// <summary>A natural slope (pendio): βs of Tab. 7.11.I, by ag and the ground category.</summary>
    NaturalSlope = 1,

    /// <summary>A cut or an embankment (fronte di scavo o rilevato): 0.38 at SLV and 0.47 at SLD.</summary>
    CutOrEmbankment,

    /// <summary>A retaining wall (muro di sostegno) that is free to move: 0.38 at SLV and 0.47 at SLD. For overturning use the next.</summary>
    RetainingWall,

    /// <summary>The overturning (ribaltamento) of such a wall: 1.5 times its βm, and at most 1.</summary>
    RetainingWallOverturning,

    /// <summary>A wall that cannot move relative to the ground, such as that of a basement: 1.</summary>
    RestrainedWall,

    /// <summary>An embedded wall (paratia): α·β from Fig. 7.11.2 and 7.11.3, which the caller gives, and at least 0.2.</summary>
    EmbeddedWall,
}
