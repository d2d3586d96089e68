namespace Ntc2018.Actions;

/// <summary>The ground category (categoria di sottosuolo) of Tab. 3.2.II.</summary>
public enum SoilCategory
{
    /// <summary>Rock or very stiff soil, Vs above 800 m/s, under at most 3 m of weaker cover.</summary>
    A = 1,

    /// <summary>Soft rock, very dense or very stiff soil: 360 to 800 m/s.</summary>
    B,

    /// <summary>Deep medium-dense or medium-stiff soil: 180 to 360 m/s.</summary>
    C,

    /// <summary>Deep loose or soft soil: 100 to 180 m/s.</summary>
    D,

    /// <summary>Soil as in C or D on bedrock within 30 m (20 m in 2008).</summary>
    E,
}
