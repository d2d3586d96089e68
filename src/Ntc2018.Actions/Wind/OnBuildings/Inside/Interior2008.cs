namespace Ntc2018.Actions;

/// <summary>§C3.3.10.1 of 2009: cpi by which walls are at least a third open.</summary>
internal sealed class Interior2008(WindFrame frame) : IInteriorRule
{
    private const double OpenShare = 1.0 / 3;

    public double Leeward => PressureCoefficients.Sheltered2008;

    public void Require(OpenWalls walls)
    {
        if (Open(walls).Select(side => side.FacesX()).Distinct().Count() <= 1)
            return;
        Clause clause = PressureCoefficients.InternalRule[Edition.Ntc2008];
        string open = OpenWalls.Labels(Open(walls));
        throw Check.Invalid("too-open", "building", Phrase.Of(
            $"Walls {open} are each at least a third open, but only one wall or two opposite ones may be ({clause}). {Interior.TreatAsCanopy}",
            $"Le pareti {open} sono aperte per almeno un terzo, ma possono esserlo solo una parete o due opposte ({clause}). {Interior.TreatAsCanopy}"),
            clause);
    }

    public InteriorState[] States(OpenWalls walls)
    {
        WallOpenings2008 openings = (Open(walls).Length, Open(walls).Contains(frame.Windward)) switch
        {
            (0, _) => WallOpenings2008.UnderOneThird,
            (_, false) => WallOpenings2008.LeewardOrSideOpen,
            (1, _) => WallOpenings2008.WindwardOpen,
            _ => WallOpenings2008.WindwardAndLeewardOpen,
        };
        IEnumerable<double> values = PressureCoefficients.Internal2008(openings)[ZoneCoefficient.Interior].Values;
        return [.. values.Select(cpi => walls.With(cpi) with { Through = openings == WallOpenings2008.WindwardAndLeewardOpen })];
    }

    public IEnumerable<InteriorState> Doubts(OpenWalls[] states) => [];

    public Phrase Reason(OpenWalls walls) => Open(walls).Length == 0
        ? new("openings under a third of each wall", "aperture inferiori a un terzo di ogni parete")
        : Phrase.Of($"at least a third open: {OpenWalls.Labels(Open(walls))}", $"aperture per almeno un terzo: {OpenWalls.Labels(Open(walls))}");

    public IEnumerable<Note> Notes(OpenWalls[] states) => [];

    private static BuildingSide[] Open(OpenWalls walls) => [.. Sides.All.Where(side => Limit.AtLeast(walls.Share(side), OpenShare))];
}
