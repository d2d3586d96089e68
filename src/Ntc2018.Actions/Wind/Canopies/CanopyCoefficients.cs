namespace Ntc2018.Actions;

/// <summary>The net force coefficients of a canopy (tettoia), positive downwards. Both signs must be checked.</summary>
[TypeFormatterSource]
public sealed class CanopyCoefficients : IExplainable
{
    private readonly Phrase _title;
    private readonly Func<Worksheet, CanopySteps> _steps;

    internal CanopyCoefficients(Phrase title, Edition edition, double positive, double negative, double? leeward, Func<Worksheet, CanopySteps> steps) =>
        (_title, Edition, Positive, Negative, Leeward, _steps) = (title, edition, positive, negative, leeward, steps);

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>cF for the force that pushes the canopy down.</summary>
    public double Positive { get; }

    /// <summary>cF for uplift at the given blockage; less than zero. Check φ = 0 too: on a monopitch canopy over 21° it lifts more.</summary>
    public double Negative { get; }

    /// <summary>For a 2008 duopitch canopy, the coefficient of the leeward slope; the other two are then for the windward one. Otherwise null.</summary>
    public double? Leeward { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; internal init; } = Lists.NoNotes;

    /// <summary>φ.</summary>
    internal double Blockage { get; init; }

    /// <summary>cF for uplift at φ = 0, if there is a blockage.</summary>
    internal double? Unblocked { get; init; }

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The coefficients.</summary>
    public override string ToString() =>
        Phrase.Of($"cF = +{Positive} or {Negative}").English + (Leeward is { } value ? $", leeward slope {Numbers.Format(value)}" : "");

    internal (Calculation Calculation, CanopySteps Steps) Steps()
    {
        var sheet = new Worksheet(_title, Edition);
        CanopySteps steps = _steps(sheet);
        return (sheet.Finish(Notes), steps);
    }
}

/// <summary>The pitch of a canopy and its coefficients, as steps.</summary>
internal sealed record CanopySteps(CalculationStep Pitch, CalculationStep Positive, CalculationStep Negative, CalculationStep Unblocked);
