namespace Ntc2018.Actions;

/// <summary>A row of Tab. 3.5.III, with its αT in 10⁻⁶/°C.</summary>
public enum ThermalMaterial
{
    /// <summary>Alluminio: 24.</summary>
    Aluminium = 1,

    /// <summary>Acciaio da carpenteria: 12.</summary>
    StructuralSteel,

    /// <summary>Calcestruzzo strutturale: 10.</summary>
    StructuralConcrete,

    /// <summary>Strutture miste acciaio-calcestruzzo: 12.</summary>
    CompositeSteelConcrete,

    /// <summary>Calcestruzzo alleggerito: 7.</summary>
    LightweightConcrete,

    /// <summary>Muratura: the caller's value, from 6 to 10.</summary>
    Masonry,

    /// <summary>Legno, parallelo alle fibre: 5.</summary>
    TimberAlongGrain,

    /// <summary>Legno, ortogonale alle fibre: the caller's value, from 30 to 70.</summary>
    TimberAcrossGrain,
}
