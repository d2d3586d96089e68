namespace Ntc2018.Actions;

/// <summary>The roughness of a surface, for the friction of the wind (Tab. C3.3.XIX).</summary>
public enum SurfaceFinish
{
    /// <summary>Liscia: steel, smooth concrete. cf = 0.01.</summary>
    Smooth = 1,

    /// <summary>Scabra: rough concrete, tar. cf = 0.02.</summary>
    Rough,

    /// <summary>Molto scabra: corrugated, ribbed, folded. cf = 0.04.</summary>
    VeryRough,
}
