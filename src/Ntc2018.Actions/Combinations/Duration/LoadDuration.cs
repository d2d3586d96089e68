using System.Diagnostics.CodeAnalysis;

namespace Ntc2018.Actions;

/// <summary>The load-duration classes of timber design (classi di durata del carico, Tab. 4.4.I), from the longest to the shortest.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "The classes bear the names that the code gives them.")]
public enum LoadDuration
{
    /// <summary>Over 10 years (permanente).</summary>
    Permanent = 1,

    /// <summary>From 6 months to 10 years (lunga durata).</summary>
    Long,

    /// <summary>From 1 week to 6 months (media durata).</summary>
    Medium,

    /// <summary>Under 1 week (breve durata).</summary>
    Short,

    /// <summary>Peaks and accidents (istantaneo).</summary>
    Instantaneous,
}
