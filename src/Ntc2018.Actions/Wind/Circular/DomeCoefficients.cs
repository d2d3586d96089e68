namespace Ntc2018.Actions;

/// <summary>cpe over a spherical dome: constant on each arc across the wind, and linear along the surface between three given values.</summary>
[TypeFormatterSource]
public sealed class DomeCoefficients : IExplainable
{
    internal static readonly Citation Source = Citation.Circolare("§C3.3.8.4");

    private static readonly Phrase AlongTheSurface = new(
        "Measure it along the surface from the windward edge.", "Misurare lungo la superficie a partire dal bordo sopravento.");

    private readonly Piecewise _line;

    internal DomeCoefficients(double windward, double crown, double leeward) => _line = new((0, windward), (0.5, crown), (1, leeward));

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; } = Lists.NoNotes.With(new Note("wind.dome-coefficients", Source[Edition.Ntc2018], new(
        "The three coefficients are the engineer's reading of Fig. C3.3.27, for the dome's f/d and h/d.",
        "I tre coefficienti sono letti dal progettista in Fig. C3.3.27, per i rapporti f/d e h/d della cupola.")));

    /// <summary>cpe (coefficiente di pressione esterna), positive towards the surface.</summary>
    /// <param name="arcFraction">Along the surface: 0 at the windward edge, 0.5 at the crown and 1 at the leeward edge.</param>
    /// <exception cref="ArgumentOutOfRangeException">The fraction is outside 0 to 1.</exception>
    public double At(double arcFraction) =>
        _line.At(Check.Within(arcFraction, 0, 1, Measure.None, null, AlongTheSurface));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Coefficients of the dome", "Coefficienti della cupola"), Edition.Ntc2018);
        sheet.Add("c_pe,A", new("At the windward edge", "Al bordo sopravento"), At(0), Measure.None);
        sheet.Add("c_pe,B", new("At the crown", "In sommità"), At(0.5), Measure.None);
        sheet.Add("c_pe,C", new("At the leeward edge", "Al bordo sottovento"), At(1), Measure.None);
        return sheet.Finish(Notes);
    }

    /// <summary>The three coefficients.</summary>
    public override string ToString() => Phrase.Of($"cpe,A = {At(0)}, cpe,B = {At(0.5)}, cpe,C = {At(1)}").English;
}
