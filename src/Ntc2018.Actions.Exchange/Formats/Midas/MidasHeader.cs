namespace Ntc2018.Actions.Exchange;

/// <summary>How many fields the first line of a MIDAS combination has. Count them in a file exported by your version.</summary>
public enum MidasHeader
{
    /// <summary>Ends with nLCOMTYPE, as in Civil up to 8.8.1.</summary>
    EightFields = 1,

    /// <summary>Ends with nSEISTYPE.</summary>
    NineFields,

    /// <summary>Ends with LcomFactor, as in version 9.7.5.</summary>
    TenFields,
}
