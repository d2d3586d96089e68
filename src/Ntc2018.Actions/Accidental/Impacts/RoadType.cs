namespace Ntc2018.Actions;

/// <summary>The road beside or under a structure (tipo di strada), as in Tab. 3.6.III.</summary>
public enum RoadType
{
    /// <summary>Motorways and non-urban roads (autostrade, strade extraurbane).</summary>
    Motorway = 1,

    /// <summary>Local roads (strade locali).</summary>
    Local,

    /// <summary>Urban roads (strade urbane).</summary>
    Urban,

    /// <summary>Car parks and garages (aree di parcheggio e autorimesse).</summary>
    CarPark,
}
