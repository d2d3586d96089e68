namespace Ntc2018.Actions;

/// <summary>A row of Tab. C3.3.XVIII, by the Reynolds number (numero di Reynolds) of the flow around a circular wall.</summary>
public enum ReynoldsRow
{
    /// <summary>Re = 5·10⁵.</summary>
    HalfMillion = 1,

    /// <summary>Re = 2·10⁶.</summary>
    TwoMillion,

    /// <summary>Re = 10⁷.</summary>
    TenMillion,
}
