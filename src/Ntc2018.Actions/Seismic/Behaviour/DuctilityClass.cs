namespace Ntc2018.Actions;

/// <summary>How a structure is designed to behave in an earthquake (comportamento strutturale e classe di duttilità), §7.2.2.</summary>
public enum DuctilityClass
{
    /// <summary>CD "A": dissipative, with high ductility. Not for frames with beams no deeper than the slab, nor for large lightly reinforced walls.</summary>
    A = 1,

    /// <summary>CD "B": dissipative, with medium ductility.</summary>
    B,

    /// <summary>Non-dissipative (non dissipativo): two thirds of q in class B, from 1 to 1.5.</summary>
    NonDissipative,
}
