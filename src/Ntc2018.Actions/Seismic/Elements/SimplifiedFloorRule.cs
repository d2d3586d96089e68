namespace Ntc2018.Actions;

/// <summary>The simplified floor spectrum for any construction, [C7.2.5] to [C7.2.10].</summary>
internal sealed record SimplifiedFloorRule(ResponseSpectrum Spectrum, ModesFloorRule.Mode[] Modes, SpectrumDamping ElementDamping)
    : ModesFloorRule(Spectrum, Modes, ElementDamping)
{
    /// <summary>The plateau runs from a·Tk to b·Tk.</summary>
    private const double A = 0.8, B = 1.1;

    private static readonly Citation Rule = Citation.Circolare("§C7.2.3 [C7.2.5]");
    private static readonly Citation Branches = Citation.Circolare("§C7.2.3 [C7.2.6]");
    private static readonly Citation Floor = Citation.Circolare("§C7.2.3 [C7.2.7]");
    private static readonly Citation FirstMode = Citation.Circolare("§C7.2.3 [C7.2.10]");

    public override Phrase Title => new("Floor spectrum, simplified form", "Spettro di piano, formulazione semplificata");

    public override Citation Source => Rule;

    public override IReadOnlyList<Note> Notes => Spectrum.Notes.With(ElementDamping.NoteFor(Ground.Edition));

    protected override double[] Bends => [A, 1, B];

    /// <summary>n, where the one mode is the linear one of [C7.2.10].</summary>
    private int? Storeys { get; init; }

    private double BuildingDamping => Spectrum.EffectiveDamping.Fraction;

    // The text declares ξk in percent, which here would turn the peak into a trough.
    private double Amplification => 1.1 / Math.Sqrt(BuildingDamping) * ElementDamping.Eta;

    /// <summary>One mode, linear in height, of a building whose mass is about uniform.</summary>
    public static SimplifiedFloorRule OfFirstMode(ResponseSpectrum spectrum, ElementPlace place, double period, int storeys, SpectrumDamping damping) =>
        new(spectrum, [new(period, 3.0 * storeys / ((2.0 * storeys) + 1), place.Ratio)], damping) { Place = place, Storeys = storeys };

    public override OrdinateSteps Explain(Worksheet sheet)
    {
        var spectrum = new SpectrumSteps(Spectrum);
        Periods.Explain(sheet.After(spectrum.Calculation));
        ExplainFirstMode(sheet);
        CalculationStep xi = spectrum.Damping!, eta = ElementDamping.Explain(sheet, "_a", DampingName).Eta;
        var peak = sheet.Add("A", new("Amplification at resonance", "Amplificazione in risonanza"), Amplification, Measure.None, Branches,
            $"1.1 · ({xi} / 100)^-0.5 · {eta}");
        return (ordinate, ta) =>
        {
            double scale = WorstScale(ta.SI);
            FormattableString combined = ExplainModes(ordinate, spectrum, scale, (mode, steps) =>
            {
                var az = ordinate.Add("a_z" + steps.Suffix, new("Peak acceleration of the floor", "Accelerazione massima di piano"),
                    FloorAcceleration(mode, scale), Measure.Gravity, Floor, $"{steps.AtFloor} · √(1 + 0.0004 · {xi}^2)");
                return ordinate.Add("S_eZ" + steps.Suffix, new("Acceleration from the mode", "Accelerazione dovuta al modo"),
                    Response(mode, ta.SI, scale), Measure.Gravity, Branches, Branch(peak, az, ta, steps.Period));
            });
            if (IsBeyondBuilding(ta.SI, scale))
            {
                var name = new Phrase("Elastic spectrum at the element's period and damping", "Spettro elastico per periodo e smorzamento dell'elemento");
                var ground = ordinate.Add("S_e,a", name, OnGround.At(ta.SI), Measure.Gravity, Rule);
                combined = $"max({combined}; {ground})";
            }

            return ordinate.Add("S_a", OrdinateName, At(ta.SI, scale), Measure.Gravity, Rule, combined);
        };
    }

    protected override double At(double elementPeriod, double scale) => Math.Max(
        Combined(mode => Response(mode, elementPeriod, scale)), IsBeyondBuilding(elementPeriod, scale) ? OnGround.At(elementPeriod) : 0);

    private static FormattableString Branch(CalculationStep peak, CalculationStep az, CalculationStep ta, CalculationStep tk) => new Bands<FormattableString>()
        .Below(A, $"{peak} · {az} / (1 + ({peak} − 1) · abs(1 − {ta} / ({A} · {tk}))^1.6)")
        .UpTo(B, $"{peak} · {az}")
        .Beyond($"{peak} · {az} / (1 + ({peak} − 1) · abs({ta} / ({B} · {tk}) − 1)^1.2)")
        .At(ta.SI / tk.SI);

    private bool IsBeyondBuilding(double ta, double scale) => Limit.Above(ta, scale * Periods.Nominal);

    private double FloorAcceleration(Mode mode, double scale)
    {
        double percent = 100 * BuildingDamping;
        return Spectrum.Shape.At(scale * mode.Period) * mode.Share * Math.Sqrt(1 + (0.0004 * percent * percent));
    }

    private double Response(Mode mode, double ta, double scale)
    {
        double ratio = ta / (scale * mode.Period);
        double offPlateau = ratio < A ? Math.Pow(1 - (ratio / A), 1.6) : ratio < B ? 0 : Math.Pow((ratio / B) - 1, 1.2);
        return Amplification * FloorAcceleration(mode, scale) / (1 + ((Amplification - 1) * offPlateau));
    }

    private void ExplainFirstMode(Worksheet sheet)
    {
        if (Storeys is not { } storeys)
            return;
        FormattableString height = Place!.Explain(sheet);
        var n = sheet.Add("n", new("Storeys", "Numero di piani"), storeys, Measure.None);
        sheet.Add("γ_1", new("Participation factor of a linear first mode", "Coefficiente di partecipazione del primo modo, lineare"),
            Modes[0].Participation, Measure.None, FirstMode, $"3 · {n} / (2 · {n} + 1)");
        sheet.Add("ψ_1", new("Its shape at the element", "Sua forma alla quota dell'elemento"), Modes[0].Shape, Measure.None, FirstMode, height);
    }
}
