namespace Ntc2018.Actions;

/// <summary>The category of an explosion or an impact (categoria di azione), as in Tab. 3.6.I and Tab. 3.6.II.</summary>
public enum AccidentalCategory
{
    /// <summary>Category 1: negligible effects on the structure.</summary>
    Negligible = 1,

    /// <summary>Category 2: local effects, on part of the structure.</summary>
    Local,

    /// <summary>Category 3: general effects on the structure.</summary>
    General,
}
