namespace Ntc2018.Actions;

/// <summary>The three kinds of structure of EN 1991-1-4 Fig. 6.1, for the dynamic coefficient.</summary>
public enum DynamicShape
{
    /// <summary>A building, chimney or pole (struttura verticale): its width and its whole height. On the ground, zs = 0.6·h.</summary>
    Vertical = 1,

    /// <summary>A beam or a deck (struttura orizzontale): its span as the width, and the depth of its section as the height.</summary>
    Horizontal,

    /// <summary>A signboard, or a tank on a stem (struttura puntiforme): the width and the height of the body alone.</summary>
    PointLike,
}
