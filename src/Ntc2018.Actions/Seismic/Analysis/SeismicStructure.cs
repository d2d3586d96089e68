namespace Ntc2018.Actions;

/// <summary>The kind of structure, for the estimate of T1 from the height.</summary>
public enum SeismicStructure
{
    /// <summary>A steel frame (telaio in acciaio). C1 = 0.085.</summary>
    SteelFrame = 1,

    /// <summary>A timber frame (telaio in legno). C1 = 0.085; 0.050 in 2008.</summary>
    TimberFrame,

    /// <summary>A reinforced-concrete frame (telaio in calcestruzzo armato). C1 = 0.075.</summary>
    ConcreteFrame,

    /// <summary>Masonry or any other structure. C1 = 0.050.</summary>
    Other,
}
