namespace Ntc2018.Actions;

/// <summary>The wind of a site, before the terrain is known. Go on with <see cref="Exposure(RoughnessClass, Length)"/>.</summary>
[TypeFormatterSource]
public sealed class WindSite : IExplainable
{
    /// <summary>ρ, in kg/m³, at any altitude (§3.3.6).</summary>
    internal const double AirDensity = 1.25;

    private static readonly Citation Velocity = Citation.Mixed(Citation.Decree("§3.3.2 [3.3.2]"), Citation.Circolare("§C3.3.2"));
    private static readonly Citation VelocityPressure = Citation.Decree("§3.3.6 [3.3.6]", in2008: "§3.3.6 [3.3.4]");
    private static readonly Citation Phases = Citation.Decree("§3.3.2");

    private readonly Inputs _inputs;

    internal WindSite(WindZone zone, double altitude, Edition edition)
        : this(new Inputs(zone, altitude, edition))
    {
    }

    private WindSite(Inputs inputs)
    {
        _inputs = inputs;
        double vb = inputs.LocalVelocity ?? ZoneVelocity;
        ReturnCoefficient = ReturnCoefficientRule.At(inputs.Years);
        double vr = vb * ReturnCoefficient;
        BaseVelocity = Speed.FromMetersPerSecond(vb);
        ReferenceVelocity = Speed.FromMetersPerSecond(vr);
        ReferencePressure = Pressure.FromPascals(0.5 * AirDensity * vr * vr);
        Notes = inputs.Notes.With(VelocityNote()).With(PeriodNote()).With(UsualWind.Altitude.Of(inputs.Altitude)).With(UsualWind.Velocity.Of(vb));
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => _inputs.Edition;

    /// <summary>The zone of Tab. 3.3.I.</summary>
    public WindZone Zone => _inputs.Zone;

    /// <summary>as, the height of the ground above sea level.</summary>
    public Length Altitude => Length.FromMeters(_inputs.Altitude);

    /// <summary>The distance given to <see cref="WithLakeDistance"/>, or null.</summary>
    public Length? LakeDistance => _inputs.LakeDistance is { } meters ? Length.FromMeters(meters) : null;

    /// <summary>TR (periodo di ritorno); 50 unless changed.</summary>
    public double ReturnPeriodYears => _inputs.Years;

    /// <summary>vb (velocità base di riferimento): the 50-year, 10-minute mean at 10 m over category II terrain.</summary>
    public Speed BaseVelocity { get; }

    /// <summary>cr (coefficiente di ritorno), αR in 2008. Exactly 1 at 50 years.</summary>
    public double ReturnCoefficient { get; }

    /// <summary>vr (velocità di riferimento): vb for the return period.</summary>
    public Speed ReferenceVelocity { get; }

    /// <summary>qr (pressione cinetica di riferimento), qb in 2008.</summary>
    public Pressure ReferencePressure { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    private double ZoneVelocity => BaseVelocityRule.For(Zone).At(_inputs.Altitude, Edition);

    private bool IsAboveTable => Limit.Above(_inputs.Altitude, BaseVelocityRule.HighestAltitude);

    /// <summary>The same site for another return period (periodo di ritorno). Under 50 years the result carries a note.</summary>
    /// <param name="years">More than 1; from 10 to 500 in 2008.</param>
    /// <exception cref="ArgumentOutOfRangeException">The period is outside that range.</exception>
    public WindSite WithReturnPeriod(double years) => new(_inputs with { Years = ReturnCoefficientRule.CheckPeriod(years, Edition), Phase = null });

    /// <summary>The same site in a construction or transient phase (fase transitoria): 5 years up to 3 months, 10 up to a year, then 50.</summary>
    /// <param name="duration">The planned length of the phase.</param>
    /// <exception cref="ArgumentException">The duration is not positive, or the edition is 2008, which has no such rule.</exception>
    public WindSite WithConstructionPhase(Duration duration) => Edition == Edition.Ntc2008
        ? throw Check.Invalid("phase-not-in-2008", nameof(duration), new(
            "NTC 2008 gives no return period for construction phases. Choose one with WithReturnPeriod.",
            "Le NTC 2008 non danno il periodo di ritorno per le fasi di costruzione. Sceglierlo con WithReturnPeriod."))
        : new(_inputs with { Years = ConstructionPhase.ReturnPeriod(duration), Phase = duration.Seconds });

    /// <summary>The same site with vb from a documented study of local data. The result carries a note.</summary>
    /// <param name="baseVelocity">The 50-year, 10-minute mean at 10 m over category II terrain.</param>
    /// <exception cref="ArgumentOutOfRangeException">It is not positive, or the site is above 1500 m and it is below the 1500 m value.</exception>
    public WindSite WithLocalVelocity(Speed baseVelocity)
    {
        double vb = Check.Positive(baseVelocity.MetersPerSecond, Measure.MetersPerSecond);
        if (IsAboveTable)
        {
            vb = Check.AtLeast(vb, ZoneVelocity, Measure.MetersPerSecond, BaseVelocityRule.Source[Edition], new(
                "Above 1500 m the 1500 m value is a floor: leave the local velocity out to use it.",
                "Oltre 1500 m il valore a 1500 m è un minimo: per usarlo, omettere la velocità locale."), nameof(baseVelocity));
        }

        return new(_inputs with { LocalVelocity = vb });
    }

    /// <summary>
    /// The same site at a distance from a lake whose greatest width is at least 1 km. In 2018 class D applies within 1 km of it (Tab. 3.3.III),
    /// with a note; 2008 has no such strip, and gets only the note. A category that the engineer chooses is not changed.
    /// </summary>
    /// <param name="lakeDistance">From the shore; zero on the lake.</param>
    /// <exception cref="ArgumentOutOfRangeException">The distance is negative.</exception>
    public WindSite WithLakeDistance(Length lakeDistance) => new(_inputs with { LakeDistance = Check.NotNegative(lakeDistance.Meters, Measure.Kilometers) });

    /// <summary>The exposure of a site on land, by Fig. 3.3.2. In 2018, class D applies within 2 km of the sea, with a note.</summary>
    /// <param name="roughness">The class of the terrain.</param>
    /// <param name="coastDistance">From the shoreline. Any value over 40 km gives the same result.</param>
    /// <exception cref="ArgumentOutOfRangeException">The class is undefined or the distance negative.</exception>
    public WindExposure Exposure(RoughnessClass roughness, Length coastDistance) => new(this, Terrain.OnLand(this, roughness, coastDistance));

    /// <summary>The exposure for a category that the engineer has chosen.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The category is undefined.</exception>
    public WindExposure Exposure(ExposureCategory category) => new(this, Terrain.Given(category));

    /// <summary>The exposure of a site at sea. From 2 km out it is open sea, so zone 9 applies, with a note.</summary>
    /// <param name="offshoreDistance">From the shoreline.</param>
    /// <exception cref="ArgumentOutOfRangeException">The distance is negative.</exception>
    public WindExposure ExposureAtSea(Length offshoreDistance)
    {
        double distance = Check.NotNegative(offshoreDistance.Meters, Measure.Kilometers);
        WindSite site = Zone == WindZone.Zone9 || Limit.Below(distance, ExposureChart.CoastalStrip) ? this : AsOpenSea();
        return new(site, Terrain.AtSea(site.Zone, distance));
    }

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The zone, the velocity and the pressure.</summary>
    public override string ToString() =>
        $"Wind zone {(int)Zone} at {Measure.Meters.Show(_inputs.Altitude)}: vr = {Measure.MetersPerSecond.Show(ReferenceVelocity.MetersPerSecond)}, "
        + $"q{PressureSubscript} = {Measure.KilonewtonsPerSquareMeter.Show(ReferencePressure.Pascals)}";

    internal WindSiteSteps Steps()
    {
        var sheet = new Worksheet(new("Wind at the site", "Vento nel sito"), Edition);
        if (_inputs.Origin is { } origin)
            sheet.After(origin());
        sheet.Choice(new("Wind zone", "Zona di vento"), (int)Zone, BaseVelocityRule.Source);
        var altitude = sheet.Add("a_s", new("Altitude of the site", "Altitudine del sito"), _inputs.Altitude, Measure.Meters);
        var vb = _inputs.LocalVelocity is { } local
            ? sheet.Add("v_b", Phrase.Of($"{BaseVelocityRule.Name}, from a site study", $"{BaseVelocityRule.Name}, da indagini locali"), local,
                Measure.MetersPerSecond)
            : BaseVelocityRule.For(Zone).Explain(sheet, altitude, Edition);
        if (_inputs.Phase is { } phase)
            sheet.Add("t", new("Length of the construction phase", "Durata della fase di costruzione"), phase, Measure.Days);
        var period = sheet.Add("T_R", new("Return period", "Periodo di ritorno"), ReturnPeriodYears, Measure.Years, _inputs.Phase is null ? null : Phases);
        var cr = ReturnCoefficientRule.Explain(sheet, period, Edition);
        var vr = sheet.Add("v_r", new("Reference velocity", "Velocità di riferimento"),
            ReferenceVelocity.MetersPerSecond, Measure.MetersPerSecond, Velocity, $"{vb} · {cr}");
        var rho = sheet.Add("ρ", new("Air density", "Densità dell'aria"), AirDensity, Measure.KilogramsPerCubicMeter, VelocityPressure);
        var qr = sheet.Add("q_" + PressureSubscript, new("Reference velocity pressure", "Pressione cinetica di riferimento"),
            ReferencePressure.Pascals, Measure.KilonewtonsPerSquareMeter, VelocityPressure, $"0.5 · {rho} · {vr}^2 / 1000");
        return new(sheet.Finish(Notes), period, cr, vr, rho, qr);
    }

    /// <summary>The reference pressure is qr in 2018 and qb in 2008.</summary>
    internal string PressureSubscript => Edition == Edition.Ntc2008 ? "b" : "r";

    /// <summary>The same site, with the notes and the steps of the look-up that found its zone.</summary>
    internal WindSite From(IReadOnlyList<Note> notes, Func<Calculation> origin) => new(_inputs with { Notes = _inputs.Notes.With(notes), Origin = origin });

    private WindSite AsOpenSea() => new(_inputs with
    {
        Zone = WindZone.Zone9,
        Notes = _inputs.Notes.With(new Note("wind.open-sea", BaseVelocityRule.Source[Edition], Phrase.Of(
            $"From 2 km offshore the site is open sea: zone 9 is used instead of zone {(int)Zone}.",
            $"Da 2 km al largo il sito è in mare aperto: si usa la zona 9 invece della zona {(int)Zone}."))),
    });

    private Note? VelocityNote()
    {
        Clause clause = BaseVelocityRule.Source[Edition];
        if (_inputs.LocalVelocity is { } local)
        {
            return new("wind.local-velocity", clause, Phrase.Of(
                $"vb = {local} m/s comes from a site study, which must be documented. The zone gives {ZoneVelocity} m/s.",
                $"vb = {local} m/s deriva da indagini locali, che vanno documentate. La zona fornisce {ZoneVelocity} m/s."));
        }

        return !IsAboveTable ? null : new("wind.above-1500m", clause, new(
            "The site is above 1500 m. The 1500 m velocity is used, but it is only a floor: the velocity must come from local data.",
            "Il sito è oltre 1500 m. Si usa la velocità a 1500 m, che è solo un minimo: la velocità va ricavata da dati locali."));
    }

    private Note? PeriodNote() => Limit.AtLeast(ReturnPeriodYears, ConstructionPhase.StandardReturnPeriod) ? null : new(
        "wind.short-return-period", ReturnCoefficientRule.Source[Edition], Phrase.Of(
            $"The return period is {ReturnPeriodYears} years. The finished structure needs 50, whatever its nominal life.",
            $"Il periodo di ritorno è di {ReturnPeriodYears} anni. L'opera finita ne richiede 50, qualunque sia la sua vita nominale."));

    private sealed record Inputs(WindZone Zone, double Altitude, Edition Edition)
    {
        public double Years { get; init; } = ConstructionPhase.StandardReturnPeriod;

        public double? Phase { get; init; }

        public double? LakeDistance { get; init; }

        public double? LocalVelocity { get; init; }

        public IReadOnlyList<Note> Notes { get; init; } = Lists.NoNotes;

        public Func<Calculation>? Origin { get; init; }
    }
}
