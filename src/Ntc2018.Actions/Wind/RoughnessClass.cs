namespace Ntc2018.Actions;

/// <summary>The roughness class of the terrain (classe di rugosità), Tab. 3.3.III. In doubt, take the later letter.</summary>
public enum RoughnessClass
{
    /// <summary>Urban: at least 15% of the ground is covered by buildings over 15 m high on average, for at least 1 km and 20 building heights.</summary>
    A = 1,

    /// <summary>Other urban land, and suburban, industrial or wooded land, for at least 1 km and 20 building heights.</summary>
    B,

    /// <summary>Scattered obstacles, and anything that is not A, B or D.</summary>
    C,

    /// <summary>Open land, sea and lakes. In 2018 also land within 2 km of the sea, or 1 km of a lake at least 1 km wide.</summary>
    D,
}
