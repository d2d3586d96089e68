namespace Ntc2018.Actions;

/// <summary>The explanation of a response spectrum, the steps that later formulas use, and the way to an ordinate.</summary>
internal sealed class SpectrumSteps
{
    private static readonly Citation Branches = Citation.Decree("§3.2.3.2.1 [3.2.2]", in2008: "§3.2.3.2.1");

    private readonly ResponseSpectrum _spectrum;
    private readonly CalculationStep _start;
    private readonly CalculationStep _plateau;
    private readonly CalculationStep? _floor;

    public SpectrumSteps(ResponseSpectrum spectrum)
    {
        (_spectrum, Ground) = (spectrum, spectrum.Ground.Steps());
        var sheet = new Worksheet(spectrum.Title, spectrum.Edition).After(Ground.Calculation);
        (CalculationStep ag, SpectrumShape shape, string symbol) = (Ground.Hazard.Ag, spectrum.Shape, spectrum.Symbol);
        FormattableString start = $"{ag} · {Ground.S}", peak = $"{start} · {Ground.Fo}";
        Corners = Ground.Corners;
        if (spectrum.IsVertical)
        {
            (var fv, Corners) = VerticalSpectrumRule.Explain(sheet, spectrum.Ground.Site.Hazard, Ground.Hazard);
            peak = $"{ag} · {Ground.ST} · {fv}";
            start = $"{peak} / {Ground.Hazard.Fo}";
        }

        if (spectrum.Derivation is not null)
            sheet.After(spectrum.Derivation.Explain());
        if (spectrum.Reduction is { } q)
            Scale = sheet.Add("q", DesignSpectrumRule.FactorName(spectrum.Edition), q, Measure.None);
        else
            (Damping, Scale) = spectrum.EffectiveDamping.Explain(sheet);

        Phrase plateau = shape.Tabulated is null
            ? new("Ordinate of the constant-acceleration branch", "Ordinata del tratto ad accelerazione costante")
            : new("Greatest ordinate of the study, scaled", "Ordinata massima dell'analisi, scalata");
        _start = sheet.Add(symbol + ",0", new("Ordinate at T = 0", "Ordinata per T = 0"), shape.Start, Measure.Gravity, Source, start);
        _plateau = sheet.Add(symbol + ",B", plateau, shape.Plateau, Measure.Gravity, Source, Scaled(peak));
        _floor = !spectrum.HasFloor ? null : sheet.Add(
            symbol + ",min", new("Least ordinate", "Ordinata minima"), shape.Floor, Measure.Gravity, Source, $"{DesignSpectrumRule.FloorShare} · {ag}");
        sheet.Table(SpectrumPeriods.Caption, Source, [SpectrumPeriods.Column, new(SpectrumPeriods.AccelerationName, symbol, Measure.Gravity)],
            spectrum.Periods(SpectrumPeriods.PrintedStep).Select(t => new object[] { t, shape.At(t) }));
        Calculation = sheet.Finish(spectrum.Notes);
    }

    public Calculation Calculation { get; }

    public GroundSteps Ground { get; }

    public CornerSteps Corners { get; }

    /// <summary>q where it takes the place of η, otherwise η.</summary>
    public CalculationStep Scale { get; }

    /// <summary>ξ; null where q takes the place of η.</summary>
    public CalculationStep? Damping { get; }

    private Citation Source => _spectrum.HasFloor ? DesignSpectrumRule.Reduced
        : _spectrum.BehaviourFactor is not null ? DesignSpectrumRule.Unreduced
        : _spectrum.IsVertical ? VerticalSpectrumRule.Branches : Branches;

    /// <summary>Adds the ordinate at a period. The suffix, such as ",2", tells several ordinates apart.</summary>
    public CalculationStep Ordinate(Worksheet sheet, CalculationStep period, string suffix = "")
    {
        SpectrumShape shape = _spectrum.Shape;
        FormattableString formula = shape.Tabulated is null ? shape.FormulaAt(period, _start, _plateau, Corners) : OfStudy(sheet, period, suffix);
        if (shape.Least is { } least)
        {
            var rock = sheet.Add("S_A" + suffix, new("70% of the ordinate on ground A", "70% dell'ordinata per sottosuolo A"), least.At(period.SI),
                Measure.Gravity, SiteResponse.Bound, least.FormulaAt(period));
            formula = $"max({formula}; {rock})";
        }

        if (_floor is not null)
            formula = $"max({formula}; {_floor})";
        return sheet.Add(
            _spectrum.Symbol + suffix, new("Spectral acceleration", "Accelerazione spettrale"), shape.At(period.SI), Measure.Gravity, Source, formula);
    }

    private FormattableString OfStudy(Worksheet sheet, CalculationStep period, string suffix)
    {
        TabulatedSpectrum study = _spectrum.Ground.Study!.Ordinates!;
        var given = sheet.Add("S_e,s" + suffix, new("Ordinate of the study", "Ordinata dell'analisi di sito"), study.At(period.SI), Measure.Gravity,
            formula: study.FormulaAt(period));
        if (period.SI >= Corners.TB.SI)
            return Scaled($"{given}");
        FormattableString rest = $"{_start} · (1 − {period} / {Corners.TB})";
        return $"{rest} + {Scaled($"({given} − {rest})")}";
    }

    private FormattableString Scaled(FormattableString value) => $"{value} {(Damping is null ? "/" : "·")} {Scale}";
}
