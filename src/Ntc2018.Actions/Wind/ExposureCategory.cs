namespace Ntc2018.Actions;

/// <summary>The exposure category of a site (categoria di esposizione), Tab. 3.3.II.</summary>
public enum ExposureCategory
{
    /// <summary>The most exposed: z0 = 0.01 m.</summary>
    I = 1,

    /// <summary>z0 = 0.05 m.</summary>
    II,

    /// <summary>z0 = 0.10 m.</summary>
    III,

    /// <summary>z0 = 0.30 m.</summary>
    IV,

    /// <summary>The most sheltered: z0 = 0.70 m.</summary>
    V,
}
