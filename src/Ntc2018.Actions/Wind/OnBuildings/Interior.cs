namespace Ntc2018.Actions;

/// <summary>The internal pressure of a building under one wind direction.</summary>
/// <param name="Coefficients">The values of cpi, each a load case.</param>
/// <param name="Reason">Why these values apply.</param>
/// <param name="Note">What the engineer must check, if anything.</param>
/// <param name="Through">Whether the walls normal to the wind take the fixed net coefficient of 2008.</param>
internal sealed record Interior(double[] Coefficients, Phrase Reason, Note? Note = null, bool Through = false)
{
    private const double CanopyShare = 0.3, OpenShare2008 = 1.0 / 3;
    private const string GiveCoefficients = "or give cpi with On(building, internalCoefficients)";

    public static Interior Of(WindFrame frame, Edition edition, double[]? given) => given is not null
        ? new(given, new("given by the designer", "assegnata dal progettista"), new("wind.given-cpi", PressureCoefficients.InternalRule[edition], new(
            "cpi is given by the designer, not found from the openings.", "cpi è assegnato dal progettista, non ricavato dalle aperture.")))
        : edition == Edition.Ntc2008 ? In2008(frame) : In2018(frame);

    /// <summary>cpi behind a face. A parapet has no room behind it.</summary>
    public double Behind(BuildingFace face, WindFrame frame, double cpe, double cpi) => (face.Kind, Through ? frame.Role(face.Side) : null) switch
    {
        (BuildingFaceKind.Parapet, _) => 0,
        (BuildingFaceKind.Wall, ZoneCoefficient.Windward) => cpe - PressureCoefficients.ThroughNet2008,
        (BuildingFaceKind.Wall, ZoneCoefficient.Leeward) => cpe + PressureCoefficients.ThroughNet2008,
        _ => cpi,
    };

    private static Interior In2018(WindFrame frame)
    {
        Building building = frame.Building;
        Clause clause = PressureCoefficients.InternalRule[Edition.Ntc2018];
        BuildingSide[] open = [.. Sides.All.Where(side => Limit.Above(OpenShare(building, side), CanopyShare))];
        if (open.Length > 1)
        {
            throw EnglishOnly.Invalid(nameof(building),
                $"Walls {Labels(open)} are each more than 30% open ({clause}). Treat the building as a canopy, {GiveCoefficients}.");
        }

        BuildingSide most = Sides.All.OrderByDescending(side => building.Openings(side).SquareMeters).First();
        double ad = building.Openings(most).SquareMeters, ar = Sides.All.Where(side => side != most).Sum(side => building.Openings(side).SquareMeters);
        double cpe = PressureCoefficients.Walls(frame.H / frame.D).Zones[frame.Role(most)].Lower;
        double[] values = Values(PressureCoefficients.Internal(Area.FromSquareMeters(ad), Area.FromSquareMeters(ar), cpe));
        return PressureCoefficients.DominantShare(ad, ar) is not { } share
            ? new(values, new("no dominant face", "nessuna superficie dominante"))
            : new(
                values,
                Phrase.Of($"wall {most.Label()} is dominant, cpi = {share} · ({cpe})", $"parete {most.Label()} dominante, cpi = {share} · ({cpe})"),
                new("wind.dominant-opening", clause, Phrase.Of(
                    $"Wall {most.Label()} is dominant: cpi follows its global cpe, at the top of the building. If its openings can be shut, check the building without them too.",
                    $"La parete {most.Label()} è dominante: cpi segue il suo cpe globale, alla sommità dell'edificio. Se le aperture si possono chiudere, va verificato anche l'edificio chiuso.")));
    }

    private static Interior In2008(WindFrame frame)
    {
        Building building = frame.Building;
        Clause clause = PressureCoefficients.InternalRule[Edition.Ntc2008];
        BuildingSide[] open = [.. Sides.All.Where(side => Limit.AtLeast(OpenShare(building, side), OpenShare2008))];
        if (open.Select(side => side.FacesX()).Distinct().Count() > 1)
        {
            throw EnglishOnly.Invalid(nameof(building),
                $"Walls {Labels(open)} are each at least a third open, but only one wall or two opposite ones may be ({clause}). Treat the building as a canopy, {GiveCoefficients}.");
        }

        WallOpenings2008 openings = (open.Length, open.Contains(frame.Windward)) switch
        {
            (0, _) => WallOpenings2008.UnderOneThird,
            (_, false) => WallOpenings2008.LeewardOrSideOpen,
            (1, _) => WallOpenings2008.WindwardOpen,
            _ => WallOpenings2008.WindwardAndLeewardOpen,
        };
        return new(
            Values(PressureCoefficients.Internal2008(openings)),
            open.Length == 0
                ? new("openings under a third of each wall", "aperture inferiori a un terzo di ogni parete")
                : Phrase.Of($"at least a third open: {Labels(open)}", $"aperture per almeno un terzo: {Labels(open)}"),
            Through: openings == WallOpenings2008.WindwardAndLeewardOpen);
    }

    private static double OpenShare(Building building, BuildingSide side) => building.Openings(side).SquareMeters / building.Wall(side).Local.Area;

    private static string Labels(BuildingSide[] sides) => string.Join(", ", sides.Select(side => side.Label()));

    private static double[] Values(ZoneCoefficients set) => [.. new[] { set[ZoneCoefficient.Interior].Upper, set[ZoneCoefficient.Interior].Lower }.Distinct()];
}
