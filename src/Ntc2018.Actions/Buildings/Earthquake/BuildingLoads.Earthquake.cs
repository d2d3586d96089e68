namespace Ntc2018.Actions;

public sealed partial class BuildingLoads
{
    private static readonly Phrase NoEarthquakeYet = new(
        "The building has no earthquake yet. Call WithEarthquake first.", "L'edificio non ha ancora un sisma. Chiamare prima WithEarthquake.");

    /// <summary>The spectra of the earthquake: the horizontal ones in the order given, then any vertical ones.</summary>
    public IReadOnlyList<ResponseSpectrum> Spectra =>
        (Inputs.Earthquake is { } given ? given.Spectra.Concat(given.Vertical.Select(each => each.Spectrum)) : []).Freeze();

    /// <summary>The kind of structure that T1 is estimated for; null if the periods were given or there is no earthquake.</summary>
    public SeismicStructure? StructureKind => Inputs.Earthquake?.Structure;

    /// <summary>T1 along X and along Y, if they were given.</summary>
    public (Duration AlongX, Duration AlongY)? GivenPeriods => Inputs.Earthquake?.Periods;

    /// <summary>Whether <see cref="WithIrregularInfills"/> was called.</summary>
    public bool HasIrregularInfills => Inputs.Earthquake?.HasIrregularInfills == true;

    /// <summary>The levels that count for λ.</summary>
    internal override int FloorCount => Parts.FloorCount;

    /// <summary>Along X and along Y, for each limit state in turn.</summary>
    internal IEnumerable<(PlanAxis Axis, SeismicStaticAnalysis Analysis)> StaticAnalyses => Parts.Earthquake?.Analyses ?? [];

    /// <summary>
    /// The same building with the earthquake by linear static analysis, in place of that of an earlier call.
    /// T1 is estimated from the level of the top mass (at most 40 m), which is the mean height of the roof.
    /// </summary>
    /// <param name="spectrum">A horizontal spectrum, usually a design one. Its hazard's limit state tags the cases; with none they are ultimate.</param>
    /// <param name="structure">The kind of structure.</param>
    /// <exception cref="ArgumentException">The edition differs, a level has no mass, or the building is too high or flexible for the method.</exception>
    public BuildingLoads WithEarthquake(ResponseSpectrum spectrum, SeismicStructure structure) => Shaken(spectrum, Check.Defined(structure), null);

    /// <summary>
    /// The same building with the earthquake by linear static analysis, with T1 along each of its own axes, in place of that of an earlier call.
    /// </summary>
    /// <exception cref="ArgumentException">The edition differs, a level has no mass, or a period is too long for the method.</exception>
    public BuildingLoads WithEarthquake(ResponseSpectrum spectrum, Duration periodAlongX, Duration periodAlongY) =>
        Shaken(spectrum, null, (periodAlongX, periodAlongY));

    /// <summary>
    /// The same building with the earthquake at one more limit state, with the same periods. Its cases are named after it: EX_SLD, EX_SLD_T.
    /// <see cref="StructureLoads.SeismicCombinations"/> gives the combinations of each.
    /// </summary>
    /// <param name="spectrum">A horizontal spectrum whose hazard has a limit state that the building does not have yet. One with none counts as SLV.</param>
    /// <exception cref="ArgumentException">There is no earthquake yet, the limit state is taken, the edition differs, or a period is too long.</exception>
    public BuildingLoads WithFurtherEarthquake(ResponseSpectrum spectrum)
    {
        EarthquakeInputs given = EarthquakeFor(spectrum);
        if (given.Spectra.Any(other => EarthquakeInputs.StateOf(other) == EarthquakeInputs.StateOf(spectrum)))
        {
            string state = BuildingEarthquake.NameOf(EarthquakeInputs.StateOf(spectrum));
            throw Check.Invalid("limit-state-taken", nameof(spectrum), Phrase.Of(
                $"The building has an earthquake at {state} already. Give a spectrum whose hazard names another limit state.",
                $"L'edificio ha già un sisma allo {state}. Indicare uno spettro la cui pericolosità sia di un altro stato limite."));
        }

        foreach (PlanAxis axis in new[] { PlanAxis.X, PlanAxis.Y })
            given.Analyse(spectrum, axis, [new(BuildingSkin.RoofLevel(Building), 1)], 1, nameof(spectrum));
        return Changed(Inputs with { Earthquake = given with { Spectra = [.. given.Spectra, spectrum] } }, nameof(spectrum));
    }

    /// <summary>
    /// The same building with the vertical component (componente verticale) at one limit state, as the case EZ, or EZ_SLD and so on
    /// for a further one: every mass above the ground times one ordinate. It replaces an earlier one of that limit state.
    /// </summary>
    /// <param name="spectrum">A vertical spectrum, of a limit state that the building has.</param>
    /// <param name="period">That of the vertical mode. Without it, the spectrum's greatest ordinate is taken.</param>
    /// <exception cref="ArgumentException">
    /// The spectrum is not vertical, its limit state or edition is not the building's, or it has no such period.
    /// </exception>
    public BuildingLoads WithVerticalEarthquake(ResponseSpectrum spectrum, Duration? period = null)
    {
        EarthquakeInputs given = EarthquakeFor(spectrum);
        SeismicLimitState state = EarthquakeInputs.StateOf(spectrum);
        if (spectrum.Component != SeismicComponent.Vertical || given.Spectra.All(other => EarthquakeInputs.StateOf(other) != state))
        {
            throw Check.Invalid("not-the-vertical-spectrum", nameof(spectrum), new(
                "spectrum must be vertical, and of a limit state that the building has. Use Vertical() on the ground of one of its horizontal spectra.",
                "spectrum deve essere verticale e di uno stato limite presente nell'edificio. Usare Vertical() sul suolo di uno degli spettri orizzontali."));
        }

        _ = new VerticalShake(spectrum, period);
        var others = given.Vertical.Where(other => EarthquakeInputs.StateOf(other.Spectrum) != state);
        return Changed(Inputs with { Earthquake = given with { Vertical = [.. others, (spectrum, period)] } }, nameof(spectrum));
    }

    /// <summary>The same building with infills that are strongly irregular in plan (§7.2.3): the accidental eccentricity is 10%, not 5%.</summary>
    /// <exception cref="InvalidOperationException">There is no earthquake yet.</exception>
    public BuildingLoads WithIrregularInfills() => Inputs.Earthquake is { } given
        ? new(Inputs with { Earthquake = given with { HasIrregularInfills = true } }, "spectrum")
        : throw Check.BadState("no-earthquake", NoEarthquakeYet);

    private EarthquakeInputs EarthquakeFor(ResponseSpectrum spectrum)
    {
        Check.SameEdition(Check.NotNull(spectrum).Edition, Edition, nameof(spectrum));
        return Inputs.Earthquake ?? throw Check.Invalid("no-earthquake", nameof(spectrum), NoEarthquakeYet);
    }

    // Further limit states stay, unless the new spectrum takes the place of one. A vertical component stays only on the same ground.
    private BuildingLoads Shaken(ResponseSpectrum spectrum, SeismicStructure? structure, (Duration, Duration)? periods)
    {
        Check.SameEdition(Check.NotNull(spectrum).Edition, Edition, nameof(spectrum));
        SeismicLimitState state = EarthquakeInputs.StateOf(spectrum);
        ResponseSpectrum[] spectra = [spectrum, .. (Inputs.Earthquake?.Spectra ?? []).Skip(1).Where(other => EarthquakeInputs.StateOf(other) != state)];
        var earthquake = new EarthquakeInputs(spectra, structure, periods)
        {
            HasIrregularInfills = HasIrregularInfills,
            Vertical = [.. (Inputs.Earthquake?.Vertical ?? []).Where(vertical => Stays(vertical.Spectrum))],
        };
        return Changed(Inputs with { Earthquake = earthquake }, nameof(spectrum));

        bool Stays(ResponseSpectrum vertical) => EarthquakeInputs.StateOf(vertical) == state
            ? vertical.Ground.Explain().ToString() == spectrum.Ground.Explain().ToString()
            : spectra.Any(other => EarthquakeInputs.StateOf(other) == EarthquakeInputs.StateOf(vertical));
    }
}
