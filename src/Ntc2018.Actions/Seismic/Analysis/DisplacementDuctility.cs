namespace Ntc2018.Actions;

/// <summary>μd (fattore di duttilità in spostamento), which turns the displacements of a linear analysis at SLV into the real ones.</summary>
[TypeFormatterSource]
public sealed class DisplacementDuctility : IExplainable
{
    private static readonly Citation Rule = Citation.Decree("§7.3.3.3 [7.3.9]", in2008: "§7.3.3.3");

    private readonly ResponseSpectrum _spectrum;
    private readonly double _period;

    internal DisplacementDuctility(ResponseSpectrum spectrum, Duration period)
    {
        _spectrum = Seismic.CheckHorizontal(spectrum);
        _period = Check.Positive(period.Seconds, Measure.Seconds);
        if (spectrum.BehaviourFactor is not { } q || spectrum.Ground.Site.Hazard.LimitState is not (null or SeismicLimitState.LifeSafety))
        {
            Clause clause = Rule[spectrum.Edition];
            throw Check.Invalid("not-design-spectrum", nameof(spectrum), Phrase.Of(
                $"spectrum is not a design spectrum at SLV ({clause}). Give the one that the analysis used, from Design.",
                $"spectrum non è uno spettro di progetto allo SLV ({clause}). Indicare quello usato nell'analisi, ottenuto con Design."), clause);
        }

        Factor = Math.Min(1 + ((q - 1) * Math.Max(spectrum.Shape.TC / _period, 1)), (5 * q) - 4);
    }

    /// <summary>μd: q from TC on, more at shorter periods, and at most 5·q − 4.</summary>
    public double Factor { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => _spectrum.Notes;

    /// <summary>dE = μd·dEe, the displacement at SLV. NTC 2018 allows 1.25 times as much to be taken for SLC.</summary>
    /// <param name="elasticDisplacement">dEe, from the linear analysis.</param>
    /// <exception cref="ArgumentOutOfRangeException">The displacement is not finite.</exception>
    public Length DisplacementFor(Length elasticDisplacement) =>
        Length.FromMeters(Factor * Check.Finite(elasticDisplacement.Meters, Measure.Meters));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var name = new Phrase("Displacement ductility factor", "Fattore di duttilità in spostamento");
        var spectrum = new SpectrumSteps(_spectrum);
        var sheet = new Worksheet(name, _spectrum.Edition).After(spectrum.Calculation);
        (var t1, var q) = (sheet.Add("T_1", FundamentalPeriod.Name, _period, Measure.Seconds), spectrum.Scale);
        sheet.Add("μ_d", name, Factor, Measure.None, Rule, $"min(1 + ({q} − 1) · max({spectrum.Corners.TC} / {t1}; 1); 5 · {q} − 4)");
        return sheet.Finish(Notes);
    }

    /// <summary>μd.</summary>
    public override string ToString() => $"μd = {Numbers.Format(Factor)}";
}
