namespace Ntc2018.Actions;

/// <summary>The temperatures of a <see cref="ThermalMember"/> in one season.</summary>
[TypeFormatterSource]
public sealed class ThermalSeason : IExplainable
{
    private readonly ThermalMember _member;
    private readonly Phrase _name;
    private readonly double _air;
    private readonly Func<ThermalMemberSteps, FormattableString> _airFormula;
    private readonly double _external;
    private readonly double _internal;

    internal ThermalSeason(ThermalMember member, Phrase name, double air, Func<ThermalMemberSteps, FormattableString> airFormula)
    {
        (_member, _name, _air, _airFormula) = (member, name, air, airFormula);
        double room = member.Site.InternalAirTemperature.DegreesCelsius;
        (_external, _internal) = member.Wall is { } wall
            ? (air - ((air - room) * wall.Outside / wall.Total), room + ((air - room) * wall.Inside / wall.Total))
            : (air, room);
    }

    /// <summary>Tsup,est (temperatura della superficie esterna) of the member itself, under any outer layers.</summary>
    public Temperature ExternalSurfaceTemperature => Temperature.FromDegreesCelsius(_external);

    /// <summary>Tsup,int (temperatura della superficie interna) of the member itself.</summary>
    public Temperature InternalSurfaceTemperature => Temperature.FromDegreesCelsius(_internal);

    /// <summary>T (temperatura media attuale), the mean of the two surfaces.</summary>
    public Temperature MeanTemperature => Temperature.FromDegreesCelsius((_external + _internal) / 2);

    /// <summary>ΔTu = T − T0 (componente uniforme).</summary>
    public TemperatureDelta UniformChange =>
        TemperatureDelta.FromDegreesCelsius(MeanTemperature.DegreesCelsius - _member.Site.InitialTemperature.DegreesCelsius);

    /// <summary>ΔTM (componente lineare): the external surface minus the internal one.</summary>
    public TemperatureDelta LinearDifference => TemperatureDelta.FromDegreesCelsius(_external - _internal);

    /// <summary>ΔTM over the member's thickness (gradiente termico); positive when the outside is warmer.</summary>
    public TemperatureGradient Gradient => TemperatureGradient.FromKelvinsPerMeter(LinearDifference.DegreesCelsius / _member.Thickness.Meters);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => _member.Notes;

    /// <inheritdoc/>
    public Calculation Explain()
    {
        Citation rule = ThermalRules.Distribution;
        ThermalMemberSteps member = _member.Steps();
        var sheet = new Worksheet(Phrase.Of($"{_name}: temperatures of the member", $"{_name}: temperature dell'elemento"), _member.Edition)
            .After(member.Calculation);
        var air = sheet.Add("T_est", new("External temperature", "Temperatura esterna"), _air, Measure.Celsius, rule, _airFormula(member));
        var room = member.Site.Internal;
        var outer = sheet.Add("T_sup,est", new("Temperature of the external surface", "Temperatura della superficie esterna"), _external,
            Measure.Celsius, null, Surface(air, "−", member.Wall?.Outside));
        var inner = sheet.Add("T_sup,int", new("Temperature of the internal surface", "Temperatura della superficie interna"), _internal,
            Measure.Celsius, null, Surface(room, "+", member.Wall?.Inside));
        var mean = sheet.Add("T", ThermalRules.MeanName, MeanTemperature.DegreesCelsius, Measure.Celsius, rule, $"({outer} + {inner}) / 2");
        sheet.Add("ΔT_u", ThermalRules.UniformName, UniformChange.DegreesCelsius, Measure.Celsius, rule, $"{mean} − {member.Site.Initial}");
        var linear = sheet.Add("ΔT_M", new("Linear component", "Componente lineare"), LinearDifference.DegreesCelsius, Measure.Celsius,
            null, $"{outer} − {inner}");
        sheet.Add("g", new("Gradient", "Gradiente termico"), Gradient.KelvinsPerMeter, ThermalRules.CelsiusPerMeter, null,
            $"{linear} / {member.Thickness}");
        return sheet.Finish(Notes);

        FormattableString Surface(CalculationStep nearAir, string sign, CalculationStep? resistance)
        {
            if (member.Wall is null)
                return $"{nearAir}";
            return $"{nearAir} {sign} ({air} − {room}) · {resistance} / {member.Wall.Total}";
        }
    }

    /// <summary>The season and its two components.</summary>
    public override string ToString() =>
        $"{_name}: ΔTu = {Measure.Celsius.Show(UniformChange.DegreesCelsius)}, ΔTM = {Measure.Celsius.Show(LinearDifference.DegreesCelsius)}";
}
