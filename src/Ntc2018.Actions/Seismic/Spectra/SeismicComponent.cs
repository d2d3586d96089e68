namespace Ntc2018.Actions;

/// <summary>A component of the ground motion (componente del moto).</summary>
public enum SeismicComponent
{
    /// <summary>Either of the two horizontal components, which share one spectrum.</summary>
    Horizontal = 1,

    /// <summary>The vertical component.</summary>
    Vertical,
}
