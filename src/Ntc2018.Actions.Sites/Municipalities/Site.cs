namespace Ntc2018.Actions.Sites;

/// <summary>A site in an Italian municipality: its zones, and the start of each chain. Get one from <see cref="In(string, Length, Edition)"/>.</summary>
[TypeFormatterSource]
public sealed class Site : IExplainable
{
    private readonly SiteInputs _inputs;
    private readonly SiteNotes _notes;

    private Site(SiteInputs inputs)
    {
        _inputs = inputs;
        _notes = new(inputs);
        Notes = _notes.For(SiteChains.All);
    }

    /// <summary>The edition of every chain that starts here.</summary>
    public Edition Edition => _inputs.Edition;

    /// <summary>The municipality (comune).</summary>
    public Municipality Municipality => _inputs.Town;

    /// <summary>The province that the municipality is in today.</summary>
    public Province Province => Municipality.Province;

    /// <summary>The region that the municipality is in today.</summary>
    public Region Region => Province.Region;

    /// <summary>as, the height of the ground above sea level, as given.</summary>
    public Length Altitude => Length.FromMeters(_inputs.Altitude);

    /// <summary>The town centre, unless changed by <see cref="WithCoordinates"/>.</summary>
    public GeoPoint Coordinates => _inputs.Position.Point;

    /// <summary>The distance from the sea (distanza dalla costa): the one given, or an estimate from <see cref="Coordinates"/> on a coarse coastline.</summary>
    public Length CoastDistance => Length.FromMeters(_inputs.GivenCoastDistance ?? _inputs.Position.Shore.Distance);

    /// <summary>The distance given to <see cref="WithLakeDistance"/>, or null. It is never estimated.</summary>
    public Length? LakeDistance => _inputs.LakeDistance is { } meters ? Length.FromMeters(meters) : null;

    /// <summary>The zone of Tab. 3.3.I (zona di vento).</summary>
    public WindZone WindZone => _inputs.WindZone;

    /// <summary>The zone of §3.4.2 (zona di neve) in this edition.</summary>
    public SnowZone SnowZone => Actions.Snow.ZoneOf(Province, Edition);

    /// <summary>The zone of §3.5.2 of 2018 (zona di temperatura). In 2008 the temperatures do not depend on it.</summary>
    public ThermalZone ThermalZone => Actions.Thermal.ZoneOf(Region);

    /// <summary>The islands whose tabulated seismic hazard applies; null for a site on the grid.</summary>
    public IslandGroup? IslandGroup => _inputs.Position.IslandGroup;

    /// <summary>Every note of the look-up. Each chain carries those that concern it.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>A site in a municipality, at its town centre until <see cref="WithCoordinates"/> says otherwise.</summary>
    /// <param name="municipality">Its name in either official language, its six-digit Istat code or its cadastral code. Case, accents,
    /// apostrophes and spaces do not matter, and a saint may be "S.". A name that two municipalities share needs the province, as in "Castro (LE)".</param>
    /// <param name="altitude">as, the height of the site's own ground above sea level, from −500 m to 9000 m.</param>
    /// <param name="edition">The edition for every chain.</param>
    /// <exception cref="ArgumentException">The municipality is unknown (the message gives the nearest names) or ambiguous,
    /// the altitude is out of range, or the edition is undefined.</exception>
    public static Site In(string municipality, Length altitude, Edition edition = Edition.Ntc2018) => Find(municipality, null, altitude, edition);

    /// <summary>As <see cref="In(string, Length, Edition)"/>, in a known province. In Sardinia any of its provinces, past or present, will do.</summary>
    /// <exception cref="ArgumentException">As there, or the province is null or has no such municipality.</exception>
    public static Site In(string municipality, Province province, Length altitude, Edition edition = Edition.Ntc2018) =>
        Find(municipality, Check.NotNull(province), altitude, edition);

    /// <summary>The same site at its own point. The wind zone, the estimated coast distance and the seismic hazard follow the point.</summary>
    /// <param name="coordinates">Within 50 km of the town centre, or on one of the municipality's islands.</param>
    /// <exception cref="ArgumentException">The point is null or farther than that.</exception>
    public Site WithCoordinates(GeoPoint coordinates) => new(_inputs with { Position = new(Municipality, Check.NotNull(coordinates)) });

    /// <summary>The same site with a measured distance from the sea, which later coordinates do not change.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The distance is negative.</exception>
    public Site WithCoastDistance(Length coastDistance) =>
        new(_inputs with { GivenCoastDistance = Check.NotNegative(coastDistance.Meters, Measure.Kilometers) });

    /// <inheritdoc cref="WindSite.WithLakeDistance"/>
    public Site WithLakeDistance(Length lakeDistance) => new(_inputs with { LakeDistance = Check.NotNegative(lakeDistance.Meters, Measure.Kilometers) });

    /// <summary>The same site in a wind zone that the engineer has chosen, as on an islet. If it differs from the look-up, a note says so.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The zone is undefined.</exception>
    public Site WithWindZone(WindZone zone) => new(_inputs with { GivenWindZone = Check.Defined(zone) });

    /// <summary>The wind over the site's terrain, at <see cref="CoastDistance"/> and for 50 years.</summary>
    /// <param name="roughness">The class of the terrain (classe di rugosità).</param>
    /// <exception cref="ArgumentOutOfRangeException">The class is undefined.</exception>
    public WindExposure Wind(RoughnessClass roughness) => WindOver(Check.Defined(roughness)).Exposure(roughness, CoastDistance);

    /// <summary>The wind before the terrain is known, for another return period, a local velocity or a chosen category.</summary>
    public WindSite Wind() => WindOver(null);

    /// <summary>The snow on the ground.</summary>
    public SnowSite Snow() => Actions.Snow.Site(Province, Altitude, Edition).From(_notes.For(SiteChains.Snow), ExplainTown);

    /// <summary>The air temperatures.</summary>
    public ThermalSite Thermal() => Actions.Thermal.Site(ThermalZone, Altitude, Edition).From(_notes.For(SiteChains.Thermal), ExplainTown);

    /// <summary>The earthquake of one limit state. Go on with <see cref="SeismicSite.Ground(SoilCategory, TopographicCategory)"/>.</summary>
    /// <param name="limitState">The limit state.</param>
    /// <param name="nominalLifeYears">VN (vita nominale).</param>
    /// <param name="useClass">The use class (classe d'uso).</param>
    /// <param name="grid">The Ministry's grid; not needed where there is an <see cref="IslandGroup"/>.</param>
    /// <exception cref="ArgumentException">
    /// The life is too short, an enum value is undefined, or the grid is needed and is missing or does not cover the site.
    /// </exception>
    public SeismicSite Seismic(SeismicLimitState limitState, double nominalLifeYears, UseClass useClass, HazardGrid? grid = null) =>
        Actions.Seismic.Site(Hazard(nominalLifeYears, useClass, grid)[limitState], Edition);

    /// <summary>The seismic hazard at the four limit states.</summary>
    /// <param name="nominalLifeYears">VN (vita nominale).</param>
    /// <param name="useClass">The use class (classe d'uso).</param>
    /// <param name="grid">The Ministry's grid; not needed where there is an <see cref="IslandGroup"/>.</param>
    /// <exception cref="ArgumentException">
    /// The life is too short, the class is undefined, or the grid is needed and is missing or does not cover the site.
    /// </exception>
    public LimitStateHazards Hazard(double nominalLifeYears, UseClass useClass, HazardGrid? grid = null) =>
        Hazard(Actions.Seismic.ReferencePeriod(nominalLifeYears, useClass, Edition), grid);

    /// <summary>The seismic hazard at the four limit states, for a reference period with its options.</summary>
    /// <exception cref="ArgumentException">
    /// The period is null or of the other edition, or the grid is needed and is missing or does not cover the site.
    /// </exception>
    public LimitStateHazards Hazard(SeismicReferencePeriod referencePeriod, HazardGrid? grid = null)
    {
        Check.SameEdition(Check.NotNull(referencePeriod).Edition, Edition, nameof(referencePeriod));
        return (IslandGroup is { } islands ? IslandHazard.At(islands, referencePeriod) : Needed(grid).At(Coordinates, referencePeriod))
            .From(_notes.For(SiteChains.Seismic), ExplainPosition);
    }

    /// <summary>The seismic hazard for one return period.</summary>
    /// <param name="returnPeriodYears">TR. Outside 30 to 2475 years the nearer limit is used, with a note.</param>
    /// <param name="grid">The Ministry's grid; not needed where there is an <see cref="IslandGroup"/>.</param>
    /// <exception cref="ArgumentException">The period is not positive, or the grid is needed and is missing or does not cover the site.</exception>
    public SeismicHazard Hazard(double returnPeriodYears, HazardGrid? grid = null) =>
        (IslandGroup is { } islands ? IslandHazard.At(islands, returnPeriodYears) : Needed(grid).At(Coordinates, returnPeriodYears))
        .From(_notes.For(SiteChains.Seismic), ExplainPosition);

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Zones of the site", "Zonazione del sito"), Edition).After(ExplainPosition());
        sheet.Add("a_s", new("Altitude of the site", "Altitudine del sito"), _inputs.Altitude, Measure.Meters);
        sheet.Add("d_c", new("Distance from the coast", "Distanza dalla costa"), CoastDistance.Meters, Measure.Kilometers);
        if (_inputs.LakeDistance is { } lake)
            sheet.Add("d_l", Terrain.LakeDistanceName, lake, Measure.Kilometers);
        sheet.Choice(new("Wind zone", "Zona di vento"), (int)WindZone, BaseVelocityRule.Source);
        sheet.Choice(new("Snow zone", "Zona di carico della neve"), GroundSnowRule.For(SnowZone).Name, GroundSnowRule.Source);
        if (Edition == Edition.Ntc2018)
            sheet.Choice(new("Temperature zone", "Zona di temperatura"), ThermalZone, AirTemperatureRule.Source);
        if (IslandGroup is not null)
            sheet.Choice(new("Seismic hazard", "Pericolosità sismica di base"), new Phrase("table of the islands", "tabella delle isole"), IslandHazard.Table);
        return sheet.Finish(Notes);
    }

    /// <summary>The municipality, the altitude and the zones.</summary>
    public override string ToString() =>
        $"{Municipality} at {Measure.Meters.Show(_inputs.Altitude)}: wind zone {(int)WindZone}, snow zone {GroundSnowRule.For(SnowZone).Name}, thermal zone {ThermalZone}";

    private static Site Find(string municipality, Province? province, Length altitude, Edition edition)
    {
        (Municipality town, Municipality? lookalike) = MunicipalityIndex.Find(municipality, province);
        return new(new(new(town, null), lookalike, Check.Altitude(altitude), Check.Defined(edition)));
    }

    private WindSite WindOver(RoughnessClass? roughness) => _inputs.Wind().From(_notes.For(SiteChains.Wind, roughness), ExplainPosition);

    private HazardGrid Needed(HazardGrid? grid)
    {
        if (grid is not null)
            return grid;
        Phrase text = Phrase.Of(
            $"{Municipality} is on the Ministry's hazard grid (D.M. 14/01/2008, Annex B Tab. 1). Read its file with HazardGrid.Load and give it as grid.",
            $"{Municipality} ricade nel reticolo di riferimento (D.M. 14/01/2008, Allegato B Tab. 1). Leggerne il file con HazardGrid.Load e passarlo come grid.");
        throw new InputError("grid-needed", text).On(new ArgumentNullException(nameof(grid), text.English));
    }

    private Calculation ExplainTown() => SiteSteps.OfTown(_inputs);

    private Calculation ExplainPosition() => SiteSteps.OfPosition(_inputs);
}
