namespace Ntc2018.Actions;

/// <summary>The two classes of limit state (stati limite).</summary>
public enum LimitStateClass
{
    /// <summary>ULS (SLU); with earthquake, SLV or SLC.</summary>
    Ultimate = 1,

    /// <summary>SLS (SLE); with earthquake, SLO or SLD.</summary>
    Serviceability,
}
