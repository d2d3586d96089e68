namespace Ntc2018.Actions;

/// <summary>The overall coefficient of a beam, tower, cylinder or sphere. <see cref="WindExposure.ForceOn"/> turns it into a force.</summary>
[TypeFormatterSource]
public sealed class BodyCoefficient : IExplainable
{
    internal static readonly Phrase Name = new("Overall coefficient", "Coefficiente aerodinamico complessivo");

    private readonly Phrase _title;
    private readonly Action<Worksheet> _steps;

    /// <summary>The last of the steps is the coefficient.</summary>
    internal BodyCoefficient(Phrase title, Edition edition, double value, Action<Worksheet> steps) =>
        (_title, Edition, Value, _steps) = (title, edition, value, steps);

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>cp (coefficiente di pressione, or di forma in 2008), for the force along the wind.</summary>
    public double Value { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; internal init; } = Lists.NoNotes;

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(_title, Edition);
        _steps(sheet);
        return sheet.Finish(Notes);
    }

    /// <summary>The body and its coefficient.</summary>
    public override string ToString() => $"{_title}: cp = {Numbers.Format(Value)}";
}
