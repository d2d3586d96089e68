namespace Ntc2018.Actions;

/// <summary>A non-structural element (elemento costruttivo non strutturale), by its behaviour factor qa in Tab. C7.2.I.</summary>
public enum NonStructuralElement
{
    /// <summary>A parapet or a projecting ornament (parapetto o decorazione aggettante). qa = 1.</summary>
    Parapet = 1,

    /// <summary>A sign or an advertising board (insegna o pannello pubblicitario). qa = 1.</summary>
    Sign,

    /// <summary>A chimney, an aerial or a tank on supports that cantilever, unbraced, for half their height or more. qa = 1.</summary>
    UnbracedPlant,

    /// <summary>The same, unbraced for less than half their height, or tied to the structure at or above their centre of mass. qa = 2.</summary>
    BracedPlant,

    /// <summary>An internal or external wall, such as an infill (tamponatura). qa = 2.</summary>
    Wall,

    /// <summary>A partition or a façade (tramezzatura o facciata). qa = 2.</summary>
    PartitionOrFacade,

    /// <summary>The anchors of a permanent cabinet or bookcase that stands on the floor. qa = 2.</summary>
    CabinetAnchor,

    /// <summary>The anchors of a false ceiling (controsoffitto) or a light fitting. qa = 2.</summary>
    CeilingAnchor,
}
