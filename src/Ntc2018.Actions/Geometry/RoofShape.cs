namespace Ntc2018.Actions;

/// <summary>The form of a <see cref="Roof"/>.</summary>
public enum RoofShape
{
    /// <summary>Horizontal (copertura piana), with any kind of edge.</summary>
    Flat = 1,

    /// <summary>One slope (a falda singola).</summary>
    MonoPitch,

    /// <summary>Two slopes (a falda doppia), with a ridge or a valley.</summary>
    DuoPitch,

    /// <summary>Four slopes (a padiglione).</summary>
    Hipped,

    /// <summary>Equal duopitch bays side by side (a falde multiple).</summary>
    MultiSpan,

    /// <summary>Equal monopitch bays side by side, each ending in a vertical face (a shed).</summary>
    Sawtooth,

    /// <summary>A circular vault (a volta cilindrica).</summary>
    Vault,
}
