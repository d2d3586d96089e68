namespace Ntc2018.Actions;

/// <summary>One distribution of snow on a roof (condizione di carico). Loads are vertical and per plan area.</summary>
[TypeFormatterSource]
public sealed class SnowCase : IExplainable
{
    private readonly SnowRoof _roof;
    private readonly SnowPattern _pattern;

    internal SnowCase(SnowRoof roof, SnowPattern pattern, SnowSection? section)
    {
        (_roof, _pattern) = (roof, pattern);
        double unitLoad = roof.Site.UnitLoad;
        ShapeCoefficients = pattern.Strips.GroupBy(strip => strip.Pitch).Select(pitch => pitch.Max(strip => strip.Max)).Freeze();
        PitchLoads = ShapeCoefficients.Select(mu => Pressure.FromPascals(mu * unitLoad)).Freeze();
        Diagram = section is null ? null : new(section, pattern.Strips, unitLoad);
    }

    /// <summary>The code's name for the case, such as "Case II, drifted".</summary>
    public Phrase Name => _pattern.Name;

    /// <summary>Whether wind has moved the snow (con vento). A drifted case applies even in combinations without wind.</summary>
    public bool IsDrifted => _pattern.IsDrifted;

    /// <summary>
    /// The greatest μ (coefficiente di forma) on each pitch, from left to right. It is uniform on mono-pitch, duo-pitch and flat roofs.
    /// A vault, or a roof beside a wall, is one pitch.
    /// </summary>
    public IReadOnlyList<double> ShapeCoefficients { get; }

    /// <summary>qs = qsk·μ·CE·Ct for each of <see cref="ShapeCoefficients"/>.</summary>
    public IReadOnlyList<Pressure> PitchLoads { get; }

    /// <summary>The greatest qs of this case.</summary>
    public Pressure MaxLoad => Pressure.FromPascals(PitchLoads.Max(load => load.Pascals));

    /// <summary>The load along the roof. Null only for a mono-pitch or duo-pitch roof before <see cref="SnowRoof.WithWidths"/>.</summary>
    public SnowDiagram? Diagram { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => _roof.Notes;

    /// <inheritdoc/>
    public Calculation Explain() => _roof.Steps(Phrase.Of($"Snow load: {Name}", $"Carico della neve: {Name}"), [this]).Calculation;

    /// <summary>The name and the greatest load.</summary>
    public override string ToString() => $"{Name}: qs up to {Measure.KilonewtonsPerSquareMeter.Show(MaxLoad.Pascals)}";
}
