namespace Ntc2018.Actions;

/// <summary>A horizontal axis of the building.</summary>
public enum PlanAxis
{
    /// <summary>Along the building's length.</summary>
    X = 1,

    /// <summary>Along the building's width.</summary>
    Y,
}
