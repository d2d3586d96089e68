namespace Ntc2018.Actions;

/// <summary>
/// Every load case of a free-standing canopy (tettoia), in the axes of its <see cref="CanopyLoads"/>: G1, G2, Q_H, the snow cases S1..., and W1...
/// in the order of the canopy's own cases. A force a quarter of the way across lies, uniform, on the windward half.
/// WP1 to WP10 are for purlins and end rafters: the local pressures, down and up, on half the span or on the last quarter of the length at a time.
/// </summary>
public sealed class CanopyStructure : StructureLoads
{
    private static readonly Citation SelfWeight = Citation.Decree("§3.1.2");

    private readonly CanopyInputs _inputs;
    private readonly CanopySnow _snow;

    internal CanopyStructure(CanopyInputs inputs)
        : base(inputs.Wind.Edition) => (_inputs, _snow) = (inputs, new(inputs));

    /// <summary>The canopy and its wind.</summary>
    public CanopyLoads Wind => _inputs.Wind;

    /// <summary>The local pressures that are among the wind cases; null unless asked for.</summary>
    public CanopyPressures? LocalPressures => _inputs.Local;

    /// <summary>The snow of the site.</summary>
    public SnowSite SnowSite => _inputs.Snow;

    /// <summary>The cross-sections whose snow cases load the roof: one, or two for a large shallow roof.</summary>
    public IReadOnlyList<SnowRoof> Snow => _snow.Roofs;

    /// <summary>The build-up of the roof.</summary>
    public FloorBuildUp BuildUp => _inputs.BuildUp;

    /// <summary>Whether <see cref="WithSnowGuards"/> was called.</summary>
    public bool HasSnowGuards => _inputs.HasSnowGuards;

    /// <summary>k of <see cref="WithOverhangingSnow"/>, or null if it follows from the depth of the snow.</summary>
    public double? OverhangingSnowShape => _inputs.OverhangingSnowShape;

    /// <summary>Whether <see cref="WithMaintenanceOrSnow"/> was called.</summary>
    public bool MaintenanceExcludesSnow => _inputs.MaintenanceExcludesSnow;

    /// <summary>Where the ground under the corner at X = 0, Y = 0 is in the model.</summary>
    public ModelPoint Origin => new(_inputs.Placement.Origin);

    /// <summary>The turn about the vertical through <see cref="Origin"/>.</summary>
    public Angle Rotation => Angle.FromDegrees(_inputs.Placement.Degrees);

    internal override IEnumerable<IExplainable> Sites => [Wind.Top.Exposure, SnowSite];

    private ImposedLoad Maintenance => ImposedLoad.For(UseCategory.H, Edition);

    /// <summary>The same canopy with guards (paraneve) that hold the snow, so that μ1 stays 0.8 on slopes over 30°.</summary>
    public CanopyStructure WithSnowGuards() => new(_inputs with { HasSnowGuards = true });

    /// <summary>The same canopy with your own k for the snow that overhangs its eaves above 800 m (neve aggettante), qse = k·qs²/γ.</summary>
    /// <exception cref="ArgumentOutOfRangeException">k is not positive.</exception>
    public CanopyStructure WithOverhangingSnow(double shapeCoefficient) => new(_inputs with { OverhangingSnowShape = shapeCoefficient });

    /// <summary>The same canopy with no maintenance on a snowy roof: Q_H and the snow cases exclude one another. A note records the choice.</summary>
    public CanopyStructure WithMaintenanceOrSnow() => new(_inputs with { MaintenanceExcludesSnow = true });

    /// <summary>
    /// The same canopy for its purlins, sheeting and fixings: two more wind cases, WL1 downwards and WL2 upwards, put every zone at its local extreme.
    /// The zones never peak together, so these overstate the forces on the columns and the foundations.
    /// </summary>
    /// <exception cref="InvalidOperationException">The pitch, which 2008 allows to be steeper, is not from −20° to 30°.</exception>
    public CanopyStructure WithLocalPressures() => new(_inputs with { Local = Wind.LocalPressures() });

    /// <summary>As <see cref="WithLocalPressures()"/>, at a blockage of their own, which a 2008 canopy cannot otherwise be given.</summary>
    /// <inheritdoc cref="CanopyLoads.LocalPressures(double)"/>
    public CanopyStructure WithLocalPressures(double blockage) => new(_inputs with { Local = Wind.LocalPressures(blockage) });

    /// <summary>The same canopy elsewhere in the model, in place of any earlier placement.</summary>
    /// <param name="origin">Where the corner at X = 0, Y = 0 goes. Its Z is the level of the ground.</param>
    /// <param name="rotation">About the vertical through that point, anticlockwise seen from above.</param>
    /// <exception cref="ArgumentException">The origin is null or the rotation not finite.</exception>
    public CanopyStructure WithPlacement(ModelPoint origin, Angle rotation = default) => new(_inputs with { Placement = GivenPlacement.Of(origin, rotation) });

    /// <summary>The size and the number of cases.</summary>
    public override string ToString() =>
        Phrase.Of($"Canopy of {Measure.Meters.Show(Wind.Shape.Span)} × {Measure.Meters.Show(Wind.Shape.Length)}: {Cases.Count} load cases").English;

    internal override IEnumerable<LoadChapter> ActionChapters() =>
    [
        new(LoadSubject.Geometry, (Describe(), null)),
        new(LoadSubject.Gravity, LoadChapter.Part(BuildUp), LoadChapter.Part(Maintenance)),
        new(LoadSubject.Snow, [.. _snow.Sources.Select(LoadChapter.Part)]),
        new(LoadSubject.Wind, [.. new IExplainable?[] { Wind, CanopyWindCases.LocalOf(_inputs) }.OfType<IExplainable>().Select(LoadChapter.Part)]),
    ];

    private protected override LoadModel Build()
    {
        var draft = new LoadDraft(Edition, _inputs.Placement, new(Wind.Shape.Span / 2, Wind.Shape.Length / 2, 0));
        var roof = new CanopyRoof(Wind.Shape, draft);
        draft.Add(LoadCase.Structural("G1"),
            new CaseLoads("G1", new("Weight of the roof's structure", "Peso proprio della copertura"), Weight(BuildUp.StructuralLoad)));
        draft.Add(LoadCase.NonStructural("G2"), new CaseLoads("G2", new("Weight of the covering", "Peso del manto"), Weight(BuildUp.NonStructuralLoad)));
        draft.Add(LoadCase.Imposed("Q_H", UseCategory.H), new CaseLoads("Q_H", new("Maintenance, category H", "Manutenzione, categoria H"),
            [.. roof.Slopes.SelectMany(slope => slope.CoveredInPlan(Traction.Down(Maintenance.Distributed.Pascals)))]));
        draft.AddExclusive(_snow.Cases(roof), name => LoadCase.Snow(name, SnowSite.Altitude));
        draft.AddExclusive(CanopyWindCases.Of(_inputs, roof), LoadCase.Wind);
        draft.Regroup(ImposedGroups.Of(draft.Actions, MaintenanceExcludesSnow));
        draft.Add(
        [
            .. BuildUp.Notes, .. Maintenance.Notes, .. _snow.Sources.SelectMany(source => source.Notes), .. CanopyWindCases.Notes(_inputs),
            .. ImposedGroups.Notes(draft.Finish().LoadSet),
            new("building.self-weight", SelfWeight[Edition], new(
                "Permanent loads hold only the build-up of the roof. Beams, columns and footings that are not in it must be added.",
                "I carichi permanenti comprendono solo la stratigrafia della copertura. Vanno aggiunti travi, pilastri e fondazioni non compresi in essa.")),
        ]);
        return draft.Finish();

        AppliedLoad[] Weight(Pressure weight) => weight.Pascals > 0 ? [.. roof.Covered(Traction.Down(weight.Pascals))] : [];
    }

    private Calculation Describe()
    {
        CanopyShape shape = Wind.Shape;
        var sheet = new Worksheet(new("Geometry of the canopy", "Geometria della tettoia"), Edition);
        sheet.Choice(new("Roof", "Copertura"), shape switch
        {
            { Slopes: 1 } => new Phrase("one slope", "a falda singola"),
            { Pitch: < 0 } => new Phrase("two slopes with a valley", "a due falde con compluvio"),
            _ => new Phrase("two slopes with a ridge", "a due falde con colmo"),
        });
        shape.Explain(sheet);
        sheet.Add("α", ForceCoefficients.PitchName, shape.Pitch, Measure.Degrees);
        sheet.Add("h", new("Highest level", "Quota massima"), shape.Height, Measure.Meters);
        sheet.Add("h_min", new("Lowest level", "Quota minima"), Math.Min(shape.LevelAt(0), shape.LevelAt(shape.Run)), Measure.Meters);
        return sheet.Finish(Lists.NoNotes);
    }
}
