namespace Ntc2018.Actions;

/// <summary>The snow cases of a building's roof, put on its faces: those of its shape, one for each drift, then the drifts of one kind together.</summary>
internal sealed class BuildingSnow
{
    // As far as snow bridges a gap between two buildings.
    private const double WidestGap = 1.5;

    private static readonly Citation Shapes = Citation.Decree("§3.4.3", in2008: "§3.4.5");

    private readonly BuildingSkin _skin;
    private readonly List<SnowRoof> _roofs = [];
    private readonly List<CaseLoads> _cases = [];

    // What every case has besides the snow on the roof: that hanging from the eaves, and that on balconies.
    private readonly AppliedLoad[] _always;

    public BuildingSnow(BuildingInputs inputs, BuildingSkin skin, IEnumerable<LoadedSurface> floors)
    {
        (Building building, SnowSite site, _skin) = (inputs.Building, inputs.Snow, skin);
        SnowLineLoad? edge = Overhanging(inputs);
        Vec3 hanging = -(edge?.Load.NewtonsPerMeter ?? 0) * Vec3.Up;
        (LoadPatch[] onBalconies, SnowRoof level) = OnBalconies(building, site, floors);
        _always =
        [
            .. building.FreeEaves.Where(_ => hanging.Norm > 0).Select(e => new LoadLine(e.Start, e.End, hanging, hanging, building.Placement, skin.Of(e.Face))),
            .. onBalconies,
        ];
        UndriftedCase = AddShapes(building, site);
        ShapeCases = _cases.Count;
        RoofDrift[] drifts = [.. Drifts(inputs)];
        foreach (RoofDrift drift in drifts)
            _cases.Add(Drifted(_cases[UndriftedCase], drift) with { Name = NameOf(_cases.Count) });
        IExplainable?[] others = [edge, onBalconies.Length > 0 ? level : null];
        Sources = [.. _roofs.Concat(drifts.SelectMany(drift => drift.Rules)).Distinct(), .. others.OfType<IExplainable>()];
        Notes = Lists.NoNotes.With(Sources.SelectMany(source => source.Notes)).With(NotesOn(building, onBalconies.Length > 0, Shapes[site.Edition]));
    }

    public IReadOnlyList<SnowRoof> Roofs => _roofs.Freeze();

    /// <summary>Everything that the cases come from.</summary>
    public IReadOnlyList<IExplainable> Sources { get; }

    public IReadOnlyList<Note> Notes { get; }

    public IReadOnlyList<CaseLoads> Cases => _cases;

    /// <summary>How many of the cases are those of the roof's shape. The drifts follow them.</summary>
    public int ShapeCases { get; }

    /// <summary>The place of the heaviest case without wind, which drifts are laid on.</summary>
    public int UndriftedCase { get; }

    public static string NameOf(int index) => Phrase.Of($"S{index + 1}").English;

    public static Phrase Described(Phrase name) => Phrase.Of($"Snow. {name}", $"Neve. {name}");

    /// <summary>Refuses a roof that the code has no snow for.</summary>
    public static void CheckCovered(Building building, SnowSite site, string name)
    {
        if (Limit.AtMost(building.Roof.Degrees, -ValleySnow.SteepestValley))
        {
            throw Check.Invalid("valley-too-steep", name, Phrase.Of(
                $"The roof falls to a valley at {-building.Roof.Degrees}°, but the code gives no snow drift from 60°. It needs a specific assessment.",
                $"La copertura scende a un compluvio a {-building.Roof.Degrees}°, ma da 60° la norma non dà l'accumulo. Serve una valutazione specifica."),
                Shapes[site.Edition]);
        }

        foreach (RoofSection section in Pitched(building))
            site.OnSection(building, section);
    }

    /// <summary>The drifts that another building causes on this one's roof.</summary>
    public static IEnumerable<RoofDrift> DriftsBeside(Building building, Building other, SnowSite site, Phrase label, string name) =>
        Contact.Between(building, other, WidestGap) is { } contact
            ? new[] { RoofDrift.AtStep(contact, site, label), RoofDrift.InValley(contact, site, label, name) }.OfType<RoofDrift>()
            : [];

    /// <summary>An undrifted case with a drift in it. Lines, balconies and the caller's loads stay as they are.</summary>
    public static CaseLoads Drifted(CaseLoads undrifted, RoofDrift drift)
    {
        ILookup<bool, AppliedLoad> isCover = undrifted.Loads.ToLookup(load => load is LoadPatch { IsGiven: false, Surface.Kind: LoadedSurfaceKind.Roof });
        return new(undrifted.Name, Described(drift.Name), [.. drift.On(isCover[true].Cast<LoadPatch>()), .. isCover[false]])
        {
            IsLocalEffect = drift.Rules.All(rule => rule.IsLocalEffect),
            IsDrift = true,
        };
    }

    private static RoofSection[] Pitched(Building building) => [.. building.Sections.Where(section => section.Strips[0].Face.Side is not null)];

    private static IEnumerable<RoofDrift> Drifts(BuildingInputs inputs)
    {
        (Building building, SnowSite site) = (inputs.Building, inputs.Snow);
        RoofDrift[] drifts =
        [
            .. inputs.Projections.Select((p, i) =>
                RoofDrift.Around(building, site, GivenPolygons.Rectangle(p.X, p.Y, p.Length, p.Width), p.Height.Meters, i + 1)),
            .. inputs.Neighbours.SelectMany((neighbour, i) =>
                DriftsBeside(building, neighbour, site, Phrase.Of($"neighbour {i + 1}", $"l'edificio adiacente {i + 1}"), nameof(neighbour))),
        ];

        // One wind fills all the valleys, or drifts at all the projections, or at all the steps on one side.
        IEnumerable<RoofDrift> together = drifts.GroupBy(drift => (drift.IsValley, drift.Side)).Where(alike => alike.Count() > 1)
            .Select(alike => RoofDrift.Together([.. alike]));
        return new[] { RoofDrift.BehindParapets(building, site) }.OfType<RoofDrift>().Concat(drifts).Concat(together);
    }

    private static (LoadPatch[] Snow, SnowRoof Rule) OnBalconies(Building building, SnowSite site, IEnumerable<LoadedSurface> floors)
    {
        SnowRoof rule = site.MonoPitch(Angle.Zero);
        HalfSpace[] walls = Polygons.Rectangle(0, 0, building.Solid.Length, building.Solid.Width).Prism(Vec3.Up);
        IEnumerable<LoadPatch> covered = floors.Where(floor => floor.Level > -Limit.Tolerance)
            .SelectMany(floor => floor.Covered(Traction.Down(rule.MaxLoad.Pascals)));
        return ([.. covered.SelectMany(patch => patch.Outside(walls))], rule);
    }

    // The load of the most snowy slope counts at every free edge.
    private static SnowLineLoad? Overhanging(BuildingInputs inputs)
    {
        Building building = inputs.Building;
        if (building.FreeEaves.Count == 0)
            return null;
        double least = building.Faces.Where(face => face.Kind == BuildingFaceKind.Roof).Min(face => Math.Abs(face.Pitch.Degrees));
        SnowRoof slope = inputs.Snow.MonoPitch(Angle.FromDegrees(least), building.Roof.HasSnowGuards);
        SnowLineLoad edge = inputs.OverhangingSnowShape is { } k ? slope.OverhangWithShape(k) : slope.Overhang();
        return edge.Load.NewtonsPerMeter > 0 ? edge : null;
    }

    private static IEnumerable<Note> NotesOn(Building building, bool hasBalconies, Clause clause)
    {
        if (hasBalconies)
        {
            yield return new("building.balcony-snow", clause, new(
                "Floors outside the walls take the snow of a flat roof in every snow case, with no drift. Join a terrace as a block to get its drift.",
                "I solai esterni alle pareti ricevono in ogni condizione la neve di una copertura piana, senza accumulo. "
                + "Per averlo, unire la terrazza come corpo."));
        }

        if (building.Roof.Shape == RoofShape.Hipped)
        {
            yield return new("building.hipped-snow", clause, new(
                "The code has no snow cases for hipped roofs. Each pair of opposite slopes is loaded as a duo-pitch roof.",
                "La norma non ha condizioni di neve per le coperture a padiglione. Ogni coppia di falde opposte è caricata come una copertura a due falde."));
        }

        if (building.Solid.Parapet > 0)
        {
            yield return new("building.parapet-drift", clause, new(
                "The drift against the parapets is one of the snow cases, on all sides at once. It is a local effect and gives no seismic mass.",
                "L'accumulo contro i parapetti è una delle condizioni di neve, su tutti i lati insieme. È un effetto locale e non dà massa sismica."));
        }
    }

    // Returns the place of the heaviest undrifted case.
    private int AddShapes(Building building, SnowSite site)
    {
        RoofSection[] sections = Pitched(building);
        _roofs.AddRange(sections.Select(section => site.OnSection(building, section)));
        if (sections.Length == 2)
            AddHipped(sections[0], sections[1]);
        foreach (SnowCase snow in sections.Length == 1 ? _roofs[0].Cases : [])
            Add(snow.Name, Cover(sections[0], snow));

        // A shallow roof that is large enough collects as much as a flat one.
        Vec3 plan = Box.Around(_skin.Roofs.SelectMany(roof => roof.Pieces).SelectMany(piece => piece.Vertices)).Size;
        SnowRoof flat = site.Flat(Length.FromMeters(plan.Y), Length.FromMeters(plan.X));
        bool isLarge = Limit.Above(flat.Cases[0].ShapeCoefficients[0], SnowPitch.FlatCoefficient);
        if (sections.Length > 0 && !(isLarge && sections.SelectMany(s => s.Strips).All(strip => PressureCoefficients.IsFlat(strip.Face.Pitch.Degrees))))
            return 0;
        _roofs.Add(flat);
        Add(flat.Cases[0].Name, _skin.Roofs.SelectMany(roof => roof.CoveredInPlan(Traction.Down(flat.MaxLoad.Pascals))));
        return _cases.Count - 1;
    }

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

    private IEnumerable<LoadPatch> Cover(RoofSection section, SnowCase snow) =>
        SnowCover.Of(section.Strips.SelectMany(strip => _skin.Covered(strip.Face, default)), snow.Diagram!, section.Across, section.From);

    private void Add(Phrase name, IEnumerable<AppliedLoad> loads) => _cases.Add(new(NameOf(_cases.Count), Described(name), [.. loads, .. _always]));
}
