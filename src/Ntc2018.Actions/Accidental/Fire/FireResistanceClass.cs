namespace Ntc2018.Actions;

/// <summary>A fire resistance class (classe di resistenza al fuoco), §3.6.1.3. Its value is the minutes of exposure to a nominal curve.</summary>
public enum FireResistanceClass
{
    /// <summary>15 minutes.</summary>
    R15 = 15,

    /// <summary>20 minutes.</summary>
    R20 = 20,

    /// <summary>30 minutes.</summary>
    R30 = 30,

    /// <summary>45 minutes.</summary>
    R45 = 45,

    /// <summary>60 minutes.</summary>
    R60 = 60,

    /// <summary>90 minutes.</summary>
    R90 = 90,

    /// <summary>120 minutes.</summary>
    R120 = 120,

    /// <summary>180 minutes.</summary>
    R180 = 180,

    /// <summary>240 minutes.</summary>
    R240 = 240,

    /// <summary>360 minutes.</summary>
    R360 = 360,
}
