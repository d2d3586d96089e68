namespace Ntc2018.Actions;

/// <summary>The air temperatures of a site. Go on with <see cref="Member(ThermalWall, SolarSurface, SolarOrientation)"/>.</summary>
[TypeFormatterSource]
public sealed class ThermalSite : IExplainable
{
    private const double UsualInternal = 20;

    private static readonly Citation InternalRule = Citation.Decree("§3.5.3");

    private readonly Inputs _inputs;

    internal ThermalSite(ThermalZone zone, Region? region, double altitude, Edition edition)
        : this(new Inputs(zone, region, altitude, edition))
    {
    }

    private ThermalSite(Inputs inputs)
    {
        _inputs = inputs;
        (double min, double max) = inputs.Local ?? CodeExtremes;
        MinimumAirTemperature = Temperature.FromDegreesCelsius(min);
        MaximumAirTemperature = Temperature.FromDegreesCelsius(max);
        Notes = inputs.Notes.With(LocalNote()).With(PhaseNote()).With(Slips().OfType<Note>());
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => _inputs.Edition;

    /// <summary>The zone of §3.5.2. It has no effect in 2008.</summary>
    public ThermalZone Zone => _inputs.Zone;

    /// <summary>as, the height of the ground above sea level.</summary>
    public Length Altitude => Length.FromMeters(_inputs.Altitude);

    /// <summary>Tmin (temperatura minima dell'aria esterna), the 50-year winter extreme.</summary>
    public Temperature MinimumAirTemperature { get; }

    /// <summary>Tmax (temperatura massima dell'aria esterna), the 50-year summer extreme.</summary>
    public Temperature MaximumAirTemperature { get; }

    /// <summary>Tint (temperatura dell'aria interna); 20 °C unless changed.</summary>
    public Temperature InternalAirTemperature => Temperature.FromDegreesCelsius(_inputs.Internal);

    /// <summary>T0 (temperatura iniziale), at the time of construction; 15 °C unless changed.</summary>
    public Temperature InitialTemperature => Temperature.FromDegreesCelsius(_inputs.Initial);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    private (AirTemperatureRule Min, AirTemperatureRule Max) Rules => AirTemperatureRule.For(Zone, Edition);

    private (double Min, double Max) CodeExtremes => (Rules.Min.At(_inputs.Altitude), Rules.Max.At(_inputs.Altitude));

    /// <summary>The same site with the extremes from adequate local statistics. The result carries a note.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A value is not from −200 °C to 2000 °C, or the maximum is below the minimum.</exception>
    public ThermalSite WithLocalAirTemperatures(Temperature minimum, Temperature maximum)
    {
        double min = ThermalRules.Celsius(minimum);
        double max = Check.AtLeast(ThermalRules.Celsius(maximum), min, Measure.Celsius, null,
            new("Give the winter minimum first.", "Indicare prima la minima invernale."), nameof(maximum));
        return new(_inputs with { Local = (min, max) });
    }

    /// <summary>The same site with Tint from the building's type and use.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not from −200 °C to 2000 °C.</exception>
    public ThermalSite WithInternalAirTemperature(Temperature temperature) => new(_inputs with { Internal = ThermalRules.Celsius(temperature) });

    /// <summary>The same site with a better known T0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not from −200 °C to 2000 °C.</exception>
    public ThermalSite WithInitialTemperature(Temperature temperature) => new(_inputs with { Initial = ThermalRules.Celsius(temperature) });

    /// <summary>
    /// The same site in a construction or transient phase (fase transitoria). The code allows a shorter return period but gives no
    /// formula for it, so the temperatures do not change and a note gives the period allowed.
    /// </summary>
    /// <param name="duration">The planned length of the phase.</param>
    /// <exception cref="ArgumentException">The duration is not positive, or the edition is 2008, which has no such rule.</exception>
    public ThermalSite WithConstructionPhase(Duration duration) => Edition == Edition.Ntc2008
        ? throw Check.Invalid("phase-not-in-2008", nameof(duration), new(
            "NTC 2008 has no rule for construction phases. Keep the 50-year temperatures.",
            "Le NTC 2008 non prevedono regole per le fasi di costruzione. Mantenere le temperature a 50 anni."))
        : new(_inputs with { AllowedYears = ConstructionPhase.ReturnPeriod(duration) });

    /// <summary>A bare member between outside and inside, whose faces are at the temperature of the air, plus the sun's increment.</summary>
    /// <param name="thickness">From face to face. Only the gradient depends on it.</param>
    /// <param name="surface">The nature of the external face.</param>
    /// <param name="orientation">Which way it faces.</param>
    /// <exception cref="ArgumentOutOfRangeException">The thickness is not positive, or an enum value is undefined.</exception>
    public ThermalMember Member(Length thickness, SolarSurface surface, SolarOrientation orientation) =>
        new(this, new(surface, orientation), Check.Positive(thickness.Meters, Measure.Meters), null);

    /// <summary>A member inside a layered wall or roof, in steady state.</summary>
    /// <param name="wall">The member and the layers around it.</param>
    /// <param name="surface">The nature of the wall's external face.</param>
    /// <param name="orientation">Which way it faces.</param>
    /// <exception cref="ArgumentException">The wall is null, or an enum value is undefined.</exception>
    public ThermalMember Member(ThermalWall wall, SolarSurface surface, SolarOrientation orientation) =>
        new(this, new(surface, orientation), Check.NotNull(wall).Thickness, wall);

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The zone and the two extremes.</summary>
    public override string ToString() => $"Temperature zone {Zone} at {Measure.Meters.Show(_inputs.Altitude)}: "
        + $"Tmin = {Measure.Celsius.Show(MinimumAirTemperature.DegreesCelsius)}, Tmax = {Measure.Celsius.Show(MaximumAirTemperature.DegreesCelsius)}";

    internal ThermalSiteSteps Steps()
    {
        var sheet = new Worksheet(new("Temperatures at the site", "Temperature nel sito"), Edition);
        if (_inputs.Origin is { } origin)
            sheet.After(origin());
        if (_inputs.Region is { } region)
            sheet.Choice(new("Region", "Regione"), region.Name);
        if (Edition == Edition.Ntc2018)
            sheet.Choice(new("Temperature zone", "Zona di temperatura"), Zone, AirTemperatureRule.Source);
        var altitude = sheet.Add("a_s", new("Altitude of the site", "Altitudine del sito"), _inputs.Altitude, Measure.Meters);
        var min = Extreme("T_min", new("Least external air temperature", "Temperatura minima dell'aria esterna"), Rules.Min, _inputs.Local?.Min);
        var max = Extreme("T_max", new("Greatest external air temperature", "Temperatura massima dell'aria esterna"), Rules.Max, _inputs.Local?.Max);
        var room = sheet.Add("T_int", new("Internal air temperature", "Temperatura dell'aria interna"), _inputs.Internal, Measure.Celsius,
            Limit.On(_inputs.Internal, UsualInternal) ? InternalRule : null);
        var initial = ThermalRules.ExplainInitial(sheet, _inputs.Initial);
        return new(sheet.Finish(Notes), min, max, room, initial);

        CalculationStep Extreme(string symbol, Phrase name, AirTemperatureRule rule, double? local) => local is { } celsius
            ? sheet.Add(symbol, Phrase.Of($"{name}, from a site study", $"{name}, da indagini locali"), celsius, Measure.Celsius)
            : rule.Explain(sheet, symbol, name, altitude);
    }

    /// <summary>The same site, with the notes and the steps of the look-up that found its zone.</summary>
    internal ThermalSite From(IReadOnlyList<Note> notes, Func<Calculation> origin) =>
        new(_inputs with { Notes = _inputs.Notes.With(notes), Origin = origin });

    private Note?[] Slips() =>
    [
        UsualThermal.Altitude.Of(_inputs.Altitude),
        .. _inputs.Local is var (min, max) ? new[] { UsualThermal.External.Of(min), UsualThermal.External.Of(max) } : [],
        UsualThermal.Internal.Of(_inputs.Internal),
        UsualThermal.Initial.Of(_inputs.Initial),
    ];

    private Note? LocalNote() => _inputs.Local is null ? null : new("thermal.local-temperatures", AirTemperatureRule.Source[Edition], Phrase.Of(
        $"Tmin and Tmax come from site statistics, which must be documented. The code gives {CodeExtremes.Min} °C and {CodeExtremes.Max} °C.",
        $"Tmin e Tmax derivano da indagini statistiche locali, che vanno documentate. La norma fornisce {CodeExtremes.Min} °C e {CodeExtremes.Max} °C."));

    private Note? PhaseNote() => Limit.AtLeast(_inputs.AllowedYears, ConstructionPhase.StandardReturnPeriod) ? null : new(
        "thermal.construction-phase", AirTemperatureRule.Source[Edition], Phrase.Of(
            $"This phase allows a return period of {_inputs.AllowedYears} years, but the code gives no formula for it: the temperatures are not reduced.",
            $"Questa fase ammette un periodo di ritorno di {_inputs.AllowedYears} anni, ma la norma non dà una formula: le temperature non sono ridotte."));

    private sealed record Inputs(ThermalZone Zone, Region? Region, double Altitude, Edition Edition)
    {
        public (double Min, double Max)? Local { get; init; }

        public double Internal { get; init; } = UsualInternal;

        public double Initial { get; init; } = ThermalRules.InitialTemperature;

        public double AllowedYears { get; init; } = ConstructionPhase.StandardReturnPeriod;

        public IReadOnlyList<Note> Notes { get; init; } = Lists.NoNotes;

        public Func<Calculation>? Origin { get; init; }
    }
}
