namespace Ntc2018.Actions;

/// <summary>How exposed a roof is to wind that removes snow (topografia), Tab. 3.4.I. It sets CE.</summary>
public enum SnowTopography
{
    /// <summary>Battuta dai venti: flat and open on all sides, with no taller buildings or trees. CE = 0.9.</summary>
    Windswept = 1,

    /// <summary>Normale: terrain, buildings or trees prevent significant removal of snow by wind. CE = 1.</summary>
    Normal,

    /// <summary>Riparata: much lower than the surrounding ground, or ringed by taller buildings or trees. CE = 1.1.</summary>
    Sheltered,
}
