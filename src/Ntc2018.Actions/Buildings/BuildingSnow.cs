namespace Ntc2018.Actions;

/// <summary>The snow cases of a building's roof, put on its faces.</summary>
internal sealed class BuildingSnow
{
    private static readonly Citation Shapes = Citation.Decree("§3.4.3", in2008: "§3.4.5");

    private readonly Building _building;
    private readonly List<SnowRoof> _roofs = [];

    // A slope takes the case that runs along its own fall.
    private readonly List<(Phrase Name, SnowCase AlongX, SnowCase AlongY)> _cases = [];

    public BuildingSnow(Building building, SnowSite site)
    {
        _building = building;
        BuildingFace[] slopes = [.. building.Faces.Where(face => face.Kind == BuildingFaceKind.Roof && face.Side is not null)];
        SnowRoof[] sections =
            [.. slopes.GroupBy(face => face.Side!.Value.FacesX()).OrderByDescending(axis => axis.Key).Select(axis => Section(site, [.. axis]))];
        if (sections.Length == 2)
            AddHipped(sections[0], sections[1]);
        else if (sections.Length == 1)
            Add(sections[0]);

        // A shallow roof that is large enough collects as much as a flat one.
        SnowRoof flat = site.Flat(building.Width, building.Length);
        bool isLarge = Limit.Above(flat.Cases[0].ShapeCoefficients[0], SnowPitch.FlatCoefficient);
        if (sections.Length == 0 || (isLarge && slopes.All(face => PressureCoefficients.IsFlat(face.Pitch.Degrees))))
            Add(flat);

        Notes = Lists.NoNotes.With(_roofs.SelectMany(roof => roof.Notes)).With(NoteOn(building.Roof, Shapes[site.Edition]));
    }

    public IReadOnlyList<SnowRoof> Roofs => _roofs.Freeze();

    public IReadOnlyList<Note> Notes { get; }

    public IEnumerable<BuildingLoadCase> Cases(LoadedSurfaces surfaces) => _cases.Select((snow, i) => new BuildingLoadCase(
        Phrase.Of($"S{i + 1}").English, Phrase.Of($"Snow. {snow.Name}", $"Neve. {snow.Name}"), surfaces,
        surface => surface.IsRoof ? surface.PlanShare * On(surface.Face!, snow.AlongX, snow.AlongY) : default));

    private static Note? NoteOn(Roof roof, Clause clause) => roof switch
    {
        { Shape: RoofShape.Hipped } => new("building.hipped-snow", clause, new(
            "The code has no snow cases for hipped roofs. Each pair of opposite slopes is loaded as a duo-pitch roof.",
            "La norma non ha condizioni di neve per le coperture a padiglione. Ogni coppia di falde opposte è caricata come una copertura a due falde.")),
        { ParapetMeters: not null } => new("building.parapet-drift", clause, new(
            "The drift against the parapet is a local effect and is not in these cases. Check the members under it separately.",
            "L'accumulo contro il parapetto è un effetto locale e non è in queste condizioni. Le membrature interessate vanno verificate a parte.")),
        _ => null,
    };

    private SnowRoof Section(SnowSite site, BuildingFace[] slopes)
    {
        Angle pitch = slopes[0].Pitch;
        Length width = Length.FromMeters(_building.Solid.DepthFrom(slopes[0].Side!.Value) / slopes.Length);
        return slopes.Length == 1 ? site.MonoPitch(pitch).WithWidths(width)
            : pitch.Degrees < 0 ? site.Trough(-pitch, width)
            : site.DuoPitch(pitch).WithWidths(width, width);
    }

    private void Add(SnowRoof roof)
    {
        _roofs.Add(roof);
        _cases.AddRange(roof.Cases.Select(snow => (snow.Name, snow, snow)));
    }

    private void AddHipped(SnowRoof alongX, SnowRoof alongY)
    {
        _roofs.AddRange([alongX, alongY]);
        _cases.Add((alongX.Cases[0].Name, alongX.Cases[0], alongY.Cases[0]));
        _cases.AddRange(alongX.Cases.Skip(1).Select(snow => (Phrase.Of($"{snow.Name}, along X", $"{snow.Name}, lungo X"), snow, alongY.Cases[0])));
        _cases.AddRange(alongY.Cases.Skip(1).Select(snow => (Phrase.Of($"{snow.Name}, along Y", $"{snow.Name}, lungo Y"), alongX.Cases[0], snow)));
    }

    // The left of a diagram is the side -X or -Y. Over one slope every diagram is a straight line, so two points inside the slope fix it.
    private static Traction On(BuildingFace face, SnowCase alongX, SnowCase alongY)
    {
        bool fallsAlongX = face.Side?.FacesX() == true;
        SnowDiagram diagram = (fallsAlongX ? alongX : alongY).Diagram!;
        double step = diagram.Width.Meters / 8, near = face.Side is BuildingSide.PlusX or BuildingSide.PlusY ? 5 * step : step;
        double load = diagram.At(Length.FromMeters(near)).Pascals;
        double slope = (diagram.At(Length.FromMeters(near + step)).Pascals - load) / step;
        Traction atOrigin = Traction.Down(load - (slope * near));
        return fallsAlongX ? atOrigin with { PerX = -slope * Vec3.Up } : atOrigin with { PerY = -slope * Vec3.Up };
    }
}
