namespace Ntc2018.Actions;

/// <summary>The topographic category (categoria topografica) of §3.2.2; i is the mean slope.</summary>
public enum TopographicCategory
{
    /// <summary>Flat ground, and slopes and isolated hills with i up to 15°. ST = 1.</summary>
    T1 = 1,

    /// <summary>Slopes with i over 15°. ST = 1.2 at the top.</summary>
    T2,

    /// <summary>Ridges much narrower at the crest than at the base, with i from 15° to 30°. ST = 1.2 at the crest.</summary>
    T3,

    /// <summary>Such ridges with i over 30°. ST = 1.4 at the crest.</summary>
    T4,
}
