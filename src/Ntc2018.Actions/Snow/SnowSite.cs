namespace Ntc2018.Actions;

/// <summary>The snow of a site, before the shape of the roof is known. Go on with a roof, such as <see cref="MonoPitch"/>.</summary>
[TypeFormatterSource]
public sealed class SnowSite : IExplainable
{
    private const double ColdInteriorCoefficient = 1.2;
    private const double LeastTransmittanceForMelting = 1;

    private readonly SnowInputs _inputs;

    internal SnowSite(SnowInputs inputs) => (_inputs, Notes) = (inputs, inputs.AllNotes());

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => _inputs.Edition;

    /// <summary>The zone of §3.4.2.</summary>
    public SnowZone Zone => _inputs.Zone;

    /// <summary>as, the height of the ground above sea level.</summary>
    public Length Altitude => Length.FromMeters(_inputs.Altitude);

    /// <summary>TR (periodo di ritorno); 50 unless changed.</summary>
    public double ReturnPeriodYears => _inputs.Years;

    /// <summary>αR = qsn/qsk. Exactly 1 at 50 years.</summary>
    public double ReturnCoefficient => _inputs.ReturnCoefficient;

    /// <summary>qsk (carico della neve al suolo), or qsn if the return period is not 50 years. Roof loads start from it.</summary>
    public Pressure GroundLoad => Pressure.FromPascals(_inputs.GroundLoad);

    /// <summary>CE (coefficiente di esposizione); 1 unless changed.</summary>
    public double ExposureCoefficient => _inputs.Ce;

    /// <summary>Ct (coefficiente termico); 1 unless changed.</summary>
    public double ThermalCoefficient => _inputs.Ct;

    /// <summary>The province that gave the zone; null if the zone was given.</summary>
    public Province? Province => _inputs.Province;

    /// <summary>The topography that gives CE; normal unless changed.</summary>
    public SnowTopography Topography => _inputs.Topography;

    /// <summary>U of the roof, if it was given with Ct.</summary>
    public HeatTransferCoefficient? Transmittance => _inputs.Transmittance is { } u ? HeatTransferCoefficient.FromWattsPerSquareMeterKelvin(u) : null;

    /// <summary>v (coefficiente di variazione) of the annual maxima; 0.6 unless changed.</summary>
    public double Variation => _inputs.Variation;

    /// <summary>The length of the construction phase, if one sets the return period.</summary>
    public Duration? PhaseDuration => _inputs.Phase is { } seconds ? Duration.FromSeconds(seconds) : null;

    /// <summary>qsk from a site study, if one was given.</summary>
    public Pressure? LocalGroundLoad => _inputs.LocalLoad is { } pascals ? Pressure.FromPascals(pascals) : null;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The roof load for μ = 1, in Pa.</summary>
    internal double UnitLoad => _inputs.GroundLoad * ExposureCoefficient * ThermalCoefficient;

    /// <summary>The same site with CE of Tab. 3.4.I.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The topography is undefined.</exception>
    public SnowSite WithTopography(SnowTopography topography) => new(_inputs with { Topography = Check.Defined(topography) });

    /// <summary>The same site with another Ct (coefficiente termico). Below 1 the result carries a note.</summary>
    /// <param name="coefficient">Ct, above 0 and at most 1.2. Use 1.2 over an interior kept below 0 °C, such as a cold store.</param>
    /// <param name="transmittance">U of the roof. In 2018, Ct below 1 needs U above 1 W/(m²·K) and qsk above 1.5 kN/m².</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is out of range, or Ct is below 1 where that is not allowed.</exception>
    public SnowSite WithThermalCoefficient(double coefficient, HeatTransferCoefficient? transmittance = null)
    {
        Clause clause = SnowInputs.ThermalLimits[Edition];
        Check.Positive(coefficient, Measure.None);
        double ct = Check.Within(coefficient, 0, ColdInteriorCoefficient, Measure.None, clause,
            new("Use 1, or 1.2 over an interior kept below 0 °C.", "Usare 1, oppure 1,2 sopra un ambiente mantenuto sotto 0 °C."));
        double? u = transmittance is null ? null : Check.Positive(transmittance.Value.WattsPerSquareMeterKelvin,
            SnowInputs.WattsPerSquareMeterKelvin);
        SnowInputs inputs = _inputs with { Ct = ct, Transmittance = u };
        return AllowsMelting(inputs) ? new(inputs) : throw Check.OutOfRange(nameof(coefficient), ct, Measure.None, new("at least 1", "almeno 1"), clause, new(
            "A lower Ct needs qsk above 1.5 kN/m² and a transmittance above 1 W/(m²·K), given as the second argument.",
            "Un Ct minore richiede qsk oltre 1,5 kN/m² e una trasmittanza oltre 1 W/(m²·K), data come secondo argomento."), min: 1);
    }

    /// <summary>The same site for another return period (periodo di ritorno), by [C3.4.1] with its sign corrected.</summary>
    /// <param name="years">At least 5. NTC 2008 has only 50.</param>
    /// <param name="variation">v (coefficiente di variazione) of the annual maxima; 0.6 unless a documented study says otherwise.</param>
    /// <exception cref="ArgumentOutOfRangeException">The period is outside that range, or v is not positive.</exception>
    public SnowSite WithReturnPeriod(double years, double variation = SnowReturnRule.UsualVariation) =>
        new(_inputs with
        {
            Years = SnowReturnRule.CheckPeriod(years, Edition),
            Variation = Check.Positive(variation, Measure.None),
            Phase = null
        });

    /// <summary>
    /// The same site in a construction or transient phase (fase transitoria): 5 years up to 3 months, 10 up to a year, then 50.
    /// </summary>
    /// <param name="duration">The planned length of the phase.</param>
    /// <exception cref="ArgumentException">The duration is not positive, or the edition is 2008, which has no such rule.</exception>
    public SnowSite WithConstructionPhase(Duration duration) => Edition == Edition.Ntc2008
        ? throw Check.Invalid("not-in-2008", nameof(duration), new(
            "NTC 2008 does not reduce snow in construction phases. Keep the 50-year load, or use NTC 2018.",
            "Le NTC 2008 non riducono la neve nelle fasi di costruzione. Mantenere il carico a 50 anni o usare le NTC 2018."))
        : new(_inputs with { Years = ConstructionPhase.ReturnPeriod(duration), Phase = duration.Seconds });

    /// <summary>The same site with qsk from a documented study of local snow depth and density. The result carries a note.</summary>
    /// <param name="groundLoad">The 50-year load on the ground.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// It is not positive, or the site is above 1500 m and it is below the 1500 m value, or it is too low for a reduced Ct.
    /// </exception>
    public SnowSite WithLocalGroundLoad(Pressure groundLoad)
    {
        Measure unit = Measure.KilonewtonsPerSquareMeter;
        double qsk = Check.Positive(groundLoad.Pascals, unit);
        if (_inputs.IsAboveTable)
        {
            qsk = Check.AtLeast(qsk, _inputs.ZoneLoad, unit, GroundSnowRule.Source[Edition], new(
                "Above 1500 m the 1500 m value is a floor: leave the local load out to use it.",
                "Oltre 1500 m il valore a 1500 m è un minimo: per usarlo, omettere il carico locale."), nameof(groundLoad));
        }

        SnowInputs inputs = _inputs with { LocalLoad = qsk };
        return AllowsMelting(inputs) ? new(inputs) : throw Check.OutOfRange(
            nameof(groundLoad), qsk, unit, new("above 1.5 kN/m² while Ct is below 1", "maggiore di 1,5 kN/m² finché Ct è minore di 1"),
            SnowInputs.ThermalLimits[Edition], new("Keep Ct = 1.", "Mantenere Ct = 1."), min: SnowInputs.LeastLoadForMelting);
    }

    /// <summary>
    /// A mono-pitch roof (copertura ad una falda): one uniform case. For its diagram, go on with <see cref="SnowRoof.WithWidths"/>.
    /// </summary>
    /// <param name="pitch">α, from 0° to 90°. The roof rises from x = 0.</param>
    /// <param name="parapet">Whether a parapet, guard or other obstruction at the lower edge holds the snow, so that μ1 = 0.8.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range.</exception>
    public SnowRoof MonoPitch(Angle pitch, bool parapet = false) => new(this, PitchedSnow.Mono(new(SnowPitch.Slope(pitch), parapet)));

    /// <summary>A symmetric duo-pitch roof (copertura a due falde): cases I, II and III.</summary>
    /// <param name="pitch">α of both pitches, from 0° to 90°.</param>
    /// <param name="parapets">Whether obstructions at both eaves hold the snow, so that μ1 = 0.8.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range.</exception>
    public SnowRoof DuoPitch(Angle pitch, bool parapets = false)
    {
        var both = new SnowPitch(SnowPitch.Slope(pitch), parapets);
        return new(this, PitchedSnow.Duo(both, both));
    }

    /// <summary>A duo-pitch roof (copertura a due falde): case I, case II with the left pitch halved, and case III with the right.</summary>
    /// <param name="leftPitch">α1, from 0° to 90°, of the pitch that rises from x = 0.</param>
    /// <param name="rightPitch">α2, from 0° to 90°.</param>
    /// <param name="leftParapet">Whether an obstruction at the left eaves holds the snow, so that μ1 = 0.8.</param>
    /// <param name="rightParapet">The same at the right eaves.</param>
    /// <exception cref="ArgumentOutOfRangeException">A pitch is outside that range.</exception>
    public SnowRoof DuoPitch(Angle leftPitch, Angle rightPitch, bool leftParapet = false, bool rightParapet = false) =>
        new(this, PitchedSnow.Duo(new(SnowPitch.Slope(leftPitch), leftParapet), new(SnowPitch.Slope(rightPitch), rightParapet)));

    /// <summary>A flat roof, with the increase for large ones (coperture estese). NTC 2008 has no increase; a note says so.</summary>
    /// <param name="width">The side along which the diagram runs; it may be the longer one.</param>
    /// <param name="length">The other side.</param>
    /// <exception cref="ArgumentOutOfRangeException">A side is not positive.</exception>
    public SnowRoof Flat(Length width, Length length) =>
        new(this, FlatSnow.Of(Check.Positive(width.Meters, Measure.Meters), Check.Positive(length.Meters, Measure.Meters), Edition));

    /// <summary>A multi-pitch roof (copertura a più falde) of equal bays: undrifted, and drifted into every valley (compluvio).</summary>
    /// <param name="leftPitch">α1, of the pitch that rises in each bay; at most 60°.</param>
    /// <param name="rightPitch">α2, of the pitch that falls; at most 60°. The two may not both be 60°.</param>
    /// <param name="leftWidth">The plan width of a rising pitch.</param>
    /// <param name="rightWidth">The plan width of a falling pitch.</param>
    /// <param name="bays">The number of ridges, from 2 to 500.</param>
    /// <param name="parapets">Whether obstructions at the two outer eaves hold the snow.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range, or a width is not positive.</exception>
    public SnowRoof MultiPitch(Angle leftPitch, Angle rightPitch, Length leftWidth, Length rightWidth, int bays = 2, bool parapets = false) =>
        new(this, new ValleySnow(leftPitch, rightPitch, leftWidth, rightWidth, bays, parapets, Edition).MultiPitch());

    /// <summary>
    /// A level roof corrugated by its units, such as precast ones. It is a <see cref="MultiPitch"/> roof if a bay is over 3.5 m wide
    /// and a pitch is at least 30°; otherwise the corrugation is ignored and the roof carries a uniform 0.8.
    /// </summary>
    /// <inheritdoc cref="MultiPitch" path="/param"/>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A value is outside its range. Where the corrugation is ignored, pitches may reach 90°.
    /// </exception>
    public SnowRoof Corrugated(Angle leftPitch, Angle rightPitch, Length leftWidth, Length rightWidth, int bays = 2, bool parapets = false) =>
        new(this, new ValleySnow(leftPitch, rightPitch, leftWidth, rightWidth, bays, parapets, Edition).Corrugated());

    /// <summary>A circular vault (copertura cilindrica) from which snow can slide: undrifted, drifted, and drifted the other way.</summary>
    /// <param name="width">b, the span.</param>
    /// <param name="rise">h, at most half the span.</param>
    /// <exception cref="ArgumentOutOfRangeException">A length is not positive, or the rise is over half the span.</exception>
    public SnowRoof Cylindrical(Length width, Length rise) => Cylindrical(width, rise, parapets: false);

    /// <summary>A circular vault (copertura cilindrica), with or without obstructions that hold the snow.</summary>
    /// <param name="width">b, the span.</param>
    /// <param name="rise">h, at most half the span.</param>
    /// <param name="parapets">Whether parapets or guards hold the snow, so that the parts steeper than 60° carry μ = 0.8.</param>
    /// <exception cref="ArgumentOutOfRangeException">A length is not positive, or the rise is over half the span.</exception>
    public SnowRoof Cylindrical(Length width, Length rise, bool parapets)
    {
        double span = Check.Positive(width.Meters, Measure.Meters);
        Check.Positive(rise.Meters, Measure.Meters);
        double height = Check.Within(rise.Meters, 0, span / 2, Measure.Meters, null, new(
            "Beyond a semicircle, give the diameter and the radius.", "Oltre il semicerchio, indicare il diametro e il raggio."));
        return new(this, CylindricalSnow.Of(span, height, parapets, 0, Edition));
    }

    /// <summary>A flat roof beside a taller building (adiacente a costruzioni più alte) whose roof slopes at most 15° towards it.</summary>
    /// <param name="upperWidth">b1, the plan width of the taller building.</param>
    /// <param name="lowerWidth">b2, the plan width of the loaded roof. x runs from the wall.</param>
    /// <param name="stepHeight">h, from the lower roof to the upper one.</param>
    /// <exception cref="ArgumentOutOfRangeException">A length is not positive.</exception>
    public SnowRoof BesideTallerBuilding(Length upperWidth, Length lowerWidth, Length stepHeight) =>
        new(this, DriftSnow.AtStep(this, upperWidth, lowerWidth, stepHeight, null, null));

    /// <summary>A flat roof beside a taller building whose roof slopes towards it. Above 15°, snow slides down (scivolamento).</summary>
    /// <param name="upperWidth">b1, the plan width of the taller building.</param>
    /// <param name="lowerWidth">b2, the plan width of the loaded roof. x runs from the wall.</param>
    /// <param name="stepHeight">h, from the lower roof to the eaves of the upper one.</param>
    /// <param name="upperPitch">α of the upper pitch, from 0° to 90°.</param>
    /// <param name="slidingWidth">The plan width of that pitch, at most b1: half of b1 for a symmetric duo-pitch roof.</param>
    /// <exception cref="ArgumentOutOfRangeException">A length is not positive, or a value is outside its range.</exception>
    public SnowRoof BesideTallerBuilding(Length upperWidth, Length lowerWidth, Length stepHeight, Angle upperPitch, Length slidingWidth) =>
        new(this, DriftSnow.AtStep(this, upperWidth, lowerWidth, stepHeight, SnowPitch.Slope(upperPitch), slidingWidth));

    /// <summary>The drift on a nearly flat roof on one side of a projection or parapet (sporgenza). It is a local effect.</summary>
    /// <param name="height">h, of the projection above the roof.</param>
    /// <param name="roofWidth">The plan width of the roof on that side. x runs from the face of the projection.</param>
    /// <exception cref="ArgumentOutOfRangeException">A length is not positive.</exception>
    public SnowRoof BesideProjection(Length height, Length roofWidth) => new(this, DriftSnow.AtProjection(this, height, roofWidth));

    /// <summary>Fs, the force along the slope on a snow guard (barriera paraneve) or other obstacle. It is a local effect.</summary>
    /// <param name="pitch">α, from 0° to 90°. The guard holds the snow, so μ1 = 0.8 at any pitch.</param>
    /// <param name="spacing">b, the plan distance up to the next guard or to the ridge.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pitch is outside that range, or the spacing is not positive.</exception>
    public SnowLineLoad Guard(Angle pitch, Length spacing) =>
        EdgeSnow.OnGuard(this, SnowPitch.Slope(pitch), Check.Positive(spacing.Meters, Measure.Meters));

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The zone and the ground load.</summary>
    public override string ToString() => $"Snow zone {GroundSnowRule.For(Zone).Name} at {Measure.Meters.Show(_inputs.Altitude)}: "
        + $"{_inputs.GroundSymbol} = {Measure.KilonewtonsPerSquareMeter.Show(_inputs.GroundLoad)}";

    /// <inheritdoc cref="SectionSnow"/>
    internal SnowRoof OnSection(Building building, RoofSection section) => new(this, SectionSnow.Of(building, section, Edition));

    /// <summary>The same site, with the notes and the steps of the look-up that found its zone.</summary>
    internal SnowSite From(IReadOnlyList<Note> notes, Func<Calculation> origin) =>
        new(_inputs with { EarlierNotes = _inputs.EarlierNotes.With(notes), Origin = origin });

    internal SnowSiteSteps Steps() => _inputs.Steps();

    private static bool AllowsMelting(SnowInputs inputs) => Limit.AtLeast(inputs.Ct, 1) || inputs.Edition == Edition.Ntc2008
        || (Limit.Above(inputs.CharacteristicLoad, SnowInputs.LeastLoadForMelting) && Limit.Above(inputs.Transmittance ?? 0,
            LeastTransmittanceForMelting));
}
