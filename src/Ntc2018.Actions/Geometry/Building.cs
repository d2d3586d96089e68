namespace Ntc2018.Actions;

/// <summary>
/// A closed building with a rectangular plan (edificio a pianta rettangolare). Its own axes start at a corner on the ground,
/// with X along its length, Y along its width and Z up. They are also the model's axes until <see cref="WithPlacement"/>.
/// </summary>
[TypeFormatterSource]
public sealed class Building
{
    private readonly double[] _openings;

    private Building(BuildingSolid solid, Roof roof, double[] openings, Placement placement)
    {
        (Solid, Roof, _openings, Placement) = (solid, roof, openings, placement);
        Faces = solid.Faces().Select((f, i) => new BuildingFace(i, f.Kind, f.Side, f.Pitch, new ModelPolygon(f.Outline, placement))).Freeze();
        Top = Faces.SelectMany(face => face.Local.Vertices).Max(vertex => vertex.Z);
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

    /// <summary>The envelope: the four walls in the order of <see cref="BuildingSide"/>, the roof faces, then any parapets.</summary>
    public IReadOnlyList<BuildingFace> Faces { get; }

    internal BuildingSolid Solid { get; }

    internal Placement Placement { get; }

    /// <summary><see cref="Height"/> in metres.</summary>
    internal double Top { get; }

    /// <summary>Describes a building. Each size is from 1 cm to 10 km.</summary>
    /// <param name="length">Along X.</param>
    /// <param name="width">Along Y.</param>
    /// <param name="eavesHeight">From the ground to the eaves: the low ones of a monopitch roof, the roof itself if flat.</param>
    /// <param name="roof">The roof; flat with sharp edges unless given.</param>
    /// <exception cref="ArgumentException">A size is outside that range, or a valley reaches the ground.</exception>
    public static Building Rectangular(Length length, Length width, Length eavesHeight, Roof? roof = null)
    {
        roof ??= Roof.Flat();
        var solid = new BuildingSolid(Size(length, nameof(length)), Size(width, nameof(width)), Size(eavesHeight, nameof(eavesHeight)), roof);
        double valley = solid.RoofLevel(solid.Centre, out _);
        return Limit.Above(valley, 0)
            ? new(solid, roof, new double[Sides.All.Count], new Placement(default, 0))
            : throw EnglishOnly.Invalid(nameof(roof), $"The valley of the roof is at {valley} m, not above the ground. Raise the eaves or lessen the pitch.");
    }

    /// <summary>The same building with openings (aperture) in one wall, in place of any given for that wall before.</summary>
    /// <param name="side">The wall.</param>
    /// <param name="area">The total area that can be open; at most that of the wall.</param>
    /// <exception cref="ArgumentOutOfRangeException">The side is undefined, or the area negative or larger than the wall.</exception>
    public Building WithOpenings(BuildingSide side, Area area)
    {
        double wall = Wall(Check.Defined(side)).Local.Area;
        double[] openings = [.. _openings];
        openings[side.Index()] = EnglishOnly.Within(area.SquareMeters, 0, wall, Measure.SquareMeters, null, "Openings cannot exceed their wall.");
        return new(Solid, Roof, openings, Placement);
    }

    /// <summary>The same building elsewhere in the model, in place of any earlier placement.</summary>
    /// <param name="origin">Where the building's origin goes. Its Z is the level of the ground.</param>
    /// <param name="rotation">About the vertical through that point, anticlockwise seen from above.</param>
    /// <exception cref="ArgumentException">The origin is null or the rotation not finite.</exception>
    public Building WithPlacement(ModelPoint origin, Angle rotation = default) =>
        new(Solid, Roof, _openings, new Placement(Check.NotNull(origin).Meters, Check.Finite(rotation.Degrees, Measure.Degrees)));

    /// <summary>The area of the openings in a wall; zero unless given.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The side is undefined.</exception>
    public Area Openings(BuildingSide side) => Area.FromSquareMeters(_openings[Check.Defined(side).Index()]);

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

    internal static double Size(Length size, string name) =>
        EnglishOnly.Within(size.Meters, 0.01, 10_000, Measure.Meters, null, "Check the value and its unit.", name);

    internal BuildingFace Wall(BuildingSide side) => Faces[side.Index()];

    /// <summary>The dimensions, as a section that any action on the building can put before its own.</summary>
    internal Calculation Describe()
    {
        var sheet = new Worksheet(new("Building", "Edificio"), null);
        sheet.Add("L_X", new("Length", "Lunghezza"), Solid.Length, Measure.Meters);
        sheet.Add("L_Y", new("Width", "Larghezza"), Solid.Width, Measure.Meters);
        sheet.Add("h_g", new("Height of the eaves", "Altezza di gronda"), Solid.Eaves, Measure.Meters);
        sheet.Choice(new("Roof", "Copertura"), Roof.Description);
        sheet.Add("h", new("Greatest height", "Altezza massima"), Top, Measure.Meters);
        foreach (BuildingSide side in Sides.All.Where(side => _openings[side.Index()] > 0))
        {
            sheet.Choice(Phrase.Of($"Openings in wall {side.Label()}", $"Aperture nella parete {side.Label()}"),
                Measure.SquareMeters.Show(_openings[side.Index()]));
        }

        if (Placement.Degrees != 0)
            sheet.Add("θ", new("Rotation in the model", "Rotazione nel modello"), Placement.Degrees, Measure.Degrees);
        return sheet.Finish(Lists.NoNotes);
    }
}
