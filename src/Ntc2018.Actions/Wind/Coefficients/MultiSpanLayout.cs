namespace Ntc2018.Actions;

/// <summary>The multi-span roofs (coperture a falde multiple) of Fig. C3.3.18, as the wind meets them.</summary>
public enum MultiSpanLayout
{
    /// <summary>(a) Sawtooth (shed), with the high edge of each slope to the wind.</summary>
    SawtoothHighEdgeFirst = 1,

    /// <summary>(b) Sawtooth, with the low edge of each slope to the wind.</summary>
    SawtoothLowEdgeFirst,

    /// <summary>(c) Gables. Span 1 is the first, rising slope alone; later spans run from ridge to ridge.</summary>
    Gables,

    /// <summary>(d) Troughs: the first slope falls, and each span runs from ridge to ridge.</summary>
    Troughs,
}
