namespace Ntc2018.Actions.Reports;

/// <summary>One table of γ and ψ for all the kinds of combination of a load set, and one of their expressions.</summary>
internal static class FactorTables
{
    /// <summary>A longer list is of no use on paper.</summary>
    private const int MostListed = 40;

    private static readonly FactorSet[] Columns = [FactorSet.EQU, FactorSet.A1, FactorSet.A2];

    /// <summary>The tables of a load set on its own, followed by each short list that is worth printing.</summary>
    public static CalculationItem Of(LoadSet loads)
    {
        CombinationSet[] sets = Sets(loads);
        Worksheet sheet = Factors(loads, sets, Names.List);
        foreach (CombinationPlan plan in sets.Select(set => set.Plan))
        {
            IEnumerable<Combination> usual = plan.ShortIndexes(out System.Numerics.BigInteger count).Select(plan.At);
            Phrase caption = Phrase.Of(
                $"{plan.Rule.Title}: those with every load present and unfavourable, which miss uplift and pattern loading",
                $"{plan.Rule.Title}: quelle con tutti i carichi presenti e sfavorevoli, che non coprono sollevamento e scacchiera");
            if (count <= MostListed)
                CombinationExplanation.List(sheet, caption, plan.Rule, usual, count);
        }

        // That a case is absent from one kind of combination is plain from the tables.
        IEnumerable<Note> notes = sets.SelectMany(set => set.Notes).Where(note => note.Code is not ("combination.case-left-out" or "combination.zero-psi"));
        return Covering(sheet.Finish(Lists.NoNotes.With(notes)), sets);
    }

    /// <summary>The tables of a structure, whose cases have just been listed.</summary>
    public static CalculationItem AfterCases(LoadSet loads, CombinationSet[] sets) => Covering(Factors(loads, sets, Names.Range).Finish(Lists.NoNotes), sets);

    /// <summary>The four kinds that every load set has, then the seismic and accidental ones that it has cases for.</summary>
    public static CombinationSet[] Sets(LoadSet loads) =>
    [
        loads.Fundamental(FactorSet.A1), loads.Characteristic(), loads.Frequent(), loads.QuasiPermanent(),
        .. loads.Cases.Select(declared => declared.LimitState).OfType<LimitStateClass>().Distinct().Select(loads.Seismic),
        .. loads.Cases.Where(declared => declared.Class == ActionClass.Accidental).Take(1).Select(_ => loads.Accidental()),
    ];

    // An envelope or a list that is added later starts with the factors of its own kind.
    private static CalculationItem Covering(Calculation tables, CombinationSet[] sets) =>
        new(tables) { Covers = [.. sets.SelectMany(set => CombinationExplanation.Factors(set.Plan).Sections)] };

    private static Worksheet Factors(LoadSet loads, CombinationSet[] sets, Func<IEnumerable<string>, Phrase> names)
    {
        var sheet = new Worksheet(new("Factors and combinations", "Coefficienti e combinazioni"), loads.Edition);
        var gamma = new Phrase("Partial factor, unfavourable / favourable", "Coefficiente parziale, sfavorevole / favorevole");
        sheet.Table(
            new("Partial factors, with the combination factors of Tab. 2.5.I", "Coefficienti parziali, con i coefficienti di combinazione della Tab. 2.5.I"),
            CombinationRule.PartialFactorTable,
            [
                new(new("Load cases", "Condizioni di carico")), new(new("Action", "Azione")),
                .. Columns.Select(column => new TableColumn(gamma, $"γ ({column})", Measure.None)),
                new(new("Combination value", "Valore di combinazione"), "ψ_0", Measure.None),
                new(new("Frequent value", "Valore frequente"), "ψ_1", Measure.None),
                new(new("Quasi-permanent value", "Valore quasi permanente"), "ψ_2", Measure.None),
            ],
            loads.Actions.SelectMany(action => Rows(action, loads.Edition, names)));
        sheet.Table(
            new("Kinds of combination", "Tipi di combinazione"), null,
            [new(new("Combination", "Combinazione")), new(new("Expression", "Espressione")),
                new(new("Number", "Numero"), "", Measure.None), new(new("Reference", "Riferimento"))],
            sets.Select(set => new object[]
            {
                set.Plan.Rule.Title, Phrase.Mathematical(set.Plan.Rule.Formula), CombinationList.Show(set.Count), set.Plan.Rule.Source[loads.Edition],
            }));
        return sheet;
    }

    // One row for an action whose cases have the same factors. Otherwise its first row shows how the cases act together.
    private static IEnumerable<object?[]> Rows(LoadItem action, Edition edition, Func<IEnumerable<string>, Phrase> names)
    {
        var kinds = action.Leaves.GroupBy(load => (Action: Describe(load), load.Psi, Gamma: Gamma(load, edition, FactorSet.A1))).ToArray();
        if (kinds.Length > 1)
            yield return [Describe(action, names), new Phrase("One action, made of:", "Azione unica, composta da:"), .. new object?[Columns.Length + 3]];
        foreach (var kind in kinds)
        {
            LoadCase load = kind.First();
            Phrase cases = kinds.Length == 1 ? Describe(action, names) : Names.List(kind.Select(each => each.Name));
            yield return [cases, kind.Key.Action, .. Columns.Select(column => Gamma(load, edition, column)), load.Psi0, load.Psi1, load.Psi2];
        }
    }

    private static Phrase? Gamma(LoadCase load, Edition edition, FactorSet column)
    {
        (double major, double minor) = new CombinationRule(CombinationKind.Fundamental, edition, column).Factors(load);
        return load.Class is ActionClass.Seismic or ActionClass.Accidental ? null : Phrase.Of($"{major} / {(load.Class == ActionClass.Permanent ? minor : 0)}");
    }

    private static Phrase Describe(LoadCase load)
    {
        if (load.Class != ActionClass.Seismic)
            return CombinationExplanation.Describe(load);
        (double leading, double other) = new CombinationRule(CombinationKind.Seismic, Edition.Ntc2018, Earthquake: load.LimitState).Factors(load);
        return Phrase.Of(
            $"{CombinationExplanation.Describe(load)}: ±{leading} if leading, otherwise ±{other}",
            $"{CombinationExplanation.Describe(load)}: ±{leading} se dominante, altrimenti ±{other}");
    }

    private static Phrase Describe(LoadItem item, Func<IEnumerable<string>, Phrase> names)
    {
        if (item is not LoadGroup group)
            return Phrase.Verbatim(item.First.Name);
        Phrase members = group.Members.All(member => member is LoadCase)
            ? names(group.Leaves.Select(load => load.Name))
            : Phrase.Join(", ", group.Members.Select(member => Describe(member, names)));
        return group.Kind switch
        {
            LoadGroupKind.Reversible => Phrase.Of($"±({members})"),
            _ when group.Members.Count == 1 => members,
            LoadGroupKind.Exclusive => Phrase.Of($"one of ({members})", $"una tra ({members})"),
            LoadGroupKind.Together => Phrase.Of($"together ({members})", $"insieme ({members})"),
            _ => Phrase.Of($"any subset of ({members})", $"a scacchiera ({members})"),
        };
    }
}
