namespace Ntc2018.Actions;

/// <summary>The expansion of a material at room temperature, Tab. 3.5.III.</summary>
[TypeFormatterSource]
public sealed class ThermalExpansion : IExplainable
{
    private const double Millionth = 1e-6;

    private static readonly Citation Source = Citation.Decree("§3.5.7 Tab. 3.5.III");
    private static readonly Measure TableUnit = new("× 10⁻⁶/°C");
    private static readonly Measure Microstrain = new("µm/m", Millionth);

    private static readonly (Phrase Name, double Min, double Max)[] Table =
    [
        (new("aluminium", "alluminio"), 24, 24),
        (new("structural steel", "acciaio da carpenteria"), 12, 12),
        (new("structural concrete", "calcestruzzo strutturale"), 10, 10),
        (new("composite steel and concrete", "strutture miste acciaio-calcestruzzo"), 12, 12),
        (new("lightweight concrete", "calcestruzzo alleggerito"), 7, 7),
        (new("masonry", "muratura"), 6, 10),
        (new("timber along the grain", "legno, parallelo alle fibre"), 5, 5),
        (new("timber across the grain", "legno, ortogonale alle fibre"), 30, 70),
    ];

    private readonly Phrase _name;

    // In the table's unit: in SI the tolerance of a limit would reach the fourth digit.
    private readonly double _millionths;

    internal ThermalExpansion(ThermalMaterial material, double? coefficient, Edition edition)
    {
        (_name, double min, double max) = Table[(int)material - 1];
        (Material, Edition) = (material, edition);
        if (coefficient is null && min != max)
        {
            throw Check.Invalid("expansion-is-a-range", nameof(material), Phrase.Of(
                $"For {_name}, {Source[edition]} gives a range, from {min} to {TableUnit.Show(max)}. Give your coefficient as the second argument.",
                $"Per {_name}, {Source[edition]} fornisce un intervallo, da {min} a {TableUnit.Show(max)}. Indicare il coefficiente come secondo argomento."),
                Source[edition]);
        }

        _millionths = Check.Within((coefficient / Millionth) ?? min, min, max, TableUnit, Source[edition],
            new("Check the material and the unit.", "Controllare il materiale e l'unità di misura."), nameof(coefficient));
    }

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>The row of the table.</summary>
    public ThermalMaterial Material { get; }

    /// <summary>αT (coefficiente di dilatazione termica).</summary>
    public CoefficientOfThermalExpansion Coefficient => CoefficientOfThermalExpansion.FromPerKelvin(_millionths * Millionth);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Lists.NoNotes;

    /// <summary>ε = αT·ΔTu (deformazione termica libera), positive for a rise.</summary>
    /// <param name="change">ΔTu.</param>
    /// <exception cref="ArgumentOutOfRangeException">The change is not finite.</exception>
    public double FreeStrain(TemperatureDelta change) => Coefficient.PerKelvin * Check.Finite(change.DegreesCelsius, Measure.Celsius);

    /// <summary>ΔL = αT·ΔTu·L (allungamento libero) of an unrestrained member; negative if it shortens.</summary>
    /// <param name="change">ΔTu.</param>
    /// <param name="length">L.</param>
    /// <exception cref="ArgumentOutOfRangeException">The change is not finite, or the length is negative.</exception>
    public Length FreeElongation(TemperatureDelta change, Length length) =>
        Length.FromMeters(FreeStrain(change) * Check.NotNegative(length.Meters, Measure.Meters));

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>The steps to <see cref="FreeStrain"/> and <see cref="FreeElongation"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The change is not finite, or the length is negative.</exception>
    public Calculation ExplainElongation(TemperatureDelta change, Length length)
    {
        double elongation = FreeElongation(change, length).Meters;
        var title = new Phrase("Free elongation", "Allungamento libero");
        (Calculation material, CalculationStep alpha) = Steps();
        var sheet = new Worksheet(title, Edition).After(material);
        var delta = sheet.Add("ΔT_u", ThermalRules.UniformName, change.DegreesCelsius, Measure.Celsius);
        var l = sheet.Add("L", new("Length of the member", "Lunghezza dell'elemento"), length.Meters, Measure.Meters);
        var strain = sheet.Add("ε", new("Free strain", "Deformazione libera"), FreeStrain(change), Microstrain, null, $"{alpha} · {delta}");
        sheet.Add("ΔL", title, elongation, Measure.Millimeters, null, $"{strain} · {l} / 1000");
        return sheet.Finish(Notes);
    }

    /// <summary>The coefficient and the material.</summary>
    public override string ToString() => $"αT = {TableUnit.Show(_millionths)} ({_name})";

    private (Calculation Calculation, CalculationStep Coefficient) Steps()
    {
        var sheet = new Worksheet(new("Thermal expansion", "Dilatazione termica"), Edition);
        sheet.Choice(new("Material", "Materiale"), _name);
        var alpha = sheet.Add("α_T", new("Coefficient of thermal expansion", "Coefficiente di dilatazione termica"), _millionths, TableUnit, Source);
        return (sheet.Finish(Notes), alpha);
    }
}
