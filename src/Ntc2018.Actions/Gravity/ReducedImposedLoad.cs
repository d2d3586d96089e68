namespace Ntc2018.Actions;

/// <summary>
/// A distributed imposed load reduced by αA or by αn (coefficienti riduttivi), §3.1.4.1.
/// The code forbids using both, so this result cannot be reduced again.
/// </summary>
[TypeFormatterSource]
public sealed class ReducedImposedLoad : IExplainable
{
    private const double LeastForCrowds = 0.6;

    private static readonly Citation AreaRule = Citation.Decree("§3.1.4.1 [3.1.1]");
    private static readonly Citation StoreyRule = Citation.Decree("§3.1.4.1 [3.1.2]");

    private readonly ImposedLoad _load;
    private readonly Func<Worksheet, CalculationStep> _explainFactor;

    private ReducedImposedLoad(ImposedLoad load, double factor, Func<Worksheet, CalculationStep> explainFactor, params Note?[] notes) =>
        (_load, Factor, _explainFactor, Notes) = (load, factor, explainFactor, load.Notes.With(notes.OfType<Note>()));

    /// <summary>αA or αn; at most 1.</summary>
    public double Factor { get; }

    /// <summary>qk times the factor.</summary>
    public Pressure Distributed => _load.Distributed * Factor;

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    /// <inheritdoc/>
    public Calculation Explain()
    {
        (Calculation full, CalculationStep qk) = _load.Steps();
        var sheet = new Worksheet(new("Reduced imposed load", "Sovraccarico ridotto"), _load.Edition).After(full);
        CalculationStep factor = _explainFactor(sheet);
        sheet.Add("q_k,red", new("Reduced distributed load", "Carico distribuito ridotto"), Distributed.Pascals, Measure.KilonewtonsPerSquareMeter,
            formula: $"{factor} · {qk}");
        return sheet.Finish(Notes);
    }

    /// <summary>The factor and the reduced load.</summary>
    public override string ToString() =>
        Phrase.Of($"qk reduced by {Factor} to {Measure.KilonewtonsPerSquareMeter.Show(Distributed.Pascals)}").English;

    internal static ReducedImposedLoad ForArea(ImposedLoad load, Area tributaryArea, double? psi0)
    {
        bool isCovered = load.Category is <= UseCategory.D2 or UseCategory.H or UseCategory.I;
        CheckApplies(load, isCovered, new("A to D, H and I", "da A a D, H e I"), AreaRule, nameof(tributaryArea));
        double area = Check.Positive(tributaryArea.SquareMeters, Measure.SquareMeters);
        double psi = Psi0(load.Category, psi0);
        bool hasFloor = load.Served is >= UseCategory.C1 and <= UseCategory.D2;
        double factor = Limit.Clamp((5.0 / 7 * psi) + (10 / area), hasFloor ? LeastForCrowds : 0, 1);
        Note? note = load.Category != UseCategory.H ? null : new("gravity.roof-reduction", AreaRule[load.Edition], new(
            "Category H has ψ0 = 0, so αA = 10/A has no lower limit. Check that the reduced load still covers maintenance.",
            "La categoria H ha ψ0 = 0, quindi αA = 10/A non ha limite inferiore. Va verificato che il carico ridotto copra ancora la manutenzione."));
        return new(load, factor, Explain, note, UsualGravity.TributaryArea.Of(area));

        CalculationStep Explain(Worksheet sheet)
        {
            var a = sheet.Add("A", new("Tributary area", "Area di influenza"), area, Measure.SquareMeters);
            FormattableString capped = $"min(5 / 7 · {ExplainPsi(sheet, psi, psi0 is null)} + 10 / {a}; 1)";
            FormattableString floored = $"max({capped}; {LeastForCrowds})";
            return sheet.Add("α_A", new("Reduction for the area", "Coefficiente riduttivo per l'area"), factor, Measure.None, AreaRule,
                hasFloor ? floored : capped);
        }
    }

    internal static ReducedImposedLoad ForStoreys(ImposedLoad load, int loadedStoreys)
    {
        CheckApplies(load, load.Category <= UseCategory.D2, new("A to D", "da A a D"), StoreyRule, nameof(loadedStoreys));
        double n = Check.AtLeast(loadedStoreys, 1, Measure.None, StoreyRule[load.Edition], new(
            "Count the loaded storeys above the member.", "Contare i piani caricati al di sopra dell'elemento."));
        double psi = Psi0(load.Category, null);

        // The formula gives 1.3 for one storey; a reduction never increases the load.
        double factor = Math.Min((2 + ((n - 2) * psi)) / n, 1);
        return new(load, factor, Explain);

        CalculationStep Explain(Worksheet sheet)
        {
            var storeys = sheet.Add("n", new("Loaded storeys", "Piani caricati"), n, Measure.None);
            return sheet.Add("α_n", new("Reduction for the storeys", "Coefficiente riduttivo per i piani"), factor, Measure.None, StoreyRule,
                $"min((2 + ({storeys} − 2) · {ExplainPsi(sheet, psi, isTabulated: true)}) / {storeys}; 1)");
        }
    }

    private static void CheckApplies(ImposedLoad load, bool coversCategory, Phrase categories, Citation rule, string name)
    {
        if (load.Edition == Edition.Ntc2008)
        {
            throw Check.Invalid("reduction-not-in-2008", name, new(
                "NTC 2008 has no reduction of imposed loads. Use the full load.",
                "Le NTC 2008 non prevedono riduzioni dei sovraccarichi. Usare il carico intero."));
        }

        if (!coversCategory)
        {
            throw Check.Invalid("category-not-reducible", name, Phrase.Of(
                $"Category {load.Category} cannot be reduced: {rule[load.Edition]} covers {categories}. Use the full load.",
                $"La categoria {load.Category} non è riducibile: {rule[load.Edition]} vale per le categorie {categories}. Usare il carico intero."),
                rule[load.Edition]);
        }
    }

    private static double Psi0(UseCategory category, double? psi0) => (Psi.For(category), psi0) switch
    {
        (null, { } given) => Check.Within(
            given, 0, 1, Measure.None, Psi.Table[Edition.Ntc2018],
            new("Give a combination factor.", "Indicare un coefficiente di combinazione."), nameof(psi0)),
        (null, null) => throw Check.Invalid("psi-not-tabulated", nameof(psi0), new(
            "Category I has no ψ0 in Tab. 2.5.I. Give psi0.", "La Tab. 2.5.I non fornisce ψ0 per la categoria I. Indicare psi0.")),
        ({ } row, null) => row.Combination,
        _ => throw Check.Invalid("psi-tabulated", nameof(psi0), Phrase.Of(
            $"Tab. 2.5.I fixes ψ0 for category {category}. Leave psi0 out.", $"La Tab. 2.5.I fissa ψ0 per la categoria {category}. Omettere psi0.")),
    };

    private static CalculationStep ExplainPsi(Worksheet sheet, double psi, bool isTabulated) =>
        sheet.Add("ψ_0", new("Combination factor", "Coefficiente di combinazione"), psi, Measure.None, isTabulated ? Psi.Table : null);
}
