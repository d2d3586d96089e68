namespace Ntc2018.Actions.Sites;

/// <summary>The unit of the ag columns in a hazard grid file.</summary>
public enum HazardGridUnit
{
    /// <summary>g/10, as the Ministry publishes it: 2.608 means 0.2608 g.</summary>
    TenthsOfG = 1,

    /// <summary>g, as in some converted copies.</summary>
    G,
}
