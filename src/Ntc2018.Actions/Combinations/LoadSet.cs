namespace Ntc2018.Actions;

/// <summary>The load cases of a model, and the way to their combinations (combinazioni delle azioni, §2.5.3).</summary>
[TypeFormatterSource]
public sealed partial class LoadSet
{
    private const int MostNamesShown = 100;

    private readonly Dictionary<string, int> _indexes;

    private LoadSet(Edition edition, LoadItem[] actions)
    {
        Edition = edition;
        Actions = actions.Freeze();
        Cases = DistinctCases(actions, nameof(actions));
        _indexes = Enumerable.Range(0, Cases.Count).ToDictionary(i => Cases[i].Name, StringComparer.Ordinal);
        CheckEarthquake(actions);
    }

    /// <summary>The edition whose factors apply.</summary>
    public Edition Edition { get; }

    /// <summary>The cases and groups, as given. Each is one action.</summary>
    public IReadOnlyList<LoadItem> Actions { get; }

    /// <summary>Every case, those in groups included, in declaration order. Spans of effects follow this order.</summary>
    public IReadOnlyList<LoadCase> Cases { get; }

    /// <summary>A load set under NTC 2018. Each case or group is one action.</summary>
    /// <exception cref="ArgumentException">There is no case or over 1,000,000, a name is repeated, or the seismic cases do not fit together.</exception>
    public static LoadSet Of(params LoadItem[] actions) => Of(Edition.Ntc2018, actions);

    /// <summary>A load set under an edition. Each case or group is one action.</summary>
    /// <exception cref="ArgumentException">There is no case or over 1,000,000, a name is repeated, or the seismic cases do not fit together.</exception>
    public static LoadSet Of(Edition edition, params LoadItem[] actions) => new(Check.Defined(edition), Check.NotEmpty(actions));

    /// <summary>The place of a case in <see cref="Cases"/>.</summary>
    /// <exception cref="ArgumentException">No case has that name.</exception>
    public int IndexOf(string name) => IndexOf(Check.NotNull(name), nameof(name));

    /// <summary>The fundamental combinations (fondamentale, ULS), with one column of Tab. 2.6.I.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The factor set is undefined.</exception>
    public CombinationSet Fundamental(FactorSet factors) => Combine(new(CombinationKind.Fundamental, Edition, Check.Defined(factors)));

    /// <summary>
    /// The fundamental combinations of a design approach: A1 and A2 for Approach 1, A1 for Approach 2.
    /// The sets stay apart because each is checked against its own material and resistance factors.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The approach is undefined.</exception>
    public IReadOnlyList<CombinationSet> Fundamental(DesignApproach approach)
    {
        FactorSet[] columns = Check.Defined(approach) == DesignApproach.Approach1 ? [FactorSet.A1, FactorSet.A2] : [FactorSet.A1];
        return columns.Select(Fundamental).Freeze();
    }

    /// <summary>The characteristic combinations (caratteristica or rara), for irreversible SLS.</summary>
    public CombinationSet Characteristic() => Combine(new(CombinationKind.Characteristic, Edition));

    /// <summary>The frequent combinations (frequente), for reversible SLS.</summary>
    public CombinationSet Frequent() => Combine(new(CombinationKind.Frequent, Edition));

    /// <summary>The quasi-permanent combinations (quasi permanente), for long-term effects.</summary>
    public CombinationSet QuasiPermanent() => Combine(new(CombinationKind.QuasiPermanent, Edition));

    /// <summary>The seismic combinations (sismica): 100% of one axis and 30% of the others, with every sign and eccentricity.</summary>
    /// <param name="limitState">Chooses the seismic cases that were declared for it.</param>
    /// <exception cref="ArgumentException">The limit state is undefined, or no seismic case was declared for it.</exception>
    public CombinationSet Seismic(LimitStateClass limitState = LimitStateClass.Ultimate)
    {
        Check.Defined(limitState);
        return Cases.Any(c => c.LimitState == limitState)
            ? Combine(new(CombinationKind.Seismic, Edition, Earthquake: limitState))
            : throw Check.Invalid("no-seismic-case", nameof(limitState), Phrase.Of(
                $"The load set has no seismic case for {limitState}. Add one with LoadCase.Seismic.",
                $"L'insieme dei carichi non ha condizioni sismiche per {limitState}. Aggiungerne una con LoadCase.Seismic."));
    }

    /// <summary>The accidental combinations (eccezionale, ULS), each with one accidental action.</summary>
    /// <exception cref="InvalidOperationException">No accidental case was declared.</exception>
    public CombinationSet Accidental() => Cases.Any(c => c.Class == ActionClass.Accidental)
        ? Combine(new(CombinationKind.Accidental, Edition))
        : throw Check.BadState("no-accidental-case", new(
            "The load set has no accidental case. Add one with LoadCase.Accidental.",
            "L'insieme dei carichi non ha condizioni eccezionali. Aggiungerne una con LoadCase.Accidental."));

    /// <summary>
    /// The factors of the seismic masses (masse sismiche), G1 + G2 + Σ ψ2·Qk, with every load present. The list has one entry,
    /// unless an exclusive group has several members with ψ2 above zero: then it has one for each choice.
    /// </summary>
    public CombinationList SeismicMasses() => new(this, [new(new CombinationPlan(this, new(CombinationKind.SeismicMasses, Edition), isShort: true))]);

    /// <summary>The edition and the actions.</summary>
    public override string ToString() => $"NTC {(int)Edition}: {string.Join(", ", Actions)}";

    internal static IReadOnlyList<LoadCase> DistinctCases(LoadItem[] items, string name)
    {
        IReadOnlyList<LoadCase> cases = items.SelectMany(item => item.Leaves).Take(Check.MostItems + 1).Freeze();
        if (cases.Count > Check.MostItems)
        {
            throw Check.Invalid("too-many-cases", name, Phrase.Of(
                $"There are more than {Check.MostItems} load cases. Split the model.",
                $"Le condizioni di carico sono più di {Check.MostItems}. Suddividere il modello."));
        }

        var seen = new HashSet<string>(StringComparer.Ordinal);
        return cases.FirstOrDefault(c => !seen.Add(c.Name)) is { } repeated
            ? throw Check.Invalid("case-name-taken", name, Phrase.Of(
                $"The name '{repeated}' is used twice. Give each case its own name, and declare it once.",
                $"Il nome '{repeated}' è usato due volte. Dare a ogni condizione un nome proprio e dichiararla una sola volta."))
            : cases;
    }

    internal int IndexOf(string? name, string parameter) => name is not null && _indexes.TryGetValue(name, out int index)
        ? index
        : throw Check.Invalid("unknown-case", parameter, Phrase.Of(
            $"No load case is named '{name}'. Use one of: {SomeNames()}.", $"Nessuna condizione di carico si chiama '{name}'. Usare una tra: {SomeNames()}."));

    /// <summary>The same actions, with each case passed through a change such as <see cref="LoadCase.WithDuration"/>.</summary>
    internal LoadSet Replace(Func<LoadCase, LoadCase> change) => new(Edition, [.. Actions.Select(action => action.Replace(change))]);

    private static void CheckEarthquake(LoadItem[] actions)
    {
        foreach (var axis in actions.Select(a => a.First).Where(c => c.Class == ActionClass.Seismic).GroupBy(c => (c.Axis, c.LimitState)))
        {
            if (axis.GroupBy(c => c.Type).FirstOrDefault(same => same.Count() > 1) is { } twins)
            {
                throw Check.Invalid("earthquake-axis-taken", nameof(actions), Phrase.Of(
                    $"'{twins.First()}' and '{twins.Last()}' are both along {axis.Key.Axis}. Put them in an Exclusive group if they are alternatives, or in a Together group if they add up.",
                    $"'{twins.First()}' e '{twins.Last()}' sono entrambe lungo {axis.Key.Axis}. Metterle in un gruppo Exclusive se sono alternative, o Together se si sommano."));
            }

            if (axis.All(c => c.Type == ActionType.SeismicTorque))
            {
                throw Check.Invalid("torque-without-earthquake", nameof(actions), Phrase.Of(
                    $"The torque '{axis.First()}' has no earthquake along {axis.Key.Axis} for its limit state. Add one with LoadCase.Seismic.",
                    $"Il momento torcente '{axis.First()}' non ha un sisma lungo {axis.Key.Axis} per il suo stato limite. Aggiungerlo con LoadCase.Seismic."));
            }
        }
    }

    private string SomeNames() => string.Join(", ", Cases.Take(MostNamesShown)) + (Cases.Count > MostNamesShown ? ", …" : "");

    private CombinationSet Combine(CombinationRule rule) => new(new CombinationPlan(this, rule, isShort: false));
}
