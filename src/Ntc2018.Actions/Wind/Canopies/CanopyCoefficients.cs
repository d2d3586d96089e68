namespace Ntc2018.Actions;

/// <summary>The net force coefficients of a canopy (tettoia), positive downwards. Both signs must be checked.</summary>
[TypeFormatterSource]
public sealed class CanopyCoefficients : IExplainable
{
    private readonly Phrase _title;
    private readonly Action<Worksheet> _steps;

    internal CanopyCoefficients(Phrase title, Edition edition, double positive, double negative, double? leeward, Action<Worksheet> steps) =>
        (_title, Edition, Positive, Negative, Leeward, _steps) = (title, edition, positive, negative, leeward, steps);

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>cF for the force that pushes the canopy down.</summary>
    public double Positive { get; }

    /// <summary>cF for uplift; less than zero.</summary>
    public double Negative { get; }

    /// <summary>For a 2008 duopitch canopy, the coefficient of the leeward slope; the other two are then for the windward one. Otherwise null.</summary>
    public double? Leeward { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; internal init; } = Lists.NoNotes;

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(_title, Edition);
        _steps(sheet);
        return sheet.Finish(Notes);
    }

    /// <summary>The coefficients.</summary>
    public override string ToString() =>
        Phrase.Of($"cF = +{Positive} or {Negative}").English + (Leeward is { } value ? $", leeward slope {Numbers.Format(value)}" : "");
}
