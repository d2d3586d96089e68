namespace Ntc2018.Actions;

/// <summary>What a <see cref="LoadedSurface"/> is.</summary>
public enum LoadedSurfaceKind
{
    /// <summary>A wall (parete) with its gable, a free-standing wall or a sign.</summary>
    Wall = 1,

    /// <summary>A flat roof, one slope (falda) or a vault, of a building or a canopy.</summary>
    Roof,

    /// <summary>A parapet (parapetto).</summary>
    Parapet,

    /// <summary>A floor (solaio), a balcony or a stair.</summary>
    Floor,
}
