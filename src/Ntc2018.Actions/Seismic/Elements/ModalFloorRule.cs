namespace Ntc2018.Actions;

/// <summary>The general floor spectrum, [C7.2.1] to [C7.2.4]. With no exponent β, each ordinate takes the worse end of its range.</summary>
internal sealed record ModalFloorRule(ResponseSpectrum Spectrum, ModesFloorRule.Mode[] Modes, SpectrumDamping ElementDamping, double? Exponent)
    : ModesFloorRule(Spectrum, Modes, ElementDamping)
{
    public const double LeastExponent = 0.4, GreatestExponent = 0.5;

    public static readonly Citation Amplification = Citation.Circolare("§C7.2.3 [C7.2.4]");

    private static readonly Citation Rule = Citation.Circolare("§C7.2.3 [C7.2.1] [C7.2.3]");

    public override Phrase Title => new("Floor spectrum, general modal form", "Spettro di piano, formulazione generale");

    public override Citation Source => Rule;

    public override IReadOnlyList<Note> Notes => Spectrum.Notes.With(Periods.IsRange ? null : new Note(
        "seismic.floor-spectrum-one-period", Rule[Ground.Edition], new(
            "The peaks are narrow and the periods of the building uncertain: the Circolare asks for a range of them, which was not given.",
            "I picchi sono stretti e i periodi dell'edificio incerti: la Circolare chiede di variarli in un intervallo, che non è stato indicato.")));

    protected override double[] Bends => [Math.Sqrt(1 - (2 * ElementDamping.Fraction * ElementDamping.Fraction))];

    public override OrdinateSteps Explain(Worksheet sheet)
    {
        var spectrum = new SpectrumSteps(Spectrum);
        Periods.Explain(sheet.After(spectrum.Calculation));
        var xi = sheet.Add("ξ_a", DampingName, ElementDamping.Fraction, Measure.Percent);
        return (ordinate, ta) =>
        {
            double scale = WorstScale(ta.SI), exponent = ExponentAt(ta.SI, scale);
            Phrase name = Exponent is null
                ? new("Exponent, the worse of 0.4 and 0.5", "Esponente, il più sfavorevole tra 0,4 e 0,5")
                : new("Exponent", "Esponente");
            var beta = ordinate.Add("β", name, exponent, Measure.None, Amplification);
            FormattableString combined = ExplainModes(ordinate, spectrum, scale, (mode, steps) =>
            {
                var r = ordinate.Add("R_k" + steps.Suffix, new("Amplification of the element", "Fattore di amplificazione dell'elemento"),
                    R(ta.SI / steps.Period.SI, exponent), Measure.None, Amplification,
                    $"((2 · {xi} / 100 · {ta} / {steps.Period})^2 + (1 − ({ta} / {steps.Period})^2)^2)^(−{beta})");
                return ordinate.Add("S_a" + steps.Suffix, new("Acceleration from the mode", "Accelerazione dovuta al modo"),
                    Response(mode, ta.SI, scale, exponent), Measure.Gravity, Rule, $"{steps.AtFloor} · {r}");
            });
            return ordinate.Add("S_a", OrdinateName, At(ta.SI, scale), Measure.Gravity, Rule, combined);
        };
    }

    protected override double At(double elementPeriod, double scale) => Exponent is { } given
        ? At(elementPeriod, scale, given)
        : Math.Max(At(elementPeriod, scale, LeastExponent), At(elementPeriod, scale, GreatestExponent));

    // The sum of the squares is convex in β, so it is greatest at an end.
    private double ExponentAt(double ta, double scale) =>
        Exponent ?? (At(ta, scale, LeastExponent) > At(ta, scale, GreatestExponent) ? LeastExponent : GreatestExponent);

    private double At(double ta, double scale, double exponent) => Combined(mode => Response(mode, ta, scale, exponent));

    private double Response(Mode mode, double ta, double scale, double exponent) =>
        mode.Share * Spectrum.Shape.At(scale * mode.Period) * R(ta / (scale * mode.Period), exponent);

    private double R(double ratio, double exponent)
    {
        (double damped, double detuned) = (2 * ElementDamping.Fraction * ratio, 1 - (ratio * ratio));
        return Math.Pow((damped * damped) + (detuned * detuned), -exponent);
    }
}
