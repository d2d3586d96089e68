namespace Ntc2018.Actions;

/// <summary>An estimate of n1, the first natural frequency (frequenza propria), by EN 1991-1-4 Annex F or by beam theory. A modal analysis is better.</summary>
[TypeFormatterSource]
public sealed class FrequencyEstimate : IExplainable
{
    internal static readonly Phrase Name = new("First natural frequency", "Prima frequenza propria");

    private const double BuildingFactor = 46, TallBuilding = 50;

    /// <summary>The first root of cos x·cosh x = −1.</summary>
    private const double CantileverRoot = 1.8751;

    private static readonly Citation BuildingRule = WindEurocode.Cite("§F.2 (F.2)");
    private static readonly Citation ChimneyRule = WindEurocode.Cite("§F.2 (F.3)");
    private static readonly Citation BeamTheory = Citation.Other(new Phrase("beam theory", "teoria della trave"));

    private readonly Citation _source;
    private readonly Func<Worksheet, FormattableString> _formula;

    private FrequencyEstimate(Citation source, double hertz, Func<Worksheet, FormattableString> formula, params Note?[] notes)
    {
        (_source, Value, _formula) = (source, Frequency.FromHertz(hertz), formula);
        Notes = Lists.NoNotes.With(notes.OfType<Note>());
    }

    /// <summary>n1.</summary>
    public Frequency Value { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>A multi-storey building (edificio multipiano): n1 = 46/h. Up to 50 m the result carries a note.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The height is not positive.</exception>
    public static FrequencyEstimate Building(Length height)
    {
        double h = Check.Positive(height.Meters, Measure.Meters);
        Note? low = Limit.Above(h, TallBuilding) ? null : new("wind.frequency-low-building", BuildingRule[Edition.Ntc2018], new(
            "n1 = 46/h is meant for buildings over 50 m. Check it with a modal analysis.",
            "n1 = 46/h è intesa per edifici oltre 50 m. Verificarla con un'analisi modale."));
        return new(BuildingRule, BuildingFactor / h, sheet => $"{BuildingFactor} / {Height(sheet, h)}", WindEurocode.Note, low);
    }

    /// <summary>A steel chimney (ciminiera in acciaio): n1 = 1000·b/heff²·√(Ws/Wt), with heff the height less two thirds of the flared part.</summary>
    /// <param name="diameter">b, at the top.</param>
    /// <param name="height">The whole height.</param>
    /// <param name="structuralShare">Ws/Wt, the share of the weight that gives stiffness; above 0 and up to 1. Linings lower it.</param>
    /// <param name="flaredHeight">h2, of the lower part that widens towards the foot; up to the height, and zero by default.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is outside its range.</exception>
    public static FrequencyEstimate SteelChimney(Length diameter, Length height, double structuralShare, Length? flaredHeight = null) =>
        Chimney(1000, diameter, height, structuralShare, flaredHeight ?? Length.Zero);

    /// <summary>A masonry or concrete chimney (ciminiera in muratura o calcestruzzo): as <see cref="SteelChimney"/>, with 700 for 1000.</summary>
    /// <inheritdoc cref="SteelChimney"/>
    public static FrequencyEstimate MasonryChimney(Length diameter, Length height, double structuralShare, Length? flaredHeight = null) =>
        Chimney(700, diameter, height, structuralShare, flaredHeight ?? Length.Zero);

    /// <summary>A uniform cantilever with a fixed foot and no mass at its top (mensola): n1 = 1.8751²/(2π)·√(E·I/(m·h⁴)).</summary>
    /// <param name="height">h.</param>
    /// <param name="modulus">E, of the material.</param>
    /// <param name="inertia">I, the second moment of the section's area.</param>
    /// <param name="mass">m, per unit length.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is not positive.</exception>
    public static FrequencyEstimate Cantilever(Length height, Pressure modulus, AreaMomentOfInertia inertia, LinearDensity mass)
    {
        Measure megapascals = new("MPa", 1e6), toTheFourth = new("cm⁴", 1e-8);
        double h = Check.Positive(height.Meters, Measure.Meters), e = Check.Positive(modulus.Pascals, megapascals);
        double i = Check.Positive(inertia.MetersToTheFourth, toTheFourth), m = Check.Positive(mass.KilogramsPerMeter, UsualWind.KilogramsPerMeter);
        double hertz = CantileverRoot * CantileverRoot / (2 * Math.PI) * Math.Sqrt(e * i / (m * Math.Pow(h, 4)));
        return new(BeamTheory, hertz, sheet =>
        {
            var length = Height(sheet, h);
            var elastic = sheet.Add("E", new("Elastic modulus", "Modulo elastico"), e, megapascals);
            var section = sheet.Add("I", new("Second moment of area", "Momento d'inerzia"), i, toTheFourth);
            var weight = sheet.Add("m", new("Mass per unit length", "Massa per unità di lunghezza"), m, UsualWind.KilogramsPerMeter);
            return $"{CantileverRoot}^2 / (2 · π) · √({elastic} · {section} / (100 · {weight} · {length}^4))";
        }, UsualWind.Frequency.Of(hertz));
    }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        var sheet = new Worksheet(Name, null);
        AddTo(sheet);
        return sheet.Finish(Notes);
    }

    /// <summary>The frequency.</summary>
    public override string ToString() => $"n1 = {Measure.Hertz.Show(Value.Hertz)}";

    internal CalculationStep AddTo(Worksheet sheet) => sheet.Add("n_1", Name, Value.Hertz, Measure.Hertz, _source, _formula(sheet));

    private static CalculationStep Height(Worksheet sheet, double height) =>
        sheet.Add("h_t", new("Height of the structure", "Altezza della struttura"), height, Measure.Meters);

    private static FrequencyEstimate Chimney(double factor, Length diameter, Length height, double structuralShare, Length flaredHeight)
    {
        double b = Check.Positive(diameter.Meters, Measure.Meters), h = Check.Positive(height.Meters, Measure.Meters);
        double share = Check.Within(Check.Positive(structuralShare, Measure.None), 0, 1, Measure.None, null, new(
            "Divide the weight of the shell by the whole weight.", "Dividere il peso del fusto per il peso totale."), nameof(structuralShare));
        double flared = Check.Within(flaredHeight.Meters, 0, h, Measure.Meters, null, Check.CheckUnit);
        double effective = h - (2 * flared / 3), hertz = factor * b / (effective * effective) * Math.Sqrt(share);
        return new(ChimneyRule, hertz, sheet =>
        {
            var top = sheet.Add("b_t", new("Diameter at the top", "Diametro in sommità"), b, Measure.Meters);
            var whole = Height(sheet, h);
            var lower = sheet.Add("h_2", new("Height of the flared part", "Altezza del tratto svasato"), flared, Measure.Meters);
            var heff = sheet.Add("h_eff", new("Effective height", "Altezza efficace"), effective, Measure.Meters, WindEurocode.Cite("§F.2 (F.4)"),
                $"{whole} − {lower} + {lower} / 3");
            var ratio = sheet.Add("(W_s/W_t)", new("Share of the weight that gives stiffness", "Quota del peso che contribuisce alla rigidezza"), share,
                Measure.None);
            return $"{factor} · {top} / {heff}^2 · √({ratio})";
        }, WindEurocode.Note, UsualWind.Frequency.Of(hertz));
    }
}
