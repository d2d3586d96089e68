namespace Ntc2018.Actions;

/// <summary>A zone of the external air temperature, §3.5.2. NTC 2008 has the same temperatures in all four.</summary>
public enum ThermalZone
{
    /// <summary>Valle d'Aosta, Piemonte, Lombardia, Trentino-Alto Adige, Veneto, Friuli-Venezia Giulia, Emilia-Romagna.</summary>
    I = 1,

    /// <summary>Liguria, Toscana, Umbria, Lazio, Sardegna, Campania, Basilicata.</summary>
    II,

    /// <summary>Marche, Abruzzo, Molise, Puglia.</summary>
    III,

    /// <summary>Calabria, Sicilia.</summary>
    IV,
}
