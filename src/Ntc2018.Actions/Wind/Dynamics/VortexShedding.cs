namespace Ntc2018.Actions;

/// <summary>Vortex shedding (distacco di vortici) from a slender body. Go on with <see cref="Mode"/>.</summary>
[TypeFormatterSource]
public sealed class VortexShedding : IExplainable
{
    private static readonly Citation Source = Citation.Mixed(Citation.Circolare("§C3.3.11"), Citation.Decree("§3.3.9.2"));
    private static readonly Citation Shedding = Citation.Mixed(Citation.Circolare("§C3.3.11 [C3.3.9]"), Source);

    private static readonly (Phrase Name, double In2018, double In2008)[] Sections =
    [
        (new("Circular", "Circolare"), 0.2, 0.2),
        (new("Square", "Quadrata"), 0.1, 0.11),
    ];

    private readonly VortexSection? _section;

    internal VortexShedding(WindPoint point, Length width, VortexSection section)
        : this(point, width, Strouhal(Check.Defined(section), point.Exposure.Edition))
    {
        _section = section;
        if (section == VortexSection.Square && Edition == Edition.Ntc2008)
        {
            Notes = Notes.With(new Note("wind.strouhal-2008", Source[Edition], new(
                "St = 0.11 for a square section is inferred from teaching material. Confirm it, or give your own number.",
                "St = 0,11 per la sezione quadrata è dedotto da materiale didattico. Va confermato, o sostituito con un valore documentato.")));
        }
    }

    internal VortexShedding(WindPoint point, Length width, double strouhalNumber)
    {
        Point = point;
        Width = Check.Positive(width.Meters, Measure.Meters);
        StrouhalNumber = Check.Positive(strouhalNumber, Measure.None);
        Frequency = Frequency.FromHertz(StrouhalNumber * point.MeanVelocity.MetersPerSecond / Width);
        Notes = point.Notes.With(UsualWind.Section.Of(Width));
    }

    /// <summary>The edition of this chain.</summary>
    public Edition Edition => Point.Exposure.Edition;

    /// <summary>The wind at the height where the vortices are shed.</summary>
    public WindPoint Point { get; }

    /// <summary>St (numero di Strouhal).</summary>
    public double StrouhalNumber { get; }

    /// <summary>ns = St·vm/b (frequenza di distacco dei vortici), fs in 2008, at the design return period.</summary>
    public Frequency Frequency { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal double Width { get; }

    /// <summary>Whether a cross-wind mode can resonate, and how badly. 2018 only.</summary>
    /// <param name="naturalFrequency">ni, of the mode.</param>
    /// <param name="mass">m, the equivalent mass per unit length.</param>
    /// <param name="damping">ξ, structural, as a share of critical, such as 0.2%; not the logarithmic decrement.</param>
    /// <exception cref="ArgumentException">A value is not positive, the damping is above 1, or the edition is 2008, which has no such check.</exception>
    public VortexResonance Mode(Frequency naturalFrequency, LinearDensity mass, Ratio damping) => Edition == Edition.Ntc2018
        ? new(this, naturalFrequency, mass, damping)
        : throw Check.Invalid("not-in-2008", nameof(naturalFrequency), new(
            "NTC 2008 gives only the shedding frequency. Compare the mode with Frequency, or use NTC 2018.",
            "Le NTC 2008 danno solo la frequenza di distacco. Confrontare il modo con Frequency, o usare le NTC 2018."));

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The Strouhal number and the frequency.</summary>
    public override string ToString() => Phrase.Of($"St = {StrouhalNumber}, {Symbol}s = {Measure.Hertz.Show(Frequency.Hertz)}").English;

    internal (Calculation Calculation, WindPointSteps Wind, CalculationStep Width, CalculationStep Strouhal) Steps()
    {
        WindPointSteps wind = Point.Steps();
        var sheet = new Worksheet(new("Vortex shedding", "Distacco di vortici"), Edition).After(wind.Calculation);
        if (_section is { } section)
            sheet.Choice(new("Section", "Sezione"), Sections[(int)section - 1].Name);
        var b = sheet.Add("b", new("Size across the wind", "Dimensione ortogonale al vento"), Width, Measure.Meters);
        var st = sheet.Add("St", new("Strouhal number", "Numero di Strouhal"), StrouhalNumber, Measure.None, _section is null ? null : Source);
        sheet.Add(Symbol + "_s", new("Shedding frequency", "Frequenza di distacco dei vortici"), Frequency.Hertz, Measure.Hertz, Shedding,
            $"{st} · {wind.Vm} / {b}");
        return (sheet.Finish(Notes), wind, b, st);
    }

    private string Symbol => Edition == Edition.Ntc2008 ? "f" : "n";

    private static double Strouhal(VortexSection section, Edition edition) =>
        edition == Edition.Ntc2008 ? Sections[(int)section - 1].In2008 : Sections[(int)section - 1].In2018;
}
