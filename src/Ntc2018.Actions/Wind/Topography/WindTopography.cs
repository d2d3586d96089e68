namespace Ntc2018.Actions;

/// <summary>
/// ct (coefficiente di topografia) of an isolated hill, step or slope, by the customary method of Circolare 156/1996.
/// It serves either edition: give it to <see cref="WindExposure.WithTopography(WindTopography)"/>.
/// </summary>
[TypeFormatterSource]
public sealed class WindTopography : IExplainable
{
    private const double FullEffectUpTo = 0.75;

    private static readonly Citation Source = Citation.Other("Circ. 156/1996", "§C.7.5");
    private static readonly Piecewise Beta = new((FullEffectUpTo, 0.5), (2, 0));
    private static readonly Piecewise Gamma = new((0.1, 0), (0.3, 1));

    private readonly Phrase _title;
    private readonly double _height, _slope, _z;
    private readonly Func<Worksheet, Factors, FormattableString> _formula;

    /// <summary><paramref name="share"/> is the part of the crest's increase that the site takes.</summary>
    private WindTopography(Phrase title, double height, Length slopeLength, Length z, double share, Func<Worksheet, Factors, FormattableString> formula)
    {
        (_title, _height, _formula) = (title, height, formula);
        _slope = Check.Positive(slopeLength.Meters, Measure.Meters);
        _z = Check.NotNegative(z.Meters, Measure.Meters);
        Coefficient = 1 + (Beta.At(_z / height) * Gamma.At(height / _slope) * share);
        Notes = Lists.NoNotes.With(new Note("wind.topography-1996", Source[Edition.Ntc2018], new(
                "ct follows the method of Circolare 156/1996, which is customary but not part of the code in force.",
                "ct segue il metodo della Circolare 156/1996, d'uso corrente ma non compreso nella norma vigente.")))
            .With(Limit.AtMost(_z / height, FullEffectUpTo) ? null : new Note("wind.topography-height", Source[Edition.Ntc2018], Phrase.Of(
                $"ct is found at z = {_z} m and used at every height. Found lower down, β would be greater, up to 0.5.",
                $"ct è calcolato a z = {_z} m e usato a ogni quota. A quote inferiori β sarebbe maggiore, fino a 0,5.")));
    }

    /// <summary>ct, from 1 to 1.5.</summary>
    public double Coefficient { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>On the crest of a hill (cresta di una collina): ct = 1 + β·γ.</summary>
    /// <param name="height">H, of the hill.</param>
    /// <param name="slopeLength">D, the horizontal length of its slope.</param>
    /// <param name="z">Above the local ground, where β is found: usually the height of the building.</param>
    /// <exception cref="ArgumentOutOfRangeException">H or D is not positive, or z is negative.</exception>
    public static WindTopography Hill(Length height, Length slopeLength, Length z) => new(
        new("Crest of a hill", "Cresta di una collina"), Check.Positive(height.Meters, Measure.Meters), slopeLength, z, 1,
        (_, f) => $"1 + {f.Beta} · {f.Gamma}");

    /// <summary>On the upper level of a step (dislivello): ct = 1 + β·γ·(1 − 0.1·x/H), and at least 1.</summary>
    /// <param name="height">H, of the step.</param>
    /// <param name="slopeLength">D, the horizontal length of its slope.</param>
    /// <param name="edgeDistance">x, from the edge to the site.</param>
    /// <param name="z">Above the local ground, where β is found: usually the height of the building.</param>
    /// <exception cref="ArgumentOutOfRangeException">H or D is not positive, or x or z is negative.</exception>
    public static WindTopography Step(Length height, Length slopeLength, Length edgeDistance, Length z)
    {
        const double decay = 0.1;
        double h = Check.Positive(height.Meters, Measure.Meters), x = Check.NotNegative(edgeDistance.Meters, Measure.Meters);
        return new(new("Upper level of a step", "Livello superiore di un dislivello"), h, slopeLength, z, Math.Max(1 - (decay * x / h), 0), (sheet, f) =>
        {
            var distance = sheet.Add("x", new("Distance from the edge", "Distanza dal ciglio"), x, Measure.Meters);
            return $"max(1; 1 + {f.Beta} · {f.Gamma} · (1 − {decay} · {distance} / {f.Height}))";
        });
    }

    /// <summary>On a slope (pendio): ct = 1 + β·γ·h/H.</summary>
    /// <param name="height">H, of the whole slope.</param>
    /// <param name="slopeLength">D, its horizontal length.</param>
    /// <param name="siteHeight">h, of the site above the foot of the slope; from 0 to H.</param>
    /// <param name="z">Above the local ground, where β is found: usually the height of the building.</param>
    /// <exception cref="ArgumentOutOfRangeException">H or D is not positive, z is negative, or h is outside its range.</exception>
    public static WindTopography Slope(Length height, Length slopeLength, Length siteHeight, Length z)
    {
        double whole = Check.Positive(height.Meters, Measure.Meters);
        double h = Check.Within(siteHeight.Meters, 0, whole, Measure.Meters, Source[Edition.Ntc2018], new(
            "Beyond the top of the slope use Step.", "Oltre la sommità del pendio usare Step."));
        return new(new("On a slope", "Su un pendio"), whole, slopeLength, z, h / whole, (sheet, f) =>
        {
            var site = sheet.Add("h", new("Height of the site above the foot", "Quota del sito rispetto al piede"), h, Measure.Meters);
            return $"1 + {f.Beta} · {f.Gamma} · {site} / {f.Height}";
        });
    }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(_title, null);
        var height = sheet.Add("H", new("Height of the relief", "Altezza del rilievo"), _height, Measure.Meters);
        var slope = sheet.Add("D", new("Horizontal length of the slope", "Lunghezza orizzontale del pendio"), _slope, Measure.Meters);
        var z = sheet.Add("z_t", new("Height at which ct is found", "Quota di calcolo di ct"), _z, Measure.Meters);
        var level = sheet.Add("ζ", new("Relative height", "Quota relativa"), _z / _height, Measure.None, null, $"{z} / {height}");
        var steepness = sheet.Add("i", new("Steepness", "Pendenza"), _height / _slope, Measure.None, null, $"{height} / {slope}");
        var beta = sheet.Add("β", new("Factor for the height", "Coefficiente di quota"), Beta.At(level.SI), Measure.None, Source, Beta.FormulaAt(level));
        var gamma = sheet.Add("γ", new("Factor for the steepness", "Coefficiente di pendenza"), Gamma.At(steepness.SI), Measure.None, Source,
            Gamma.FormulaAt(steepness));
        sheet.Add("c_t", new("Topography coefficient", "Coefficiente di topografia"), Coefficient, Measure.None, Source,
            _formula(sheet, new(beta, gamma, height)));
        return sheet.Finish(Notes);
    }

    /// <summary>The kind of site and its coefficient.</summary>
    public override string ToString() => $"{_title}: ct = {Numbers.Format(Coefficient)}";

    private sealed record Factors(CalculationStep Beta, CalculationStep Gamma, CalculationStep Height);
}
