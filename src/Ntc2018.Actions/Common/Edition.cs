namespace Ntc2018.Actions;

/// <summary>An edition of the Italian building code (Norme Tecniche per le Costruzioni).</summary>
public enum Edition
{
    /// <summary>D.M. 14/01/2008 with Circolare 617/2009, for existing buildings.</summary>
    Ntc2008 = 2008,

    /// <summary>D.M. 17/01/2018 with Circolare 7/2019. Every entry point defaults to it.</summary>
    Ntc2018 = 2018,
}
