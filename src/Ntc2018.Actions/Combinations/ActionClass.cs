namespace Ntc2018.Actions;

/// <summary>The class of an action by its variation in time (§2.5.1.3).</summary>
public enum ActionClass
{
    /// <summary>G and P (permanenti).</summary>
    Permanent = 1,

    /// <summary>Q (variabili).</summary>
    Variable,

    /// <summary>A (eccezionali).</summary>
    Accidental,

    /// <summary>E (sismiche).</summary>
    Seismic,
}
