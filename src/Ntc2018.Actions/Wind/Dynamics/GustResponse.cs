namespace Ntc2018.Actions;

/// <summary>The response of the first along-wind mode to the gusts of one mean velocity, by EN 1991-1-4 Annex B. Values are in SI.</summary>
internal sealed class GustResponse
{
    /// <summary>The time over which the mean velocity is taken, in seconds.</summary>
    private const double Averaging = 600;
    private const double LeastCrossing = 0.08, LeastPeak = 3;

    /// <summary>Below this the admittance loses its digits, and its series is used.</summary>
    private const double SmallSize = 1e-4;

    private readonly DynamicStructure _structure;
    private readonly double _reducedFrequency, _spectrum, _overHeight, _overWidth;

    /// <summary>The response with the turbulence of a point, and a mean velocity that may be of another return period.</summary>
    public GustResponse(DynamicStructure structure, WindPoint point, double velocity)
    {
        _structure = structure;
        (double n, double scale) = (structure.Frequency, Turbulence.Scale(point));
        AerodynamicDecrement = structure.Drag is { } drag ? drag.Coefficient * WindSite.AirDensity * structure.LoadedWidth * velocity / (2 * n * drag.Mass) : 0;
        Background = 1 / (1 + (0.9 * Math.Pow((structure.Width + structure.Height) / scale, 0.63)));
        _reducedFrequency = n * scale / velocity;
        _spectrum = 6.8 * _reducedFrequency / Math.Pow(1 + (10.2 * _reducedFrequency), 5.0 / 3);
        (_overHeight, _overWidth) = (4.6 * structure.Height * n / velocity, 4.6 * structure.Width * n / velocity);
        Resonance = Math.PI * Math.PI / (2 * Decrement) * _spectrum * Admittance(_overHeight) * Admittance(_overWidth);
    }

    /// <summary>δa.</summary>
    public double AerodynamicDecrement { get; }

    /// <summary>δ = δs + δa.</summary>
    public double Decrement => _structure.Decrement + AerodynamicDecrement;

    /// <summary>B².</summary>
    public double Background { get; }

    /// <summary>R².</summary>
    public double Resonance { get; }

    /// <summary>ν, the up-crossing frequency.</summary>
    public double Crossing => Math.Max(_structure.Frequency * Math.Sqrt(Resonance / (Background + Resonance)), LeastCrossing);

    /// <summary>kp of a motion that crosses its mean at a frequency.</summary>
    public static double PeakFactor(double crossing)
    {
        double s = Math.Sqrt(2 * Math.Log(Averaging * Math.Max(crossing, LeastCrossing)));
        return Math.Max(s + (0.6 / s), LeastPeak);
    }

    public static CalculationStep ExplainPeakFactor(Worksheet sheet, CalculationStep crossing)
    {
        object frequency = Limit.Below(crossing.SI, LeastCrossing) ? LeastCrossing : crossing;
        FormattableString s = $"√(2 · ln({Averaging} · {frequency}))";
        return sheet.Add("k_p", new("Peak factor", "Fattore di picco"), PeakFactor(crossing.SI), Measure.None, Rule("(B.4)"),
            $"max({s} + 0.6 / {s}; {LeastPeak})");
    }

    /// <summary>Writes R², from the damping on.</summary>
    public CalculationStep ExplainResonance(Worksheet sheet, DynamicStructureSteps structure, CalculationStep rho, CalculationStep vm, CalculationStep scale)
    {
        (CalculationStep n, CalculationStep decrement) = (structure.Frequency, structure.Decrement);
        if (structure.Drag is { } drag)
        {
            var air = sheet.Add("δ_a", new("Aerodynamic logarithmic decrement", "Decremento logaritmico aerodinamico"), AerodynamicDecrement, Measure.None,
                WindEurocode.Cite("§F.5 (F.18)"), $"{drag.Coefficient} · {rho} · {structure.LoadedWidth} · {vm} / (2 · {n} · {drag.Mass})");
            decrement = sheet.Add("δ", new("Total logarithmic decrement", "Decremento logaritmico totale"), Decrement, Measure.None,
                WindEurocode.Cite("§F.5 (F.15)"), $"{decrement} + {air}");
        }

        var f = sheet.Add("f_L", new("Reduced frequency", "Frequenza ridotta"), _reducedFrequency, Measure.None, WindEurocode.Cite("§B.1"),
            $"{n} · {scale} / {vm}");
        var spectrum = sheet.Add("S_L", new("Spectral density", "Densità spettrale"), _spectrum, Measure.None, WindEurocode.Cite("§B.1 (B.2)"),
            $"6.8 · {f} / (1 + 10.2 · {f})^(5 / 3)");
        var rh = Size("h", new("height", "altezza"), structure.Height, _overHeight, Rule("(B.7)"));
        var rb = Size("b", new("width", "larghezza"), structure.Width, _overWidth, Rule("(B.8)"));
        return sheet.Add("R^2", new("Resonance factor", "Fattore di risposta risonante"), Resonance, Measure.None, Rule("(B.6)"),
            $"π^2 / (2 · {decrement}) · {spectrum} · {rh} · {rb}");

        CalculationStep Size(string subscript, Phrase side, CalculationStep size, double reduced, Citation rule)
        {
            var eta = sheet.Add("η_" + subscript, Phrase.Of($"Reduced {side}", $"Valore ridotto della dimensione in {side}"), reduced, Measure.None, rule,
                $"4.6 · {size} · {n} / {vm}");
            FormattableString series = $"1 − 2 · {eta} / 3", whole = $"1 / {eta} − (1 − exp(−2 · {eta})) / (2 · {eta}^2)";
            return sheet.Add("R_" + subscript, Phrase.Of($"Admittance over the {side}", $"Ammettenza aerodinamica in {side}"), Admittance(reduced),
                Measure.None, rule, reduced < SmallSize ? series : whole);
        }
    }

    /// <summary>Writes B².</summary>
    public CalculationStep ExplainBackground(Worksheet sheet, DynamicStructureSteps structure, CalculationStep scale) => sheet.Add(
        "B^2", new("Background factor", "Fattore di risposta quasi statica"), Background, Measure.None, Rule("(B.3)"),
        $"1 / (1 + 0.9 · (({structure.Width} + {structure.Height}) / {scale})^0.63)");

    /// <summary>Writes ν.</summary>
    public CalculationStep ExplainCrossing(Worksheet sheet, CalculationStep frequency, CalculationStep background, CalculationStep resonance) => sheet.Add(
        "ν_0", new("Up-crossing frequency", "Frequenza attesa"), Crossing, Measure.Hertz, Rule("(B.5)"),
        $"max({frequency} · √({resonance} / ({background} + {resonance})); {LeastCrossing})");

    private static Citation Rule(string formula) => WindEurocode.Cite("§B.2 " + formula);

    private static double Admittance(double eta) => eta < SmallSize ? 1 - (2 * eta / 3) : (1 / eta) - ((1 - Math.Exp(-2 * eta)) / (2 * eta * eta));
}
