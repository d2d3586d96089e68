namespace Ntc2018.Actions;

/// <summary>How the wind meets the ridge (colmo) of a roof.</summary>
public enum RidgeWind
{
    /// <summary>At right angles to it: Θ = 0° or 180°.</summary>
    Perpendicular = 1,

    /// <summary>Along it: Θ = 90°.</summary>
    Parallel,
}
