namespace Ntc2018.Actions;

/// <summary>An argument of a table of coefficients, kept for the explanation.</summary>
internal sealed record CoefficientInput(string Symbol, Phrase Description, double Value, Measure Unit, Citation? Source = null)
{
    private static readonly Citation AreaRule = Citation.Circolare("§C3.3.8 [C3.3.3]");

    public CalculationStep AddTo(Worksheet sheet) => sheet.Add(Symbol, Description, Value, Unit, Source);

    public static CoefficientInput Pitch(double degrees) => new("α", new("Pitch", "Inclinazione"), degrees, Measure.Degrees);

    public static CoefficientInput Slenderness(double ratio) => new("h/d", new("Height over depth", "Rapporto tra altezza e profondità"), ratio, Measure.None);

    public static CoefficientInput Span(int span) => new("n", new("Span, counted from windward", "Tratto, contato da sopravento"), span, Measure.None);

    public static CoefficientInput LoadedArea(Area loadedArea) =>
        new("A", new("Loaded area", "Area di incidenza"), Check.Positive(loadedArea.SquareMeters, Measure.SquareMeters), Measure.SquareMeters, AreaRule);
}
