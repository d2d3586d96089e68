namespace Ntc2018.Actions;

/// <summary>A side of a rectangular building, named after its outward normal in the building's own axes.</summary>
public enum BuildingSide
{
    /// <summary>The side at x = length.</summary>
    PlusX = 1,

    /// <summary>The side at x = 0.</summary>
    MinusX,

    /// <summary>The side at y = width.</summary>
    PlusY,

    /// <summary>The side at y = 0.</summary>
    MinusY,
}
