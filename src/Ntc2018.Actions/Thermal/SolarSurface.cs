namespace Ntc2018.Actions;

/// <summary>How much sunlight a surface absorbs (natura della superficie), Tab. 3.5.I.</summary>
public enum SolarSurface
{
    /// <summary>Superficie riflettente.</summary>
    Reflective = 1,

    /// <summary>Superficie chiara.</summary>
    Light,

    /// <summary>Superficie scura.</summary>
    Dark,
}
