namespace Ntc2018.Actions;

/// <summary>An estimate of T1 (periodo del modo di vibrare principale), for a building up to 40 m high whose mass is about uniform over its height.</summary>
[TypeFormatterSource]
public sealed class FundamentalPeriod : IExplainable
{
    internal const double GreatestHeight = 40;

    private static readonly Citation Scope = Citation.Decree("§7.3.3.2");
    private static readonly Citation ByDisplacement = Citation.Decree("§7.3.3.2 [7.3.6]");
    private static readonly Citation ByHeight = Citation.Mixed(Citation.Circolare("§C7.3.3.2 [C7.3.2]"), Scope);

    private static readonly (double C1, double C1In2008, Phrase Name)[] Structures =
    [
        (0.085, 0.085, new("steel frame", "telaio in acciaio")),
        (0.085, 0.050, new("timber frame", "telaio in legno")),
        (0.075, 0.075, new("reinforced-concrete frame", "telaio in calcestruzzo armato")),
        (0.050, 0.050, new("masonry or other", "muratura o altro")),
    ];

    private readonly double _height;
    private readonly Citation _rule;
    private readonly Func<Worksheet, CalculationStep, FormattableString> _formula;

    private FundamentalPeriod(double seconds, double height, Edition edition, Citation rule, Func<Worksheet, CalculationStep, FormattableString> formula)
    {
        (Value, _height, Edition, _rule, _formula) = (Duration.FromSeconds(seconds), height, edition, rule, formula);
        Notes = Lists.NoNotes.With(SeismicRanges.Period.Of(seconds));
    }

    /// <summary>T1.</summary>
    public Duration Value { get; }

    /// <summary>The edition of this estimate.</summary>
    public Edition Edition { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    internal static Phrase Name { get; } = new("Fundamental period", "Periodo del modo di vibrare principale");

    internal static Phrase HeightName { get; } = new("Height above the foundation level", "Altezza dal piano di fondazione");

    /// <summary>T1 = C1·H^(3/4): the rule of 2008, and the first approximation of the 2019 Circolare.</summary>
    /// <param name="height">H, above the foundation level; up to 40 m.</param>
    /// <param name="structure">The kind of structure.</param>
    /// <param name="edition">The edition of the code.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is outside its range, or an enum value is undefined.</exception>
    public static FundamentalPeriod FromHeight(Length height, SeismicStructure structure, Edition edition = Edition.Ntc2018)
    {
        double h = CheckHeight(height, Check.Defined(edition));
        var row = Structures[(int)Check.Defined(structure) - 1];
        double c1 = edition == Edition.Ntc2008 ? row.C1In2008 : row.C1;
        Phrase name = Phrase.Of($"Coefficient of the structure ({row.Name})", $"Coefficiente della tipologia strutturale ({row.Name})");
        return new(c1 * Math.Pow(h, 0.75), h, edition, ByHeight, (sheet, top) => $"{sheet.Add("C_1", name, c1, Measure.None, ByHeight)} · {top}^0.75");
    }

    /// <summary>T1 = 2·√d, the rule of 2018. NTC 2008 has only <see cref="FromHeight"/>.</summary>
    /// <param name="topDisplacement">d, the elastic displacement of the top under the seismic weights applied horizontally.</param>
    /// <param name="height">H, above the foundation level; up to 40 m.</param>
    /// <exception cref="ArgumentOutOfRangeException">The displacement is not positive, or the height is outside its range.</exception>
    public static FundamentalPeriod FromDisplacement(Length topDisplacement, Length height)
    {
        double d = Check.Positive(topDisplacement.Meters, Measure.Meters);
        var name = new Phrase("Top displacement under the weights applied horizontally",
            "Spostamento in sommità per i pesi applicati in direzione orizzontale");
        return new(2 * Math.Sqrt(d), CheckHeight(height, Edition.Ntc2018), Edition.Ntc2018, ByDisplacement, (sheet, _) =>
            $"2 · √({sheet.Add("d", name, d, Measure.Meters)})");
    }

    /// <inheritdoc/>
    public Calculation Explain() => Steps().Calculation;

    /// <summary>T1.</summary>
    public override string ToString() => $"T1 = {Measure.Seconds.Show(Value.Seconds)}";

    internal (Calculation Calculation, CalculationStep T1) Steps()
    {
        var sheet = new Worksheet(Name, Edition);
        var height = sheet.Add("H", HeightName, _height, Measure.Meters);
        var t1 = sheet.Add("T_1", Name, Value.Seconds, Measure.Seconds, _rule, _formula(sheet, height));
        return (sheet.Finish(Notes), t1);
    }

    private static double CheckHeight(Length height, Edition edition) => Limit.AtMost(Check.Positive(height.Meters, Measure.Meters), GreatestHeight)
        ? height.Meters
        : throw Check.OutOfRange(nameof(height), height.Meters, Measure.Meters, new("at most 40 m", "al più 40 m"), Scope[edition],
            new("Take T1 from a modal analysis.", "Ricavare T1 da un'analisi modale."), 0, GreatestHeight);
}
