namespace Ntc2018.Actions;

/// <summary>Where the wind blows to, in the building's own axes.</summary>
public enum WindDirection
{
    /// <summary>Towards +X: it strikes the side <see cref="BuildingSide.MinusX"/>.</summary>
    PlusX = 1,

    /// <summary>Towards -X.</summary>
    MinusX,

    /// <summary>Towards +Y: it strikes the side <see cref="BuildingSide.MinusY"/>.</summary>
    PlusY,

    /// <summary>Towards -Y.</summary>
    MinusY,
}
