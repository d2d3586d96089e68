namespace Ntc2018.Actions;

/// <summary>The indicative unit weight of snow on the ground. No load of the code depends on it.</summary>
[TypeFormatterSource]
public sealed class SnowDensity : IExplainable
{
    private static readonly Citation Source = Citation.Other("EN 1991-1-3", "Tab. E.1");

    private static readonly (Phrase Name, double Min, double Max)[] Table =
    [
        (new("fresh", "fresca"), 1000, 1000),
        (new("settled", "assestata"), 2000, 2000),
        (new("old", "vecchia"), 2500, 3500),
        (new("wet", "umida"), 4000, 4000),
    ];

    private readonly (Phrase Name, double Min, double Max) _row;

    internal SnowDensity(SnowCondition condition) => _row = Table[(int)condition - 1];

    /// <summary>The lower end of the range; the same as <see cref="Maximum"/> except for old snow.</summary>
    public SpecificWeight Minimum => SpecificWeight.FromNewtonsPerCubicMeter(_row.Min);

    /// <summary>The upper end of the range.</summary>
    public SpecificWeight Maximum => SpecificWeight.FromNewtonsPerCubicMeter(_row.Max);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; } = Lists.NoNotes.With(new Note("snow.indicative-density", Source[Edition.Ntc2018], new(
        "The density is indicative and is not from the decree or its Circolare.",
        "La densità è indicativa e non proviene dal decreto né dalla Circolare.")));

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(new("Density of snow", "Densità della neve"), null);
        sheet.Choice(new("State of the snow", "Stato della neve"), _row.Name);
        sheet.Add("γ_min", new("Least unit weight", "Peso dell'unità di volume minimo"), _row.Min, Measure.KilonewtonsPerCubicMeter, Source);
        sheet.Add("γ_max", new("Greatest unit weight", "Peso dell'unità di volume massimo"), _row.Max, Measure.KilonewtonsPerCubicMeter, Source);
        return sheet.Finish(Notes);
    }

    /// <summary>The state and the unit weight.</summary>
    public override string ToString() =>
        $"Snow, {_row.Name}: {string.Join(" to ", new[] { _row.Min, _row.Max }.Distinct().Select(Measure.KilonewtonsPerCubicMeter.Show))}";
}
