namespace Ntc2018.Actions;

/// <summary>The materials of Tab. 4.4.IV.</summary>
public enum TimberProduct
{
    /// <summary>Solid timber (legno massiccio).</summary>
    Solid = 1,

    /// <summary>Glued laminated timber (legno lamellare incollato).</summary>
    Glulam,

    /// <summary>Cross-laminated panels (pannelli di tavole incollate a strati incrociati), in service classes 1 and 2.</summary>
    CrossLaminated,

    /// <summary>Laminated veneer lumber, LVL (microlamellare).</summary>
    LaminatedVeneer,

    /// <summary>Plywood (compensato), of a grade made for its service class.</summary>
    Plywood,

    /// <summary>OSB/2 (pannello di scaglie orientate), in service class 1.</summary>
    Osb2,

    /// <summary>OSB/3 and OSB/4, in service classes 1 and 2.</summary>
    Osb3Or4,

    /// <summary>Particleboard (truciolare) of part 4, in service class 1.</summary>
    Particleboard4,

    /// <summary>Particleboard of part 5, in service classes 1 and 2.</summary>
    Particleboard5,

    /// <summary>Particleboard of part 6, in service class 1.</summary>
    Particleboard6,

    /// <summary>Particleboard of part 7, in service classes 1 and 2.</summary>
    Particleboard7,

    /// <summary>Hardboard (pannello di fibre duro): HB.LA in service class 1, HB.HLA in classes 1 and 2.</summary>
    Hardboard,

    /// <summary>Medium board (pannello di fibre semiduro) MBH and MDF, in service class 1.</summary>
    MediumBoard,
}
