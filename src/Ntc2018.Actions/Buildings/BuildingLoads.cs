namespace Ntc2018.Actions;

/// <summary>
/// Every load case of a rectangular building (analisi dei carichi), from its site, its shape and its floors.
/// The cases are G1, G2, one Q for each use category, the snow cases S1..., the wind cases, and optionally T, EX, EY and their torques.
/// </summary>
[TypeFormatterSource]
public sealed class BuildingLoads : IExplainable
{
    private readonly BuildingInputs _inputs;
    private readonly BuildingCases _cases;

    // The cause is the parameter to name if the new inputs leave a level without mass.
    private BuildingLoads(BuildingInputs inputs, string cause)
    {
        _inputs = inputs;
        _cases = new BuildingCases(inputs, cause);
        Notes = BuildingExplanation.Notes(inputs, _cases);
    }

    /// <summary>The edition of every part.</summary>
    public Edition Edition => _inputs.Edition;

    /// <summary>The building.</summary>
    public Building Building => _inputs.Building;

    /// <summary>The wind on the building, with its zones.</summary>
    public BuildingWind Wind => _inputs.Wind;

    /// <summary>The cross-sections whose snow cases load the roof: one, or more for a hipped roof or a large shallow one.</summary>
    public IReadOnlyList<SnowRoof> Snow => _cases.Snow.Roofs;

    /// <summary>The cases in their groups, with their ψ: the way to the combinations.</summary>
    public LoadSet LoadSet => _cases.LoadSet;

    /// <summary>The loads of each case, in the order of <see cref="LoadSet"/>.</summary>
    public IReadOnlyList<BuildingLoadCase> Cases => _cases.All;

    /// <summary>The masses at each floor above the ground and at the roof, from the lowest. Walls go to the nearest level.</summary>
    public IReadOnlyList<StoreyMass> SeismicMasses => _cases.Masses.Storeys;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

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
        double altitude = wind.Exposure.Site.Altitude.Meters;
        if (Limit.AtMost(wind.Building.Roof.Degrees, -ValleySnow.SteepestValley))
        {
            throw EnglishOnly.Invalid(nameof(wind),
                $"The roof falls to a valley at {-wind.Building.Roof.Degrees}°, but the code gives no snow drift from 60°. It needs a specific assessment.");
        }

        return Limit.On(snow.Altitude.Meters, altitude)
            ? new(new BuildingInputs(wind, snow, roof, ImposedLoad.For(UseCategory.H, edition)), nameof(roof))
            : throw EnglishOnly.Invalid(nameof(snow),
                $"snow is for an altitude of {snow.Altitude.Meters} m, but wind for {altitude} m. Start both from the same site.");
    }

    /// <summary>The same building with one more floor (solaio), which covers the whole plan.</summary>
    /// <param name="level">Above the ground: from zero to the eaves, and below the roof.</param>
    /// <param name="buildUp">Its permanent loads.</param>
    /// <param name="use">Its imposed loads. Floors of one category form one load case.</param>
    /// <exception cref="ArgumentException">The level is out of range or taken, the edition differs, or the use is that of a roof (I or K).</exception>
    public BuildingLoads WithFloor(Length level, FloorBuildUp buildUp, ImposedLoad use) => Floored([(level.Meters, nameof(level))], buildUp, use);

    /// <summary>The same building with several equal floors. See <see cref="WithFloor"/>.</summary>
    /// <exception cref="ArgumentException">There is no level, or <see cref="WithFloor"/> would refuse one.</exception>
    public BuildingLoads WithFloors(IEnumerable<Length> levels, FloorBuildUp buildUp, ImposedLoad use) =>
        Floored(Check.NotEmpty(levels).Select((level, i) => (level.Meters, $"{nameof(levels)}[{i}]")), buildUp, use);

    /// <summary>The same building with the weight of its external walls and parapets (tamponature). Openings are not taken off.</summary>
    /// <param name="buildUp">For a unit of the wall's area.</param>
    /// <exception cref="ArgumentException">The edition differs.</exception>
    public BuildingLoads WithWalls(FloorBuildUp buildUp) => new(_inputs with { Walls = OfThisEdition(buildUp) }, nameof(buildUp));

    /// <summary>The same building with another use of its roof, of a category that has ψ in Tab. 2.5.I.</summary>
    /// <exception cref="ArgumentException">The edition differs, or the category is I or K, which need the overload with ψ.</exception>
    public BuildingLoads WithRoofUse(ImposedLoad use) => Psi.For(OfThisEdition(use).Category) is null
        ? throw EnglishOnly.Invalid(nameof(use), $"Tab. 2.5.I has no ψ for category {use.Category}. Give psi0, psi1 and psi2.")
        : new(_inputs with { RoofUse = use, RoofPsi = null }, nameof(use));

    /// <summary>The same building with a roof of category I or K, whose ψ the engineer assesses: 0 ≤ ψ0 ≤ 1 and 0 ≤ ψ2 ≤ ψ1 ≤ 1.</summary>
    /// <exception cref="ArgumentException">The edition differs, a ψ is out of range, or the category is another.</exception>
    public BuildingLoads WithRoofUse(ImposedLoad use, double psi0, double psi1, double psi2) => Psi.For(OfThisEdition(use).Category) is null
        ? new(_inputs with { RoofUse = use, RoofPsi = Psi.Given(psi0, psi1, psi2) }, nameof(use))
        : throw EnglishOnly.Invalid(nameof(use), $"Tab. 2.5.I fixes the ψ of category {use.Category}. Leave them out.");

    /// <summary>The same building with the case T, the uniform change of Tab. 3.5.II, which acts with either sign.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is undefined.</exception>
    public BuildingLoads WithTemperature(ThermalStructure structure) =>
        new(_inputs with { Temperature = Thermal.UniformChange(structure, Edition) }, nameof(structure));

    /// <summary>The same building with the earthquake by linear static analysis, with T1 estimated from its height (at most 40 m).</summary>
    /// <param name="spectrum">A horizontal spectrum, usually a design one. Its hazard's limit state tags the cases; with none they are ultimate.</param>
    /// <param name="structure">The kind of structure.</param>
    /// <exception cref="ArgumentException">The edition differs, a level has no mass, or the building is too high or flexible for the method.</exception>
    public BuildingLoads WithEarthquake(ResponseSpectrum spectrum, SeismicStructure structure)
    {
        if (Limit.Above(Building.Top, FundamentalPeriod.GreatestHeight))
        {
            throw EnglishOnly.Invalid(nameof(structure),
                $"The building is {Building.Top} m high, but T1 can be estimated only up to 40 m (§7.3.3.2). Give the periods.");
        }

        FundamentalPeriod period = FundamentalPeriod.FromHeight(Building.Height, structure, Edition);
        return Shaken(spectrum, (_, levels, masses) => SeismicStaticAnalysis.Of(spectrum, levels, masses, period.Value, period, nameof(structure)));
    }

    /// <summary>The same building with the earthquake by linear static analysis, with T1 along each of its own axes.</summary>
    /// <exception cref="ArgumentException">The edition differs, a level has no mass, or a period is too long for the method.</exception>
    public BuildingLoads WithEarthquake(ResponseSpectrum spectrum, Duration periodAlongX, Duration periodAlongY) =>
        Shaken(spectrum, (axis, levels, masses) => axis == PlanAxis.X
            ? SeismicStaticAnalysis.Of(spectrum, levels, masses, periodAlongX, null, nameof(periodAlongX))
            : SeismicStaticAnalysis.Of(spectrum, levels, masses, periodAlongY, null, nameof(periodAlongY)));

    /// <summary>The loads of one case.</summary>
    /// <exception cref="ArgumentException">No case has that name.</exception>
    public BuildingLoadCase Case(string name) => Cases[LoadSet.IndexOf(name)];

    /// <summary>The factored loads of a combination.</summary>
    /// <exception cref="ArgumentException">It is not from this <see cref="LoadSet"/>.</exception>
    public BuildingLoadCase Combined(Combination combination)
    {
        CheckOwn(Check.NotNull(combination).Plan.LoadSet, nameof(combination));
        return _cases.Combined(combination);
    }

    /// <summary>The greatest load and the greatest uplift on the roof, over a set of combinations.</summary>
    /// <exception cref="ArgumentException">The set is not from this <see cref="LoadSet"/>.</exception>
    public RoofEnvelope RoofEnvelope(CombinationSet combinations)
    {
        CheckOwn(Check.NotNull(combinations).LoadSet, nameof(combinations));
        return new(this, combinations);
    }

    /// <summary>The static analysis along one of the building's own axes.</summary>
    /// <exception cref="ArgumentException">There is no earthquake, or the axis is undefined.</exception>
    public SeismicStaticAnalysis Earthquake(PlanAxis axis) => _cases.Earthquakes.ElementAtOrDefault((int)Check.Defined(axis) - 1)?.Analysis
        ?? throw EnglishOnly.Invalid(nameof(axis), $"The building has no earthquake along {axis}. Add one with WithEarthquake.");

    /// <summary>The earthquake along an axis against the factored wind case with the greatest base shear along it, without friction.</summary>
    /// <exception cref="ArgumentException">There is no earthquake, or the axis is undefined.</exception>
    public LateralComparison WindAgainstEarthquake(PlanAxis axis)
    {
        SeismicStaticAnalysis earthquake = Earthquake(axis);
        StoreyForces worst = Wind.Cases.Where(wind => (wind.Direction is WindDirection.PlusX or WindDirection.MinusX) == (axis == PlanAxis.X))
            .Select(wind => wind.StoreyForces(SeismicMasses.Select(storey => storey.Level))).OrderByDescending(forces => forces.BaseShear.Newtons).First();
        return LateralComparison.Of(worst, earthquake);
    }

    /// <summary>The indices of the facets of a mesh that are on no wall, roof or floor. <see cref="BuildingLoadCase.FacetForces"/> refuses them.</summary>
    /// <param name="centroidsInMeters">x, y and z of each facet, in model coordinates.</param>
    /// <param name="normals">x, y and z of each facet's normal.</param>
    /// <param name="tolerance">How far a centroid may be from its surface; 1 cm unless given.</param>
    /// <exception cref="ArgumentException">The spans disagree in length, or the tolerance is negative.</exception>
    public IReadOnlyList<int> FacetsOffBuilding(ReadOnlySpan<double> centroidsInMeters, ReadOnlySpan<double> normals, Length? tolerance = null) =>
        _cases.Surfaces.Unmatched(new FacetMatcher(Building, tolerance), centroidsInMeters, normals);

    /// <summary>Every action, the load cases, the factors of the combinations and the governing loads on the roof.</summary>
    public Calculation Explain() => BuildingExplanation.Of(this);

    /// <summary>The building and the number of cases.</summary>
    public override string ToString() => Phrase.Of($"{Building}: {Cases.Count} load cases").English;

    internal IEnumerable<BuildingChapter> Chapters() => BuildingExplanation.Chapters(this, _inputs, _cases);

    private BuildingLoads Floored(IEnumerable<(double Meters, string Name)> levels, FloorBuildUp buildUp, ImposedLoad use)
    {
        OfThisEdition(buildUp);
        if (Psi.For(OfThisEdition(use).Category) is null)
            throw EnglishOnly.Invalid(nameof(use), $"Category {use.Category} is for roofs. Give it to WithRoofUse.");
        var floors = _inputs.Floors.ToList();
        foreach ((double meters, string name) in levels)
        {
            double z = EnglishOnly.Within(meters, 0, Building.Solid.LowestRoofLevel, Measure.Meters, null,
                "Give the floor's height above the ground, under the roof.", name);
            if (Limit.On(z, SeismicMasses[SeismicMasses.Count - 1].Level.Meters) || floors.Any(floor => Limit.On(floor.Level, z)))
                throw EnglishOnly.Invalid(name, $"There is already a floor or a flat roof at {z} m. Give each level once.");
            floors.Add((z, buildUp, use));
        }

        return new(_inputs with { Floors = floors.OrderBy(floor => floor.Level).Freeze() }, nameof(buildUp));
    }

    private BuildingLoads Shaken(ResponseSpectrum spectrum, Func<PlanAxis, Length[], Mass[], SeismicStaticAnalysis> analyse)
    {
        Check.SameEdition(Check.NotNull(spectrum).Edition, Edition, nameof(spectrum));
        return new(_inputs with { Earthquake = analyse }, nameof(spectrum));
    }

    private FloorBuildUp OfThisEdition(FloorBuildUp buildUp)
    {
        Check.SameEdition(Check.NotNull(buildUp).Edition, Edition, nameof(buildUp));
        return buildUp;
    }

    private ImposedLoad OfThisEdition(ImposedLoad use)
    {
        Check.SameEdition(Check.NotNull(use).Edition, Edition, nameof(use));
        return use;
    }

    private void CheckOwn(LoadSet loads, string name)
    {
        if (loads != LoadSet)
            throw EnglishOnly.Invalid(name, $"{name} comes from another load set. Each With... step makes a new one: use the LoadSet of the finished building.");
    }
}
