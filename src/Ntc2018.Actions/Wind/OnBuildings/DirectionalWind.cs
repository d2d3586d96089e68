namespace Ntc2018.Actions;

/// <summary>What the load cases of one wind direction share: the zones, the internal pressure and the friction.</summary>
internal sealed class DirectionalWind
{
    public DirectionalWind(WindOptions options, WindDirection direction)
    {
        Options = options;
        Building building = options.Building;
        Frame = new WindFrame(building, direction);
        Interior = Interior.Of(Frame, options.Edition, options.InternalCoefficients);
        Zoning = options.Edition == Edition.Ntc2008 ? new Zoning2008(Frame, options.Bands) : new Zoning2018(Frame, options.Bands, options.LoadedArea);
        Partition = new Partition<ZoneLabel>(building, Zoning.Of);
        Notes = options.Exposure.NotesUpTo(Frame.H).With(WindScope.Notes(building, options.Edition, options.LoadedArea is not null)).With(Interior.Note);
        if (options.Finish is { } finish)
        {
            FrictionTraction = options.At(Frame.H).FrictionFor(finish).Pascals * Frame.Downwind;
            Friction = LoadResultant.Of(building, Swept.Select(face => (face.Area * FrictionTraction, face.Centroid)));
        }

        Cases = Alternatives(0).SelectMany(first => Alternatives(1).Select(second => new[] { first, second }))
            .SelectMany(upper => Interior.Coefficients.Select(cpi => (upper, cpi)))
            .Select((choice, i) => new WindLoadCase(this, i + 1, choice.upper, choice.cpi)).Freeze();
    }

    public WindOptions Options { get; }

    public WindFrame Frame { get; }

    public Interior Interior { get; }

    public IZoning Zoning { get; }

    public Partition<ZoneLabel> Partition { get; }

    public IReadOnlyList<Note> Notes { get; }

    public LoadResultant? Friction { get; }

    /// <summary>Friction on a unit of swept area, in pascals and in the building's axes.</summary>
    public Vec3 FrictionTraction { get; }

    public IReadOnlyList<WindLoadCase> Cases { get; }

    /// <summary>The faces that friction acts on: the whole roof and the walls parallel to the wind.</summary>
    public IEnumerable<Outline> Swept => Frame.Building.Faces
        .Where(face => face.Kind == BuildingFaceKind.Roof || Frame.Role(face.Side) == ZoneCoefficient.Side).Select(face => face.Local);

    /// <summary>A patch under one choice of cpe and cpi.</summary>
    public WindPressureZone Load(BuildingFace face, Outline outline, ZoneLabel label, bool upper, double interior)
    {
        double cpe = upper ? label.Coefficient.Upper : label.Coefficient.Lower, cpi = Interior.Behind(face, Frame, cpe, interior);

        // 2008 adds the two coefficients at the height of the element; 2018 has one internal pressure for the whole building.
        double ze = label.ReferenceHeight, zi = Options.Edition == Edition.Ntc2008 ? ze : Frame.H;
        double net = Options.At(ze).Pascals(cpe) - Options.At(zi).Pascals(cpi);
        return new(label.Coefficient.Name, face, new ModelPolygon(outline, Frame.Building.Placement), ze, zi, cpe, cpi, net);
    }

    private bool[] Alternatives(int group) =>
        Partition.Patches.Any(patch => patch.Label.Group == group && patch.Label.Coefficient.HasTwoValues) ? [false, true] : [false];
}
