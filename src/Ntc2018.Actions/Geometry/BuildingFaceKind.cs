namespace Ntc2018.Actions;

/// <summary>What a face of the envelope is.</summary>
public enum BuildingFaceKind
{
    /// <summary>A wall (parete), with its gable.</summary>
    Wall = 1,

    /// <summary>A flat roof or one slope (falda).</summary>
    Roof,

    /// <summary>The outer face of a parapet (parapetto).</summary>
    Parapet,
}
