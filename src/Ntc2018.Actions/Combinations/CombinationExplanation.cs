using System.Numerics;

namespace Ntc2018.Actions;

/// <summary>Writes the factors and the lists of combinations for a report.</summary>
internal static class CombinationExplanation
{
    private const int MostRows = 200;

    private static readonly TableColumn CaseColumn = new(new("Load case", "Condizione di carico"));
    private static readonly TableColumn TypeColumn = new(new("Action", "Azione"));

    public static Calculation Of(ListPart[] parts, IReadOnlyList<Note> notes)
    {
        Phrase title = parts.Length == 1 ? parts[0].Plan.Rule.Title : new("Combinations of actions", "Combinazioni delle azioni");
        var sheet = new Worksheet(title, parts[0].Plan.Rule.Edition);
        foreach (ListPart part in parts)
            sheet.After(Of(part));
        return sheet.Finish(notes);
    }

    /// <summary>The expression, and the factors that it gives each case.</summary>
    public static Calculation Factors(CombinationPlan plan)
    {
        CombinationRule rule = plan.Rule;
        var sheet = new Worksheet(rule.Title, rule.Edition);
        var admitted = new HashSet<LoadCase>(plan.LoadSet.Cases.Where((_, i) => plan.Admits(i)));
        sheet.Choice(new("Expression", "Espressione"), Phrase.Mathematical(rule.Formula), rule.Source);
        foreach (LoadGroup group in plan.LoadSet.Actions.OfType<LoadGroup>().Where(g => g.Cases.Any(admitted.Contains)))
            sheet.Choice(new("One action", "Azione unica"), Describe(group));
        if (rule.Column is { } column)
            sheet.Choice(new("Partial factors", "Coefficienti parziali"), column, CombinationRule.PartialFactorTable);

        Table(ActionClass.Permanent, new("Permanent actions", "Azioni permanenti"), rule.Column is null ? rule.Source : CombinationRule.PartialFactorTable,
            [Number(new("Unfavourable", "Sfavorevole")), Number(new("Favourable", "Favorevole"))], (_, major, minor) => [major, minor]);
        TableColumn leading = Number(new("Factor if leading", "Coefficiente se dominante"));
        TableColumn accompanying = Number(new("Factor if accompanying", "Coefficiente se di accompagnamento"));
        Table(ActionClass.Variable, new("Variable actions, left out where favourable", "Azioni variabili, omesse se favorevoli"), Psi.Table,
            [
                new(new("Combination value", "Valore di combinazione"), "ψ_0", Measure.None),
                new(new("Frequent value", "Valore frequente"), "ψ_1", Measure.None),
                new(new("Quasi-permanent value", "Valore quasi permanente"), "ψ_2", Measure.None),
                .. rule.HasLeadingVariable ? new[] { leading, accompanying } : [Number(new("Factor", "Coefficiente"))],
            ],
            (c, major, minor) => [c.Psi0, c.Psi1, c.Psi2, major, minor]);
        Table(ActionClass.Accidental, new("Accidental actions, one at a time", "Azioni eccezionali, una alla volta"), rule.Source,
            [Number(new("Factor", "Coefficiente"))], (_, major, _) => [major]);
        Table(ActionClass.Seismic, new("Seismic components, with either sign", "Componenti sismiche, con entrambi i segni"), CombinationRule.Directions,
            [leading, accompanying], (_, major, minor) => [major, minor]);
        return sheet.Finish(plan.Notes);

        void Table(ActionClass actionClass, Phrase caption, Citation source, TableColumn[] columns, Func<LoadCase, double, double, object?[]> cells)
        {
            object?[][] rows =
            [
                .. from load in plan.LoadSet.Cases
                   where load.Class == actionClass && admitted.Contains(load)
                   group load by (Action: Describe(load), load.Psi, Factors: rule.Factors(load)) into alike
                   select (object?[])[string.Join(", ", alike), alike.Key.Action, .. cells(alike.First(), alike.Key.Factors.Major, alike.Key.Factors.Minor)],
            ];
            if (rows.Length > 0)
                sheet.Table(caption, source, [CaseColumn, TypeColumn, .. columns], rows);
        }
    }

    public static void List(Worksheet sheet, Phrase caption, CombinationRule rule, IEnumerable<Combination> combinations, BigInteger count) => sheet.Table(
        count <= MostRows ? caption : Phrase.Of(
            $"{caption} (the first {MostRows} of {CombinationList.Show(count)})", $"{caption} (le prime {MostRows} di {CombinationList.Show(count)})"),
        rule.Source,
        [new(new("Name", "Nome")), new(new("Leading action", "Azione dominante")), new(new("Combination", "Combinazione"))],
        combinations.Take(MostRows).Select(c => new object[] { c.Name, string.Join(", ", c.Leading), c.Text }));

    private static Calculation Of(ListPart part)
    {
        CombinationPlan plan = part.Plan;
        var sheet = new Worksheet(Phrase.Of($"{plan.Rule.Title}: list", $"{plan.Rule.Title}: elenco"), plan.Rule.Edition).After(Factors(plan));
        sheet.Choice(new("Number of combinations", "Numero di combinazioni"), CombinationList.Show(plan.Count));
        if (part.Chosen is null && plan.Rule.Kind != CombinationKind.SeismicMasses)
        {
            IEnumerable<Combination> shortList = plan.ShortIndexes(out BigInteger count).Select(plan.At);
            List(sheet, new("Those with every load present and unfavourable", "Quelle con tutti i carichi presenti e sfavorevoli"), plan.Rule,
                shortList, count);
        }
        else
        {
            List(sheet, new("Combinations used", "Combinazioni adottate"), plan.Rule, part.Combinations, part.Count);
        }

        return sheet.Finish(plan.Notes);
    }

    private static TableColumn Number(Phrase heading) => new(heading, "", Measure.None);

    private static Phrase Describe(LoadGroup group)
    {
        Phrase members = Phrase.Join(", ", group.Members.Select(m => m is LoadGroup inner ? Describe(inner) : Phrase.From(m)));
        return group.Kind switch
        {
            LoadGroupKind.Exclusive => Phrase.Of($"one of ({members})", $"una tra ({members})"),
            LoadGroupKind.Together => Phrase.Of($"together ({members})", $"insieme ({members})"),
            LoadGroupKind.Pattern => Phrase.Of($"any subset of ({members})", $"a scacchiera ({members})"),
            _ => Phrase.Of($"±({members})"),
        };
    }

    public static Phrase Describe(LoadCase load) => load.Type switch
    {
        ActionType.Structural => new("Structural, G1", "Permanente strutturale, G1"),
        ActionType.NonStructural => Phrase.Join(", ", new Phrase?[]
        {
            new("Non-structural, G2", "Permanente non strutturale, G2"),
            load.IsWellDefined ? new("well defined", "ben definito") : null,
            load.MayBeAbsent ? new("may be absent", "può mancare") : null,
        }.OfType<Phrase>()),
        ActionType.Prestress => new("Prestress, P", "Presollecitazione, P"),
        ActionType.Imposed => Phrase.Of($"Imposed, category {load.Category}", $"Sovraccarico, categoria {load.Category}"),
        ActionType.Wind => new("Wind", "Vento"),
        ActionType.Snow => Phrase.Of($"Snow at {load.Altitude} m", $"Neve a quota {load.Altitude} m"),
        ActionType.Thermal => new("Temperature change", "Variazione termica"),
        ActionType.OtherVariable => new("Other variable action", "Altra azione variabile"),
        ActionType.Accidental => new("Accidental, Ad", "Eccezionale, Ad"),
        ActionType.Seismic => Phrase.Of($"Earthquake along {load.Axis}", $"Sisma lungo {load.Axis}"),
        _ => Phrase.Of($"Accidental eccentricity, earthquake along {load.Axis}", $"Eccentricità accidentale, sisma lungo {load.Axis}"),
    };
}
