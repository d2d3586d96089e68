namespace Ntc2018.Actions;

/// <summary>A nominal fire curve (curva nominale d'incendio) of §3.6.1.5.1. The curves are the same in both editions.</summary>
[TypeFormatterSource]
public sealed class FireCurve
{
    /// <summary>The temperature at ignition, in °C.</summary>
    private const double Ambient = 20;

    private readonly Citation _source;
    private readonly Func<double, double> _celsiusAtMinutes;
    private readonly Func<CalculationStep, FormattableString> _formula;

    private FireCurve(Phrase name, string number, Func<double, double> celsiusAtMinutes, Func<CalculationStep, FormattableString> formula)
    {
        (Name, _celsiusAtMinutes, _formula) = (name, celsiusAtMinutes, formula);
        _source = Citation.Decree($"§3.6.1.5.1 {number}", in2008: "§3.6.1.5.1");
    }

    /// <summary>The standard curve of ISO 834 (curva standard), for mainly cellulosic fuel. It has no upper bound.</summary>
    public static FireCurve Standard { get; } = new(
        new("Standard fire curve", "Curva nominale standard"), "[3.6.2]",
        t => Ambient + (345 * Math.Log10((8 * t) + 1)),
        t => $"{Ambient} + 345 · log10(8 · {t} + 1)");

    /// <summary>The hydrocarbon curve (curva degli idrocarburi), for fuels that release heat as fast. It levels off at 1100 °C.</summary>
    public static FireCurve Hydrocarbon { get; } = LevellingOff(
        new("Hydrocarbon fire curve", "Curva nominale degli idrocarburi"), "[3.6.3]", 1080, (0.325, 0.167), (0.675, 2.5));

    /// <summary>The external curve (curva esterna), for members outside the burning compartment. It levels off at 680 °C.</summary>
    public static FireCurve External { get; } = LevellingOff(
        new("External fire curve", "Curva nominale esterna"), "[3.6.4]", 660, (0.687, 0.32), (0.313, 3.8));

    internal Phrase Name { get; }

    /// <summary>θg, the temperature of the gas (temperatura dei gas caldi).</summary>
    /// <param name="time">From ignition; zero or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative.</exception>
    public Temperature At(Duration time) =>
        Temperature.FromDegreesCelsius(_celsiusAtMinutes(Check.NotNegative(time.Seconds, Measure.Minutes) / 60));

    /// <summary>The steps to <see cref="At"/>.</summary>
    /// <param name="time">From ignition; zero or more.</param>
    /// <param name="edition">The edition to cite.</param>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative or the edition undefined.</exception>
    public Calculation ExplainAt(Duration time, Edition edition = Edition.Ntc2018)
    {
        double celsius = At(time).DegreesCelsius;
        var sheet = new Worksheet(Name, Check.Defined(edition));
        var t = sheet.Add("t", new("Time from ignition", "Tempo dall'innesco"), time.Seconds, Measure.Minutes);
        sheet.Add("θ_g", new("Gas temperature", "Temperatura dei gas caldi"), celsius, Measure.Celsius, _source, _formula(t));
        return sheet.Finish(Lists.NoNotes);
    }

    /// <summary>The name of the curve.</summary>
    public override string ToString() => Name.English;

    private static FireCurve LevellingOff(
        Phrase name, string number, double rise, (double Share, double Rate) slow, (double Share, double Rate) fast) => new(
        name, number,
        t => (rise * (1 - (slow.Share * Math.Exp(-slow.Rate * t)) - (fast.Share * Math.Exp(-fast.Rate * t)))) + Ambient,
        t => $"{rise} · (1 − {slow.Share} · exp(−{slow.Rate} · {t}) − {fast.Share} · exp(−{fast.Rate} · {t})) + {Ambient}");
}
