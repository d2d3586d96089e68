namespace Ntc2018.Actions;

/// <summary>The expressions of §2.5.3.</summary>
public enum CombinationKind
{
    /// <summary>[2.5.1] (fondamentale).</summary>
    Fundamental = 1,

    /// <summary>[2.5.2] (caratteristica, rara).</summary>
    Characteristic,

    /// <summary>[2.5.3] (frequente).</summary>
    Frequent,

    /// <summary>[2.5.4] (quasi permanente).</summary>
    QuasiPermanent,

    /// <summary>[2.5.5] (sismica).</summary>
    Seismic,

    /// <summary>[2.5.6] (eccezionale).</summary>
    Accidental,

    /// <summary>The gravity loads whose masses an earthquake moves (masse sismiche). Not a combination to check.</summary>
    SeismicMasses,
}
