namespace Ntc2018.Actions;

/// <summary>The overall coefficient of a beam, tower, cylinder or sphere. <see cref="WindExposure.ForceOn"/> turns it into a force.</summary>
[TypeFormatterSource]
public sealed class BodyCoefficient : IExplainable
{
    internal static readonly Phrase Name = new("Overall coefficient", "Coefficiente aerodinamico complessivo");

    private readonly Phrase _title;
    private readonly Func<Worksheet, CalculationStep> _steps;

    /// <summary>The steps return that of the coefficient.</summary>
    internal BodyCoefficient(Phrase title, Edition edition, double value, Func<Worksheet, CalculationStep> steps) =>
        (_title, Edition, Value, _steps) = (title, edition, value, steps);

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>cp (coefficiente di pressione, or di forma in 2008), for the force along the wind.</summary>
    public double Value { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; internal init; } = Lists.NoNotes;

    /// <summary>Where the engineer took the coefficient from; null for one of the code.</summary>
    public string? Source { get; internal init; }

    internal string Symbol { get; init; } = "cp";

    /// <summary>For a coefficient that depends on the wind: that of the same body in another.</summary>
    internal Func<WindPoint, BodyCoefficient>? InWind { get; init; }

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The body and its coefficient.</summary>
    public override string ToString() => $"{_title}: {Symbol} = {Numbers.Format(Value)}";

    internal (Calculation Calculation, CalculationStep Value) Steps()
    {
        var sheet = new Worksheet(_title, Edition);
        CalculationStep value = _steps(sheet);
        return (sheet.Finish(Notes), value);
    }
}
