namespace Ntc2018.Actions;

/// <summary>
/// Every load case of a rectangular building (analisi dei carichi), from its site, its shape and its floors.
/// The cases are G1, G2, one Q for each use category, the snow cases S1..., the wind cases, and optionally T, EX, EY and their torques.
/// </summary>
public sealed partial class BuildingLoads : StructureLoads
{
    private readonly Lazy<BuildingCases> _parts;

    // The cause is the parameter to name if the inputs turn out not to fit together.
    private BuildingLoads(BuildingInputs inputs, string cause)
        : base(inputs.Edition) => (Inputs, _parts) = (inputs, new(() => new BuildingCases(inputs, cause)));

    /// <summary>The building.</summary>
    public Building Building => Inputs.Building;

    /// <summary>The wind on the building, with its zones.</summary>
    public BuildingWind Wind => Inputs.Wind;

    /// <summary>The snow of the site.</summary>
    public SnowSite SnowSite => Inputs.Snow;

    /// <summary>The cross-sections whose snow cases load the roof: one, or more for a hipped roof or a large shallow one.</summary>
    public IReadOnlyList<SnowRoof> Snow => Parts.Snow.Roofs;

    /// <summary>The build-up of the roof.</summary>
    public FloorBuildUp RoofBuildUp => Inputs.Roof;

    /// <summary>The use of the roof: category H unless changed.</summary>
    public ImposedLoad RoofUse => Inputs.RoofUse;

    /// <summary>The build-up of the external walls, or null if their weight was not given.</summary>
    public FloorBuildUp? WallBuildUp => Inputs.Walls;

    /// <summary>The uniform change of the case T, or null.</summary>
    public UniformTemperatureChange? Temperature => Inputs.Temperature;

    /// <summary>Whether <see cref="WithMaintenanceOrSnow"/> was called.</summary>
    public bool MaintenanceExcludesSnow => Inputs.MaintenanceExcludesSnow;

    internal BuildingInputs Inputs { get; }

    internal BuildingCases Parts => _parts.Value;

    internal override BuildingEarthquake? Shaking => Parts.Earthquake;

    internal override IEnumerable<IExplainable> Sites => [Wind.Exposure, SnowSite];

    /// <summary>The loads of a building with no floors, whose roof is accessible only for maintenance (category H).</summary>
    /// <param name="wind">The wind on the building: <c>exposure.On(building)</c>, with any of its options.</param>
    /// <param name="snow">The snow of the same site.</param>
    /// <param name="roof">The roof's build-up, for a unit of its true area.</param>
    /// <exception cref="ArgumentException">The parts differ in edition or in altitude, or the code has no snow load for the roof.</exception>
    public static BuildingLoads Of(BuildingWind wind, SnowSite snow, FloorBuildUp roof)
    {
        Edition edition = Check.NotNull(wind).Edition;
        Check.SameEdition(Check.NotNull(snow).Edition, edition, nameof(snow));
        Check.SameEdition(Check.NotNull(roof).Edition, edition, nameof(roof));
        LoadLimit.Of(roof.TotalLoad);
        LoadLimit.Of(snow.GroundLoad);
        LoadLimit.Of(wind.Cases.Max(each => each.Zones.Max(zone => Math.Abs(zone.Pascals))), Measure.KilonewtonsPerSquareMeter);
        BuildingSnow.CheckCovered(wind.Building, snow, nameof(wind));
        CheckSameAltitude(wind.Exposure, snow);
        return new(new BuildingInputs(wind, snow, roof, ImposedLoad.For(UseCategory.H, edition)), nameof(roof));
    }

    /// <summary>The same building with the weight of its external walls and parapets (tamponature). Openings are not taken off.</summary>
    /// <param name="buildUp">For a unit of the wall's area.</param>
    /// <exception cref="ArgumentException">The edition differs.</exception>
    public BuildingLoads WithWalls(FloorBuildUp buildUp) => Changed(Inputs with { Walls = OfThisEdition(buildUp) }, nameof(buildUp));

    /// <summary>The same building with another use of its roof, of a category that has ψ in Tab. 2.5.I.</summary>
    /// <exception cref="ArgumentException">The edition differs, or the category is I or K, which need the overload with ψ.</exception>
    public BuildingLoads WithRoofUse(ImposedLoad use) => Psi.For(OfThisEdition(use).Category) is not null
        ? Changed(Inputs with { RoofUse = use, RoofPsi = null }, nameof(use))
        : throw Check.Invalid("psi-needed", nameof(use), Phrase.Of(
            $"Tab. 2.5.I has no ψ for category {use.Category}. Give psi0, psi1 and psi2.",
            $"La Tab. 2.5.I non ha ψ per la categoria {use.Category}. Indicare psi0, psi1 e psi2."), Psi.Table[Edition]);

    /// <summary>The same building with a roof of category I or K, whose ψ the engineer assesses: 0 ≤ ψ0 ≤ 1 and 0 ≤ ψ2 ≤ ψ1 ≤ 1.</summary>
    /// <exception cref="ArgumentException">The edition differs, a ψ is out of range, or the category is another.</exception>
    public BuildingLoads WithRoofUse(ImposedLoad use, double psi0, double psi1, double psi2) => Psi.For(OfThisEdition(use).Category) is null
        ? Changed(Inputs with { RoofUse = use, RoofPsi = Psi.Given(psi0, psi1, psi2) }, nameof(use))
        : throw Check.Invalid("psi-fixed", nameof(use), Phrase.Of(
            $"Tab. 2.5.I fixes the ψ of category {use.Category}. Leave them out.",
            $"La Tab. 2.5.I fissa i ψ della categoria {use.Category}. Non indicarli."), Psi.Table[Edition]);

    /// <summary>
    /// The same building with no maintenance (category H) on a snowy roof: Q_H and the snow cases exclude one another.
    /// The code does not say so, and a note records the choice. A roof of another category is not affected.
    /// </summary>
    public BuildingLoads WithMaintenanceOrSnow() => new(Inputs with { MaintenanceExcludesSnow = true }, "roof");

    /// <summary>The same building with the case T, the uniform change of Tab. 3.5.II, which acts with either sign.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is undefined.</exception>
    public BuildingLoads WithTemperature(ThermalStructure structure) =>
        Changed(Inputs with { Temperature = Thermal.UniformChange(structure, Edition) }, nameof(structure));

    /// <summary>The building and the number of cases.</summary>
    public override string ToString() => Phrase.Of($"{Building}: {Cases.Count} load cases").English;

    internal static void CheckSameAltitude(WindExposure wind, SnowSite snow)
    {
        double altitude = wind.Site.Altitude.Meters;
        if (!Limit.On(snow.Altitude.Meters, altitude))
        {
            throw Check.Invalid("different-sites", nameof(snow), Phrase.Of(
                $"snow is for an altitude of {snow.Altitude.Meters} m, but wind for {altitude} m. Start both from the same site.",
                $"La neve è per una quota di {snow.Altitude.Meters} m, ma il vento per {altitude} m. Ricavare entrambi dallo stesso sito."));
        }
    }

    internal override IEnumerable<LoadChapter> ActionChapters() => BuildingExplanation.Chapters(Inputs, Parts);

    private protected override LoadModel Build() => Parts.Model;

    // Only an earthquake or the caller's additions can fail once the loads are worked out, and the step that causes it is the one to refuse.
    private static BuildingLoads Changed(BuildingInputs inputs, string cause, bool mayFail = true)
    {
        var changed = new BuildingLoads(inputs, cause);
        if (mayFail && (inputs.Earthquake is not null || inputs.Added != Additions.None))
            _ = changed.Parts;
        return changed;
    }

    private FloorBuildUp OfThisEdition(FloorBuildUp buildUp)
    {
        Check.SameEdition(Check.NotNull(buildUp).Edition, Edition, nameof(buildUp));
        LoadLimit.Of(buildUp.TotalLoad);
        return buildUp;
    }

    private ImposedLoad OfThisEdition(ImposedLoad use)
    {
        Check.SameEdition(Check.NotNull(use).Edition, Edition, nameof(use));
        LoadLimit.Of(use.Distributed);
        return use;
    }
}
