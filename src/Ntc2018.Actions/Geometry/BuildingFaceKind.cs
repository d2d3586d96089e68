namespace Ntc2018.Actions;

/// <summary>What a face of the envelope is.</summary>
public enum BuildingFaceKind
{
    /// <summary>A wall (parete), with its gable; also the vertical face of a tooth of a sawtooth roof.</summary>
    Wall = 1,

    /// <summary>A flat roof, one slope (falda) or one chord of a vault, with its overhang.</summary>
    Roof,

    /// <summary>A parapet (parapetto), seen from outside.</summary>
    Parapet,
}
