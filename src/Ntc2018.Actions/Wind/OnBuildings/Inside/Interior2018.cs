namespace Ntc2018.Actions;

/// <summary>§C3.3.8.5: cpi follows a dominant wall, and is otherwise that of even porosity.</summary>
internal sealed class Interior2018(WindFrame frame, WindOptions options) : IInteriorRule
{
    private const double CanopyShare = 0.3;

    private static readonly Clause Source = PressureCoefficients.InternalRule[Edition.Ntc2018];

    private readonly ZoneCoefficients _walls = PressureCoefficients.Walls(frame.Slenderness).Zones;

    public double Leeward => External(frame.Leeward);

    public void Require(OpenWalls walls)
    {
        BuildingSide[] open = [.. Sides.All.Where(side => Limit.Above(walls.Share(side), CanopyShare))];
        if (open.Length > 1)
        {
            throw Check.Invalid("too-open", "building", Phrase.Of(
                $"Walls {OpenWalls.Labels(open)} are each more than 30% open ({Source}). {Interior.TreatAsCanopy}",
                $"Le pareti {OpenWalls.Labels(open)} sono aperte ciascuna per oltre il 30% ({Source}). {Interior.TreatAsCanopy}"), Source);
        }
    }

    public InteriorState[] States(OpenWalls walls) =>
        Share(walls) is { } share ? [walls.With(share * External(walls.Most))] : [.. PressureCoefficients.EvenPorosity.Values.Select(walls.With)];

    public IEnumerable<InteriorState> Doubts(OpenWalls[] states)
    {
        foreach (OpenWalls walls in states)
        {
            foreach (BuildingSide side in NearlyDominant(walls))
                yield return Doubt(walls, PressureCoefficients.LeastDominantShare * External(side), Dominant(side));
            foreach (InteriorState state in Share(walls) is { } share ? ByPlace(walls, share) : [])
                yield return state;
        }

        // Between two states with different dominant walls lies one with none.
        if (states.Select(walls => walls.Most).Distinct().Count() > 1)
        {
            foreach (double cpi in PressureCoefficients.EvenPorosity.Values)
                yield return states.Last().With(cpi) with { Label = new("openings partly open", "aperture parzialmente aperte") };
        }
    }

    public Phrase Reason(OpenWalls walls) => Share(walls) is { } share
        ? Phrase.Of($"{Dominant(walls.Most)}, cpi = {share} · ({External(walls.Most)})")
        : new("no dominant face", "nessuna superficie dominante");

    public IEnumerable<Note> Notes(OpenWalls[] states)
    {
        string dominant = OpenWalls.Labels(states.Where(walls => Share(walls) is not null).Select(walls => walls.Most).Distinct().OrderBy(side => side));
        if (dominant.Length > 0)
        {
            var both = new Phrase(
                "Openings not declared permanent are taken both open and shut, wall by wall.",
                "Le aperture non dichiarate permanenti sono considerate sia aperte sia chiuse, parete per parete.");
            yield return new("wind.dominant-opening", Source, Phrase.Of(
                $"Wall {dominant} is dominant in some cases: cpi follows its cpe, at the top of the building. {both}",
                $"In alcuni casi è dominante la parete {dominant}: cpi segue il suo cpe, alla sommità dell'edificio. {both}"));
        }

        if (NearlyDominant(states[0]).Any() || NearlyDominant(states.Last()).Any())
        {
            yield return new("wind.uneven-openings", Source, new(
                "One wall has at least half of the openings but is not dominant, and no case of the code fits. "
                    + "The cases cover both even porosity and that wall as dominant.",
                "Una parete ha almeno metà delle aperture ma non è dominante, e nessun caso della norma è applicabile. "
                    + "I casi coprono sia la porosità uniforme sia tale parete come dominante."));
        }
    }

    private static double? Share(OpenWalls walls) => PressureCoefficients.DominantShare(walls.Area(walls.Most), walls.AreaBesides(walls.Most));

    private static IEnumerable<BuildingSide> NearlyDominant(OpenWalls walls) =>
        Sides.All.Where(side => Share(walls) is null && walls.Area(side) > 0 && Limit.AtLeast(walls.Area(side), walls.AreaBesides(side)));

    private static Phrase Dominant(BuildingSide side) => Phrase.Of($"wall {side.Label()} is dominant", $"parete {side.Label()} dominante");

    private static InteriorState Doubt(OpenWalls walls, double cpi, Phrase why) => walls.With(cpi).Also(why);

    // Where the openings are in their wall is not known. It matters low on a tall windward wall, and among the local zones of a side wall.
    private IEnumerable<InteriorState> ByPlace(OpenWalls walls, double share)
    {
        if (walls.Most == frame.Windward && Limit.Above(frame.H, frame.B))
        {
            double lower = options.At(frame.B).PeakPascals / options.At(frame.H).PeakPascals;
            return [Doubt(walls, share * External(walls.Most) * lower, new("openings low in the wall", "aperture in basso nella parete"))];
        }

        if (options.LoadedArea is null || frame.Role(walls.Most) != ZoneCoefficient.Side)
            return [];
        ZoneCoefficients local = PressureCoefficients.LocalWalls(frame.Slenderness, Area.FromSquareMeters(PressureCoefficients.StructuralArea));
        string[] zones = ["A", Limit.Above(frame.D, frame.E) ? "C" : "B"];
        return zones.Select(zone => Doubt(walls, share * local[zone].Lower, Phrase.Of($"openings in zone {zone}", $"aperture nella zona {zone}")));
    }

    private double External(BuildingSide side) => _walls[frame.Role(side)].Lower;
}
