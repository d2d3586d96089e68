namespace Ntc2018.Actions;

/// <summary>
/// The greatest behaviour factor q (fattore di comportamento) of a structure at SLV in one direction, NTC 2018 §7.3.1. Get one from
/// <see cref="BehaviourFactors"/> and give it to <see cref="ResponseSpectrum.Design(BehaviourFactor)"/>. What is not given takes its safe value, with a note.
/// </summary>
[TypeFormatterSource]
public sealed class BehaviourFactor : IExplainable
{
    private const double LeastWallFactor = 0.5;

    private static readonly Citation Rule = Citation.Decree("§7.3.1");
    private static readonly Citation Product = Citation.Decree("§7.3.1 [7.3.1]");
    private static readonly Citation Elastic = Citation.Decree("§7.3.1 [7.3.2]");

    private readonly Inputs _inputs;
    private readonly StructuralSystemRule _row;
    private readonly StructuralSystemRule.Entry _entry;
    private readonly double? _tabulated;
    private readonly double _limit;

    internal BehaviourFactor(Inputs inputs)
    {
        (_inputs, _row) = (inputs, StructuralSystemRule.For(inputs.System));
        _entry = Ductility == DuctilityClass.A ? _row.InClassA! : _row.InClassB;
        _tabulated = _row.OverstrengthOf(Storeys ?? 1, Bays ?? 1);
        double allowed = _tabulated is not { } u ? 1 : IsRegularInPlan ? u : (1 + u) / 2;
        Overstrength = _entry.TimesOverstrength ? inputs.Overstrength ?? allowed : null;
        BasicFactor = _entry.Value * (Overstrength ?? 1);
        WallFactor = !_row.HasWalls ? 1 : Limit.Clamp((1 + (WallAspectRatio ?? 0)) / 3, LeastWallFactor, 1);
        _limit = Math.Max(BasicFactor * WallFactor * HeightFactor, 1);
        Value = Ductility == DuctilityClass.NonDissipative ? BehaviourFactors.NonDissipative(_limit) : _limit;
        Notes = Assumptions().Concat(Warnings()).Freeze();
    }

    /// <summary>NTC 2018: the values of 2008 are not in the library, so give that edition's q as a number.</summary>
    public Edition Edition { get; } = Edition.Ntc2018;

    /// <summary>The row of Tab. 7.3.II.</summary>
    public StructuralSystem System => _inputs.System;

    /// <summary>The ductility class; null for masonry.</summary>
    public DuctilityClass? Ductility => _inputs.Ductility;

    /// <summary>Whether the building is regular in plan (regolare in pianta).</summary>
    public bool IsRegularInPlan => _inputs.IsRegularInPlan;

    /// <summary>Whether the building is regular in height (regolare in altezza).</summary>
    public bool IsRegularInHeight => _inputs.IsRegularInHeight;

    /// <summary>The storeys of the frame, if they were given.</summary>
    public int? Storeys => _inputs.Layout?.Storeys;

    /// <summary>The bays (campate) of the frame, if they were given.</summary>
    public int? Bays => _inputs.Layout?.Bays;

    /// <summary>α0, if it was given.</summary>
    public double? WallAspectRatio => _inputs.WallAspectRatio;

    /// <summary>αu/α1 (rapporto di sovraresistenza); null where q0 does not depend on it.</summary>
    public double? Overstrength { get; }

    /// <summary>q0 (valore di base), before kw.</summary>
    public double BasicFactor { get; }

    /// <summary>kw: from 0.5 to 1 for concrete walls, otherwise 1.</summary>
    public double WallFactor { get; }

    /// <summary>KR: 1 if regular in height, otherwise 0.8.</summary>
    public double HeightFactor => BehaviourFactors.HeightFactor(IsRegularInHeight);

    /// <summary>q = q0·kw·KR and at least 1; qND for a non-dissipative structure.</summary>
    public double Value { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Note> Notes { get; }

    private bool UsesTable => Overstrength is not null && _inputs.Overstrength is null;

    /// <summary>The same structure with the layout of its frames in this direction, which sets αu/α1. Without it, that of one storey is taken.</summary>
    /// <param name="storeys">At least 1.</param>
    /// <param name="bays">The bays (campate); at least 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">A count is below 1.</exception>
    public BehaviourFactor WithFrame(int storeys, int bays)
    {
        var count = new Phrase("Count them in the direction of the action.", "Contarli nella direzione dell'azione.");
        Check.AtLeast(storeys, 1, Measure.None, null, count);
        Check.AtLeast(bays, 1, Measure.None, null, count);
        return new(_inputs with { Layout = (storeys, bays) });
    }

    /// <summary>The same structure with the shape of its concrete walls, which sets kw = (1 + α0)/3. Without it, kw is 0.5.</summary>
    /// <param name="ratio">α0 (rapporto di forma), the prevailing ratio of a wall's whole height to its length; above 0 and up to 100.</param>
    /// <exception cref="ArgumentOutOfRangeException">The ratio is outside that range.</exception>
    public BehaviourFactor WithWallAspectRatio(double ratio) => new(_inputs with
    {
        WallAspectRatio = Check.Within(Check.Positive(ratio, Measure.None), 0, 100, Measure.None, null, new(
            "Give the height over the length, in the same unit.", "Indicare il rapporto tra altezza e lunghezza, nella stessa unità."), nameof(ratio)),
    });

    /// <summary>The same structure with αu/α1 from a non-linear analysis, which is used as it is, whatever the regularity in plan.</summary>
    /// <param name="ratio">αu/α1 (rapporto di sovraresistenza); from 1 to 2.5, or to 1.6 for steel.</param>
    /// <exception cref="ArgumentOutOfRangeException">The ratio is outside that range.</exception>
    public BehaviourFactor WithOverstrength(double ratio) => new(_inputs with
    {
        Overstrength = Check.Within(ratio, 1, _row.Material.GreatestOverstrength, Measure.None, _row.Material.Cap?[Edition], new(
            "Give the action that forms a mechanism over that at first yield, up to the limit.",
            "Indicare il rapporto tra l'azione che forma il meccanismo e quella di prima plasticizzazione, entro il limite.")),
    });

    /// <inheritdoc/>
    public Calculation Explain()
    {
        Phrase name = DesignSpectrumRule.FactorName(Edition);
        var sheet = new Worksheet(name, Edition);
        ExplainChoices(sheet);
        FormattableString? basic = null;
        if (Overstrength is { } u)
            basic = $"{_entry.Value} · {ExplainOverstrength(sheet, u)}";
        var q0 = sheet.Add("q_0", new("Basic value", "Valore di base"), BasicFactor, Measure.None, StructuralSystemRule.Table, basic);
        FormattableString reduced = $"{q0}";
        if (_row.HasWalls)
            reduced = $"{q0} · {ExplainWalls(sheet)}";
        var kr = sheet.Add("K_R", new("Factor for the regularity in height", "Fattore di regolarità in altezza"), HeightFactor, Measure.None, Rule);
        var limit = sheet.Add("q_lim", new("Greatest behaviour factor", "Limite superiore del fattore di comportamento"), _limit, Measure.None, Product,
            $"max({reduced} · {kr}; 1)");
        if (Ductility == DuctilityClass.NonDissipative)
            sheet.Add("q_ND", name, Value, Measure.None, Elastic, $"min(max(2 / 3 · {limit}; 1); {DesignSpectrumRule.LowFactor})");
        return sheet.Finish(Notes);
    }

    /// <summary>The system and q.</summary>
    public override string ToString() => Phrase.Of($"{System}: q = {Value}").English;

    private void ExplainChoices(Worksheet sheet)
    {
        sheet.Choice(new("Kind of structure", "Tipologia strutturale"), _row.Name, StructuralSystemRule.Table);
        if (Ductility is { } ductility)
        {
            sheet.Choice(new("Ductility class", "Classe di duttilità"), ductility == DuctilityClass.NonDissipative
                ? new Phrase("non-dissipative, from class B", "non dissipativo, dalla classe B")
                : ductility);
        }

        sheet.Choice(new("Regular in plan", "Regolare in pianta"), YesOrNo(IsRegularInPlan));
        sheet.Choice(new("Regular in height", "Regolare in altezza"), YesOrNo(IsRegularInHeight));
        if (_inputs.Layout is var (storeys, bays))
            sheet.Choice(new("Storeys and bays", "Piani e campate"), Phrase.Of($"{storeys} and {bays}", $"{storeys} e {bays}"));

        static Phrase YesOrNo(bool value) => value ? new("yes", "sì") : new("no", "no");
    }

    private CalculationStep ExplainOverstrength(Worksheet sheet, double value)
    {
        const string Symbol = "α_u/α_1";
        var name = new Phrase("Overstrength ratio", "Rapporto di sovraresistenza");
        if (!UsesTable || _tabulated is not { } tabulated)
            return sheet.Add(Symbol, name, value, Measure.None);
        return IsRegularInPlan
            ? sheet.Add(Symbol, name, value, Measure.None, _row.Material.Rule)
            : sheet.Add(Symbol, name, value, Measure.None, Rule, $"(1 + {tabulated}) / 2");
    }

    private CalculationStep ExplainWalls(Worksheet sheet)
    {
        FormattableString? formula = null;
        if (WallAspectRatio is { } ratio)
        {
            var alpha = sheet.Add("α_0", new("Height of the walls over their length", "Rapporto tra altezza e lunghezza delle pareti"), ratio, Measure.None);
            formula = $"min(max((1 + {alpha}) / 3; {LeastWallFactor}); 1)";
        }

        return sheet.Add("k_w", new("Factor for the failure of the walls", "Fattore di riduzione per le pareti"), WallFactor, Measure.None, Rule, formula);
    }

    private IEnumerable<Note> Assumptions()
    {
        if (UsesTable && _tabulated is null)
        {
            yield return new("seismic.overstrength-assumed", Rule[Edition], new(
                "The code gives no αu/α1 for this structure, so 1 is taken. A non-linear analysis may justify more.",
                "La norma non dà αu/α1 per questa tipologia, quindi si assume 1. Un'analisi non lineare può giustificare un valore maggiore."));
        }

        if (UsesTable && _row.DependsOnLayout && _inputs.Layout is null)
        {
            yield return new("seismic.overstrength-assumed", _row.Material.Rule[Edition], new(
                "The storeys and bays were not given, so αu/α1 is that of one storey, the least.",
                "Piani e campate non sono indicati, quindi αu/α1 è quello di un solo piano, il minimo."));
        }

        if (_row.HasWalls && WallAspectRatio is null)
        {
            yield return new("seismic.wall-factor-assumed", Rule[Edition], new(
                "The shape of the walls was not given, so kw = 0.5, the least. It is 1 for walls at least twice as high as long.",
                "La forma delle pareti non è indicata, quindi kw = 0,5, il minimo. Vale 1 per pareti alte almeno il doppio della lunghezza."));
        }

        if (_inputs.Layout is not null && !(UsesTable && _row.DependsOnLayout))
            yield return Unused(new("the storeys and bays", "piani e campate"));
        if (WallAspectRatio is not null && !_row.HasWalls)
            yield return Unused(Phrase.Verbatim("α0"));
        if (_inputs.Overstrength is not null && Overstrength is null)
            yield return Unused(Phrase.Verbatim("αu/α1"));

        Note Unused(Phrase input) => new("seismic.behaviour-input-unused", StructuralSystemRule.Table[Edition], Phrase.Of(
            $"Here q does not depend on {input}, which you gave.", $"In questo caso q non dipende dal dato fornito: {input}."));
    }

    private IEnumerable<Note> Warnings()
    {
        if (Ductility != DuctilityClass.NonDissipative && Limit.Below(Value, DesignSpectrumRule.LowFactor))
        {
            yield return new("seismic.low-behaviour-factor", Rule[Edition], Phrase.Of(
                $"q = {Value} is below the 1.5 from which Tab. 7.3.I starts for a dissipative structure. Consider a non-dissipative design.",
                $"q = {Value} è inferiore a 1,5, il minimo della Tab. 7.3.I per una struttura dissipativa. Valutare un progetto non dissipativo."));
        }

        if (System == StructuralSystem.TimberFrameWithInfills)
        {
            yield return new("seismic.recalled-rule", StructuralSystemRule.Table[Edition], new(
                "q0 = 2.5 for this row is recalled, not read: its cell is blank in the transcription used. Check it against the official table.",
                "q0 = 2,5 per questa riga non è riscontrato: nella trascrizione usata la cella è vuota. Controllarlo sulla tabella ufficiale."));
        }
    }

    internal sealed record Inputs(StructuralSystem System, DuctilityClass? Ductility, bool IsRegularInPlan, bool IsRegularInHeight)
    {
        public (int Storeys, int Bays)? Layout { get; init; }

        public double? WallAspectRatio { get; init; }

        public double? Overstrength { get; init; }
    }
}
