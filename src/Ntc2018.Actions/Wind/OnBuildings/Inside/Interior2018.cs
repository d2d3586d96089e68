namespace Ntc2018.Actions;

/// <summary>§C3.3.8.5: cpi follows a dominant wall, and is otherwise that of even porosity.</summary>
internal sealed class Interior2018(WindFrame frame, bool local) : IInteriorRule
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

            // The place of the openings is not known, and the local zones make it matter.
            if (local && Share(walls) is { } share && frame.Role(walls.Most) == ZoneCoefficient.Side)
            {
                double corner = PressureCoefficients.LocalWalls(frame.Slenderness, Area.FromSquareMeters(10))["A"].Lower;
                yield return Doubt(walls, share * corner, new("openings in zone A", "aperture nella zona A"));
            }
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
            yield return new("wind.dominant-opening", Source, Phrase.Of(
                $"Wall {dominant} is dominant in some cases: cpi follows its cpe, at the top of the building. Openings not declared permanent are taken both open and shut, wall by wall.",
                $"In alcuni casi è dominante la parete {dominant}: cpi segue il suo cpe, alla sommità dell'edificio. Le aperture non dichiarate permanenti sono considerate sia aperte sia chiuse, parete per parete."));
        }

        if (NearlyDominant(states[0]).Any() || NearlyDominant(states.Last()).Any())
        {
            yield return new("wind.uneven-openings", Source, new(
                "One wall has at least half of the openings but is not dominant, and no case of the code fits. The cases cover both even porosity and that wall as dominant.",
                "Una parete ha almeno metà delle aperture ma non è dominante, e nessun caso della norma è applicabile. I casi coprono sia la porosità uniforme sia tale parete come dominante."));
        }
    }

    private static double? Share(OpenWalls walls) => PressureCoefficients.DominantShare(walls.Area(walls.Most), walls.AreaBesides(walls.Most));

    private static IEnumerable<BuildingSide> NearlyDominant(OpenWalls walls) =>
        Sides.All.Where(side => Share(walls) is null && walls.Area(side) > 0 && Limit.AtLeast(walls.Area(side), walls.AreaBesides(side)));

    private static Phrase Dominant(BuildingSide side) => Phrase.Of($"wall {side.Label()} is dominant", $"parete {side.Label()} dominante");

    private static InteriorState Doubt(OpenWalls walls, double cpi, Phrase why) =>
        walls.With(cpi) with { Label = walls.Label is { } state ? Phrase.Join("; ", [state, why]) : why };

    private double External(BuildingSide side) => _walls[frame.Role(side)].Lower;
}
