namespace Ntc2018.Actions;

/// <summary>What the caller has added to a structure. Each step links to the one before, so that adding costs the same however many there are.</summary>
internal sealed class Additions
{
    private readonly Additions? _earlier;
    private readonly object? _step;

    private Additions(Additions? earlier, object? step) => (_earlier, _step) = (earlier, step);

    public static Additions None { get; } = new(null, null);

    public IEnumerable<GivenLoad> Loads => Steps<GivenLoad[]>().SelectMany(loads => loads);

    public IEnumerable<LoadItem> Actions => Steps<LoadItem>();

    public Additions With(LoadItem action) => new(this, action);

    public Additions With(GivenLoad[] loads) => new(this, loads);

    /// <param name="redeclare">Gives a case another duration, or leaves it as it is.</param>
    public Additions With(Func<LoadCase, LoadCase> redeclare) => new(this, redeclare);

    /// <summary>Declares the caller's actions and places the caller's loads.</summary>
    /// <param name="draft">The structure's own loads.</param>
    /// <param name="cause">The parameter to name if a step has taken away a case that holds a caller's load, or has taken the name of one.</param>
    public void AddTo(LoadDraft draft, string cause)
    {
        foreach (LoadItem action in Actions)
        {
            if (action.Leaves.FirstOrDefault(declared => draft.Has(declared.Name)) is { } twin)
                throw NameTaken(twin.Name, cause);
            draft.Add(action, action.Leaves.Select(declared => new CaseLoads(declared.Name, new("Given by the designer", "Assegnato dal progettista"), [])));
        }

        var placer = new LoadPlacer(draft);
        foreach (IGrouping<string, GivenLoad> loads in Loads.GroupBy(given => given.CaseName))
        {
            if (!draft.Has(loads.Key))
            {
                throw Check.Invalid("case-removed", cause, Phrase.Of(
                    $"This step removes the case '{loads.Key}', which holds a load of yours. Add that load after it.",
                    $"Questo passo elimina la condizione '{loads.Key}', che contiene un carico assegnato. Aggiungere quel carico dopo."));
            }

            draft.Extend(loads.Key, loads.SelectMany(placer.Place));
        }
    }

    /// <summary>The actions with the durations that the caller gave.</summary>
    public IEnumerable<LoadItem> Redeclared(IEnumerable<LoadItem> actions)
    {
        Func<LoadCase, LoadCase>[] changes = [.. Steps<Func<LoadCase, LoadCase>>()];
        return actions.Select(action => changes.Aggregate(action, (changed, change) => changed.Replace(change)));
    }

    /// <summary>A table of the caller's loads, if there are any.</summary>
    public IEnumerable<LoadChapter> Chapters(Edition edition) => !Loads.Any() ? [] :
    [
        new(LoadSubject.Given, LoadChapter.Table(
            edition, new("Loads given by the designer", "Carichi assegnati dal progettista"),
            new("Characteristic values, in model axes", "Valori caratteristici, negli assi del modello"), null,
            [
                new(new("Case", "Condizione")), new(new("Load", "Carico")),
                .. "xyz".Select(axis => new TableColumn(Phrase.Of($"Centre, {axis}", $"Centro, {axis}"), $"{axis}", Measure.Meters)),
                .. LoadResultant.Columns.Take(3),
            ],
            Loads.Select(given => given.Row()))),
    ];

    public static ArgumentException NameTaken(string caseName, string name) => Check.Invalid("case-name-taken", name, Phrase.Of(
        $"The name '{caseName}' is used twice. Give your case another name, or put the load in the one that exists.",
        $"Il nome '{caseName}' è usato due volte. Dare un altro nome alla condizione, oppure porre il carico in quella esistente."));

    private Stack<T> Steps<T>()
    {
        Stack<T> steps = [];
        for (Additions? link = this; link is not null; link = link._earlier)
        {
            if (link._step is T step)
                steps.Push(step);
        }

        return steps;
    }
}
