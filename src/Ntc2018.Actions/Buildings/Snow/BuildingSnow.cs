namespace Ntc2018.Actions;

/// <summary>The snow cases of a building's roof, put on its faces.</summary>
internal sealed class BuildingSnow
{
    private static readonly Citation Shapes = Citation.Decree("§3.4.3", in2008: "§3.4.5");

    private readonly BuildingSkin _skin;
    private readonly List<SnowRoof> _roofs = [];
    private readonly List<CaseLoads> _cases = [];

    public BuildingSnow(BuildingInputs inputs, BuildingSkin skin)
    {
        (Building building, SnowSite site, _skin) = (inputs.Building, inputs.Snow, skin);
        RoofSection[] sections = [.. building.Sections.Where(section => section.Strips[0].Face.Side is not null)];
        _roofs.AddRange(sections.Select(section => Section(building, site, section)));
        if (sections.Length == 2)
            AddHipped(sections[0], sections[1]);
        foreach (SnowCase snow in sections.Length == 1 ? _roofs[0].Cases : [])
            Add(snow.Name, Cover(sections[0], snow));

        // A shallow roof that is large enough collects as much as a flat one.
        Vec3 plan = Box.Around(skin.Roofs.SelectMany(roof => roof.Pieces).SelectMany(piece => piece.Vertices)).Size;
        SnowRoof flat = site.Flat(Length.FromMeters(plan.Y), Length.FromMeters(plan.X));
        bool isLarge = Limit.Above(flat.Cases[0].ShapeCoefficients[0], SnowPitch.FlatCoefficient);
        if (sections.Length == 0 || (isLarge && sections.SelectMany(s => s.Strips).All(strip => PressureCoefficients.IsFlat(strip.Face.Pitch.Degrees))))
        {
            _roofs.Add(flat);
            Add(flat.Cases[0].Name, skin.Roofs.SelectMany(roof => roof.CoveredInPlan(Traction.Down(flat.MaxLoad.Pascals))));
        }

        Notes = Lists.NoNotes.With(_roofs.SelectMany(roof => roof.Notes)).With(NoteOn(building.Roof, Shapes[site.Edition]));
    }

    public IReadOnlyList<SnowRoof> Roofs => _roofs.Freeze();

    /// <summary>Everything that the cases come from.</summary>
    public IEnumerable<IExplainable> Sources => _roofs;

    public IReadOnlyList<Note> Notes { get; }

    public IReadOnlyList<CaseLoads> Cases => _cases;

    public static void CheckCovered(Building building, SnowSite site, string name)
    {
        if (Limit.AtMost(building.Roof.Degrees, -ValleySnow.SteepestValley))
        {
            throw Check.Invalid("valley-too-steep", name, Phrase.Of(
                $"The roof falls to a valley at {-building.Roof.Degrees}°, but the code gives no snow drift from 60°. It needs a specific assessment.",
                $"La copertura scende a un compluvio a {-building.Roof.Degrees}°, ma da 60° la norma non dà l'accumulo. Serve una valutazione specifica."),
                Shapes[site.Edition]);
        }
    }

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

    private static SnowRoof Section(Building building, SnowSite site, RoofSection section)
    {
        Angle pitch = section.Strips[0].Face.Pitch;
        Length width = Length.FromMeters((section.To - section.From) / section.Strips.Count);
        _ = building;
        return section.Strips.Count == 1 ? site.MonoPitch(pitch).WithWidths(width)
            : pitch.Degrees < 0 ? site.Trough(-pitch, width)
            : site.DuoPitch(pitch).WithWidths(width, width);
    }

    private IEnumerable<LoadPatch> Cover(RoofSection section, SnowCase snow) =>
        SnowCover.Of(section.Strips.SelectMany(strip => _skin.Covered(strip.Face, default)), snow.Diagram!, section.Across, section.From);

    private void Add(Phrase name, IEnumerable<AppliedLoad> loads) =>
        _cases.Add(new(Phrase.Of($"S{_cases.Count + 1}").English, Phrase.Of($"Snow. {name}", $"Neve. {name}"), [.. loads]));

    // A slope takes the case that runs along its own fall.
    private void AddHipped(RoofSection alongX, RoofSection alongY)
    {
        (IReadOnlyList<SnowCase> x, IReadOnlyList<SnowCase> y) = (_roofs[0].Cases, _roofs[1].Cases);
        Add(x[0].Name, [.. Cover(alongX, x[0]), .. Cover(alongY, y[0])]);
        foreach (SnowCase snow in x.Skip(1))
            Add(Phrase.Of($"{snow.Name}, along X", $"{snow.Name}, lungo X"), [.. Cover(alongX, snow), .. Cover(alongY, y[0])]);
        foreach (SnowCase snow in y.Skip(1))
            Add(Phrase.Of($"{snow.Name}, along Y", $"{snow.Name}, lungo Y"), [.. Cover(alongX, x[0]), .. Cover(alongY, snow)]);
    }
}
