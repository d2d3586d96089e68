namespace Ntc2018.Actions;

/// <summary>What a rule for one kind of roof gives: shape coefficients case by case, and the roof's geometry as far as it is known.</summary>
/// <param name="Name">The kind of roof.</param>
/// <param name="Source">The clause or figure that gives the cases.</param>
/// <param name="Slopes">Each pitch from left to right, in degrees, positive where it rises.</param>
/// <param name="Cases">The alternative distributions.</param>
/// <param name="Explain">Adds the steps to the coefficients.</param>
internal sealed record SnowShape(Phrase Name, Citation Source, double[] Slopes, SnowPattern[] Cases, Action<Worksheet> Explain)
{
    /// <summary>The plan width of each pitch in metres, or null while the caller has given none.</summary>
    public double[]? Widths { get; init; }

    /// <summary>The height of a wall that stands on the roof at x = 0.</summary>
    public double? Wall { get; init; }

    /// <summary>The arc of a vault, which is a single pitch. Any further width is overhang, half at each end.</summary>
    public (double Span, double Rise)? Vault { get; init; }

    /// <summary>Whether each pitch starts at the level where the first does, as the teeth of a sawtooth roof do.</summary>
    public bool IsStepped { get; init; }

    public bool IsLocalEffect { get; init; }

    public IReadOnlyList<Note> Notes { get; init; } = Lists.NoNotes;
}
