namespace Ntc2018.Actions;

/// <summary>A fire resistance class, with the gas temperature at the end of its exposure.</summary>
[TypeFormatterSource]
public sealed class FireResistance : IExplainable
{
    internal static readonly Citation Source = Citation.Decree("§3.6.1.3");

    private readonly double? _required;

    internal FireResistance(FireResistanceClass resistanceClass, Edition edition, FireCurve curve, double? required) =>
        (Class, Edition, Curve, _required) = (resistanceClass, edition, curve, required);

    /// <summary>The edition that was applied.</summary>
    public Edition Edition { get; }

    /// <summary>The class (classe di resistenza al fuoco).</summary>
    public FireResistanceClass Class { get; }

    /// <summary>The nominal curve; the standard one unless changed.</summary>
    public FireCurve Curve { get; }

    /// <summary>The conventional exposure, with no cooling phase.</summary>
    public Duration Duration => Duration.FromMinutes((int)Class);

    /// <summary>θg at the end of the exposure.</summary>
    public Temperature GasTemperature => Curve.At(Duration);

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes => Lists.NoNotes.With(UsualAccidental.Exposure.Of(_required.GetValueOrDefault()));

    /// <summary>The same class under another nominal curve.</summary>
    /// <exception cref="ArgumentNullException">The curve is null.</exception>
    public FireResistance WithCurve(FireCurve curve) => new(Class, Edition, Check.NotNull(curve), _required);

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var title = new Phrase("Fire resistance", "Resistenza al fuoco");
        var sheet = new Worksheet(title, Edition);
        if (_required is { } seconds)
            sheet.Add("t_req", new("Required exposure", "Durata di esposizione richiesta"), seconds, Measure.Minutes);
        sheet.Choice(new("Fire resistance class", "Classe di resistenza al fuoco"), Class, Source);
        return new Worksheet(title, Edition).After(sheet.Finish(Notes)).After(Curve.ExplainAt(Duration, Edition)).Finish(Notes);
    }

    /// <summary>The class and the final temperature.</summary>
    public override string ToString() => $"{Class}: θg = {Measure.Celsius.Show(GasTemperature.DegreesCelsius)}";
}
