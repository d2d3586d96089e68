namespace Ntc2018.Actions;

/// <summary>A zone of the ground snow load (zona di carico della neve), §3.4.2. Zones are not ordered by severity at altitude.</summary>
public enum SnowZone
{
    /// <summary>Zona I - Alpina.</summary>
    IAlpine = 1,

    /// <summary>Zona I - Mediterranea.</summary>
    IMediterranean,

    /// <summary>Zona II.</summary>
    II,

    /// <summary>Zona III.</summary>
    III,
}
