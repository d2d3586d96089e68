namespace Ntc2018.Actions;

/// <summary>The direction of a seismic load case (componente dell'azione sismica).</summary>
public enum EarthquakeAxis
{
    /// <summary>Ex, horizontal.</summary>
    X = 1,

    /// <summary>Ey, horizontal.</summary>
    Y,

    /// <summary>Ez, vertical.</summary>
    Z,
}
