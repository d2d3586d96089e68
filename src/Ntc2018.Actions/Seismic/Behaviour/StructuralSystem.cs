namespace Ntc2018.Actions;

/// <summary>
/// The kind of structure (tipologia strutturale), as in Tab. 7.3.II. Each gives q0 in classes A and B, where u is αu/α1.
/// Composite structures take the steel rows.
/// </summary>
public enum StructuralSystem
{
    /// <summary>Concrete frame (telaio in calcestruzzo): 4.5·u and 3.0·u.</summary>
    ConcreteFrame = 1,

    /// <summary>Concrete dual system, equivalent to a frame (struttura mista in calcestruzzo equivalente a telai): 4.5·u and 3.0·u.</summary>
    ConcreteFrameEquivalentDual,

    /// <summary>Concrete dual system, equivalent to walls (struttura mista in calcestruzzo equivalente a pareti): 4.5·u and 3.0·u, times kw.</summary>
    ConcreteWallEquivalentDual,

    /// <summary>Coupled concrete walls (pareti accoppiate in calcestruzzo): 4.5·u and 3.0·u, times kw.</summary>
    ConcreteCoupledWalls,

    /// <summary>
    /// Uncoupled concrete walls, more than two in each direction (pareti non accoppiate in calcestruzzo, più di due per direzione): 4.0·u and 3.0, times kw.
    /// </summary>
    ConcreteUncoupledWalls,

    /// <summary>
    /// Only two uncoupled concrete walls in each direction (solo due pareti non accoppiate in calcestruzzo per direzione): 4.0·u and 3.0, times kw.
    /// </summary>
    ConcreteTwoUncoupledWalls,

    /// <summary>Torsionally flexible concrete structure (struttura in calcestruzzo deformabile torsionalmente): 3.0 and 2.0, times kw.</summary>
    ConcreteTorsionallyFlexible,

    /// <summary>Concrete inverted pendulum (pendolo inverso in calcestruzzo): 2.0 and 1.5.</summary>
    ConcreteInvertedPendulum,

    /// <summary>Single-storey framed concrete inverted pendulum (pendolo inverso intelaiato monopiano in calcestruzzo): 3.5 and 2.5.</summary>
    ConcreteFramedInvertedPendulum,

    /// <summary>Precast panels (struttura prefabbricata a pannelli): 4.0·u and 3.0, times kw.</summary>
    PrecastPanels,

    /// <summary>Precast monolithic cells (struttura prefabbricata monolitica a cella): 3.0 and 2.0, times kw.</summary>
    PrecastCells,

    /// <summary>Precast fixed-base columns with pinned floors (pilastri prefabbricati incastrati e orizzontamenti incernierati): 3.5 and 2.5.</summary>
    PrecastPinnedFloors,

    /// <summary>Steel or composite moment frame (struttura intelaiata in acciaio o composta): 5.0·u and 4.0.</summary>
    SteelFrame,

    /// <summary>Steel or composite frame with eccentric bracing (controventi eccentrici in acciaio o composti): 5.0·u and 4.0.</summary>
    SteelEccentricBracing,

    /// <summary>Concentric bracing with active tension diagonals (controventi concentrici a diagonale tesa attiva): 4.0 and 4.0.</summary>
    SteelDiagonalBracing,

    /// <summary>Concentric V bracing (controventi concentrici a V): 2.5 and 2.0.</summary>
    SteelVBracing,

    /// <summary>Steel or composite cantilever or inverted pendulum (mensola o pendolo inverso in acciaio o composti): 2.0·u and 2.0.</summary>
    SteelInvertedPendulum,

    /// <summary>Steel or composite moment frame with concentric bracing (telaio in acciaio o composto con controventi concentrici): 4.0·u and 4.0.</summary>
    SteelFrameWithBracing,

    /// <summary>Steel or composite moment frame with masonry infills (telaio in acciaio o composto con tamponature in muratura): 2.0 and 2.0.</summary>
    SteelFrameWithInfills,

    /// <summary>Nailed light-frame walls with glued diaphragms (pareti a telaio leggero chiodate con diaframmi incollati): 3.0 and 2.0.</summary>
    TimberLightFrameGlued,

    /// <summary>Redundant timber truss with nailed joints (reticolare iperstatica in legno con giunti chiodati): 3.0 and 2.0.</summary>
    TimberRedundantTruss,

    /// <summary>
    /// Redundant timber portal with dowel-type fasteners (portale iperstatico in legno con mezzi di unione a gambo cilindrico): 4.0 and 2.5.
    /// </summary>
    TimberRedundantPortal,

    /// <summary>Nailed light-frame walls with nailed diaphragms (pareti a telaio leggero chiodate con diaframmi chiodati): 5.0 and 3.0.</summary>
    TimberLightFrameNailed,

    /// <summary>Cross-laminated timber panels (pannelli di legno a strati incrociati): 2.5, in class B only.</summary>
    TimberCrossLaminated,

    /// <summary>
    /// Timber truss joined by nails, screws, bolts or dowels (reticolare in legno con chiodi, viti, bulloni o spinotti): 2.5, in class B only.
    /// </summary>
    TimberTruss,

    /// <summary>Timber frame with non-bearing infills (intelaiatura in legno con tamponature non portanti): 2.5, in class B only.</summary>
    TimberFrameWithInfills,

    /// <summary>Statically determinate or other timber structure (struttura in legno isostatica o di altro tipo): 1.5, in class B only.</summary>
    TimberOther,

    /// <summary>Unreinforced masonry (muratura ordinaria): 1.75·u.</summary>
    UnreinforcedMasonry,

    /// <summary>Reinforced masonry (muratura armata): 2.5·u.</summary>
    ReinforcedMasonry,

    /// <summary>Reinforced masonry with capacity design (muratura armata con progettazione in capacità): 3.0·u.</summary>
    ReinforcedMasonryCapacityDesign,

    /// <summary>Confined masonry (muratura confinata): 2.0·u.</summary>
    ConfinedMasonry,

    /// <summary>Confined masonry with capacity design (muratura confinata con progettazione in capacità): 3.0·u.</summary>
    ConfinedMasonryCapacityDesign,
}
