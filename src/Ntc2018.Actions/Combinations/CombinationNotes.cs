namespace Ntc2018.Actions;

/// <summary>What an engineer must know about a list of combinations.</summary>
internal static class CombinationNotes
{
    public const string GivenPsi = "combination.given-psi";

    private static readonly Citation Eccentricity = Citation.Decree("§7.2.6");

    public static IReadOnlyList<Note> Of(LoadSet loads, CombinationRule rule)
    {
        LoadCase[] admitted = [.. loads.Cases.Where(rule.Admits)];
        LoadCase[] horizontal = [.. admitted.Where(c => c.Type == ActionType.Seismic && c.Axis != EarthquakeAxis.Z)];

        // Several exclusive cases along an axis are taken to be its mass positions.
        IEnumerable<LoadCase> centred = loads.Actions.Where(a => a is not LoadGroup { Kind: LoadGroupKind.Exclusive, Members.Count: > 1 })
            .SelectMany(a => a.Leaves).Intersect(horizontal).Where(c => !admitted.Any(t => t.Type == ActionType.SeismicTorque && t.Axis == c.Axis));
        IEnumerable<LoadCase> split = loads.Actions
            .SelectMany(action => action.Leaves, (action, load) => (Action: action, Load: load))
            .Where(x => rule.HasLeadingVariable && x.Load is { Class: ActionClass.Variable, Type: not ActionType.OtherVariable })
            .GroupBy(x => (x.Load.Type, x.Load.Category?.Letter()))
            .Where(same => same.Any(x => x.Action != same.First().Action))
            .SelectMany(same => same.Select(x => x.Load));
        bool lacksAxis = rule.Kind == CombinationKind.Seismic && horizontal.Select(c => c.Axis).Distinct().Count() < 2;
        return Lists.NoNotes
            .With(About(loads.Cases.Except(admitted), "combination.case-left-out", rule.Source, names => Phrase.Of(
                $"{rule.Title}: the expression has no term for {names}.",
                $"{rule.Title}: l'espressione non ha termini per {names}.")))
            .With(About(admitted.Where(c => rule.Factors(c).Major == 0), "combination.zero-psi", Psi.Table, names => Phrase.Of(
                $"{rule.Title}: ψ = 0 leaves out {names}.",
                $"{rule.Title}: ψ = 0 esclude {names}.")))
            .With(About(admitted.Where(c => c.HasGivenPsi), GivenPsi, Psi.Table, names => Phrase.Of(
                $"The ψ of {names} are the designer's, not the table's, and must be justified.",
                $"I coefficienti ψ di {names} sono scelti dal progettista, non tabellati, e vanno giustificati.")))
            .With(About(split, "combination.split-action", rule.Source, names => Phrase.Of(
                $"Cases of one kind are declared as independent actions, so they act at once but never lead together: {names}. Group those that are one action.",
                $"Condizioni dello stesso tipo sono dichiarate come azioni indipendenti: agiscono insieme, ma non sono mai dominanti insieme: {names}. Vanno raggruppate quelle che formano un'unica azione.")))
            .With(About(centred, "combination.no-eccentricity", Eccentricity, names => Phrase.Of(
                $"No accidental eccentricity is declared for {names}. The model must allow for it in another way.",
                $"Non è dichiarata l'eccentricità accidentale per {names}. Il modello deve tenerne conto in altro modo.")))
            .With(!lacksAxis ? null : new Note("combination.missing-direction", CombinationRule.Directions[rule.Edition], new(
                "A horizontal component of the earthquake is not declared. A spatial model needs both.",
                "Una componente orizzontale del sisma non è dichiarata. Un modello spaziale le richiede entrambe.")));

        Note? About(IEnumerable<LoadCase> cases, string code, Citation source, Func<string, Phrase> text) =>
            string.Join(", ", cases) is { Length: > 0 } names ? new(code, source[rule.Edition], text(names)) : null;
    }

    public static Note ShortList(CombinationRule rule) => new("combination.short-list", rule.Source[rule.Edition], new(
        "The short list takes every load as present and unfavourable. Where a load relieves, as in uplift or pattern loading, use the envelope.",
        "L'elenco breve considera tutti i carichi presenti e sfavorevoli. Dove un carico è favorevole, come nel sollevamento o nei carichi a scacchiera, va usato l'inviluppo."));

    public static Note FilteredList(CombinationRule rule) => new("combination.filtered-list", rule.Source[rule.Edition], new(
        "The list holds only the combinations that the designer chose. One that was left out may govern.",
        "L'elenco contiene solo le combinazioni scelte dal progettista. Una di quelle escluse può essere la più gravosa."));

    public static Note ReducedList(CombinationRule rule) => new("combination.reduced-list", rule.Source[rule.Edition], new(
        "The reduced list holds only the combinations that govern the given results. Make it again when the model or the loads change.",
        "L'elenco ridotto contiene solo le combinazioni che governano i risultati forniti. Va rigenerato se cambiano il modello o i carichi."));
}
