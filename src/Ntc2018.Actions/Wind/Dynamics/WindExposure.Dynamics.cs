namespace Ntc2018.Actions;

public sealed partial class WindExposure
{
    // In hertz. No structure has a first mode near this.
    private const double HighestFrequency = 1000;

    /// <summary>cd (coefficiente dinamico) of a vertical structure on the ground, by EN 1991-1-4. For a beam or a signboard go on with WithShape.</summary>
    /// <param name="width">b, across the wind.</param>
    /// <param name="height">h, of the loaded face; up to 200 m.</param>
    /// <param name="frequency">n1, of the first along-wind mode.</param>
    /// <param name="logarithmicDecrement">δs (decremento logaritmico), with that of any dampers: 2π times the damping ratio, and not the ratio itself.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is not positive, the height is above 200 m, or n1 above 1000 Hz.</exception>
    public DynamicResponse DynamicResponse(Length width, Length height, Frequency frequency, double logarithmicDecrement) =>
        new(this, Structure(width, height, frequency, logarithmicDecrement));

    /// <summary>cd (coefficiente dinamico) with the damping from a table, which the explanation cites.</summary>
    /// <param name="width">b, across the wind.</param>
    /// <param name="height">h, of the loaded face; up to 200 m.</param>
    /// <param name="frequency">n1, of the first along-wind mode.</param>
    /// <param name="damping">The kind of structure.</param>
    /// <exception cref="ArgumentException">A value is null or not positive, the height is above 200 m, or n1 above 1000 Hz.</exception>
    public DynamicResponse DynamicResponse(Length width, Length height, Frequency frequency, DampingEstimate damping) =>
        new(this, Structure(width, height, frequency, Check.NotNull(damping).LogarithmicDecrement) with { DampingSource = damping });

    /// <summary>cd (coefficiente dinamico) with an estimated frequency and the damping from a table. The explanation shows both.</summary>
    /// <inheritdoc cref="DynamicResponse(Length, Length, Frequency, DampingEstimate)"/>
    public DynamicResponse DynamicResponse(Length width, Length height, FrequencyEstimate frequency, DampingEstimate damping) => new(
        this, Structure(width, height, Check.NotNull(frequency).Value, Check.NotNull(damping).LogarithmicDecrement) with
        {
            FrequencySource = frequency,
            DampingSource = damping,
        });

    /// <summary>Vortex shedding (distacco di vortici) from a chimney, mast or other slender body, with the code's Strouhal number.</summary>
    /// <param name="width">b, across the wind: the diameter or the side.</param>
    /// <param name="z">The height at which resonance is checked, usually where the mode moves most; from 0 to 200 m.</param>
    /// <param name="section">The shape of the section.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public VortexShedding VortexShedding(Length width, Length z, VortexSection section) => new(At(z), width, section);

    /// <summary>Vortex shedding (distacco di vortici) from a slender body of any section.</summary>
    /// <param name="width">b, across the wind.</param>
    /// <param name="z">The height at which resonance is checked, usually where the mode moves most; from 0 to 200 m.</param>
    /// <param name="strouhalNumber">St, from a documented source; greater than zero.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public VortexShedding VortexShedding(Length width, Length z, double strouhalNumber) => new(At(z), width, strouhalNumber);

    /// <summary>Whether torsional flutter of a deck can be ruled out, by a customary criterion. The result carries a note.</summary>
    /// <param name="deckWidth">d, along the wind.</param>
    /// <param name="z">The height of the deck, from 0 to 200 m.</param>
    /// <param name="torsionalFrequency">n1, of the first torsional mode.</param>
    /// <param name="returnPeriodYears">The long return period of stability checks, such as 500; as for <see cref="WindSite.WithReturnPeriod"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public TorsionalFlutter TorsionalFlutter(Length deckWidth, Length z, Frequency torsionalFrequency, double returnPeriodYears) =>
        new(WithSite(Site.WithReturnPeriod(ReturnCoefficientRule.CheckPeriod(returnPeriodYears, Edition, nameof(returnPeriodYears)))).At(z),
            deckWidth, torsionalFrequency);

    private DynamicStructure Structure(Length width, Length height, Frequency frequency, double logarithmicDecrement) => new(
        Check.Positive(width.Meters, Measure.Meters), At(Check.Positive(height.Meters, Measure.Meters), nameof(height)).Height.Meters,
        Check.Within(Check.Positive(frequency.Hertz, Measure.Hertz), 0, HighestFrequency, Measure.Hertz, null, Check.CheckUnit, nameof(frequency)),
        Check.Positive(logarithmicDecrement, Measure.None));
}
