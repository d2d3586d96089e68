namespace Ntc2018.Actions;

/// <summary>The wind zones of Tab. 3.3.I, the same in both editions.</summary>
public enum WindZone
{
    /// <summary>Valle d'Aosta, Piemonte, Lombardia, Trentino-Alto Adige, Veneto, and Friuli-Venezia Giulia without the province of Trieste.</summary>
    Zone1 = 1,

    /// <summary>Emilia-Romagna.</summary>
    Zone2,

    /// <summary>Toscana, Marche, Umbria, Lazio, Abruzzo, Molise, Puglia, Campania, Basilicata, and Calabria without the province of Reggio Calabria.</summary>
    Zone3,

    /// <summary>Sicilia and the province of Reggio Calabria.</summary>
    Zone4,

    /// <summary>Sardegna east of the line from Capo Teulada to Isola di Maddalena.</summary>
    Zone5,

    /// <summary>Sardegna west of that line.</summary>
    Zone6,

    /// <summary>Liguria.</summary>
    Zone7,

    /// <summary>The province of Trieste.</summary>
    Zone8,

    /// <summary>Islands other than Sicilia and Sardegna, and the open sea.</summary>
    Zone9,
}
