namespace Ntc2018.Actions;

/// <summary>Adds up the loads of joined buildings, action by action.</summary>
internal sealed class JoinedCases
{
    private static readonly Citation Shapes = Citation.Decree("§3.3.8", in2008: "§3.3.4");

    public JoinedCases(IReadOnlyList<BuildingLoads> buildings, Additions added, string cause)
    {
        Placement axes = buildings[0].Building.Placement;
        Box[] plans = [.. buildings.Select(block => Contact.Plan(block.Building, axes))];
        Box plan = Box.Around(plans.SelectMany(box => new[] { box.Low, box.High }));
        var draft = new LoadDraft(buildings[0].Edition, axes, plan.Centre with { Z = 0 });
        PlacedBlock[] blocks = [.. buildings.Select((_, i) => new PlacedBlock(buildings, i, draft))];
        (Snow, Wind) = (new(blocks, cause), new(blocks, plan));

        // In the order of a building's own cases: gravity, snow, wind, then the rest.
        AddByName(draft, blocks, block => block.Loads.Parts.Declared.TakeWhile(action => action != block.Loads.Parts.SnowAction), cause);
        draft.AddExclusive(Snow.Cases, name => Like(LoadCase.Snow(name, buildings[0].SnowSite.Altitude), block => block.SnowAction));
        draft.AddExclusive(Wind.Cases, name => Like(LoadCase.Wind(name), block => block.WindAction));
        AddByName(draft, blocks, block => block.Loads.Parts.Declared.SkipWhile(action => action != block.Loads.Parts.WindAction).Skip(1), cause);
        added.AddTo(draft, cause);
        draft.Regroup(ImposedGroups.Of([.. added.Redeclared(draft.Actions)], buildings.All(block => block.Inputs.KeepsMaintenanceOffSnow)));

        LoadModel still = draft.Finish();
        if (EarthquakeOf(blocks, cause) is { } inputs)
            Earthquake = new(inputs, still, buildings.Min(block => block.FloorCount), cause, periodName: cause);
        Earthquake?.AddTo(draft, cause);
        draft.Add(
        [
            .. buildings.SelectMany(block => block.Parts.StillNotes), .. Snow.Rules.SelectMany(rule => rule.Notes), .. ImposedGroups.Notes(still.LoadSet),
            JoinNote(draft.Edition), .. Earthquake?.SpectrumNotes() ?? [], .. Earthquake?.MethodNotes() ?? [],
        ]);
        Model = draft.Finish();

        // Where the blocks differ, the longest duration is the safe one.
        LoadCase Like(LoadCase declared, Func<BuildingCases, LoadItem> action)
        {
            LoadDuration longest = buildings.SelectMany(block => action(block.Parts).Leaves).Min(own => own.Duration);
            return longest == declared.Duration ? declared : declared.WithDuration(longest);
        }
    }

    public LoadModel Model { get; }

    public JoinedSnow Snow { get; }

    public JoinedWind Wind { get; }

    public BuildingEarthquake? Earthquake { get; }

    private static void AddByName(LoadDraft draft, PlacedBlock[] blocks, Func<PlacedBlock, IEnumerable<LoadItem>> actionsOf, string cause)
    {
        var declared = blocks.SelectMany(block => actionsOf(block).Select(action => (Block: block, Action: action)));
        foreach (var same in declared.GroupBy(each => each.Action.First.Name))
        {
            LoadItem action = same.First().Action;
            if (same.Any(each => !AreAlike(each.Action, action)) || action.Leaves.Any(own => draft.Has(own.Name)))
            {
                throw Check.Invalid("blocks-differ-in-case", cause, Phrase.Of(
                    $"The blocks declare '{same.Key}' in different ways. Give it the same group, factors and duration in each, or different names.",
                    $"I corpi dichiarano '{same.Key}' in modi diversi. Darle ovunque stessi gruppo, coefficienti e durata, oppure nomi diversi."));
            }

            draft.Add(action, action.Leaves.Select(own => same.First().Block.Still.Case(own.Name) with
            {
                Loads = [.. same.SelectMany(each => each.Block.Joined(each.Block.Still.Case(own.Name).Loads))],
                Kelvins = same.Max(each => each.Block.Still.Case(own.Name).Kelvins),
            }));
        }
    }

    private static bool AreAlike(LoadItem a, LoadItem b) =>
        a.ToString() == b.ToString() && a.Leaves.Zip(b.Leaves, (x, y) => x.IsFactoredLike(y) && x.Duration == y.Duration).All(same => same);

    private static EarthquakeInputs? EarthquakeOf(PlacedBlock[] blocks, string cause)
    {
        EarthquakeInputs[] given = [.. blocks.Select(block => block.Loads.Inputs.Earthquake?.Turned(block.Move.Degrees)).OfType<EarthquakeInputs>()];

        // Shared by height with a taller one, the force on a block that sways alone would be too small.
        if (given.Length > 0 && blocks.Except(blocks[0].Connected(blocks)).FirstOrDefault() is { } apart)
        {
            throw Check.Invalid("blocks-apart", cause, Phrase.Of(
                $"{apart.Label} is not in contact with the first, so one earthquake cannot act on both. Analyse each alone, with WithNeighbour for the drift.",
                $"{apart.Label} non è a contatto con il primo, quindi un solo sisma non vale per entrambi. Analizzarli a parte, con WithNeighbour."));
        }

        return given.All(each => each.IsLike(given[0])) ? given.FirstOrDefault() : throw Check.Invalid("blocks-differ-in-earthquake", cause, new(
            "The blocks differ in their spectra, structure or periods, but one earthquake acts on the whole. Give it to one block only.",
            "I corpi differiscono per spettri, struttura o periodi, ma sull'insieme agisce un solo sisma. Assegnarlo a un solo corpo."));
    }

    private static Note JoinNote(Edition edition) => new("building.joined", Shapes[edition], new(
        "The code has no rule for the wind on this plan. Each block is zoned on its own, walls take no wind where they touch, "
        + "and the greatest overall force in each direction is never less than that on the enclosing box. "
        + "The internal pressure of one block also acts in those in contact with it, unless their cpi is given. "
        + "A shared wall weighs once for each block that has walls.",
        "La norma non ha regole per il vento su questa pianta. Ogni corpo è suddiviso in zone per conto proprio, "
        + "le pareti non ricevono vento dove si toccano "
        + "e la massima forza complessiva in ogni direzione non è mai minore di quella sul parallelepipedo circoscritto. "
        + "La pressione interna di un corpo agisce anche in quelli a contatto, se il loro cpi non è assegnato. "
        + "Una parete comune pesa una volta per ogni corpo con tamponature."));
}
