namespace Ntc2018.Actions.Sites;

/// <summary>
/// The islands whose hazard is in Table 2 of Annex B to D.M. 14/01/2008 instead of the grid.
/// Sicily, Ischia, Procida and Capri are on the grid.
/// </summary>
public enum IslandGroup
{
    /// <summary>Sardinia, the Tuscan Archipelago, the Egadi, Pantelleria, Lampedusa, Linosa, Ponza, Palmarola and Zannone.</summary>
    SardiniaAndOthers = 1,

    /// <summary>Ventotene and Santo Stefano.</summary>
    VentoteneAndSantoStefano,

    /// <summary>Ustica and the Tremiti.</summary>
    UsticaAndTremiti,

    /// <summary>Alicudi and Filicudi, which belong to the municipality of Lipari.</summary>
    AlicudiAndFilicudi,

    /// <summary>The other Aeolian islands: Panarea, Stromboli, Lipari, Vulcano and Salina.</summary>
    EasternAeolian,
}
