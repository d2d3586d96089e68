namespace Ntc2018.Actions;

/// <summary>The snow that gathers on a roof against something: a parapet, a projection, a taller building or the slope of a neighbour.</summary>
/// <param name="Name">What it gathers against.</param>
/// <param name="Banks">Its parts, in the building's axes. Where two overlap, the deeper counts.</param>
internal sealed record RoofDrift(Phrase Name, params RoofDrift.Bank[] Banks)
{
    public bool IsValley { get; private init; }

    /// <summary>For a drift against a neighbour, the side that it is on.</summary>
    public BuildingSide? Side { get; private init; }

    public IEnumerable<SnowRoof> Rules => Banks.Select(bank => bank.Rule);

    public static RoofDrift? BehindParapets(Building building, SnowSite site)
    {
        BuildingSide[] sides = [.. building.Faces.Where(face => face.Kind == BuildingFaceKind.Parapet).Select(face => face.Side!.Value).Distinct()];
        if (sides.Length == 0)
            return null;
        SnowRoof rule = site.BesideProjection(Meters(building.Solid.Parapet), Meters(sides.Max(building.Solid.DepthFrom)));
        return new(new("Drift behind the parapets", "Accumulo contro i parapetti"),
            [.. sides.Select(side => new Bank(rule, building.Solid.Near(side, 0), []))]);
    }

    /// <summary>The drift all round a rectangular projection. Each face has the part of the roof within 45° of its normal.</summary>
    public static RoofDrift Around(Building building, SnowSite site, Outline plan, double height, int number)
    {
        double reach = Math.Max(building.Solid.Length, building.Solid.Width) + (2 * building.Roof.Form.Overhang);
        SnowRoof rule = site.BesideProjection(Meters(height), Meters(reach));
        HalfSpace[] faces = plan.Prism(Vec3.Up);
        return new(Phrase.Of($"Drift around projection {number}", $"Accumulo attorno alla sporgenza {number}"),
            [.. faces.Select((face, i) =>
                new Bank(rule, face, [face.Opposite, Nearer(face, faces[(i + 1) % 4]), Nearer(face, faces[(i + 3) % 4])]).Bounded())]);

        static HalfSpace Nearer(HalfSpace own, HalfSpace next) => new((next.Normal - own.Normal).Unit(), (next.Offset - own.Offset) / Math.Sqrt(2));
    }

    /// <summary>The drift under a taller building, if it is taller anywhere. Where the step varies, the worst of its heights counts all along.</summary>
    public static RoofDrift? AtStep(Contact contact, SnowSite site, Phrase neighbour)
    {
        (double least, double greatest) = contact.Step();
        if (greatest < 0.01)
            return AtParapetOf(contact, site, neighbour, greatest + contact.Other.Solid.Parapet);
        double upper = contact.Other.Solid.DepthFrom(contact.OtherSide), lower = contact.Own.Solid.DepthFrom(contact.Side);
        (least, greatest) = (Math.Max(least, 0.01), greatest + contact.Other.Solid.Parapet);

        // The drift of §C3.4.3.3.2 is deepest where (b1 + b2) / 2h meets γ·h / qsk.
        double deepest = Limit.Clamp(Math.Sqrt((upper + lower) * site.GroundLoad.Pascals / (2 * DriftSnow.UnitWeight)), least, greatest);
        RoofFall? fall = RoofFall.Towards(contact.Other, contact.OtherSide);
        Length reach = Meters(lower + contact.Own.Roof.Form.Overhang);
        IEnumerable<SnowRoof> rules = new[] { greatest, deepest, least }.Distinct().Select(step => fall is { Rise: > 0 }
            ? site.BesideTallerBuilding(Meters(Math.Max(upper, fall.Width)), reach, Meters(step), fall.Pitch, Meters(fall.Width))
            : site.BesideTallerBuilding(Meters(upper), reach, Meters(step)));

        // A lower step has a drift no longer, so it matters only if it is deeper.
        List<Bank> banks = [];
        foreach (SnowRoof rule in rules.Where(rule => banks.All(bank => Limit.Above(rule.MaxLoad.Pascals, bank.Rule.MaxLoad.Pascals))))
            banks.Add(new(rule, contact.Wall, [contact.Wall.Opposite, .. contact.Strip]));
        return Against(neighbour, contact, [.. banks]);
    }

    /// <summary>Several drifts on one roof at once. Where they overlap, the deeper counts.</summary>
    public static RoofDrift Together(IReadOnlyList<RoofDrift> drifts) =>
        new(Phrase.Join("; ", drifts.Select(drift => drift.Name)), [.. drifts.SelectMany(drift => drift.Banks)]);

    /// <summary>The first building's half of the valley that two roofs make where they fall to much the same level, if they do.</summary>
    public static RoofDrift? InValley(Contact contact, SnowSite site, Phrase neighbour, string name)
    {
        const double SmallStep = 1;
        if (RoofFall.Towards(contact.Own, contact.Side) is not { } own || RoofFall.Towards(contact.Other, contact.OtherSide) is not { } other)
            return null;
        double step = contact.Step().Greatest;
        if (own.Rise + other.Rise == 0 || Math.Abs(step) >= Math.Max(SmallStep, step > 0 ? own.Rise : other.Rise))
            return null;
        if (Limit.AtLeast(Math.Max(own.Pitch.Degrees, other.Pitch.Degrees), ValleySnow.SteepestValley))
        {
            throw Check.Invalid("valley-too-steep", name, new(
                "Two roofs fall to one valley at 60° or more, where the code gives no snow drift. It needs a specific assessment.",
                "Due coperture scendono a un compluvio a 60° o più, per cui la norma non dà l'accumulo. Serve una valutazione specifica."));
        }

        SnowRoof rule = site.MultiPitch(own.Pitch, other.Pitch, Meters(own.Width), Meters(other.Width));
        HalfSpace fromFirstEaves = contact.Wall with { Offset = contact.Wall.Offset - own.Width - other.Width };
        return new(Phrase.Of($"Drift in the valley with {neighbour}", $"Accumulo nel compluvio con {neighbour}"),
            new Bank(rule, fromFirstEaves, [contact.Wall.Opposite, contact.Own.Solid.Near(contact.Side, own.Width), .. contact.Strip]))
        {
            IsValley = true,
        };
    }

    /// <summary>Snow that covers the roof once, with this drift in it.</summary>
    public IEnumerable<LoadPatch> On(IEnumerable<LoadPatch> snow) => Banks.Aggregate(snow, (cover, bank) =>
        [.. SnowCover.Raised(cover, bank.Region, bank.Diagram, bank.Wall)]);

    // A neighbour that is no higher may still have a parapet that stands above this roof and its own parapet.
    private static RoofDrift? AtParapetOf(Contact contact, SnowSite site, Phrase neighbour, double height) => height < contact.Own.Solid.Parapet + 0.01
        ? null
        : Against(neighbour, contact, new Bank(
            site.BesideProjection(Meters(height), Meters(contact.Own.Solid.DepthFrom(contact.Side) + contact.Own.Roof.Form.Overhang)),
            contact.Wall, [contact.Wall.Opposite, .. contact.Strip]));

    private static RoofDrift Against(Phrase neighbour, Contact contact, params Bank[] banks) =>
        new(Phrase.Of($"Drift against {neighbour}", $"Accumulo contro {neighbour}"), banks) { Side = contact.Side };

    private static Length Meters(double value) => Length.FromMeters(value);

    /// <param name="Rule">Its deepest case is the drift.</param>
    /// <param name="Wall">The excess over it is x of the diagram.</param>
    /// <param name="Region">The part of the plan that takes the drift.</param>
    internal sealed record Bank(SnowRoof Rule, HalfSpace Wall, HalfSpace[] Region)
    {
        public SnowDiagram Diagram => Rule.Cases.OrderBy(each => each.MaxLoad.Pascals).Last().Diagram!;

        /// <summary>The bank as far as its drift falls from the wall, so that it cuts up no more of the roof than it must.</summary>
        public Bank Bounded() => this with { Region = [Wall with { Offset = Wall.Offset + Diagram.Vertices[1].X.Meters }, .. Region] };
    }
}
