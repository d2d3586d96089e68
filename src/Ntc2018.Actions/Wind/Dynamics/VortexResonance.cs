namespace Ntc2018.Actions;

/// <summary>The check of one cross-wind mode against vortex shedding, §C3.3.11. The code gives no amplitudes or equivalent forces.</summary>
[TypeFormatterSource]
public sealed class VortexResonance : IExplainable
{
    /// <summary>The check takes the wind of this many design return periods.</summary>
    private const double Periods = 10;

    private static readonly Citation Source = Citation.Circolare("§C3.3.11");
    private static readonly Citation Critical = Citation.Circolare("§C3.3.11 [C3.3.10]");
    private static readonly Citation Reached = Citation.Circolare("§C3.3.11 [C3.3.11]");
    private static readonly Citation Scruton = Citation.Circolare("§C3.3.11 [C3.3.12]");

    // The text assigns neither 5 nor 30, so each goes to the more severe class.
    private static readonly Bands<VortexRisk> Risks =
        new Bands<VortexRisk>().UpTo(5, VortexRisk.Severe).UpTo(30, VortexRisk.Significant).Beyond(VortexRisk.Low);

    private static readonly Phrase[] Verdicts =
    [
        new("The critical velocity is not passed: the mode need not be assessed", "La velocità critica non è superata: il modo non richiede verifica"),
        new("Usually not severe, though a check is suggested", "Fenomeno in genere non gravoso, di cui si suggerisce comunque la verifica"),
        new("Analyse the ultimate limit states and fatigue", "Da analizzare agli stati limite ultimi e a fatica"),
        new("The vibrations may be large and dangerous: use the utmost caution", "Vibrazioni potenzialmente ampie e pericolose: occorre la massima cautela"),
    ];

    private readonly double _frequency, _mass, _damping, _years;

    internal VortexResonance(VortexShedding shedding, Frequency naturalFrequency, LinearDensity mass, Ratio damping)
    {
        Shedding = shedding;
        _frequency = Check.Positive(naturalFrequency.Hertz, Measure.Hertz);
        _mass = Check.Positive(mass.KilogramsPerMeter, UsualWind.KilogramsPerMeter);
        _damping = Check.Positive(damping.DecimalFractions, Measure.None);
        Check.Within(damping.DecimalFractions, 0, 1, Measure.None, Scruton[Edition], new(
            "Give a share of critical damping, such as Ratio.FromPercent(0.5).",
            "Indicare una frazione dello smorzamento critico, come Ratio.FromPercent(0.5)."));
        WindSite site = shedding.Point.Exposure.Site;
        _years = Periods * site.ReturnPeriodYears;
        double b = shedding.Width, critical = _frequency * b / shedding.StrouhalNumber;
        double limit = shedding.Point.MeanVelocity.MetersPerSecond * ReturnCoefficientRule.At(_years) / site.ReturnCoefficient;
        (CriticalVelocity, LimitVelocity) = (Speed.FromMetersPerSecond(critical), Speed.FromMetersPerSecond(limit));
        ScrutonNumber = 4 * Math.PI * _mass * _damping / (WindSite.AirDensity * b * b);
        Risk = Limit.Below(critical, limit) ? Risks.At(ScrutonNumber) : VortexRisk.NoResonance;
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Shedding.Edition;

    /// <summary>The shedding that this check starts from.</summary>
    public VortexShedding Shedding { get; }

    /// <summary>vcr,i = ni·b/St (velocità critica).</summary>
    public Speed CriticalVelocity { get; }

    /// <summary>vm,l: the mean velocity at this height for ten times the design return period.</summary>
    public Speed LimitVelocity { get; }

    /// <summary>Sc = 4π·m·ξ/(ρ·b²) (numero di Scruton).</summary>
    public double ScrutonNumber { get; }

    /// <summary>The verdict, from the two velocities and the Scruton number.</summary>
    public VortexRisk Risk { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Shedding.Notes.With(UsualWind.Frequency.Of(_frequency)).With(UsualWind.DampingRatio.Of(_damping));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        (Calculation shedding, WindPointSteps wind, CalculationStep b, CalculationStep strouhal) = Shedding.Steps();
        WindSiteSteps site = wind.Exposure.Site;
        var sheet = new Worksheet(new("Resonance with the vortices", "Risonanza con il distacco di vortici"), Edition).After(shedding);
        var n = sheet.Add("n_i", new("Frequency of the cross-wind mode", "Frequenza del modo trasversale"), _frequency, Measure.Hertz);
        sheet.Add("v_cr,i", new("Critical velocity", "Velocità critica"), CriticalVelocity.MetersPerSecond, Measure.MetersPerSecond, Critical,
            $"{n} · {b} / {strouhal}");
        var period = sheet.Add("T_R,l", new("Return period of the check", "Periodo di ritorno della verifica"), _years, Measure.Years, Source,
            $"{Periods} · {site.ReturnPeriod}");
        var cr = sheet.Add("c_r,l", new("Return coefficient for that period", "Coefficiente di ritorno per tale periodo"),
            ReturnCoefficientRule.At(period.SI), Measure.None, ReturnCoefficientRule.Source);
        sheet.Add("v_m,l", new("Mean velocity for that period", "Velocità media per tale periodo"), LimitVelocity.MetersPerSecond, Measure.MetersPerSecond,
            Reached, $"{wind.Vm} · {cr} / {site.ReturnCoefficient}");
        var m = sheet.Add("m", new("Mass per unit length", "Massa per unità di lunghezza"), _mass, UsualWind.KilogramsPerMeter);
        var xi = sheet.Add("ξ", new("Structural damping ratio", "Rapporto di smorzamento strutturale"), _damping, Measure.None);
        sheet.Add("Sc", new("Scruton number", "Numero di Scruton"), ScrutonNumber, Measure.None, Scruton, $"4 · π · {m} · {xi} / ({site.Density} · {b}^2)");
        sheet.Choice(new("Verdict", "Esito"), Verdicts[(int)Risk - 1], Source);
        return sheet.Finish(Notes);
    }

    /// <summary>The velocities, the Scruton number and the verdict.</summary>
    public override string ToString() => Phrase.Of(
        $"vcr = {CriticalVelocity.MetersPerSecond} m/s, vm,l = {LimitVelocity.MetersPerSecond} m/s, Sc = {ScrutonNumber}. {Verdicts[(int)Risk - 1]}").English;
}
