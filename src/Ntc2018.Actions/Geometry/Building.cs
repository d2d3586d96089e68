namespace Ntc2018.Actions;

/// <summary>
/// A closed building with a rectangular plan (edificio a pianta rettangolare). Its own axes start at a corner on the ground,
/// with X along its length, Y along its width and Z up. They are also the model's axes until <see cref="WithPlacement"/>.
/// </summary>
[TypeFormatterSource]
public sealed class Building
{
    private readonly FaceShape[] _shapes;
    private readonly (double Given, double Permanent)[] _openings;

    private Building(BuildingSolid solid, Roof roof, FaceShape[] shapes, (double, double)[] openings, Placement placement)
    {
        (Solid, Roof, _shapes, _openings, Placement) = (solid, roof, shapes, openings, placement);
        Faces = shapes.Select((shape, i) => new BuildingFace(i, shape, placement)).Freeze();
        Top = shapes.SelectMany(shape => shape.Outline.Vertices).Max(vertex => vertex.Z);
    }

    /// <summary>The size of the plan along the building's X axis.</summary>
    public Length Length => Length.FromMeters(Solid.Length);

    /// <summary>The size of the plan along the building's Y axis.</summary>
    public Length Width => Length.FromMeters(Solid.Width);

    /// <summary>The height of the eaves (gronda) above the ground: the low ones of a monopitch roof, the roof itself if flat.</summary>
    public Length EavesHeight => Length.FromMeters(Solid.Eaves);

    /// <summary>h, the height of the highest point above the ground, parapets included.</summary>
    public Length Height => Length.FromMeters(Top);

    /// <summary>Length times width.</summary>
    public Area PlanArea => Area.FromSquareMeters(Solid.Length * Solid.Width);

    /// <summary>The roof.</summary>
    public Roof Roof { get; }

    /// <summary>Where the origin of the building's axes is in the model.</summary>
    public ModelPoint Origin => new(Placement.Origin);

    /// <summary>The turn from the model's X axis to the building's, anticlockwise seen from above.</summary>
    public Angle Rotation => Angle.FromDegrees(Placement.Degrees);

    /// <summary>The four walls in the order of <see cref="BuildingSide"/>, the roof faces, any parapets, then the vertical faces of a sawtooth.</summary>
    public IReadOnlyList<BuildingFace> Faces { get; }

    internal BuildingSolid Solid { get; }

    internal Placement Placement { get; }

    /// <summary><see cref="Height"/> in metres.</summary>
    internal double Top { get; }

    /// <inheritdoc cref="RoofSection.Of"/>
    internal IReadOnlyList<RoofSection> Sections => field ??= RoofSection.Of(Faces);

    /// <summary>The low edges of the overhangs; none without an overhang.</summary>
    internal IReadOnlyList<FreeEdge> FreeEaves => field ??= FreeEdge.Of(this);

    internal FaceFinder Finder => field ??= new(this);

    /// <summary>Describes a building. Each size is from 1 cm to 10 km.</summary>
    /// <param name="length">Along X.</param>
    /// <param name="width">Along Y.</param>
    /// <param name="eavesHeight">From the ground to the eaves: the low ones of a monopitch roof, the roof itself if flat.</param>
    /// <param name="roof">The roof; flat with sharp edges unless given.</param>
    /// <exception cref="ArgumentException">
    /// A size is outside that range, a valley or an overhang reaches the ground, or a vault rises over half its span.
    /// </exception>
    public static Building Rectangular(Length length, Length width, Length eavesHeight, Roof? roof = null)
    {
        roof ??= Roof.Flat();
        var solid = new BuildingSolid(Size(length, nameof(length)), Size(width, nameof(width)), Size(eavesHeight, nameof(eavesHeight)), roof.Form);
        RoofFit.Require(solid, nameof(roof));
        return new(solid, roof, new FaceShapes(solid).All(), new (double, double)[Sides.All.Count], new Placement(default, 0));
    }

    /// <summary>
    /// The same building with openings (aperture) in one wall, in place of any given for that wall before.
    /// They may be open or shut, and the wind has cases for both; see <see cref="WithPermanentOpenings"/>.
    /// </summary>
    /// <param name="side">The wall.</param>
    /// <param name="area">The total area that can be open; at most that of the wall.</param>
    /// <exception cref="ArgumentOutOfRangeException">The side is undefined, or the area negative or larger than the wall.</exception>
    public Building WithOpenings(BuildingSide side, Area area) => With(side, (InWall(side, area), _openings[side.Index()].Permanent));

    /// <summary>
    /// The same building with openings that cannot be shut (aperture permanenti) in one wall, in place of any declared for it before.
    /// They are part of that wall's <see cref="Openings"/>, which are never less than they.
    /// </summary>
    /// <param name="side">The wall.</param>
    /// <param name="area">The area that is always open; at most that of the wall.</param>
    /// <exception cref="ArgumentOutOfRangeException">The side is undefined, or the area negative or larger than the wall.</exception>
    public Building WithPermanentOpenings(BuildingSide side, Area area) => With(side, (_openings[Check.Defined(side).Index()].Given, InWall(side, area)));

    /// <summary>The same building elsewhere in the model, in place of any earlier placement.</summary>
    /// <param name="origin">Where the building's origin goes. Its Z is the level of the ground.</param>
    /// <param name="rotation">About the vertical through that point, anticlockwise seen from above.</param>
    /// <exception cref="ArgumentException">The origin is null or the rotation not finite.</exception>
    public Building WithPlacement(ModelPoint origin, Angle rotation = default) =>
        new(Solid, Roof, _shapes, _openings, new Placement(Check.NotNull(origin).Meters, Check.Finite(rotation.Degrees, Measure.Degrees)));

    /// <summary>The area of the openings in a wall; zero unless given.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The side is undefined.</exception>
    public Area Openings(BuildingSide side) => Area.FromSquareMeters(OpenArea(Check.Defined(side), shut: false));

    /// <summary>The part of <see cref="Openings"/> that cannot be shut; zero unless declared.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The side is undefined.</exception>
    public Area PermanentOpenings(BuildingSide side) => Area.FromSquareMeters(OpenArea(Check.Defined(side), shut: true));

    /// <summary>A point of the model in the building's own axes, as plans and elevations need it.</summary>
    /// <exception cref="ArgumentNullException">The point is null.</exception>
    public ModelPoint ToBuildingAxes(ModelPoint point) => new(Placement.PointToLocal(Check.NotNull(point).Meters));

    /// <summary>
    /// The indices of the facets of a mesh that are on no face: too far from it, or with a normal more than 5° from its outward one.
    /// The methods that load a mesh refuse such facets, so leave them out first.
    /// </summary>
    /// <param name="centroidsInMeters">x, y and z of each facet in turn, in model coordinates.</param>
    /// <param name="normals">x, y and z of each outward normal in turn, of any length.</param>
    /// <param name="tolerance">How far a centroid may be from its face; 1 cm unless given.</param>
    /// <exception cref="ArgumentException">The spans do not hold three values a facet, or the tolerance is negative.</exception>
    public IReadOnlyList<int> FacetsOffEnvelope(ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals, Length? tolerance = null) =>
        new FacetMatcher(this, tolerance).Unmatched(centroidsInMeters, normals);

    /// <summary>The sizes and the roof.</summary>
    public override string ToString() => Phrase.Of($"Building {Solid.Length} m × {Solid.Width} m, eaves at {Solid.Eaves} m, {Roof}").English;

    internal static double Size(Length size, string name) => Check.Within(size.Meters, 0.01, 10_000, Measure.Meters, null, Check.CheckUnit, name);

    internal BuildingFace Wall(BuildingSide side) => Faces[side.Index()];

    /// <summary>The area that is open in a wall, with its doors and windows shut or open.</summary>
    internal double OpenArea(BuildingSide side, bool shut) => Math.Max(shut ? 0 : _openings[side.Index()].Given, _openings[side.Index()].Permanent);

    /// <summary>The dimensions, as a section that any action on the building can put before its own.</summary>
    internal Calculation Describe() => Describe(out _);

    /// <summary>The same, with the step of the greatest height.</summary>
    internal Calculation Describe(out CalculationStep height)
    {
        var sheet = new Worksheet(new("Building", "Edificio"), null);
        sheet.Add("L_X", new("Length", "Lunghezza"), Solid.Length, Measure.Meters);
        sheet.Add("L_Y", new("Width", "Larghezza"), Solid.Width, Measure.Meters);
        sheet.Add("h_g", new("Height of the eaves", "Altezza di gronda"), Solid.Eaves, Measure.Meters);
        sheet.Choice(new("Roof", "Copertura"), Roof.Description);
        height = sheet.Add("h", new("Greatest height", "Altezza massima"), Top, Measure.Meters);
        foreach (BuildingSide side in Sides.All.Where(side => OpenArea(side, shut: false) > 0))
        {
            sheet.Choice(Phrase.Of($"Openings in wall {side.Label()}", $"Aperture nella parete {side.Label()}"),
                Measure.SquareMeters.Show(OpenArea(side, shut: false)));
            if (OpenArea(side, shut: true) is > 0 and var permanent)
                sheet.Choice(Phrase.Of($"Permanent in wall {side.Label()}", $"Permanenti nella parete {side.Label()}"), Measure.SquareMeters.Show(permanent));
        }

        if (Placement.Degrees != 0)
            sheet.Add("θ", new("Rotation in the model", "Rotazione nel modello"), Placement.Degrees, Measure.Degrees);
        return sheet.Finish(Lists.NoNotes);
    }

    private double InWall(BuildingSide side, Area area) => Check.Within(
        area.SquareMeters, 0, Wall(Check.Defined(side)).Local.Area, Measure.SquareMeters, null,
        new("Openings cannot exceed their wall.", "Le aperture non possono superare la loro parete."));

    private Building With(BuildingSide side, (double Given, double Permanent) openings) =>
        new(Solid, Roof, _shapes, [.. _openings.Select((old, i) => i == side.Index() ? openings : old)], Placement);
}
