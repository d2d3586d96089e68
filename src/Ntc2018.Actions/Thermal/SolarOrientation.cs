namespace Ntc2018.Actions;

/// <summary>Which way a surface faces, Tab. 3.5.I. The code gives no value for other orientations.</summary>
public enum SolarOrientation
{
    /// <summary>Esposta a Nord-Est.</summary>
    NorthEast = 1,

    /// <summary>Esposta a Sud-Ovest.</summary>
    SouthWest,

    /// <summary>Orizzontale: the same increments as south-west.</summary>
    Horizontal,
}
