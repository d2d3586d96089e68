namespace Ntc2018.Actions;

/// <summary>How an edition finds the internal pressure from one state of the openings.</summary>
internal interface IInteriorRule
{
    /// <summary>The global cpe of the leeward wall.</summary>
    double Leeward { get; }

    /// <summary>Refuses a building that is so open as to be a canopy.</summary>
    void Require(OpenWalls walls);

    /// <summary>The values that the code gives.</summary>
    InteriorState[] States(OpenWalls walls);

    /// <summary>Further values that may hold, where the code's cases leave a doubt.</summary>
    IEnumerable<InteriorState> Doubts(OpenWalls[] states);

    Phrase Reason(OpenWalls walls);

    IEnumerable<Note> Notes(OpenWalls[] states);
}
